import { ValueError } from './exceptions/ValueError';
import { hasMethod } from './guards';

/** Names a value for an error message, without running any of its code. */
export function describe(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value.length > 80 ? `${value.slice(0, 80)}…` : value);
  if (typeof value === 'function') return 'a function';
  if (typeof value === 'bigint') return `${value}n`;
  if (typeof value !== 'object' || !value) return String(value);
  return `an instance of ${value.constructor?.name || 'Object'}`;
}

/** The usual sentence for a bad argument. `where` is "Class: argument". */
export function mustBe(where: string, expected: string, value: unknown): string {
  return `${where} must be ${expected}, got ${describe(value)}`;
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
  return answer === true || (answer !== false && isTruthy(answer, who));
}

function isTruthy(answer: unknown, who: string): boolean {
  if (hasMethod(answer, 'then')) throw new TypeError(`${who} returned a promise; it must answer synchronously`);
  return Boolean(answer);
}
