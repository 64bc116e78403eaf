import type { Countable, Iterator } from '../../core/interfaces';
import { IteratorBase } from '../../core/IteratorBase';
import { makeShowable } from '../../core/internal/showing';
import { OPEN, RELEASE } from '../../core/internal/symbols';
import { SourceCountState } from './internal/SourceCountState';

/**
 * An {@link IteratorBase} with `count()`. Write the five methods, and a `clone()` if you can.
 *
 * @example
 * ```ts
 * class Powers extends CountableIterator<number, number> {
 *   private n = 0;
 *   rewind() { this.n = 0; }
 *   valid() { return this.current() < 100; }
 *   current() { return 3 ** this.n; }
 *   key() { return this.n; }
 *   next() { this.n++; }
 * }
 * console.log(new Powers().count()); // → 5
 * ```
 * @category Counting
 */
export abstract class CountableIterator<V, K = unknown> extends IteratorBase<V, K> implements Countable {
  static {
    makeShowable(this.prototype);
  }

  constructor() {
    super();
    this[OPEN]();
  }

  /**
   * The length of a whole loop, from any position. With a `clone()` it counts a copy, which must be independent. Without,
   * it reads to the end, counts from the start, and steps back to where it was. If `rewind()` does not bring the same
   * elements back, those that were left are kept, and the five methods serve them in their turn.
   */
  count(): number {
    return countStateOf(this).count();
  }

  /** @internal */
  override [OPEN](): Iterator<V, K> {
    countStateOf(this).interceptMoves();
    return this;
  }

  /** @internal */
  override [RELEASE](): void {
    countStateOf(this).leave();
    super[RELEASE]();
  }
}

/** The count state of each object. It is no field, so that a `clone()` that copies fields does not share it. */
const states = new WeakMap<object, SourceCountState<unknown, unknown>>();

function countStateOf(iterator: Iterator<unknown>): SourceCountState<unknown, unknown> {
  if (!states.has(iterator)) states.set(iterator, new SourceCountState(iterator));
  return states.get(iterator)!;
}

/** Whether a `count()` has just told the length of the last loop, and the next will be empty. */
export const isUsedUp = (iterator: object): boolean => states.get(iterator)?.isUsedUp ?? false;
