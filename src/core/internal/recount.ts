import { atOnce, isYes } from './checks';
import type { Iterator } from '../interfaces';
import { MOVES, overrides } from './overrides';

/** Steps through an iterator from its start, without asking for values or keys. */
export function countSteps(iterator: Iterator<unknown>): number {
  let count = 0;
  atOnce(iterator.rewind(), 'rewind()');
  for (; isYes(iterator.valid(), 'valid()'); atOnce(iterator.next(), 'next()')) count++;
  return count;
}

/**
 * Counts a user's subclass of a class that normally knows its length. If the subclass overrides `rewind()`, `valid()`
 * or `next()`, a loop may have another length, so this steps through once and then returns to the index it had.
 */
export class Recount {
  #isCounting = false;
  /** The total of this pass, and the index at which it was counted. A loop that counts at every turn reuses it. */
  #known: { total: number; index: number } | undefined;

  /** Forgets the pass: the iterator has been rewound, or its loop is over. */
  clear(): void {
    this.#known = undefined;
  }

  /**
   * The length of a loop. It is `undefined`, so that the class uses its own length, if no move is overridden, or if the
   * call comes from inside an override that this count is running.
   */
  count(iterator: Iterator<unknown>, getIndex: () => number, setIndex: (index: number) => void): number | undefined {
    if (!overrides(iterator, MOVES) || this.#isCounting) return undefined;
    const index = getIndex();
    this.#isCounting = true;
    try {
      if (this.#known && index > this.#known.index && iterator.valid()) return this.#known.total;
      const total = countSteps(iterator);
      for (iterator.rewind(); getIndex() < index && iterator.valid();) iterator.next();
      // A seek may have put it between two of the subclass's steps.
      setIndex(index);
      this.#known = { total, index };
      return total;
    } finally {
      this.#isCounting = false;
    }
  }
}
