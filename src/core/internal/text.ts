// PHP's rules for turning values into strings, and for which strings are numbers.

import { describe } from './checks';
import { hasMethod, isPhpArray } from '../guards';

/** The exponential form with 14 significant digits. PHP rounds an exact tie to even, and JavaScript away from zero. */
function roundDigits(value: number): string {
  const rounded = value.toExponential(13);
  // Writing out more digits is slow, so it is left to the numbers that may be a tie.
  if (!value.toExponential(14).includes('5e')) return rounded;
  const tie = /^(-?\d\.\d{12}[02468])50+(e.+)$/.exec(value.toExponential(100));
  return tie ? tie[1] + tie[2] : rounded;
}

/** PHP's `(string)` of a number: a float gets 14 significant digits, and an exponent when very large or small. */
function numberToText(value: number): string {
  if (Number.isSafeInteger(value)) return `${value}`;
  if (!Number.isFinite(value)) return `${value}`.replace('inity', '').toUpperCase();
  const rounded = roundDigits(value);
  const size = Math.abs(Number(rounded));
  if (size >= 1e-4 && size < 1e14) return `${Number(rounded)}`;
  return rounded.replace(/(\.\d+?)0*e/, '$1E');
}

/** PHP's `(string)` of anything but an object; an object is asked for its own string. */
export function toText(value: unknown): string {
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

const LEADING_NUMBER = /^[\t-\r ]*[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?[\t-\r ]*/i;

/** Whether PHP takes the string for a number. */
export const isNumericText = (text: string): boolean => LEADING_NUMBER.exec(text)?.[0].length === text.length;

/** The number that PHP reads from the start of a string, or 0. */
export const leadingNumber = (text: string): number => Number(LEADING_NUMBER.exec(text)?.[0] ?? 0);
