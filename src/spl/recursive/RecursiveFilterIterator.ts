import { newStatic } from '../../core/internal/cloning';
import type { RecursiveIterator } from '../../core/interfaces';
import { CURSOR } from '../../core/internal/symbols';
import { FilterIterator } from '../decorators/FilterIterator';
import { requireRecursive } from './internal/children';
import type { LeafOf } from './internal/nesting';

/**
 * A {@link FilterIterator} for every level of a tree. Write `accept()`; rejecting an element drops all that is under it.
 * If your constructor takes more arguments, override `getChildren()` to pass them on.
 *
 * @example
 * ```ts
 * class Public extends RecursiveFilterIterator<unknown> {
 *   accept() { return !String(this.key()).startsWith('_'); }
 * }
 * const config = new RecursiveArrayIterator({ a: { b: 1, _c: 2 }, _d: { e: 3 } });
 * console.log([...new RecursiveIteratorIterator(new Public(config))]); // → [ 1 ]
 * ```
 * @category Recursive
 */
export abstract class RecursiveFilterIterator<
  V,
  K = unknown,
  I extends RecursiveIterator<unknown> = RecursiveIterator<V, K>,
>
  extends FilterIterator<V, K, I>
  implements RecursiveIterator<V, K>
{
  /** @hidden */
  declare readonly '~leaf': LeafOf<I, V>;

  constructor(iterator: I & RecursiveIterator<V, K>) {
    super(requireRecursive('RecursiveFilterIterator', iterator));
  }

  hasChildren(): boolean {
    return (this[CURSOR].source as RecursiveIterator<V, K>).hasChildren();
  }

  /** A filter of this class over the children. */
  getChildren(): RecursiveFilterIterator<V, K, I> {
    return newStatic(this, (this[CURSOR].source as RecursiveIterator<V, K>).getChildren());
  }
}
