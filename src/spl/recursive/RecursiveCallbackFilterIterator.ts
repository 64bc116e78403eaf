import { newStatic } from '../../core/internal/cloning';
import type { RecursiveIterator } from '../../core/interfaces';
import { SETTINGS } from '../../core/internal/showing';
import { CURSOR } from '../../core/internal/symbols';
import { CallbackFilterIterator } from '../decorators/CallbackFilterIterator';
import { requireRecursive } from './internal/children';
import type { LeafOf } from './internal/nesting';

/**
 * A {@link CallbackFilterIterator} for every level of a tree. Rejecting an element drops all that is under it, so
 * accept `iterator.hasChildren()` to search below.
 *
 * @example
 * ```ts
 * const tree = new RecursiveArrayIterator([1, [2, [3, 4]]]);
 * const even = new RecursiveCallbackFilterIterator(tree, (n, _, it) => it.hasChildren() || Number(n) % 2 === 0);
 * console.log([...new RecursiveIteratorIterator(even)]); // → [ 2, 4 ]
 * ```
 * @category Recursive
 */
export class RecursiveCallbackFilterIterator<
  V,
  K = unknown,
  I extends RecursiveIterator<unknown> = RecursiveIterator<V, K>,
>
  extends CallbackFilterIterator<V, K, I>
  implements RecursiveIterator<V, K>
{
  /** @hidden */
  declare readonly '~leaf': LeafOf<I, V>;

  constructor(iterator: I & RecursiveIterator<V, K>, callback: (value: V, key: K, iterator: I) => unknown) {
    super(requireRecursive('RecursiveCallbackFilterIterator', iterator), callback);
  }

  hasChildren(): boolean {
    return (this[CURSOR].source as RecursiveIterator<V, K>).hasChildren();
  }

  /** A filter of this class over the children, with the same callback. */
  getChildren(): RecursiveCallbackFilterIterator<V, K, I> {
    return newStatic(this, (this[CURSOR].source as RecursiveIterator<V, K>).getChildren(), this[SETTINGS].callback);
  }
}
