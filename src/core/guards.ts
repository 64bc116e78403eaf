import type {
  Countable,
  Iterator,
  IteratorAggregate,
  OuterIterator,
  RecursiveIterator,
  SeekableIterator,
  Source,
} from './interfaces';
import { ASYNC, NOT_SEEKABLE } from './internal/symbols';

/** Any value, seen as a bag of members that may be missing. */
export type Members = Partial<Record<PropertyKey, unknown>> | null | undefined;

/** Whether `value` has a function under `name`. */
export function hasMethod<N extends PropertyKey>(value: unknown, name: N): value is Record<N, () => unknown> {
  return typeof (value as Members)?.[name] === 'function';
}

/** Whether `value` is of the built-in kind that `tag` names, from this realm or another. */
export function isTagged(value: unknown, tag: 'Map' | 'Set' | 'Uint8Array' | 'AsyncFunction'): boolean {
  return (value as Members)?.[Symbol.toStringTag] === tag;
}

/** Whether `value` is a `Date`, from this realm or another. */
export const isDate = (value: unknown): value is Date => Object.prototype.toString.call(value) === '[object Date]';

/** Whether `value` is what PHP calls an integer or a float. */
export const isNumber = (value: unknown): value is number | bigint =>
  typeof value === 'number' || typeof value === 'bigint';

/** Whether the source is an array that is read as one. */
export function isPlainArray(source: unknown): source is unknown[] {
  const members = source as Members;
  return Array.isArray(source) && members!.rewind === undefined && members!.getIterator === undefined;
}

/** Whether `value` is an object literal or has no prototype, in this realm or another. */
function isPlainObject(value: object): boolean {
  const prototype: unknown = Object.getPrototypeOf(value);
  return !prototype || !Object.getPrototypeOf(prototype);
}

/** Whether `value` stands for a PHP array: an array, a `Map` or a plain object. */
export function isPhpArray(value: unknown): value is object {
  if (typeof value !== 'object' || !value) return false;
  return Array.isArray(value) || isTagged(value, 'Map') || isPlainObject(value);
}

/**
 * PHP's `$value instanceof Iterator`: whether it has the five methods, and is no class of the async entry.
 *
 * @category Protocol
 */
export function isIterator(value: unknown): value is Iterator<unknown> {
  const members = value as Members;
  return (
    typeof members?.rewind === 'function' &&
    typeof members.valid === 'function' &&
    typeof members.current === 'function' &&
    typeof members.key === 'function' &&
    typeof members.next === 'function' &&
    !members[ASYNC]
  );
}

/**
 * PHP's `$value instanceof IteratorAggregate`.
 *
 * @category Protocol
 */
export function isAggregate(value: unknown): value is IteratorAggregate<unknown> {
  return hasMethod(value, 'getIterator') && !hasMethod(value, ASYNC);
}

/**
 * PHP's `$value instanceof SeekableIterator`. As in PHP it is false for a `LimitIterator`, despite its `seek()`.
 *
 * @category Protocol
 */
export function isSeekable<V, K>(value: Source<V, K> | null | undefined): value is SeekableIterator<V, K>;
/** The same, for a value whose elements are not known. */
export function isSeekable(value: unknown): value is SeekableIterator<unknown>;
export function isSeekable(value: unknown): value is SeekableIterator<unknown> {
  return hasMethod(value, 'seek') && !(value as Members)?.[NOT_SEEKABLE] && isIterator(value);
}

/**
 * PHP's `$value instanceof RecursiveIterator`.
 *
 * @category Protocol
 */
export function isRecursive<V, K>(value: Source<V, K> | null | undefined): value is RecursiveIterator<V, K>;
/** The same, for a value whose elements are not known. */
export function isRecursive(value: unknown): value is RecursiveIterator<unknown>;
export function isRecursive(value: unknown): value is RecursiveIterator<unknown> {
  const members = value as Members;
  return typeof members?.hasChildren === 'function' && typeof members.getChildren === 'function' && isIterator(value);
}

/**
 * PHP's `$value instanceof OuterIterator`.
 *
 * @example
 * ```ts
 * console.log(isOuter(new LimitIterator([1, 2], 1)), isOuter(new ArrayIterator([1, 2]))); // → true false
 * ```
 * @category Protocol
 */
export function isOuter<V, K>(value: Source<V, K> | null | undefined): value is OuterIterator<V, K>;
/** The same, for a value whose elements are not known. */
export function isOuter(value: unknown): value is OuterIterator<unknown>;
export function isOuter(value: unknown): value is OuterIterator<unknown> {
  return hasMethod(value, 'getInnerIterator') && isIterator(value);
}

/**
 * PHP's `$value instanceof Countable`.
 *
 * @category Protocol
 */
export function isCountable(value: unknown): value is Countable {
  return hasMethod(value, 'count');
}
