import { requireMethod } from '../../core/internal/checks';
import { AsyncTraversable } from '../core/internal/AsyncTraversable';
import type { AsyncCursor } from '../core/internal/AsyncCursor';
import type { AsyncIteratorAggregate, AsyncSource, Awaitable } from '../core/interfaces';
import { asyncCursorOf } from '../core/internal/AsyncMethodCursor';
import { OPEN_CURSOR } from '../core/internal/symbols';
import { unwrap } from './toAsyncIterator';

/**
 * The base of an async aggregate: write `getIterator()`, and get `for await`, `entries()` and `toArray()`. Each loop
 * calls it once, and closes the result if that is a generator or a stream.
 *
 * @example
 * ```ts
 * class Team extends AsyncIteratorAggregateBase<string, number> {
 *   async *getIterator() { yield 'keeper'; yield 'striker'; }
 * }
 * console.log(await new Team().toArray()); // → [ 'keeper', 'striker' ]
 * ```
 * @category Protocol
 */
export abstract class AsyncIteratorAggregateBase<V, K = unknown>
  extends AsyncTraversable<V, K>
  implements AsyncIteratorAggregate<V, K>
{
  abstract getIterator(): Awaitable<AsyncSource<V, K>>;

  /** @internal */
  [OPEN_CURSOR](): AsyncCursor {
    requireMethod(this, 'getIterator');
    return asyncCursorOf(unwrap(this));
  }
}
