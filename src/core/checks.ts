import { OutOfBoundsException } from './exceptions/OutOfBoundsException';
import { ValueError } from './exceptions/ValueError';
import { hasMethod } from './guards';

/** Names a value for an error message, without running any of its code. */
export function describe(value: unknown): string {
  if (typeof value === 'string') return `"${value.slice(0, 99)}"`;
  return Object(value) === value ? `an object (${(value as object).constructor?.name})` : String(value);
}

/** The usual sentence for a bad argument. `where` is "Class: argument". */
export function mustBe(where: string, expected: string, value: unknown): string {
  return `${where} must be ${expected}, got ${describe(value)}`;
}

/** The error of a `seek()` among `size` elements. */
export function noSuchOffset(method: string, offset: number, size: number): OutOfBoundsException {
  const there = size ? `the offsets are 0 to ${size - 1}` : 'there are no elements';
  return new OutOfBoundsException(`${method}: there is no element at offset ${offset}; ${there}`);
}

/** Refuses what PHP would refuse for an `int` parameter with a lower bound. */
export function requireInteger(where: string, value: number, min = -Infinity): number {
  if (!Number.isInteger(value)) throw new TypeError(mustBe(where, 'an integer', value));
  if (value < min) throw new ValueError(mustBe(where, `${min} or more`, value));
  return value;
}

/** Refuses a value whose `typeof` is not `type`. */
export function requireType<T>(where: string, value: T, type: 'function' | 'string' | 'boolean'): T {
  if (typeof value !== type) throw new TypeError(mustBe(where, `a ${type}`, value));
  return value;
}

/** The truth of a user's answer. A promise is refused, since it would count as "yes" whatever it resolves to. */
export function isYes(answer: unknown, who: string): boolean {
  if (typeof answer === 'object' && hasMethod(answer, 'then'))
    throw new TypeError(`${who} must be synchronous, got a promise`);
  return Boolean(answer);
}
