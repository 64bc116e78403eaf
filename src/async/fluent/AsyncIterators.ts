import { isTagged } from '../../core/guards';
import { requireEntry } from '../../fluent/internal/steps/kinds';
import type { AsyncSource } from '../core/interfaces';
import { after } from '../core/internal/Wait';
import type { Signal } from './internal/AsyncAbortCursor';
import { AsyncFunctionalIterator, plus } from './AsyncFunctionalIterator';
import { changed } from './internal/recipes';

/**
 * Where an async fluent chain starts.
 *
 * @example
 * ```ts
 * async function* numbers() { yield* [3, 1, 2]; }
 * const { signal } = new AbortController();
 * console.log(await AsyncIterators.from(numbers(), { signal }).take(2).toArray()); // → [ 3, 1 ]
 * ```
 * @category Fluent chains
 */
export abstract class AsyncIterators {
  /**
   * A chain over any source. Nothing is read until a loop or a result asks. An aborted `signal` rejects that with its
   * reason at once, even if the source or a callback hangs, and closes the source.
   */
  static from<V, K = number>(
    this: void,
    source: AsyncSource<V, K>,
    options?: { signal?: Signal | undefined },
  ): AsyncFunctionalIterator<V, K> {
    return new AsyncFunctionalIterator(source, options);
  }

  /** A chain with the keys and values of `[key, value]` pairs. Keys may repeat. */
  static fromEntries<V, K>(
    this: void,
    entries: Iterable<readonly [K, V]> | AsyncSource<readonly [K, V]>,
    options?: { signal?: Signal | undefined },
  ): AsyncFunctionalIterator<Awaited<V>, K> {
    const chain = new AsyncFunctionalIterator(entries as AsyncSource<Awaited<V>, K>, options);
    // A Map iterates over pairs in JavaScript, and over values here.
    if (isTagged(entries, 'Map')) return chain;
    return plus(chain, 'fromEntries', (source) =>
      changed(source, (entry) => {
        const [key, element] = requireEntry('AsyncIterators.fromEntries', entry);
        return after(element, (value) => [value, key]);
      }),
    );
  }
}
