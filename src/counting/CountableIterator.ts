import { supports } from '../core/guards';
import type { Countable, Iterator } from '../core/interfaces';
import { IteratorBase } from '../core/IteratorBase';
import { Reader } from '../core/Reader';
import { Tape } from './Tape';
import { countSteps } from '../conversion/functions';
import { NoRewindIterator } from '../decorators/NoRewindIterator';

/** Counts from the start, and goes back to `remaining` elements before the end. Gives -1 if rewinding does not work. */
function countAndReturn(iterator: Iterator<unknown>, remaining: number): number {
  try {
    iterator.rewind();
  } catch {
    // Refusing to rewind is how a generator says that it has one pass.
    return -1;
  }
  const total = countSteps(iterator);
  if (total < remaining) return -1;
  iterator.rewind();
  for (let index = remaining; index < total; index++) iterator.next();
  return total;
}

/** Makes an iterator that cannot go back serve the elements that were read from it. */
function serve<V, K>(iterator: Iterator<V, K>, tape: Tape<V, K>): void {
  let index = 0;
  const rewind = iterator.rewind.bind(iterator);
  const standIn: Iterator<V, K> = {
    rewind: () => (index ? rewind() : undefined),
    valid: () => tape.reach(index),
    current: () => (tape.reach(index) ? tape.value(index) : (null as V)),
    key: () => (tape.reach(index) ? tape.key(index) : (null as K)),
    next: () => tape.forget(++index),
  };
  Object.assign(iterator, standIn);
}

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
  /** What was left of an iterator that proved to have only one pass. */
  #rest: Tape<V, K> | undefined;

  /**
   * The length of a loop. With a `clone()` it counts a copy. Without, it reads to the end, counts from the start and
   * steps back to where it was. If `rewind()` turns out not to restart the iterator, the elements that were left are
   * counted, kept and served in their turn.
   */
  count(): number {
    if (supports(this, 'clone')) return countSteps(this.clone() as Iterator<V, K>);
    if (this.#rest) return this.#rest.count();
    const rest = new Tape(new Reader(new NoRewindIterator<V, K>(this)));
    let total = -1;
    try {
      total = countAndReturn(this, rest.count());
    } finally {
      if (total < 0) serve(this, (this.#rest = rest));
    }
    return total < 0 ? rest.length : total;
  }
}
