import { requireInteger } from '../../core/internal/checks';
import { SETTINGS } from '../../core/internal/showing';
import { NOT_SEEKABLE } from '../../core/internal/symbols';
import { reach } from '../core/internal/BuiltIterator';
import type { AsyncSource, AsyncSplIterator } from '../core/interfaces';
import { move } from '../core/internal/moves';
import { ASYNC_CURSOR } from '../core/internal/symbols';
import { AsyncIteratorIterator } from './AsyncIteratorIterator';
import { AsyncLimitCursor } from './internal/AsyncLimitCursor';

/**
 * At most `limit` elements from `offset` on, with their keys. A `limit` of -1 means all the rest. Unlike its twin it
 * reads nothing past the last of them.
 *
 * As in PHP, rewinding rejects with an `OutOfBoundsException` if `limit` is 0, or if `offset` is past the end of a
 * seekable source such as an array.
 *
 * @example
 * ```ts
 * async function* letters() { yield* 'abcd'; }
 * console.log(await new AsyncLimitIterator(letters(), 1, 2).toArray()); // → [ 'b', 'c' ]
 * ```
 * @category Decorators
 */
export class AsyncLimitIterator<
  V,
  K = number,
  I extends AsyncSplIterator<unknown> = AsyncSplIterator<V, K>,
> extends AsyncIteratorIterator<V, K, I> {
  /** @internal */
  declare [ASYNC_CURSOR]: AsyncLimitCursor;

  constructor(iterator: AsyncSource<V, K>, offset = 0, limit = -1) {
    super(iterator);
    const settings = this[SETTINGS];
    settings.offset = requireInteger('AsyncLimitIterator: offset', offset, 0);
    settings.limit = requireInteger('AsyncLimitIterator: limit', limit, -1);
    this[ASYNC_CURSOR] = new AsyncLimitCursor(settings.source, offset, limit);
  }

  /**
   * Goes to the element at `offset` in the inner iterator, and gives the position reached.
   *
   * @throws `OutOfBoundsException` if that is outside the window.
   */
  async seek(offset: number): Promise<number> {
    const cursor = this[ASYNC_CURSOR];
    requireInteger('AsyncLimitIterator.seek: offset', offset);
    await move(
      cursor,
      reach(cursor, () => cursor.setTarget(offset)),
    );
    return cursor.position;
  }

  /** The index of the current element in the inner iterator. */
  getPosition(): number {
    return this[ASYNC_CURSOR].position;
  }

  /** @internal */
  get [NOT_SEEKABLE](): boolean {
    return true;
  }
}
