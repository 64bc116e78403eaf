import { consume } from '../core/closing';
import type { Countable, Iterator } from '../core/interfaces';
import { OPEN } from '../core/symbols';
import { isSized, sizeOf } from './traits';
import { IteratorAggregateBase } from '../conversion/IteratorAggregateBase';
import { toIterator } from '../conversion/toIterator';
import { CountableIteratorIterator } from './CountableIteratorIterator';

/**
 * An {@link IteratorAggregateBase} with `count()`. Write `getIterator()`; it may return a new source each time, or the
 * same one, even a generator object.
 *
 * @example
 * ```ts
 * class Vowels extends CountableIteratorAggregate<string> {
 *   *getIterator() { yield* 'aeiou'; }
 * }
 * console.log(new Vowels().count()); // → 5
 * ```
 * @category Counting
 */
export abstract class CountableIteratorAggregate<V, K = unknown>
  extends IteratorAggregateBase<V, K>
  implements Countable
{
  /** Loops and counts over the same iterator go through one wrapper, which holds what a count has read ahead. */
  readonly #wrappers = new WeakMap<object, CountableIteratorIterator<V, K>>();

  /** The length of a loop, found as {@link CountableIteratorIterator.count} finds it. */
  count(): number {
    const iterator = this[OPEN]();
    // A wrapper has all the remaining elements afterwards, so its source can be closed even in mid-loop.
    return iterator instanceof Wrapper ? consume(iterator, () => iterator.count()) : sizeOf(iterator)!;
  }

  /** @internal */
  override [OPEN](): Iterator<V, K> {
    const iterator = toIterator(this.getIterator());
    if (isSized(iterator)) return iterator;
    const wrapper = this.#wrappers.get(iterator) ?? new Wrapper(iterator);
    this.#wrappers.set(iterator, wrapper);
    return wrapper;
  }
}

class Wrapper<V, K> extends CountableIteratorIterator<V, K> {}
