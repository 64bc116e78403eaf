import { OutOfRangeException } from '../../core/exceptions/OutOfRangeException';
import type { Source } from '../../core/interfaces';
import { SETTINGS } from '../../core/internal/showing';
import { CURSOR } from '../../core/internal/symbols';
import { COUNT_STATE } from '../counting/internal/symbols';
import type { ElementBuffer } from '../counting/internal/ElementBuffer';
import { CountableIteratorIterator } from '../counting/CountableIteratorIterator';
import { requireSize } from '../../core/internal/sizes';
import { startRecorded } from './internal/recording';

/**
 * Looks at the elements around the current one, without moving. It holds the last `history` elements, and those that
 * you have looked ahead to. Before `rewind()` the first element is ahead, and after the end the last is behind.
 *
 * @example
 * ```ts
 * const letters = new LookaheadIterator(['a', 'b', 'c', 'd']);
 * for (const letter of letters) {
 *   if (letter === 'b') console.log(letters.lookBehind(), letters.lookAhead(5)); // → a [ 'c', 'd' ]
 * }
 * ```
 * @category Lookahead
 */
export class LookaheadIterator<V, K = number> extends CountableIteratorIterator<V, K> {
  constructor(source: Source<V, K>, history = 1024) {
    super(source);
    this[COUNT_STATE].history = requireSize('LookaheadIterator: history', history, 0);
    this[SETTINGS] = { history };
    this[CURSOR].begin = startRecorded;
  }

  /** The next value, or `null`. */
  lookAhead(count?: 1): V | null;
  /** As many of the next values as exist, or `null` if none does. */
  lookAhead<N extends number>(count: N): (number extends N ? V : never) | V[] | null;
  lookAhead(count = 1): V | V[] | null {
    const start = this.#nextIndex;
    const end = start + requireSize('LookaheadIterator.lookAhead: count', count, 1);
    this.#buffer.reach(end - 1);
    return this.#values(start, end, count);
  }

  /** The previous value, or `null`. */
  lookBehind(count?: 1): V | null;
  /**
   * As many of the previous values as exist, in source order, or `null` if none does.
   *
   * @throws {@link OutOfRangeException} if `count` is more than `history`.
   */
  lookBehind<N extends number>(count: N): (number extends N ? V : never) | V[] | null;
  lookBehind(count = 1): V | V[] | null {
    return this.#values(Math.max(0, this.#back(count)), this.#index, count);
  }

  /** Whether an element follows. */
  hasNext(): boolean {
    return this.#buffer.reach(this.#nextIndex);
  }

  /** The next value, or `null`. */
  getNext(): V | null {
    return this.lookAhead();
  }

  /** The next key, or `null`. */
  getNextKey(): K | null {
    return this.hasNext() ? this.#buffer.key(this.#nextIndex) : null;
  }

  /** Whether an element came before. */
  hasPrevious(): boolean {
    return this.#index > 0;
  }

  /** The previous value, or `null`. */
  getPrevious(): V | null {
    return this.lookBehind();
  }

  /** The previous key, or `null`. */
  getPreviousKey(): K | null {
    const index = this.#back(1);
    return index < 0 ? null : this.#buffer.key(index);
  }

  get #buffer(): ElementBuffer<V, K> {
    return this[COUNT_STATE].ensureBuffer();
  }

  /** How many elements are behind. */
  get #index(): number {
    return Math.max(0, this[CURSOR].index);
  }

  get #nextIndex(): number {
    return this[CURSOR].index + 1;
  }

  #back(count: number): number {
    const { history } = this[COUNT_STATE];
    if (requireSize('LookaheadIterator.lookBehind: count', count, 1) > history) {
      throw new OutOfRangeException(
        `LookaheadIterator: cannot look ${count} behind with a history of ${history}; pass a larger one`,
      );
    }
    return this.#index - count;
  }

  #values(start: number, end: number, count: number): V | V[] | null {
    const values = this.#buffer.slice(start, end);
    if (!values.length) return null;
    return count === 1 ? values[0] : values;
  }
}
