// Checks of sizes and counts for the classes that PHP lacks. Ports of PHP's classes use `requireInteger` in checks.ts.

import { mustBe } from './checks';
import { InvalidArgumentException } from '../exceptions/InvalidArgumentException';

/** Refuses a non-number with a `TypeError`, and a number that fails `isAllowed` with an `InvalidArgumentException`. */
export function requireNumber(
  where: string,
  value: number,
  expected: string,
  isAllowed: (value: number) => boolean,
): number {
  if (typeof value !== 'number') throw new TypeError(mustBe(where, expected, value));
  if (!isAllowed(value)) throw new InvalidArgumentException(mustBe(where, expected, value));
  return value;
}

/** Refuses a size or count that is not an integer of `min` or more. */
export function requireSize(where: string, value: number, min: number): number {
  if (Number.isSafeInteger(value) && value >= min) return value;
  return requireNumber(where, value, `an integer of ${min} or more`, () => false);
}
