import { INITIAL_MODE, FROZEN } from './internal/modes';
import { SplDoublyLinkedList } from './SplDoublyLinkedList';

/**
 * A list that is always read first in, first out. Its memory follows the elements that it has.
 *
 * @example
 * ```ts
 * const jobs = new SplQueue<string>();
 * jobs.enqueue('build');
 * jobs.enqueue('test');
 * console.log(jobs.dequeue(), jobs.count()); // → build 1
 * ```
 * @category Data structures
 */
export class SplQueue<V> extends SplDoublyLinkedList<V> {
  /** Adds an element at the back. As in PHP, an override of `push()` is not called. */
  enqueue(value: V): void {
    super.push(value);
  }

  /**
   * Removes the element at the front, and gives it. As in PHP, an override of `shift()` is not called.
   *
   * @throws `RuntimeException` if the queue is empty.
   */
  dequeue(): V {
    return super.shift();
  }

  /** @internal */
  override get [INITIAL_MODE](): number {
    return FROZEN;
  }
}
