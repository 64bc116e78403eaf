import { requireType } from '../../core/internal/checks';
import { hold } from '../../core/internal/Cursor';
import type { Source } from '../../core/interfaces';
import { SourceReader } from '../../core/internal/SourceReader';
import { LENGTH } from '../../core/internal/symbols';
import { COUNT_STATE } from '../counting/internal/symbols';
import { toIterator } from '../../core/conversion/internal/toIterator';
import { SETTINGS } from '../../core/internal/showing';
import { requireSize } from '../../core/internal/sizes';
import { DerivedIterator } from '../internal/DerivedIterator';
import { Rounds } from './internal/Rounds';

/**
 * The source `times` times, with its keys. `afterPass(n)` runs after pass 1, 2, …, and not for a count. To repeat a one-shot source it holds
 * the elements, and keeps the source open as {@link GeneratorRewindableIterator} does.
 *
 * @example
 * ```ts
 * console.log([...new RepeaterIterator(['a', 'b'], 2)]); // → [ 'a', 'b', 'a', 'b' ]
 * ```
 * @category Decorators
 */
export class RepeaterIterator<V, K = number> extends DerivedIterator<V, K, V, K> {
  readonly #rounds: Rounds<V, K>;
  readonly #times: number;

  constructor(source: Source<V, K>, times: number, afterPass: (pass: number) => void = () => {}) {
    requireSize('RepeaterIterator: times', times, 0);
    requireType('RepeaterIterator: afterPass', afterPass, 'function');
    const iterator = toIterator(source);
    const rounds = new Rounds(iterator, times > 1);
    super(
      iterator,
      () => {
        const round = rounds.start();
        let reader = new SourceReader(round);
        let done = 0;
        return (cursor) => {
          for (; done < times; reader = new SourceReader(round)) {
            if (reader.read()) return hold(cursor, reader.value, reader.key);
            afterPass(++done);
          }
          return false;
        };
      },
      rounds.source,
    );
    this.#rounds = rounds;
    this.#times = times;
    this[SETTINGS] = { times };
  }

  /** @internal */
  override [LENGTH](): number {
    return this.#times && this.#times * this.#rounds.count(this[COUNT_STATE].phase === 'running');
  }
}
