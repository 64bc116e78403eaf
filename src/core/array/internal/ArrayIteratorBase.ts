import { noSuchOffset, requireInteger } from '../../internal/checks';
import { cloneAs } from '../../internal/cloning';
import { Cursor, protocolOf } from '../../internal/Cursor';
import { isOnPlainArray, type PlainArrayCursor, readPlainArray, stepPlainArray } from '../../internal/plainArray';
import type { Members } from '../../guards';
import type { ArrayAccess, Countable, SeekableIterator } from '../../interfaces';
import { IteratorBase } from '../../IteratorBase';
import { CONTENTS } from '../../internal/description';
import { makeShowable } from '../../internal/showing';
import { CURSOR, RELEASE, STORAGE } from '../../internal/symbols';
import { comparison, SORT_FLAG_CASE, SORT_NATURAL } from '../ordering';
import { StoragePosition } from './StoragePosition';
import { Storage } from './Storage';

/** As in PHP, an `ArrayIterator` or `ArrayObject` hands its flags on with its elements. */
export function flagsOf(array: unknown): number {
  return (array as Members)?.[STORAGE] ? (array as ArrayIteratorBase<unknown, unknown>).getFlags() : 0;
}

/** Tells an array iterator that its elements are no longer the caller's array. */
export const UNLISTED = Symbol('unlisted');

type PlaceCursor<V, K> = Cursor<V, K, StoragePosition<V, K>>;

/**
 * Most array iterators only ever read a list. So the cursor starts on the caller's array, and moves to a place in a
 * storage when anything more is asked for.
 */
type ArrayCursor<V, K> = PlainArrayCursor<V, K> | PlaceCursor<V, K>;

function stepPlace<V, K>(cursor: PlaceCursor<V, K>): boolean {
  return cursor.state.advance();
}

/** Puts the element that an array iterator is on, if any, into its cursor. */
export function readArray<V, K>(cursor: ArrayCursor<V, K>): boolean {
  return isOnPlainArray(cursor) ? readPlainArray(cursor, cursor.index) : cursor.state.read();
}

export function seekArray<V, K>(cursor: ArrayCursor<V, K>, offset: number): boolean {
  return isOnPlainArray(cursor) ? readPlainArray(cursor, offset) : cursor.state.seek(offset);
}

function beginArray<V, K>(cursor: ArrayCursor<V, K>): boolean {
  return seekArray(cursor, 0);
}

/** Moves the cursor, at the index that it has, into a storage. */
function store<V, K>(cursor: Cursor<V, K>, storage: Storage<V, K>): StoragePosition<V, K> {
  if (isOnPlainArray(cursor)) (cursor.owner as { [UNLISTED]?(): void })[UNLISTED]?.();
  cursor.step = stepPlace;
  return (cursor.state = new StoragePosition(storage, cursor, cursor.index));
}

/** Puts an iterator at the start of the elements of `owner`, with its flags, unless it shares them already. */
export function shareElements<V, K>(iterator: ArrayIteratorBase<V, K>, owner: { [STORAGE]: Storage<V, K> }): void {
  if (iterator[STORAGE] === owner[STORAGE]) return;
  const cursor: Cursor<V, K> = iterator[CURSOR];
  cursor.index = 0;
  store(cursor, owner[STORAGE]);
  ArrayIteratorBase.prototype.setFlags.call(iterator, flagsOf(owner));
}

/**
 * All of an `ArrayIterator` but reading any kind of object, and showing its elements. This part is in every bundle, since
 * arrays and Maps become it.
 */
export class ArrayIteratorBase<V, K>
  extends IteratorBase<V, K>
  implements SeekableIterator<V, K>, ArrayAccess<V, K>, Countable
{
  static {
    makeShowable(this.prototype);
  }

  /** @internal */
  declare [CONTENTS]: unknown;
  readonly #cursor: ArrayCursor<V, K>;
  #flags: number;

  /** @internal */
  constructor(array: readonly V[] | Storage<V, K>, flags: number) {
    super();
    this.#flags = requireInteger('ArrayIterator: flags', flags);
    const cursor = (this.#cursor = new Cursor<V, K, readonly V[]>(this, stepPlainArray, PROTOCOL, beginArray));
    if (Array.isArray(array)) this[CONTENTS] = cursor.state = array as V[];
    else store(cursor, array as Storage<V, K>);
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
    this.#flags = requireInteger('ArrayIterator: flags', flags);
  }

  /** Sorts by value. */
  asort(flags = 0): true {
    return this[STORAGE].sort(1, comparison(flags));
  }

  /** Sorts by key, in the order that {@link asort} describes. */
  ksort(flags = 0): true {
    return this[STORAGE].sort(0, comparison(flags));
  }

  /** Sorts by value, with your comparison. */
  uasort(callback: (a: V, b: V) => number): true {
    return this[STORAGE].sort(1, callback);
  }

  /** Sorts by key, with your comparison. */
  uksort(callback: (a: K, b: K) => number): true {
    return this[STORAGE].sort(0, callback);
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
    return cloneAs(this, ArrayIteratorBase<V, K>, this[STORAGE], this.#flags);
  }

  /** @internal It is no own property, which deep equality would compare. */
  get [CURSOR](): ArrayCursor<V, K> {
    return this.#cursor;
  }

  /** @internal */
  get [STORAGE](): Storage<V, K> {
    const cursor = this.#cursor;
    return (isOnPlainArray(cursor) ? store(cursor, new Storage<V, K>(cursor.state)) : cursor.state).storage;
  }

  /** @internal */
  override [RELEASE](): void {
    // Nothing is wrapped, so there is no need to look for an inner iterator.
  }
}

const PROTOCOL = protocolOf(ArrayIteratorBase.prototype);

/** The class that arrays and Maps become: `ArrayIterator`, unless a bundler has found no use of that name. */
export const implicit = { Class: ArrayIteratorBase };
