import { ValueError } from '../exceptions/ValueError';
import { isNumber } from '../guards';
import { describe } from '../internal/checks';
import { isNumericText, leadingNumber } from '../internal/text';
import { boolval } from './boolval';
import { asByteString, isBytes } from './internal/bytes';

const textOf = (value: unknown): unknown => (isBytes(value) ? asByteString(value) : value);

/**
 * PHP's `(float) $value`. A string gives the number that it starts with, or else 0. `null`, `undefined`, `false` and an
 * empty array give 0. `true`, any other array and any object give 1.
 *
 * @example
 * ```ts
 * console.log(['2.5 kg', 'kg', '0x1A', null].map(floatval)); // → [ 2.5, 0, 0, 0 ]
 * ```
 * @category Operators
 */
export function floatval(value: unknown): number {
  const scalar = textOf(value);
  if (typeof scalar === 'string') return leadingNumber(scalar);
  return Number(isNumber(scalar) ? scalar : boolval(scalar));
}

/**
 * PHP's `(int) $value`: {@link floatval} with its fraction cut off. `NaN` and `Infinity` give 0. It takes no base: for
 * `intval($text, 16)`, use `parseInt()`.
 *
 * @throws `ValueError` for a result beyond `Number.MAX_SAFE_INTEGER`, where a `number` would take two integers for one.
 * @example
 * ```ts
 * console.log(['12 kg', '1e3', '', -2.9].map(intval)); // → [ 12, 1000, 0, -2 ]
 * ```
 * @category Operators
 */
export function intval(value: unknown): number {
  if (typeof value === 'number' && !Number.isFinite(value)) return 0;
  const integer = Math.trunc(floatval(value));
  // An integer has no -0.
  if (Number.isSafeInteger(integer)) return integer || 0;
  throw new ValueError(`intval: ${describe(value)} is too large for a number; keep it as a string, or use BigInt()`);
}

/**
 * PHP's `is_numeric()`: whether the value is a number, or a string that holds a decimal number and nothing else but white
 * space around it.
 *
 * @example
 * ```ts
 * console.log(['1e3', ' 7 ', '', '0x1A', null].map(isNumeric)); // → [ true, true, false, false, false ]
 * ```
 * @category Operators
 */
export function isNumeric(value: unknown): boolean {
  const scalar = textOf(value);
  return typeof scalar === 'string' ? isNumericText(scalar) : isNumber(scalar);
}
