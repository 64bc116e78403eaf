import { open, toIterator } from '../../core/conversion/internal/toIterator';
import { requireType } from '../../core/internal/checks';
import type { Iterator, Source } from '../../core/interfaces';
import { SETTINGS } from '../../core/internal/showing';
import { shown } from '../../core/internal/lending';
import { OPEN } from '../../core/internal/symbols';
import { CountableIteratorAggregate } from '../counting/CountableIteratorAggregate';
import { IS_FRESH } from '../counting/internal/symbols';

/**
 * Calls a factory anew for each loop, and for each count outside one, and keeps nothing.
 *
 * @example
 * ```ts
 * let run = 0;
 * const runs = new ClosureFactoryIteratorAggregate(function* () { yield ++run; });
 * console.log([...runs], [...runs]); // → [ 1 ] [ 2 ]
 * ```
 * @category Replay
 */
export class ClosureFactoryIteratorAggregate<V, K = number> extends CountableIteratorAggregate<V, K> {
  /** @internal */
  declare [SETTINGS]: Record<string, unknown>;

  readonly #factory: () => Source<V, K>;

  constructor(factory: () => Source<V, K>) {
    super();
    this.#factory = requireType('ClosureFactoryIteratorAggregate: factory', factory, 'function');
    this[SETTINGS] = { factory };
  }

  getIterator(): Iterator<V, K> {
    const factory = this.#factory;
    return shown(toIterator(factory()));
  }

  /** @internal */
  override get [IS_FRESH](): boolean {
    return true;
  }

  /** @internal A decorator gets the very iterator that the factory has made. */
  override [OPEN](isHidden?: boolean): Iterator<V, K> {
    return isHidden ? super[OPEN](true) : open(this.getIterator());
  }
}
