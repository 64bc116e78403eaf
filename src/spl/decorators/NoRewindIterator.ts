import { atOnce } from '../../core/internal/checks';
import type { Iterator } from '../../core/interfaces';
import type { Rewinding } from '../../core/internal/rewinding';
import { CURSOR, REWINDING, RELEASE } from '../../core/internal/symbols';
import { IteratorIterator } from './IteratorIterator';

/**
 * Ignores `rewind()`, so each loop goes on from where the last one stopped. It keeps its source open, even a native one.
 *
 * @example
 * ```ts
 * const rest = new NoRewindIterator([1, 2, 3]);
 * console.log([...new LimitIterator(rest, 0, 2)], [...rest]); // → [ 1, 2 ] [ 3 ]
 * ```
 * @category Decorators
 */
export class NoRewindIterator<V, K = number, I extends Iterator<unknown> = Iterator<V, K>> extends IteratorIterator<
  V,
  K,
  I
> {
  override rewind(): void {}

  override valid(): boolean {
    return this[CURSOR].source.valid();
  }

  override current(): V {
    return this[CURSOR].source.current();
  }

  override key(): K {
    return this[CURSOR].source.key();
  }

  override next(): void {
    atOnce(this[CURSOR].source.next(), 'next()');
  }

  /** @internal */
  get [REWINDING](): Rewinding {
    return 'resumes';
  }

  /** @internal */
  override [RELEASE](): void {}
}
