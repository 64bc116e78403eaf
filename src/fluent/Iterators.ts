import type { Source } from '../core/interfaces';
import { FunctionalIterator } from './FunctionalIterator';

/**
 * Where a fluent chain starts.
 *
 * @example
 * ```ts
 * console.log(Iterators.from(new Set([3, 1, 2])).sort((a, b) => a - b).take(2).toArray()); // → [ 1, 2 ]
 * ```
 * @category Fluent chains
 */
export abstract class Iterators {
  /** A chain over any source. Nothing is read until a loop or a result asks. */
  static from<V, K = number>(this: void, source: Source<V, K>): FunctionalIterator<V, K> {
    return new FunctionalIterator(source);
  }
}
