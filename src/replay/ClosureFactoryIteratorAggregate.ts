import { requireType } from '../core/checks';
import type { Countable, Iterator, Source } from '../core/interfaces';
import { sizeOf } from '../counting/traits';
import { iteratorCount } from '../conversion/functions';
import { IteratorAggregateBase } from '../conversion/IteratorAggregateBase';
import { toIterator } from '../conversion/toIterator';

/**
 * Calls a factory anew for each loop, and keeps nothing.
 *
 * @example
 * ```ts
 * let run = 0;
 * const runs = new ClosureFactoryIteratorAggregate(function* () { yield ++run; });
 * console.log([...runs], [...runs]); // → [ 1 ] [ 2 ]
 * ```
 * @category Replay
 */
export class ClosureFactoryIteratorAggregate<V, K = number> extends IteratorAggregateBase<V, K> implements Countable {
  readonly #factory: () => Source<V, K>;

  constructor(factory: () => Source<V, K>) {
    super();
    this.#factory = requireType('ClosureFactoryIteratorAggregate: factory', factory, 'function');
  }

  getIterator(): Iterator<V, K> {
    const factory = this.#factory;
    return toIterator(factory());
  }

  /** The length of a loop. It calls the factory, and counts that source in constant memory. */
  count(): number {
    const iterator = this.getIterator();
    return sizeOf(iterator) ?? iteratorCount(iterator);
  }
}
