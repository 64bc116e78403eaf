import type { Members } from '../guards';
import type { ArrayAccess, Countable, SeekableIterator } from '../interfaces';
import { noSuchOffset, requireInteger } from '../internal/checks';
import { cloneAs } from '../internal/cloning';
import { Cursor, protocolOf } from '../internal/Cursor';
import { CONTENTS, ENTRIES } from '../internal/description';
import { isOnPlainArray, stepPlainArray } from '../internal/plainArray';
import { makeShowable } from '../internal/showing';
import { CURSOR, RELEASE, STORAGE } from '../internal/symbols';
import { IteratorBase } from '../IteratorBase';
import { type ArrayCursor, beginArray, moveToStorage, readArray, seekArray } from './internal/arrayCursor';
import { storageOf } from './internal/contents';
import { jsonOf } from '../internal/json';
import { Storage } from './internal/Storage';
import { comparison, keyComparison, SORT_FLAG_CASE, SORT_NATURAL } from './ordering';

/**
 * Iterates over an array, a `Map` or a plain object, with its keys.
 *
 * It reads an array or `Map` in place and copies it on its own first write, so your data is never changed. Removing the
 * current element in a loop skips nothing. Sorts are stable and keep each value with its key.
 *
 * @example
 * ```ts
 * const stock = new ArrayIterator({ pears: 7, figs: 2 });
 * stock.asort();
 * console.log([...stock.keys()]); // → [ 'figs', 'pears' ]
 * ```
 * @category Arrays
 */
