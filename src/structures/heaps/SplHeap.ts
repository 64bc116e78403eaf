import { cloneAs } from '../../core/internal/cloning';
import { DESCRIBE } from '../../core/internal/description';
import { recordMethods } from '../../core/internal/overrides';
import { unorderedValues } from './internal/unordered';
import { UNORDERED, compareOf, HeapBase } from './internal/HeapBase';
import { BinaryHeap } from './internal/BinaryHeap';

/**
 * A heap in an order of your own: write `compare()`. Inserting and extracting take O(log n). A loop empties the heap;
 * loop over a `clone()` to keep it.
 *
 * @example
 * ```ts
 * class Longest extends SplHeap<string> {
 *   protected compare(a: string, b: string) { return a.length - b.length; }
 * }
 * const words = new Longest();
 * for (const word of ['fig', 'cherry', 'plum']) words.insert(word);
 * console.log([...words], words.count()); // → [ 'cherry', 'plum', 'fig' ] 0
 * ```
 * @category Data structures
 */
export abstract class SplHeap<V> extends HeapBase<V> {
  static {
    recordMethods(this.prototype);
  }

  readonly #heap: BinaryHeap;

  constructor() {
    const heap = new BinaryHeap(false);
    super(heap);
    this.#heap = heap;
  }

  /** Positive if `value1` belongs nearer the top, negative if `value2` does, otherwise 0. It may not change the heap. */
  protected abstract compare(value1: V, value2: V): number;

  /**
   * Adds an element.
   *
   * @throws {@link RuntimeException} if the heap is corrupted.
   */
  insert(value: V): true {
    this.#heap.insert(this, compareOf(this), value);
    return true;
  }

  /**
   * Removes the top and gives it.
   *
   * @throws {@link RuntimeException} if the heap is empty or corrupted.
   */
  extract(): V {
    const heap = this.#heap;
    heap.requireExtractable();
    const top = heap.keyAt(0) as V;
    heap.removeTop(this, compareOf(this));
    return top;
  }

  /**
   * The top, which stays in the heap.
   *
   * @throws {@link RuntimeException} if the heap is empty or corrupted.
   */
  top(): V {
    const heap = this.#heap;
    heap.requireTop();
    return heap.keyAt(0) as V;
  }

  /** The top, or `null` if the heap is empty. */
  current(): V {
    const heap = this.#heap;
    return (heap.size > 0 ? heap.keyAt(0) : null) as V;
  }

  /** PHP's `clone`: the copy has its own elements. */
  clone(): this {
    const copy = cloneAs(this, SplHeap as unknown as new () => object);
    copy.#heap.copyFrom(this.#heap);
    return copy;
  }

  /** @internal */
  [DESCRIBE](): unknown[] {
    return Array.from({ length: this.#heap.size }, (_, index) => this.#heap.keyAt(index));
  }

  /** @internal */
  [UNORDERED](): object {
    return unorderedValues(this[DESCRIBE]());
  }
}
