import { atOnce } from '../../../core/internal/checks';
import { RuntimeException } from '../../../core/exceptions/RuntimeException';

/** A heap's `compare()`: positive if `a` belongs nearer the top. */
export type HeapComparison = (a: unknown, b: unknown) => unknown;

const SMALLEST_CAPACITY = 8;
/** Below this, giving memory back costs more than it saves. */
const KEPT_CAPACITY = 1024;
const NO_NUMBERS = new Float64Array(0);

/** The direction of each built-in `compare()`; see {@link noteDirection}. */
const directions = new WeakMap<object, number>();

/**
 * Registers a built-in `compare()`, with 1 if it puts the greatest on top and -1 for the smallest. It is called as the
 * class is defined, so that a function put on the prototype later, such as a test's spy, counts as the user's.
 */
export function noteDirection(compare: object, direction: 1 | -1): void {
  directions.set(compare, direction);
}

/**
 * The storage of `SplHeap` and `SplPriorityQueue`: a binary heap of keys (the values or the priorities), each of which
 * may carry data.
 *
 * While every key is a number and `compare()` is built in, no user code can observe the comparisons. The keys are then
 * kept in a `Float64Array` and compared directly, by `#siftUpNumber()` and `#siftDownNumber()`. Otherwise `#siftUp()`
 * and `#siftDown()` call `compare()`. Both pairs make the same moves as PHP, because the order of equal keys depends on
 * them.
 */
export class BinaryHeap {
  size = 0;
  isCorrupted = false;
  /** Set while `compare()` may be running. */
  #isBusy = false;
  /** The keys times `#direction`, so that the greatest is on top. In use while `#keys` is unset. */
  #numbers = NO_NUMBERS;
  #keys: unknown[] | undefined = undefined;
  #data: unknown[] | undefined;
  #capacity = 0;
  /** The `compare()` last seen, and its direction: 0 for a user's. */
  #compare: HeapComparison | null = null;
  #direction = 0;

  constructor(hasData: boolean) {
    this.#data = hasData ? [] : undefined;
  }

  keyAt(index: number): unknown {
    return this.#keys === undefined ? this.#numbers[index] * this.#direction : this.#keys[index];
  }

  dataAt(index: number): unknown {
    return this.#data![index];
  }

  /** Throws unless there is a top that can be trusted. */
  requireTop(): void {
    this.#requireIntact();
    if (this.size === 0) throw new RuntimeException("Can't peek at an empty heap");
  }

  /** Throws unless the top can be removed. */
  requireExtractable(): void {
    this.requireChangeable();
    if (this.size === 0) throw new RuntimeException("Can't extract from an empty heap");
  }