export class ArrayIterator<V, K = number>
  extends IteratorBase<V, K>
  implements SeekableIterator<V, K>, ArrayAccess<V, K>, Countable
{
  static {
    makeShowable(this.prototype);
  }

  /** Kept for ported code; it has no effect. */
  static readonly STD_PROP_LIST = 1;
  /** Kept for ported code; elements never become properties. */
  static readonly ARRAY_AS_PROPS = 2;

  /** @internal */
  declare [CONTENTS]: unknown;
  readonly #cursor: ArrayCursor<V, K>;
  #flags: number;

  constructor(array: ReadonlyMap<K, V>, flags?: number);
  constructor(array?: Collection<V, K>, flags?: number);
  constructor(array: Dictionary<V, K>, flags?: number);
  /** @internal */
  constructor(array: Storage<V, K>, flags: number);
  constructor(array?: ArrayData<V, K>, flags?: number);
  constructor(array: object = [], flags: number = flagsOf(array)) {
    super();
    const cursor = (this.#cursor = new Cursor<V, K, readonly V[]>(this, stepPlainArray, PROTOCOL, beginArray));
    if (Array.isArray(array)) this[CONTENTS] = cursor.state = array as V[];
    else moveToStorage(cursor, storageOf<V, K>(array, 'ArrayIterator'));
    this.#flags = requireInteger('ArrayIterator: flags', flags);
  }

  rewind(): void {
    seekArray(this.#cursor, 0);
  }

  valid(): boolean {
    const cursor = this.#cursor;
    return isOnPlainArray(cursor) ? readArray(cursor) : cursor.state.settle();
  }

  current(): V {
    const cursor = this.#cursor;
    return readArray(cursor) ? cursor.value : (null as V);
  }

  key(): K {
    const cursor = this.#cursor;
    return readArray(cursor) ? cursor.key : (null as K);
  }

  next(): void {
    const cursor: Cursor<V, K> = this.#cursor;
    cursor.step(cursor);
  }

  /**
   * Goes to the element at `offset`, in constant time on a list.
   *
   * @throws `OutOfBoundsException` if there is none.
   */
  seek(offset: number): void {
    if (requireInteger('ArrayIterator.seek: offset', offset) < 0 || !seekArray(this.#cursor, offset)) {
      throw noSuchOffset('ArrayIterator.seek', offset, this[STORAGE].size);
    }
  }

  count(): number {
    return this[STORAGE].size;
  }

  offsetExists(key: K): boolean {
    return this[STORAGE].has(key);
  }

  offsetGet(key: K): V | null {
    return this[STORAGE].get(key);
  }

  /** Adds or replaces the value at the key. A `null` key appends. */
  offsetSet(key: K | null, value: V): void {
    this[STORAGE].set(key, value);
  }

  offsetUnset(key: K): void {
    this[STORAGE].delete(key);
  }

  /** Adds a value under the next integer key, by way of `offsetSet(null, value)`. */
  append(value: V): void {
    this.offsetSet(null, value);
  }

  /** The elements, in a new `Map`. */
  getArrayCopy(): Map<K, V> {
    return new Map(this[STORAGE].entries());
  }

  /** The flags last given. */
  getFlags(): number {
    return this.#flags;
  }

  /** Replaces the flags. */
  setFlags(flags: number): void {
    this.#flags = requireInteger('ArrayIterator.setFlags: flags', flags);
  }

  /**
   * Sorts by value. By default two numbers or numeric strings compare by value, other strings by UTF-16 code unit, and
   * `null`, booleans and arrays as in PHP. The `SORT_*` flags select another order.
   */
  asort(flags = 0): true {
    return this[STORAGE].sort(1, comparison(flags, 'ArrayIterator.asort'));
  }

  /** Sorts by key, in the order that {@link asort} describes. */
  ksort(flags = 0): true {
    return this[STORAGE].sort(0, keyComparison(flags, 'ArrayIterator.ksort'));
  }

  /** Sorts by value, with your comparison. As in PHP, it may also be a boolean that says whether `a` comes after `b`. */
  uasort(callback: (a: V, b: V) => number | boolean): true {
    return this[STORAGE].sortByCallback(1, callback, 'ArrayIterator.uasort');
  }

  /** Sorts by key, with your comparison. */
  uksort(callback: (a: K, b: K) => number | boolean): true {
    return this[STORAGE].sortByCallback(0, callback, 'ArrayIterator.uksort');
  }

  /** Sorts by value in natural order: `a9` before `a10`. */
  natsort(): true {
    return this[STORAGE].sort(1, comparison(SORT_NATURAL));
  }

  /** Like {@link natsort}, ignoring the case of ASCII letters. */
  natcasesort(): true {
    return this[STORAGE].sort(1, comparison(SORT_NATURAL | SORT_FLAG_CASE));
  }

  /** PHP's `clone`: as there, the copy starts at the first element and shares the elements with this iterator. */
  clone(): this {
    return cloneAs(this, ArrayIterator, this[STORAGE] as never, this.#flags);
  }

  /** What `JSON.stringify` writes: as with `json_encode`, an object even for a list. */
  toJSON(): unknown {
    return jsonOf(this, () => !(this.#flags & ArrayIterator.STD_PROP_LIST));
  }

  /** @internal */
  [ENTRIES](): [unknown, V][] {
    const cursor = this.#cursor;
    return isOnPlainArray(cursor) ? [...cursor.state.entries()] : cursor.state.storage.entries();
  }

  /** @internal A getter, since deep equality would compare an own property. */
  get [CURSOR](): ArrayCursor<V, K> {
    return this.#cursor;
  }

  /** @internal */
  get [STORAGE](): Storage<V, K> {
    const cursor = this.#cursor;
    return (isOnPlainArray(cursor) ? moveToStorage(cursor, new Storage<V, K>(cursor.state)) : cursor.state).storage;
  }

  /** @internal */
  override [RELEASE](): void {
    // Nothing is wrapped, so there is no need to look for an inner iterator.
  }
}

const PROTOCOL = protocolOf(ArrayIterator.prototype);

/**
 * What stands for a PHP array: an array, a `Map`, a `Set` or a plain object. An `ArrayIterator` or `ArrayObject` shares
 * its elements.
 *
 * @category Arrays
 */
export type ArrayData<V, K> = Collection<V, K> | (Readonly<Record<K & string, V>> & object);

// Constructors have an overload for each kind of data, since TypeScript would also infer an array's methods as values,
// and a Map's keys as the values of a Set.

/**
 * Data with elements of its own.
 *
 * @category Inferred types
 */
export type Collection<V, K> = readonly V[] | ReadonlyMap<K, V> | ReadonlySet<V> | { getArrayCopy(): Map<K, V> };

/**
 * A plain object. Its `toString()` returns a string, which makes TypeScript infer that for `K`.
 *
 * @category Inferred types
 */
export type Dictionary<V, K> = Readonly<Record<string, V>> & { toString(): K };

/** As in PHP, an `ArrayIterator` or `ArrayObject` hands its flags on with its elements. */
export function flagsOf(array: unknown): number {
  return (array as Members)?.[STORAGE] ? (array as ArrayIterator<unknown, unknown>).getFlags() : 0;
}

/** Puts an iterator at the start of the elements of `owner`, with its flags, unless it shares them already. */
export function shareElements<V, K>(iterator: ArrayIterator<V, K>, owner: { [STORAGE]: Storage<V, K> }): void {
  if (iterator[STORAGE] === owner[STORAGE]) return;
  const cursor: Cursor<V, K> = iterator[CURSOR];
  cursor.index = 0;
  moveToStorage(cursor, owner[STORAGE]);
  ArrayIterator.prototype.setFlags.call(iterator, flagsOf(owner));
}
