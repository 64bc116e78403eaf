import {
  type ArrayData,
  ArrayIterator,
  type Collection,
  type Dictionary,
  flagsOf,
  shareElements,
} from '../../core/array/ArrayIterator';
import { storageOf } from '../../core/array/internal/contents';
import { comparison, keyComparison, SORT_FLAG_CASE, SORT_NATURAL } from '../../core/array/ordering';
import type { Storage } from '../../core/array/internal/Storage';
import { compareByContents } from '../../core/array/internal/presenting';
import { jsonOf } from '../../core/internal/json';
import { mustBe, requireInteger } from '../../core/internal/checks';
import { cloneAs } from '../../core/internal/cloning';
import type { ArrayAccess, Countable, Iterator } from '../../core/interfaces';
import { STORAGE } from '../../core/internal/symbols';
import { IteratorAggregateBase } from '../../core/conversion/IteratorAggregateBase';
import { ENTRIES } from '../../core/internal/description';
import { makeShowable } from '../../core/internal/showing';

/**
 * A PHP array as an object. It copies the data that it is given. Each loop gets its own iterator, and every iterator
 * sees the writes of the object and of the others. The sorts are those of {@link ArrayIterator}.
 *
 * @example
 * ```ts
 * const jobs = new ArrayObject(['build']);
 * for (const job of jobs) if (job === 'build') jobs.append('test');
 * console.log(jobs.toArray()); // → [ 'build', 'test' ]
 * ```
 * @category Arrays
 */
export class ArrayObject<V, K = number> extends IteratorAggregateBase<V, K> implements ArrayAccess<V, K>, Countable {
  static {
    makeShowable(this.prototype);
  }

  /** Kept for ported code; it has no effect. */
  static readonly STD_PROP_LIST = 1;
  /** Kept for ported code; elements never become properties. */
  static readonly ARRAY_AS_PROPS = 2;

  #storage: Storage<V, K>;
  #flags: number;
  #iteratorClass: ArrayIteratorClass;

  constructor(array: ReadonlyMap<K, V>, flags?: number, iteratorClass?: ArrayIteratorClass);
  constructor(array?: Collection<V, K>, flags?: number, iteratorClass?: ArrayIteratorClass);
  constructor(array: Dictionary<V, K>, flags?: number, iteratorClass?: ArrayIteratorClass);
  constructor(array?: ArrayData<V, K>, flags?: number, iteratorClass?: ArrayIteratorClass);
  constructor(array: object = [], flags: number = flagsOf(array), iteratorClass: ArrayIteratorClass = ArrayIterator) {
    super();
    this.#storage = storageOf<V, K>(array, 'ArrayObject').own();
    this.#flags = requireInteger('ArrayObject: flags', flags);
    this.#iteratorClass = requireIteratorClass(iteratorClass);
    compareByContents(this);
  }

  /** A new iterator of the iterator class, over these very elements. */
  getIterator(): ArrayIterator<V, K> {
    const iterator = new this.#iteratorClass(this as never) as ArrayIterator<V, K>;
    // PHP runs no constructor here. A class's fields need it to run, but it has no say in the elements.
    if (this.#iteratorClass !== ArrayIterator) shareElements(iterator, this);
    return iterator;
  }

  /** The class that `getIterator()` builds. */
  getIteratorClass(): ArrayIteratorClass {
    return this.#iteratorClass;
  }

  /** Sets the class that `getIterator()` builds. */
  setIteratorClass(iteratorClass: ArrayIteratorClass): void {
    this.#iteratorClass = requireIteratorClass(iteratorClass);
  }

  /** Replaces the elements, and gives the old ones. Iterators keep their position, and see the new elements. */
  exchangeArray(array: ArrayData<V, K>): Map<K, V> {
    const replacement = storageOf<V, K>(array, 'ArrayObject.exchangeArray');
    const old = new Map(this.#storage.entries());
    this.#storage.replace(replacement);
    if (STORAGE in array) this.#storage = replacement;
    this.#flags |= flagsOf(array);
    return old;
  }

  /** The elements, in a new `Map`. */
  getArrayCopy(): Map<K, V> {
    return new Map(this.#storage.entries());
  }

  count(): number {
    return this.#storage.size;
  }

  offsetExists(key: K): boolean {
    return this.#storage.has(key);
  }

  offsetGet(key: K): V | null {
    return this.#storage.get(key);
  }

  /** Adds or replaces the value at the key. A `null` key appends. */
  offsetSet(key: K | null, value: V): void {
    this.#storage.set(key, value);
  }

  offsetUnset(key: K): void {
    this.#storage.delete(key);
  }

  /** Adds a value under the next integer key, by way of `offsetSet(null, value)`. */
  append(value: V): void {
    this.offsetSet(null, value);
  }

  /** The flags last given. */
  getFlags(): number {
    return this.#flags;
  }

  /** Replaces the flags. */
  setFlags(flags: number): void {
    this.#flags = requireInteger('ArrayObject.setFlags: flags', flags);
  }

  /** Sorts by value, in the order that {@link ArrayIterator.asort} describes. */
  asort(flags = 0): true {
    return this.#storage.sort(1, comparison(flags, 'ArrayObject.asort'));
  }

  /** Sorts by key, in the same order. */
  ksort(flags = 0): true {
    return this.#storage.sort(0, keyComparison(flags, 'ArrayObject.ksort'));
  }

  /** Sorts by value, with your comparison. */
  uasort(callback: (a: V, b: V) => number | boolean): true {
    return this.#storage.sortByCallback(1, callback, 'ArrayObject.uasort');
  }

  /** Sorts by key, with your comparison. */
  uksort(callback: (a: K, b: K) => number | boolean): true {
    return this.#storage.sortByCallback(0, callback, 'ArrayObject.uksort');
  }

  /** Sorts by value in natural order: `a9` before `a10`. */
  natsort(): true {
    return this.#storage.sort(1, comparison(SORT_NATURAL));
  }

  /** Like {@link natsort}, ignoring the case of ASCII letters. */
  natcasesort(): true {
    return this.#storage.sort(1, comparison(SORT_NATURAL | SORT_FLAG_CASE));
  }

  /** PHP's `clone`: the copy has its own elements. */
  clone(): this {
    const copy = cloneAs(this, ArrayObject<V, K>, [], this.#flags, this.#iteratorClass);
    copy.#storage.replace(this.#storage);
    return copy;
  }

  /** What `JSON.stringify` writes: as with `json_encode`, an object even for a list. */
  toJSON(): unknown {
    return jsonOf(this, () => !(this.#flags & ArrayObject.STD_PROP_LIST));
  }

  /** @internal */
  [ENTRIES](): [K, V][] {
    return this.#storage.entries();
  }

  /** @internal */
  get [STORAGE](): Storage<V, K> {
    return this.#storage;
  }
}

/**
 * `ArrayIterator` or a subclass. Its constructor is called with the `ArrayObject`. The iterator always gives that
 * object's elements, even if the constructor passes something else to `super()`.
 *
 * @category Arrays
 */
export type ArrayIteratorClass = new (array: never) => Iterator<unknown> & Countable;

function requireIteratorClass(candidate: ArrayIteratorClass): ArrayIteratorClass {
  if (candidate === ArrayIterator || candidate?.prototype instanceof ArrayIterator) return candidate;
  throw new TypeError(mustBe('ArrayObject: iteratorClass', 'the class ArrayIterator or a subclass', candidate));
}
