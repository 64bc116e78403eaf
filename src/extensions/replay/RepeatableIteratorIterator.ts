import { requireInteger } from '../../core/internal/checks';
import { LogicException } from '../../core/exceptions/LogicException';
import { OutOfBoundsException } from '../../core/exceptions/OutOfBoundsException';
import type { Source } from '../../core/interfaces';
import { LENGTH, NOT_SEEKABLE } from '../../core/internal/symbols';
import { COUNT_STATE } from '../counting/internal/symbols';
import { toIterator } from '../../core/conversion/internal/toIterator';
import { SETTINGS } from '../../core/internal/showing';
import { requireSize } from '../../core/internal/sizes';
import { DerivedIterator } from '../internal/DerivedIterator';
import { Cycle } from './internal/Cycle';
import { Rounds } from './internal/Rounds';

/**
 * `limit` elements of the endlessly cycled source, from `offset` on, with their keys. An empty source gives none. To
 * cycle a one-shot source it holds the elements read, and keeps it open as {@link GeneratorRewindableIterator} does.
 * A `limit` of -1 means no end.
 *
 * @example
 * ```ts
 * console.log([...new RepeatableIteratorIterator(['a', 'b', 'c'], 4, 2)]); // → [ 'c', 'a', 'b', 'c' ]
 * ```
 * @category Decorators
 */
export class RepeatableIteratorIterator<V, K = number> extends DerivedIterator<V, K, V, K> {
  readonly #rounds: Rounds<V, K>;
  readonly #cycle: Cycle<V, K>;
  readonly #limit: number;
  readonly #offset: number;

  constructor(source: Source<V, K>, limit: number, offset = 0) {
    const length = requireSize('RepeatableIteratorIterator: limit', limit, -1) < 0 ? Infinity : limit;
    requireSize('RepeatableIteratorIterator: offset', offset, 0);
    const iterator = toIterator(source);
    const rounds = new Rounds(iterator, true);
    const cycle = new Cycle(rounds, offset, length);
    super(iterator, () => cycle.start(), rounds.source);
    this.#rounds = rounds;
    this.#cycle = cycle;
    this.#limit = length;
    this.#offset = offset;
    this[SETTINGS] = { limit, offset };
  }

  /**
   * Goes to the element at `offset` in the cycled source, and gives the position reached. Whole rounds are skipped
   * unread. As with a `LimitIterator`, positions do not start at the first element, so `isSeekable` says no.
   *
   * @throws {@link OutOfBoundsException} without moving, if that is outside the window.
   */
  seek(offset: number): number {
    const index = requireInteger('RepeatableIteratorIterator.seek: offset', offset) - this.#offset;
    if (index < 0 || index >= this.#limit) {
      const end = this.#limit === Infinity ? 'on' : `to ${this.#offset + this.#limit - 1}`;
      const window = this.#limit ? `runs from ${this.#offset} ${end}` : 'is empty';
      throw new OutOfBoundsException(
        `RepeatableIteratorIterator.seek: offset ${offset} is outside the window, which ${window}`,
      );
    }
    const { cursor, overridden } = this[COUNT_STATE];
    // A count of a subclass's loop has taken the cycle past the element that is shown.
    const mayGoOn = this[COUNT_STATE].phase === 'running' && !overridden?.buffer && index >= cursor.index;
    if (!mayGoOn || index > cursor.index) {
      this.#cycle.aimAt(index);
      if (mayGoOn) this[COUNT_STATE].next();
      else this[COUNT_STATE].rewind();
      if (cursor.valid) cursor.index = index;
    }
    if (!overridden?.isMoving) overridden?.reset(this[COUNT_STATE].phase, cursor.index);
    return this.#position();
  }

  /** The index of the current element in the cycled source. It is 0 before `rewind()`, and for an empty source. */
  getPosition(): number {
    return this.#position();
  }

  /**
   * The length of a whole loop: `limit`, `Infinity` for a limit of -1, or 0 for an empty source.
   *
   * @throws {@link LogicException} for a limit of -1 in a subclass that overrides the moves, whose loop may never end.
   */
  override count(): number {
    this[COUNT_STATE].interceptMoves();
    if (this.#limit === Infinity && this[COUNT_STATE].overridden?.isMoving === false) {
      throw new LogicException(
        'RepeatableIteratorIterator.count: with a limit of -1, the loop of a subclass that overrides rewind(), valid() ' +
          'or next() may never end; give a limit, or use iteratorCount() if it does end',
      );
    }
    return super.count();
  }

  /** @internal */
  get [NOT_SEEKABLE](): boolean {
    return true;
  }

  /** @internal It is `limit`, unless the part of the source that a loop reads is empty or fails. */
  override [LENGTH](): number {
    const isUnderWay = this[COUNT_STATE].phase === 'running';
    const enough = this.#limit === Infinity ? 1 : this.#offset + this.#limit;
    return this.#limit && this.#rounds.count(isUnderWay, enough) ? this.#limit : 0;
  }

  #position(): number {
    const { valid, index } = this[COUNT_STATE].cursor;
    return valid || index > 0 ? this.#offset + index : 0;
  }
}
