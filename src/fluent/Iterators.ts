import { requireSource } from '../core/conversion/internal/toIterator';
import { isTagged } from '../core/guards';
import type { Source } from '../core/interfaces';
import { FunctionalIterator, plus } from './FunctionalIterator';
import { FROM_ENTRIES } from './internal/steps/kinds';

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

  /** A chain with the keys and values of `[key, value]` pairs, as from `Object.entries()`. Keys may repeat. */
  static fromEntries<V, K>(
    this: void,
    entries: Iterable<readonly [K, V]> | Source<readonly [K, V]>,
  ): FunctionalIterator<V, K> {
    const chain = new FunctionalIterator(requireSource(entries, 'Iterators.fromEntries: entries') as Source<V, K>);
    // A Map iterates over pairs in JavaScript, and over values here.
    return isTagged(entries, 'Map') ? chain : plus(chain, FROM_ENTRIES);
  }
}
