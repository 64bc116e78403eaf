import { ENTRIES } from '../internal/description';
import { isOnPlainArray } from '../internal/plainArray';
import { CURSOR, STORAGE } from '../internal/symbols';
import { ArrayIteratorBase, flagsOf, implicit, UNLISTED } from './internal/ArrayIteratorBase';
import { storageOf } from './internal/contents';
import { compareByContents, jsonOf } from './internal/presenting';
import { valueComparison } from './internal/spaceship';

/**
 * What stands for a PHP array: an array, a `Map`, a `Set` or a plain object. An `ArrayIterator` or `ArrayObject` shares
 * its elements.
 *
 * @category Arrays
 */
export type ArrayData<V, K> = Collection<V, K> | (Readonly<Record<K & string, V>> & object);

// Constructors have an overload for each kind of data, since TypeScript would also infer an array's methods as values.

/** Data with elements of its own. */
export type Collection<V, K> = readonly V[] | ReadonlyMap<K, V> | ReadonlySet<V> | { getArrayCopy(): Map<K, V> };

/** A plain object. Its `toString()` returns a string, which makes TypeScript infer that for `K`. */
export type Dictionary<V, K> = Readonly<Record<string, V>> & { toString(): K };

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
export class ArrayIterator<V, K = number> extends ArrayIteratorBase<V, K> {
  static {
    implicit.Class = this;
  }

  /** Kept for ported code; it has no effect. */
  static readonly STD_PROP_LIST = 1;
  /** Kept for ported code; elements never become properties. */
  static readonly ARRAY_AS_PROPS = 2;

  constructor(array?: Collection<V, K>, flags?: number);
  constructor(array: Dictionary<V, K>, flags?: number);
  constructor(array?: ArrayData<V, K>, flags?: number);
  constructor(array: object = [], flags: number = flagsOf(array)) {
    super(Array.isArray(array) ? (array as V[]) : storageOf<V, K>(array), flags);
  }

  /**
   * Sorts by value. By default two numbers or numeric strings compare by value, other strings by UTF-16 code unit, and
   * `null`, booleans and arrays as in PHP. The `SORT_*` flags select another order.
   */
  override asort(flags = 0): true {
    return this[STORAGE].sort(1, valueComparison(flags));
  }

  /** What `JSON.stringify` writes: as with `json_encode`, an object even for a list. */
  toJSON(): unknown {
    return jsonOf(this);
  }

  /** @internal */
  [ENTRIES](): [unknown, V][] {
    const cursor = this[CURSOR];
    return isOnPlainArray(cursor) ? [...cursor.state.entries()] : cursor.state.storage.entries();
  }

  /** @internal */
  [UNLISTED](): void {
    compareByContents(this);
  }
}
