import { spaceship } from '../../core/array/internal/spaceship';
import { SplHeap } from './SplHeap';
import { noteDirection } from './internal/BinaryHeap';

/**
 * A heap with the greatest element on top, by PHP's `<=>`. A loop empties it.
 *
 * @example
 * ```ts
 * const heap = new SplMaxHeap<number>();
 * for (const n of [20, 30, 10]) heap.insert(n);
 * console.log(heap.extract(), heap.top()); // → 30 20
 * ```
 * @category Data structures
 */
export class SplMaxHeap<V> extends SplHeap<V> {
  static {
    noteDirection(this.prototype.compare, 1);
  }

  /** Positive if `value1` is the greater, and so belongs nearer the top. */
  protected compare(value1: V, value2: V): number {
    return spaceship(value1, value2);
  }
}
