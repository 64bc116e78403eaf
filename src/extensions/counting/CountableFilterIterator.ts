import { release } from '../../core/internal/closing';
import type { Countable, Iterator, Source } from '../../core/interfaces';
import { CURSOR, OPEN, RELEASE } from '../../core/internal/symbols';
import { FilterIterator, startFilter, stepFilter } from '../../spl/decorators/FilterIterator';
import { DecoratorCountState } from './internal/DecoratorCountState';
import { COUNT_STATE } from './internal/symbols';

/**
 * A {@link FilterIterator} that can count the elements it accepts. Write `accept()`.
 *
 * @example
 * ```ts
 * class Odd extends CountableFilterIterator<number> {
 *   accept() { return this.current() % 2 === 1; }
 * }
 * console.log(new Odd([1, 2, 3]).count()); // → 2
 * ```
 * @category Counting
 */
export abstract class CountableFilterIterator<V, K = unknown, I extends Iterator<unknown> = Iterator<V, K>>
  extends FilterIterator<V, K, I>
  implements Countable
{
  /** @internal */
  declare readonly [COUNT_STATE]: DecoratorCountState<V, K>;

  constructor(iterator: Source<V, K>) {
    super(iterator);
    const cursor = this[CURSOR];
    const state = (this[COUNT_STATE] = new DecoratorCountState(cursor, startFilter, stepFilter));
    cursor.index = -1;
    state.interceptMoves();
    cursor.step = cursor.move = () => state.next();
    cursor.begin = () => (state.rewind(), cursor.valid);
  }

  /** The length of a whole loop, found as `CountableIteratorIterator` finds it. */
  count(): number {
    return this[COUNT_STATE].count();
  }

  override close(): void {
    this[COUNT_STATE].close();
    super.close();
  }

  /** @internal */
  override [OPEN](): Iterator<V, K> {
    this[COUNT_STATE].interceptMoves();
    return this;
  }

  /** @internal */
  override [RELEASE](): void {
    this[COUNT_STATE].leave();
    release(this[CURSOR].source);
  }
}
