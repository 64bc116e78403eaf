import { describe } from './checks';
import { hasMethod, isPhpArray } from './guards';

/** PHP's `(string)` of a number: a float gets 14 significant digits, and an exponent when very large or small. */
function numberToText(value: number): string {
  if (Number.isSafeInteger(value)) return `${value}`;
  if (!Number.isFinite(value)) return `${value}`.replace('inity', '').toUpperCase();
  const rounded = Number(value.toPrecision(14));
  const size = Math.abs(rounded);
  if (size >= 1e-4 && size < 1e14) return `${rounded}`;
  return rounded
    .toExponential()
    .replace(/^(-?\d)e/, '$1.0e')
    .toUpperCase();
}

/** PHP's `(string)` of anything but an object; an object is asked for its own string. */
function toText(value: unknown): string {
  if (typeof value === 'number') return numberToText(value);
  return value === true ? '1' : value === false ? '' : String((value as string | null) ?? '');
}

/** Whether `value` stands for a PHP array, and not for an object with `__toString`. */
export function isTextless(value: unknown): value is object {
  return isPhpArray(value) && !Object.hasOwn(value, 'toString');
}

/**
 * PHP's `(string)` of anything. What stands for a PHP array gives `Array`.
 *
 * @throws `Error` for an object that has no `toString()` of its own.
 */
export function stringOf(value: unknown): string {
  if (typeof value !== 'object' || !value) return toText(value);
  if (isTextless(value)) return 'Array';
  const text = hasMethod(value, 'toString') ? toText(value) : '[object Object]';
  if (/^\[object \w+]$/.test(text)) throw new Error(`Cannot make a string of ${describe(value)}; give it a toString()`);
  return text;
}
