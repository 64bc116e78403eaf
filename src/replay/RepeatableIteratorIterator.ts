import { hold } from '../core/Cursor';
import type { Source } from '../core/interfaces';
import { Reader } from '../core/Reader';
import { LENGTH } from '../core/symbols';
import { PASS } from '../counting/symbols';
import { toIterator } from '../conversion/toIterator';
import { requireSize } from '../core/sizes';
import { DerivedIterator } from '../producing/DerivedIterator';
import { Rounds } from './Rounds';

/**
 * `limit` elements of the endlessly cycled source, from `offset` on, with their keys. An empty source gives none. To
 * cycle a one-shot source it holds the elements read, and keeps it open as {@link GeneratorRewindableIterator} does.
 *
 * @example
 * ```ts
 * console.log([...new RepeatableIteratorIterator(['a', 'b', 'c'], 4, 2)]); // → [ 'c', 'a', 'b', 'c' ]
 * ```
 * @category Decorators
 */
export class RepeatableIteratorIterator<V, K = number> extends DerivedIterator<V, K, V, K> {
  readonly #rounds: Rounds<V, K>;
  readonly #limit: number;
  readonly #offset: number;

  constructor(source: Source<V, K>, limit: number, offset = 0) {
    requireSize('RepeatableIteratorIterator: limit', limit, 0);
    requireSize('RepeatableIteratorIterator: offset', offset, 0);
    const iterator = toIterator(source);
    const rounds = new Rounds(iterator, true);
    super(
      iterator,
      () => {
        const round = rounds.start();
        let reader = new Reader(round);
        let length = 0;
        let skip = offset;
        return (cursor) => {
          while (cursor.index < limit) {
            if (reader.read()) {
              length++;
              if (!skip) return hold(cursor, reader.value, reader.key);
              skip--;
            } else {
              if (!length) return false;
              skip %= length;
              length = 0;
              reader = new Reader(round);
            }
          }
          return false;
        };
      },
      rounds.source,
    );
    this.#rounds = rounds;
    this.#limit = limit;
    this.#offset = offset;
  }

  /** @internal It is `limit`, unless the part of the source that a loop reads is empty or fails. */
  override [LENGTH](): number {
    const isUnderWay = this[PASS].phase === 'running';
    return this.#limit && this.#rounds.count(isUnderWay, this.#offset + this.#limit) ? this.#limit : 0;
  }
}
