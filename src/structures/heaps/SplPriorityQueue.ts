import { requireInteger } from '../../core/internal/checks';
import { cloneAs } from '../../core/internal/cloning';
import { COMPARED, DESCRIBE } from '../../core/internal/description';
import { RuntimeException } from '../../core/exceptions/RuntimeException';
import { recordMethods } from '../../core/internal/overrides';
import { unorderedByPriority } from './internal/unordered';
import { UNORDERED, compareOf, HeapBase } from './internal/HeapBase';
import { spaceship } from '../../core/array/internal/spaceship';
import { noteDirection, BinaryHeap } from './internal/BinaryHeap';

/**
 * A queue that gives the value with the greatest priority first, by PHP's `<=>`. Equal priorities come in PHP's order,
 * which is not that of insertion: for that, use `[priority, -serial]`. A loop empties the queue.
 *
 * @example
 * ```ts
 * const jobs = new SplPriorityQueue<string, number>();
 * jobs.insert('sweep', 1);
 * jobs.insert('cook', 5);
 * console.log([...jobs]); // → [ 'cook', 'sweep' ]
 * ```
 * @typeParam E - What the queue gives out. With other extract flags, name `P` or `{ data: V; priority: P }` here.
 * @category Data structures
 */
export class SplPriorityQueue<V, P = unknown, E = V> extends HeapBase<E> {
  static {
    recordMethods(this.prototype);
    noteDirection(this.prototype.compare, 1);
  }

  /** Extract flag: give the value. This is the default. */
  static readonly EXTR_DATA = 1;
  /** Extract flag: give the priority. */
  static readonly EXTR_PRIORITY = 2;
  /** Extract flag: give `{ data, priority }`. */
  static readonly EXTR_BOTH = 3;

  readonly #heap: BinaryHeap;
  #flags: number = SplPriorityQueue.EXTR_DATA;

  constructor() {
    const heap = new BinaryHeap(true);
    super(heap);
    this.#heap = heap;
  }

  /** Positive if `priority1` comes first, negative if `priority2` does, otherwise 0. It may not change the queue. */
  compare(priority1: P, priority2: P): number {
    return spaceship(priority1, priority2);
  }

  /**
   * Adds a value.
   *
   * @throws {@link RuntimeException} if the queue is corrupted.
   */
  insert(value: V, priority: P): true {
    if (arguments.length < 2)
      throw new TypeError('SplPriorityQueue.insert: priority is missing; pass it after the value');
    this.#heap.insert(this, compareOf(this), priority, value);
    return true;
  }

  /**
   * Removes the first element and gives it.
   *
   * @throws {@link RuntimeException} if the queue is empty or corrupted.
   */
  extract(): E {
    const heap = this.#heap;
    heap.requireExtractable();
    const key = heap.keyAt(0);
    const data = heap.dataAt(0);
    heap.removeTop(this, compareOf(this));
    return this.#select(data, key);
  }

  /**
   * The first element, which stays in the queue.
   *
   * @throws {@link RuntimeException} if the queue is empty or corrupted.
   */
  top(): E {
    const heap = this.#heap;
    heap.requireTop();
    return this.#select(heap.dataAt(0), heap.keyAt(0));
  }

  /** The first element, or `null` if the queue is empty. */
  current(): E {
    const heap = this.#heap;
    return heap.size > 0 ? this.#select(heap.dataAt(0), heap.keyAt(0)) : (null as E);
  }

  /** The extract flags in use. */
  getExtractFlags(): number {
    return this.#flags;
  }

  /**
   * Chooses what `extract()`, `top()` and a loop give, and returns the flags without any unknown bits.
   *
   * @throws {@link RuntimeException} if neither value nor priority is chosen.
   */
  setExtractFlags(flags: number): number {
    const known = requireInteger('SplPriorityQueue.setExtractFlags: flags', flags) & SplPriorityQueue.EXTR_BOTH;
    if (known === 0) throw new RuntimeException('Must specify at least one extract flag');
    return (this.#flags = known);
  }

  /** PHP's `clone`: the copy has its own elements and flags. */
  clone(): this {
    const copy = cloneAs(this, SplPriorityQueue);
    copy.#heap.copyFrom(this.#heap);
    copy.#flags = this.#flags;
    return copy;
  }

  /** @internal */
  [DESCRIBE](): { data: unknown; priority: unknown }[] {
    const heap = this.#heap;
    return Array.from({ length: heap.size }, (_, index) => ({ data: heap.dataAt(index), priority: heap.keyAt(index) }));
  }

  /** @internal */
  [UNORDERED](): object {
    return unorderedByPriority(this[DESCRIBE]());
  }

  /** @internal The elements are compared apart, in any order. */
  [COMPARED](): unknown[] {
    return [this.#flags];
  }

  #select(data: unknown, priority: unknown): E {
    if (this.#flags === SplPriorityQueue.EXTR_DATA) return data as E;
    return (this.#flags === SplPriorityQueue.EXTR_PRIORITY ? priority : { data, priority }) as E;
  }
}