  requireChangeable(): void {
    this.#requireIntact();
    if (this.#isBusy) throw new RuntimeException('Heap cannot be changed when it is already being modified.');
  }

  insert(owner: object, compare: HeapComparison, key: unknown, data?: unknown): void {
    this.requireChangeable();
    if (compare !== this.#compare) this.#adopt(compare, owner);
    if (this.size === this.#capacity) this.#resize(Math.max(SMALLEST_CAPACITY, this.size * 2));
    if (this.#keys === undefined && typeof key === 'number') this.#siftUpNumber(key * this.#direction, data);
    else this.#siftUp(owner, key, data);
  }

  /** The caller has made sure that the top can be removed. */
  removeTop(owner: object, compare: HeapComparison): void {
    if (compare !== this.#compare) this.#adopt(compare, owner);
    if (this.#keys === undefined) this.#siftDownNumber();
    else this.#siftDown(owner);
    if (this.#capacity > KEPT_CAPACITY && this.size < this.#capacity >>> 2) this.#resize(this.#capacity >>> 1);
  }

  copyFrom(other: BinaryHeap): void {
    // While `compare()` runs, a sift is half done: one element is missing and another is there twice.
    if (other.#isBusy) throw new RuntimeException('Heap cannot be cloned from within compare().');
    this.size = other.size;
    this.isCorrupted = other.isCorrupted;
    this.#numbers = other.#numbers;
    this.#keys = other.#keys;
    this.#data = other.#data;
    this.#compare = other.#compare;
    this.#direction = other.#direction;
    this.#resize(other.#capacity);
  }

  #requireIntact(): void {
    if (this.isCorrupted) throw new RuntimeException('Heap is corrupted, heap properties are no longer ensured.');
  }

  /** Switches to a `compare()` that differs from the last one used. */
  #adopt(compare: HeapComparison, owner: object): void {
    if (typeof compare !== 'function') throw new TypeError(`${owner.constructor.name} must have a method compare()`);
    const direction = directions.get(compare) ?? 0;
    if (direction === 0 || this.size > 0) this.#generalKeys();
    this.#compare = compare;
    this.#direction = direction;
  }

  /** Gives the keys as an ordinary array, moving them out of the typed array for good. */
  #generalKeys(): unknown[] {
    this.#keys ??= Array.from({ length: this.size }, (_, index) => this.keyAt(index));
    this.#numbers = NO_NUMBERS;
    return this.#keys;
  }

  /**
   * Copies to new arrays, because a JavaScript engine may never give back the memory of an array that is only popped.
   */
  #resize(capacity: number): void {
    this.#capacity = capacity;
    this.#data = this.#data?.slice();
    this.#keys = this.#keys?.slice();
    if (this.#keys) return;
    const old = this.#numbers;
    this.#numbers = new Float64Array(capacity);
    this.#numbers.set(old.length > capacity ? old.subarray(0, capacity) : old);
  }

  #siftUpNumber(key: number, item: unknown): void {
    const numbers = this.#numbers;
    const data = this.#data;
    let hole = this.size++;
    if (data !== undefined) data.push(item);
    while (hole > 0) {
      const parent = (hole - 1) >> 1;
      const above = numbers[parent];
      if (!(above < key)) break;
      numbers[hole] = above;
      if (data !== undefined) data[hole] = data[parent];
      hole = parent;
    }
    numbers[hole] = key;
    if (data !== undefined) data[hole] = item;
  }

  #siftDownNumber(): void {
    const numbers = this.#numbers;
    const data = this.#data;
    const last = --this.size;
    const key = numbers[last];
    const limit = last >> 1;
    let hole = 0;
    while (hole < limit) {
      let child = 2 * hole + 1;
      // Pick the greater child by adding 0 or 1: an `if` would be mispredicted half of the time. As with `<=>`, NaN
      // counts as greater.
      child += +!(numbers[child + 1] <= numbers[child]);
      const below = numbers[child];
      if (!(key < below)) break;
      numbers[hole] = below;
      if (data !== undefined) data[hole] = data[child];
      hole = child;
    }
    numbers[hole] = key;
    if (data === undefined) return;
    data[hole] = data[last];
    data.pop();
  }

  /** As in PHP, when `compare()` throws the new element stays where it has got to. */
  #siftUp(owner: object, key: unknown, item: unknown): void {
    const keys = this.#keys ?? this.#generalKeys();
    const data = this.#data;
    let hole = this.size;
    keys.push(key);
    data?.push(item);
    this.#isBusy = true;
    try {
      while (hole > 0) {
        const parent = (hole - 1) >> 1;
        if (!(this.#callCompare(owner, keys[parent], key) < 0)) break;
        keys[hole] = keys[parent];
        if (data) data[hole] = data[parent];
        hole = parent;
      }
    } catch (error) {
      this.isCorrupted = true;
      throw error;
    } finally {
      keys[hole] = key;
      if (data) data[hole] = item;
      this.size++;
      this.#isBusy = false;
    }
  }

  /**
   * Fills the hole at the top with the last element. As in PHP, that element also stays at the end until the sift is
   * over, so it may be compared as a child.
   */
  #siftDown(owner: object): void {
    const keys = this.#keys!;
    const data = this.#data;
    const last = --this.size;
    let hole = 0;
    this.#isBusy = true;
    try {
      while (hole < last >> 1) {
        let child = 2 * hole + 1;
        if (this.#callCompare(owner, keys[child + 1], keys[child]) > 0) child++;
        if (!(this.#callCompare(owner, keys[last], keys[child]) < 0)) break;
        keys[hole] = keys[child];
        if (data) data[hole] = data[child];
        hole = child;
      }
    } catch (error) {
      this.isCorrupted = true;
      throw error;
    } finally {
      keys[hole] = keys[last];
      keys.pop();
      if (data) data[hole] = data[last];
      data?.pop();
      this.#isBusy = false;
    }
  }

  #callCompare(owner: object, a: unknown, b: unknown): number {
    const answer = this.#compare!.call(owner, a, b);
    return typeof answer === 'number' ? answer : Number(atOnce(answer, 'compare()'));
  }
}
