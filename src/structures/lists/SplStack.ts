import { INITIAL_MODE, FROZEN, LIFO } from './internal/modes';
import { SplDoublyLinkedList } from './SplDoublyLinkedList';

/**
 * A list that is always read last in, first out. Offsets count from the top, and keys from the bottom.
 *
 * @example
 * ```ts
 * const undo = new SplStack<string>();
 * undo.push('type');
 * undo.push('paste');
 * console.log([...undo], undo.pop()); // → [ 'paste', 'type' ] paste
 * ```
 * @category Data structures
 */
export class SplStack<V> extends SplDoublyLinkedList<V> {
  /** @internal */
  override get [INITIAL_MODE](): number {
    return FROZEN | LIFO;
  }
}
