import { INNERS } from '../../core/internal/symbols';
import { AsyncTraversable } from './internal/AsyncTraversable';
import type { AsyncCursor } from './internal/AsyncCursor';
import type { AsyncSplIterator, Awaitable } from './interfaces';
import { asyncCursorOf, wrappedBy } from './internal/AsyncMethodCursor';
import { OPEN_CURSOR } from './internal/symbols';

/**
 * The base of every async iterator: write PHP's five methods, any of them `async`, and get `for await`, `entries()` and
 * `toArray()`.
 *
 * If yours wraps another iterator, give it a `getInnerIterator()` and closing is passed on. If it holds a resource,
 * override `close()`.
 *
 * @example
 * ```ts
 * class Countdown extends AsyncIteratorBase<number, number> {
 *   private n = 0;
 *   async rewind() { this.n = await Promise.resolve(3); }
 *   valid() { return this.n > 0; }
 *   current() { return this.n; }
 *   key() { return 3 - this.n; }
 *   next() { this.n--; }
 * }
 * console.log(await new Countdown().toArray()); // → [ 3, 2, 1 ]
 * ```
 * @category Protocol
 */
export abstract class AsyncIteratorBase<V, K = unknown>
  extends AsyncTraversable<V, K>
  implements AsyncSplIterator<V, K>
{
  abstract rewind(): Awaitable<void>;
  abstract valid(): Awaitable<boolean>;
  abstract current(): Awaitable<V>;
  abstract key(): Awaitable<K>;
  abstract next(): Awaitable<void>;

  /** @internal */
  override [INNERS](): object[] {
    return wrappedBy(this);
  }

  /** @internal */
  [OPEN_CURSOR](): AsyncCursor {
    return asyncCursorOf(this);
  }
}
