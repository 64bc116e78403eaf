import type { RecursiveIterator } from '../../core/interfaces';
import { RecursiveFilterIterator } from './RecursiveFilterIterator';

/**
 * Keeps only the elements that have children. Walk it with `SELF_FIRST` or `CHILD_FIRST`, since it has no leaves.
 *
 * @example
 * ```ts
 * const parents = new ParentIterator(new RecursiveArrayIterator({ a: { b: { c: 1 } }, d: 2 }));
 * console.log([...new RecursiveIteratorIterator(parents, RecursiveIteratorIterator.SELF_FIRST).keys()]); // → [ 'a', 'b' ]
 * ```
 * @category Recursive
 */
export class ParentIterator<
  V,
  K = unknown,
  I extends RecursiveIterator<unknown> = RecursiveIterator<V, K>,
> extends RecursiveFilterIterator<V, K, I> {
  /** Whether the inner iterator has children here. */
  accept(): boolean {
    return super.hasChildren();
  }
}
