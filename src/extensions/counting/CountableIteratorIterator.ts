import { release } from '../../core/internal/closing';
import type { Cursor } from '../../core/internal/Cursor';
import type { Countable, Iterator, Source } from '../../core/interfaces';
import { CURSOR, LENGTH, OPEN, RELEASE } from '../../core/internal/symbols';
import { IteratorIterator, startThrough, stepThrough } from '../../spl/decorators/IteratorIterator';
import { beginPass, trackMove, leavePass } from './internal/tracking';
import { DecoratorCountState, hasBuiltInMoves } from './internal/DecoratorCountState';
import { COUNT_STATE } from './internal/symbols';

/**
 * An {@link IteratorIterator} with a `count()` that never moves the cursor and never loses an element.
 *
 * @example
 * ```ts
 * function* letters() { yield* 'abc'; }
 * const counted = new CountableIteratorIterator(letters());
 * console.log(counted.count(), [...counted]); // → 3 [ 'a', 'b', 'c' ]
 * ```
 * @category Counting
 */
export class CountableIteratorIterator<V, K = number, I extends Iterator<unknown> = Iterator<V, K>>
  extends IteratorIterator<V, K, I>
  implements Countable
{
  /** @internal */
  declare readonly [CURSOR]: CountedCursor<V, K>;

  constructor(iterator: Source<V, K>) {
    super(iterator);
    const cursor = this[CURSOR];
    cursor.index = -1;
    cursor.step = cursor.move = stepCounted;
    cursor.begin = startCounted;
    if (!hasBuiltInMoves(this)) countStateOf(cursor).interceptMoves();
  }

  /**
   * The length of a whole loop, from any position. It asks the source's own `count()`, or else counts a `clone()` of it.
   * Failing that, in mid-loop or if the source may not start again, it reads to the end and keeps those elements in memory
   * until they are served.
   */
  count(): number {
    return this[COUNT_STATE].count(() => this[LENGTH]());
  }

  override close(): void {
    this[COUNT_STATE].close();
    super.close();
  }

  /** @internal */
  get [COUNT_STATE](): DecoratorCountState<V, K> {
    return countStateOf(this[CURSOR]);
  }

  /** @internal */
  [LENGTH](): number | undefined {
    return this[COUNT_STATE].sourceLength();
  }

  /** @internal */
  override [OPEN](): Iterator<V, K> {
    if (!hasBuiltInMoves(this)) this[COUNT_STATE].interceptMoves();
    return this;
  }

  /** @internal */
  override [RELEASE](): void {
    const cursor = this[CURSOR];
    if (cursor.state === undefined) leavePass(cursor);
    else cursor.state.leave();
    release(cursor.source);
  }
}

/** A cursor with its `CountState`, which is made when something counts, looks ahead or overrides a move. */
export type CountedCursor<V, K> = Cursor<V, K, DecoratorCountState<V, K> | undefined>;

export const countStateOf = <V, K>(cursor: CountedCursor<V, K>): DecoratorCountState<V, K> =>
  (cursor.state ??= new DecoratorCountState(cursor, startThrough, stepThrough));

export const stepCounted = <V, K>(cursor: CountedCursor<V, K>): boolean =>
  cursor.state === undefined && cursor.phase === 'running'
    ? trackMove(cursor, stepThrough)
    : countStateOf(cursor).next();

export function startCounted<V, K>(cursor: CountedCursor<V, K>): boolean {
  if (cursor.state === undefined && hasBuiltInMoves(cursor.owner)) {
    beginPass(cursor);
    return trackMove(cursor, startThrough);
  }
  countStateOf(cursor).rewind();
  return cursor.valid;
}
