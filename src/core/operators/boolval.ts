import { isTrue } from '../array/internal/spaceship';
import { isTagged, type Members } from '../guards';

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
  if ((value as Members)?.[Symbol.toStringTag] !== 'Uint8Array') return isTrue(value);
  const bytes = value as Uint8Array;
  return bytes.length === 1 ? bytes[0] !== DIGIT_ZERO : bytes.length > 0;
}
