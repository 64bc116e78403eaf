import { compareByContents } from '../../core/array/internal/presenting';
import { jsonOf } from '../../core/internal/json';
import { IteratorAggregateBase } from '../../core/conversion/IteratorAggregateBase';
import { mustBe, noSuchOffset, requireInteger } from '../../core/internal/checks';
import { cloneAs } from '../../core/internal/cloning';
import { DESCRIBE, ENTRIES } from '../../core/internal/description';
import { InvalidArgumentException } from '../../core/exceptions/InvalidArgumentException';
import { ValueError } from '../../core/exceptions/ValueError';
import { isPhpArray, isTagged } from '../../core/guards';
import type { ArrayAccess, Countable } from '../../core/interfaces';
import type { IteratorBase } from '../../core/IteratorBase';
import { makeShowable } from '../../core/internal/showing';
import { STORAGE } from '../../core/internal/symbols';
import { FixedArrayIterator } from './internal/FixedArrayIterator';
import { PagedArray } from './internal/PagedArray';

/** A little less than the longest array that V8 can make, which `toArray()` has to return. */
const MAX_SIZE = 130_000_000;

/**
 * An array with the indexes 0 to `size - 1`, which refuses any other. An element is `null` until it is set. Each loop
 * gets its own iterator, which sees writes and changes of size.
 *
 * @example
 * ```ts
 * const seats = new SplFixedArray<string>(3);
 * seats.offsetSet(1, 'taken');
 * console.log(seats.toArray()); // → [ null, 'taken', null ]
 * ```
 * @category Data structures
 */
export class SplFixedArray<V = unknown>
  extends IteratorAggregateBase<V | null, number>
  implements ArrayAccess<V | null, number>, Countable
{
  static {
    makeShowable(this.prototype);
  }

  #elements = new PagedArray<V>();

  /** @throws {@link ValueError} if `size` is negative or above 130,000,000. */
  constructor(size = 0) {
    super();
    this.#elements.resize(requireSize('SplFixedArray: size', size));
    compareByContents(this);
  }

  /**
   * Copies an array, `Map` or plain object. With `preserveKeys` the keys are the indexes, and the gaps are `null`. As
   * in PHP, the result is a plain `SplFixedArray` even when this is called on a subclass.
   *
   * @throws {@link InvalidArgumentException} if a key to preserve is negative or no integer.
   */
  static fromArray<V>(
    array: readonly V[] | ReadonlyMap<unknown, V> | Readonly<Record<string, V>>,
    preserveKeys = true,
  ): SplFixedArray<V> {
    if (!isPhpArray(array)) {
      throw new TypeError(mustBe('SplFixedArray.fromArray: array', 'an array, Map or plain object', array));
    }
    const result = new SplFixedArray<V>();
    const elements = result.#elements;
    const put = (value: V, key: unknown): void => {
      const index = preserveKeys ? requireKey(key) : elements.size;
      if (index >= elements.size) elements.resize(requireSize('SplFixedArray.fromArray: the size', index + 1));
      elements.set(index, value);
    };
    if (Array.isArray(array) && preserveKeys)
      elements.resize(requireSize('SplFixedArray.fromArray: the size', array.length));
    if (Array.isArray(array) || isTagged(array, 'Map')) (array as V[]).forEach(put);
    else for (const [key, value] of Object.entries(array)) put(value as V, key);
    return result;
  }

  /** A new iterator over these very elements. Off the end, its `current()` throws. */
  getIterator(): IteratorBase<V | null, number> {
    return new FixedArrayIterator(this.#elements);
  }

  /** The size: elements that are `null` count too. */
  count(): number {
    return this.#elements.size;
  }

  /** The same as {@link count}. */
  getSize(): number {
    return this.#elements.size;
  }

  /** Drops the elements beyond `size`, or adds `null`s up to it. */
  setSize(size: number): true {
    this.#elements.resize(requireSize('SplFixedArray.setSize: size', size));
    return true;
  }

  /** Whether the index is in range and, as in PHP, its element is not `null`. */
  offsetExists(index: number): boolean {
    const at = toIndex('offsetExists', index);
    return at >= 0 && at < this.#elements.size && this.#elements.get(at) !== null;
  }

  /** @throws {@link OutOfBoundsException} if the index is out of range. */
  offsetGet(index: number): V | null {
    return this.#elements.get(this.#inRange('offsetGet', index));
  }

  /** @throws {@link OutOfBoundsException} if the index is out of range. */
  offsetSet(index: number, value: V | null): void {
    this.#elements.set(this.#inRange('offsetSet', index), value);
  }

  /** Sets the element to `null`; the size stays. */
  offsetUnset(index: number): void {
    this.#elements.set(this.#inRange('offsetUnset', index), null);
  }

  /** The elements, in a new array. */
  override toArray(): (V | null)[] {
    return this.#elements.toArray();
  }

  /** The elements. Override it to change what `JSON.stringify` writes. */
  jsonSerialize(): unknown[] {
    return this.#elements.toArray();
  }

  /** What `JSON.stringify` writes: the result of {@link jsonSerialize}. */
  toJSON(): unknown {
    return jsonOf(this);
  }

  /** PHP's `clone`: the copy has its own elements. */
  clone(): this {
    const copy = cloneAs(this, SplFixedArray<V>);
    copy.#elements = this.#elements.copy();
    return copy;
  }

  /** @internal */
  [ENTRIES](): [number, V | null][] {
    return this.#elements.toArray().map((value, index) => [index, value]);
  }

  /** @internal Gives the values alone, so that printing a large array does not build a pair for each. */
  [DESCRIBE](): unknown[] {
    return this.#elements.toArray();
  }

  /**
   * @internal Read by `ArrayIterator` and `ArrayObject` when they are given this array, which PHP refuses too. Without
   * it they would take a subclass's fields for the elements.
   */
  get [STORAGE](): never {
    throw new InvalidArgumentException(
      'ArrayIterator or ArrayObject: array cannot be an SplFixedArray; pass its toArray(), or loop over it directly',
    );
  }

  #inRange(method: string, index: number): number {
    const at = toIndex(method, index);
    if (at >= 0 && at < this.#elements.size) return at;
    throw noSuchOffset(`SplFixedArray.${method}`, index, this.#elements.size);
  }
}

function requireSize(where: string, size: number): number {
  if (requireInteger(where, size, 0) <= MAX_SIZE) return size;
  throw new ValueError(`${mustBe(where, `${MAX_SIZE} or less`, size)}; use a Map for sparse data, or a typed array`);
}

/** A string that PHP takes as an integer key becomes that integer. */
function asKey(key: unknown): unknown {
  return typeof key === 'string' && /^(0|-?[1-9]\d*)$/.test(key) ? Number(key) : key;
}

/** As in PHP, a fraction is cut off, and booleans and integer strings count as integers. */
function toIndex(method: string, index: unknown): number {
  if (Number.isInteger(index)) return index as number;
  const key = typeof index === 'boolean' ? Number(index) : asKey(index);
  if (Number.isFinite(key)) return Math.trunc(key as number);
  throw new TypeError(mustBe(`SplFixedArray.${method}: index`, 'an integer', index));
}

function requireKey(key: unknown): number {
  const index = asKey(key) as number;
  if (Number.isInteger(index) && index >= 0) return index;
  throw new InvalidArgumentException(
    `${mustBe('SplFixedArray.fromArray: each key', 'an integer of 0 or more', key)}; pass false as preserveKeys to renumber them`,
  );
}
