// Checks of arguments and of what user code returns, and the wording that their errors share.

import { OutOfBoundsException } from '../exceptions/OutOfBoundsException';
import { ValueError } from '../exceptions/ValueError';
import { hasMethod, type Members } from '../guards';

/** Names a value for an error message, without running any of its code. */
export function describe(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value.length > 99 ? `${value.slice(0, 99)}…` : value);
  if (typeof value === 'bigint') return `${value}n`;
  if (typeof value === 'function') return value.name ? `the function ${value.name}` : 'a function';
  if (typeof value !== 'object' || !value) return String(value);
  // A generator has a tag, but no name.
  const name = value.constructor?.name || (value as Members)?.[Symbol.toStringTag];
  return `an object (${typeof name === 'string' ? name : 'Object'})`;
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

/** Refuses a promise as the result of `who`: the work that it stands for would come too late. */
export function atOnce<T>(result: T, who: string): T {
  if (typeof result === 'object' && hasMethod(result, 'then')) {
    throw new TypeError(`${who} must be synchronous, got a promise; await its data before the loop`);
  }
  return result;
}

/** The truth of a user's answer. A promise is refused, since it would count as "yes" whatever it resolves to. */
export function isYes(answer: unknown, who: string): boolean {
  return answer === true || Boolean(atOnce(answer, who));
}

/** Refuses a subclass that lacks an abstract method, which only JavaScript or a cast lets through. */
export function requireMethod(object: object, name: string): void {
  if (!hasMethod(object, name)) throw new TypeError(`${object.constructor.name} must have a method ${name}()`);
}

/** Refuses what is no object, and a name that is no option: a misspelt one would be ignored in silence. */
export function requireOptions<T extends object>(caller: string, options: T, names: readonly string[]): T {
  const expected = `{ ${names.join(', ')} }`;
  if (typeof options !== 'object' || !options || Array.isArray(options)) {
    throw new TypeError(mustBe(`${caller}: options`, expected, options));
  }
  const unknown = Object.keys(options).find((name) => !names.includes(name));
  if (unknown === undefined) return options;
  throw new TypeError(mustBe(`${caller}: the name of an option`, `one of ${expected}`, unknown));
}
