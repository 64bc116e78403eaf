import type { RecursiveIterator } from '../../core/interfaces';
import { CURSOR, FETCHED } from '../../core/internal/symbols';
import { CachingIterator } from '../decorators/CachingIterator';
import { requireRecursive } from './internal/children';
import type { LeafOf } from './internal/nesting';

/**
 * A {@link CachingIterator} for every level of a tree. It asks for the children of each element as it reads it.
 *
 * @example
 * ```ts
 * const walk = new RecursiveIteratorIterator(new RecursiveCachingIterator(new RecursiveArrayIterator([[1, 2], 3])));
 * const last = [];
 * for (const n of walk) if (!walk.getInnerIterator().hasNext()) last.push(n);
 * console.log(last); // → [ 2, 3 ]
 * ```
 * @category Recursive
 */
export class RecursiveCachingIterator<V, K = unknown, I extends RecursiveIterator<unknown> = RecursiveIterator<V, K>>
  extends CachingIterator<V, K, I>
  implements RecursiveIterator<V, K>
{
  /** @hidden */
  declare readonly '~leaf': LeafOf<I, V>;
  #children: RecursiveCachingIterator<V, K, I> | null = null;

  constructor(iterator: I & RecursiveIterator<V, K>, flags: number = CachingIterator.CALL_TOSTRING) {
    super(requireRecursive('RecursiveCachingIterator', iterator), flags);
  }

  hasChildren(): boolean {
    return this[CURSOR].valid && this.#children !== null;
  }

  /** The children, or `null`. As in PHP they are a plain `RecursiveCachingIterator`, even under a subclass. */
  getChildren(): RecursiveCachingIterator<V, K, I> | null {
    return this[CURSOR].valid ? this.#children : null;
  }

  /** @internal */
  override [FETCHED](): void {
    const source = this[CURSOR].source as RecursiveIterator<V, K>;
    const flags = super.getFlags();
    this.#children = null;
    try {
      if (source.hasChildren())
        this.#children = new RecursiveCachingIterator(source.getChildren() as I & typeof source, flags);
    } catch (error) {
      if (!(flags & CachingIterator.CATCH_GET_CHILD)) throw error;
    }
  }
}
