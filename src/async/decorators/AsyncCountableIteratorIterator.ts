import { LogicException } from '../../core/exceptions/LogicException';
import { MOVES, overrides } from '../../core/internal/overrides';
import { SETTINGS } from '../../core/internal/showing';
import { pull } from '../core/internal/AsyncCursor';
import type { AsyncSource, AsyncSplIterator } from '../core/interfaces';
import { asyncCursorOf } from '../core/internal/AsyncMethodCursor';
import { move } from '../core/internal/moves';
import { ASYNC_CURSOR } from '../core/internal/symbols';
import type { Task } from '../core/internal/Wait';
import { AsyncIteratorIterator } from './AsyncIteratorIterator';
import { AsyncCountState } from './internal/AsyncCountState';

/**
 * An {@link AsyncIteratorIterator} with a `count()` that never moves the cursor and never loses an element.
 *
 * @example
 * ```ts
 * async function* letters() { yield* 'abc'; }
 * const counted = new AsyncCountableIteratorIterator(letters());
 * console.log(await counted.count(), await counted.toArray()); // → 3 [ 'a', 'b', 'c' ]
 * ```
 * @category Counting
 */
export class AsyncCountableIteratorIterator<
  V,
  K = number,
  I extends AsyncSplIterator<unknown> = AsyncSplIterator<V, K>,
> extends AsyncIteratorIterator<V, K, I> {
  /** @internal */
  declare readonly [COUNTER]: AsyncCountState;
  /** What a count through a subclass's moves has found. */
  #total: number | undefined;

  constructor(iterator: AsyncSource<V, K>) {
    super(iterator);
    this[ASYNC_CURSOR] = this[COUNTER] = new AsyncCountState(this[SETTINGS].source);
  }

  /**
   * The length of a whole loop, from any position. In mid-loop, or if the source may not start again, it reads to the
   * end and keeps those elements in memory until they are served. So no page is fetched twice for a count and a loop.
   *
   * @throws `LogicException` if it is first called in mid-loop on a subclass that overrides `rewind`, `valid` or `next`.
   */
  count(): Promise<number> {
    return overrides(this, MOVES)
      ? move(asyncCursorOf(this), this.#countByMoves())
      : move(this[ASYNC_CURSOR], this[COUNTER].count());
  }

  override close(): Promise<void> {
    this[COUNTER].close();
    return super.close();
  }

  /** Runs the subclass's own loop over a recording of the source, which the next loop then runs over again. */
  *#countByMoves(): Task<number> {
    const [cursor, counter] = [asyncCursorOf(this), this[COUNTER]];
    const isSpent = counter.phase === 'ended' && counter.rewinding() === 'refuses';
    if (this.#total !== undefined && (counter.phase === 'running' || isSpent)) return this.#total;
    if (counter.phase === 'running') {
      throw new LogicException(
        `${this.constructor.name} has moves of its own, which a count in mid-loop would disturb; call count() before the loop, or wrap it in an AsyncCountableIteratorIterator`,
      );
    }
    const goBack = counter.bufferNextPass();
    let total = 0;
    try {
      for (cursor.restart(); yield* pull(cursor, false);) total++;
    } finally {
      goBack();
    }
    return (this.#total = total);
  }
}

/** The cursor that counts. In a subclass that maps, it lies beneath the iterator's own. */
export const COUNTER = Symbol('counter');
