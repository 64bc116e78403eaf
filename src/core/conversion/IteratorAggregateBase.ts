import type { Exception } from '../exceptions/Exception';
import type { Iterator, IteratorAggregate, Source } from '../interfaces';
import { OPEN } from '../internal/symbols';
import { Traversable } from '../Traversable';
import { requireMethod } from '../internal/checks';
import { open, sourceOf } from './internal/toIterator';

/**
 * The base of an aggregate: write `getIterator()`, and get `for…of`, `entries()` and `toArray()`. Each loop calls it
 * once, and closes the result if that is a native iterator.
 *
 * @example
 * ```ts
 * class Team extends IteratorAggregateBase<string, number> {
 *   *getIterator() { yield 'keeper'; yield 'striker'; }
 * }
 * console.log(new Team().toArray()); // → [ 'keeper', 'striker' ]
 * ```
 * @category Protocol
 */
export abstract class IteratorAggregateBase<V, K = unknown>
  extends Traversable<V, K>
  implements IteratorAggregate<V, K>
{
  abstract getIterator(): Source<V, K>;

  /** @internal */
  override [OPEN](_isHidden?: boolean, Failure?: typeof Exception): Iterator<V, K> {
    requireMethod(this, 'getIterator');
    return open(sourceOf(this, Failure));
  }
}
