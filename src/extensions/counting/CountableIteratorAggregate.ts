import { iteratorCount } from '../../core/conversion/functions';
import { IteratorAggregateBase } from '../../core/conversion/IteratorAggregateBase';
import { sourceOf, toIterator } from '../../core/conversion/internal/toIterator';
import { consume } from '../../core/internal/closing';
import { hasMethod, isCountable, isRecursive, type Members } from '../../core/guards';
import type { Countable, Iterator } from '../../core/interfaces';
import { cursorOn } from '../../core/internal/lending';
import { makeShowable } from '../../core/internal/showing';
import { OPEN } from '../../core/internal/symbols';
import { recordMethods } from '../../core/internal/overrides';
import { CountableIteratorIterator } from './CountableIteratorIterator';
import { cloneCount, ownCount } from './internal/ownLength';
import { knowsLength, lengthOf } from './internal/sources';
import { IS_FRESH, LATEST, COUNT_STATE } from './internal/symbols';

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
  static {
    makeShowable(this.prototype);
  }

  /** The iterator that was last handed out. A count in mid-loop is about this one. */
  #latest: CountableIteratorIterator<V, K> | undefined;
  /** Loops and counts over the same iterator go through one wrapper, which holds what a count has read ahead. */
  readonly #wrappers = new WeakMap<object, CountableIteratorIterator<V, K>>();

  /** The length of a loop, found as {@link CountableIteratorIterator.count} finds it. */
  count(): number {
    const latest = this.#latest;
    if (latest?.[COUNT_STATE].isRunning) return latest.count();
    const iterator = toIterator(sourceOf(this));
    const length = isCounted(iterator)
      ? undefined
      : (ownCount(iterator, false) ?? lengthOf(iterator, false) ?? cloneCount(iterator));
    if (length !== undefined) return length;
    if (this[IS_FRESH] && !isCounted(iterator)) return iteratorCount(iterator);
    const counted = this.#wrap(iterator);
    return counted[COUNT_STATE].isRunning ? counted.count() : consume(counted, () => counted.count());
  }

  /** @internal */
  get [IS_FRESH](): boolean {
    return (this.getIterator as unknown as Members)?.[Symbol.toStringTag] === 'GeneratorFunction';
  }

  /** @internal */
  override [OPEN](isHidden?: boolean): Iterator<V, K> {
    const given = toIterator(sourceOf(this));
    const iterator = cursorOn(given);
    const isReadAhead = this.#wrappers.get(iterator)?.[COUNT_STATE].holdsNextPass && !isRecursive(iterator);
    const staysBare = knowsLength(given) || (!isHidden && hasMore(iterator) && !isCounted(iterator) && !isReadAhead);
    this.#latest = staysBare ? undefined : this.#wrap(iterator);
    return this.#latest ?? iterator;
  }

  /** @internal For a `getIterator()` that hands out a countable iterator itself. */
  set [LATEST](iterator: CountableIteratorIterator<V, K>) {
    this.#latest = iterator;
  }

  #wrap(iterator: Iterator<V, K>): CountableIteratorIterator<V, K> {
    if (isCounted(iterator)) return iterator;
    const wrapper = this.#wrappers.get(iterator) ?? new CountableIteratorIterator(iterator);
    this.#wrappers.set(iterator, wrapper);
    return wrapper;
  }
}

const BUILT = recordMethods(CountableIteratorIterator.prototype, 'count');

/** Whether the iterator has the library's own `count()`, and so needs no wrapper to be counted. */
function isCounted<V, K>(iterator: Iterator<V, K>): iterator is CountableIteratorIterator<V, K> {
  return iterator instanceof CountableIteratorIterator && iterator.count === BUILT.count;
}

/** Whether the iterator has methods besides the five, which a wrapper would hide from a decorator. */
function hasMore(iterator: object): boolean {
  return isRecursive(iterator) || isCountable(iterator) || hasMethod(iterator, 'clone');
}
