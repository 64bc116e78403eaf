import { isTrue } from '../array/internal/spaceship';
import { isTagged } from '../guards';
import { isBytes } from './internal/bytes';

const DIGIT_ZERO = 48;

/**
 * PHP's truth, as in `if ($value)`. Unlike in JavaScript, `'0'` is false, and so is an empty array, `Map`, `Set` or plain
 * object; `NaN` is true. Bytes, such as those from `fread()`, count as the string that they are in PHP.
 *
 * @example
 * ```ts
 * console.log(boolval('0'), boolval([]), boolval('0.0')); // → false false true
 * ```
 * @category Operators
 */
export function boolval(value: unknown): boolean {
  if (isTagged(value, 'Set')) return (value as Set<unknown>).size > 0;
  if (!isBytes(value)) return isTrue(value);
  return value.length === 1 ? value[0] !== DIGIT_ZERO : value.length > 0;
}
