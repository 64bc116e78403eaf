import { compareMembers, spaceship } from '../array/internal/spaceship';
import { isDate, isPhpArray, isTagged } from '../guards';
import { describe } from '../internal/checks';
import { type Container, DESCRIBE, ENTRIES, type Showable } from '../internal/description';
import { STORAGE } from '../internal/symbols';
import { asByteString, isBytes } from './internal/bytes';
import { hidesState, prototypesOf } from './internal/hiddenState';

/** What a collection holds, or the path of a file. These are no fields, so they are compared separately. */
function contentsOf(object: Showable & Partial<Container>): unknown {
  if (isTagged(object, 'Set') || ArrayBuffer.isView(object)) return [...(object as Iterable<unknown>)];
  const entries = object[ENTRIES]?.();
  if (entries) return new Map(entries);
  const description = object[DESCRIBE]?.();
  return Array.isArray(description) || typeof description === 'string' ? description : undefined;
}

/** Compares two objects of one class, and refuses to call them equal if a difference could be hidden. */
function compareObjects(a: object, b: object, depth: number): number {
  const contents = contentsOf(a);
  const result =
    spaceship(contents, contentsOf(b), depth + 1, compareFirst) || compareMembers(a, b, depth, compareFirst);
  if (result || contents !== undefined || !prototypesOf(a).some(hidesState)) return result;
  throw new Error(
    `Cannot compare ${describe(a)} with another, as it has #private members or built-in state; ` +
      'compare values that you read from them, or use === for identity',
  );
}

const isInstance = (value: unknown): value is object =>
  typeof value === 'object' && value !== null && !isPhpArray(value) && !isDate(value);

/** An instance of a subclass of `Set` is an object like any other. */
const isPlainSet = (value: unknown): value is Set<unknown> =>
  isTagged(value, 'Set') && prototypesOf(value as object).length === 1;

/** Whether it is an `ArrayObject` or an `ArrayIterator`. */
const wrapsArray = (value: object): boolean => STORAGE in value;

const asList = (value: unknown): unknown => (isPlainSet(value) ? [...value] : value);

const SURROGATE = /[\ud800-\udfff]/;

/** The order of two strings' UTF-8 bytes. JavaScript's `<` differs from it only where there is a surrogate. */
function compareCodePoints(a: string, b: string): number {
  let index = 0;
  while (index < a.length && a[index] === b[index]) index++;
  return Math.sign((a.codePointAt(index) ?? -1) - (b.codePointAt(index) ?? -1));
}

/**
 * What the operator knows beyond the order of a heap or a sort: the byte order of strings, bytes themselves, Sets, and
 * what objects hold besides fields.
 */
function compareFirst(a: unknown, b: unknown, depth: number): number | undefined {
  if (typeof a === 'string' && typeof b === 'string') {
    return SURROGATE.test(a) || SURROGATE.test(b) ? compareCodePoints(a, b) : undefined;
  }
  if (isBytes(a) || isBytes(b)) return spaceship(asByteString(a), asByteString(b));
  if (isPlainSet(a) || isPlainSet(b)) return spaceship(asList(a), asList(b), depth, compareFirst);
  if (!isInstance(a) || !isInstance(b)) return undefined;
  if (a.constructor === b.constructor) return compareObjects(a, b, depth);
  // As in PHP, these are ordered by their elements even if their classes differ, but are then never equal.
  if (wrapsArray(a) && wrapsArray(b)) return spaceship(contentsOf(a), contentsOf(b), depth + 1, compareFirst) || 1;
  return undefined;
}

/**
 * PHP's `$a <=> $b`: -1, 0 or 1. Numeric strings compare as numbers, other strings by their UTF-8 bytes, arrays by size
 * and then by element, and objects of one class by their elements and fields. `undefined` counts as `null`, a `Set` as a
 * list, and bytes from `fread()` as a string.
 *
 * As in PHP, values that have no order, such as `NaN`, give 1 from either side. So write `$a > $b` as `compare(b, a) < 0`.
 *
 * @throws `Error` for values that contain themselves, and for objects that could differ only in `#private` state. A
 *   subclass of a collection is compared by its elements and public fields alone.
 * @example
 * ```ts
 * console.log(['10', '9', '2'].sort(compare)); // → [ '2', '9', '10' ]
 * ```
 * @category Operators
 */
export function compare(a: unknown, b: unknown): number {
  return spaceship(a, b, 0, compareFirst);
}

/**
 * PHP's `$a == $b`: whether {@link compare} gives 0.
 *
 * @example
 * ```ts
 * console.log(looseEquals('1e1', '10'), looseEquals(0, ''), looseEquals(null, [])); // → true false true
 * ```
 * @category Operators
 */
export function looseEquals(a: unknown, b: unknown): boolean {
  return compare(a, b) === 0;
}
