import { requireMethod } from '../../core/checks';
import { AsyncTraversable } from '../core/AsyncTraversable';
import type { Feed } from '../core/Feed';
import type { AsyncIteratorAggregate, AsyncSource, Awaitable } from '../core/interfaces';
import { feedOf } from '../core/MethodFeed';
import { OPEN_FEED } from '../core/symbols';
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
  [OPEN_FEED](): Feed {
    requireMethod(this, 'getIterator');
    return feedOf(unwrap(this));
  }
}
