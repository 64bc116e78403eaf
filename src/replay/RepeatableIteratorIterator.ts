import { hold } from '../core/Cursor';
import type { Source } from '../core/interfaces';
import { Reader } from '../core/Reader';
import { LENGTH } from '../core/symbols';
import type { CountableIteratorIterator } from '../counting/CountableIteratorIterator';
import { count } from '../counting/policy';
import { lengthOf } from '../counting/sources';
import { PASS } from '../counting/symbols';
import { toIterator } from '../conversion/toIterator';
import { requireSize } from '../core/sizes';
import { DerivedIterator } from '../producing/DerivedIterator';
import { GeneratorRewindableIterator } from './GeneratorRewindableIterator';
import { replayable, rounds } from './replayable';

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
  readonly #pass: CountableIteratorIterator<V, K>;
  readonly #limit: number;
  readonly #offset: number;

  constructor(source: Source<V, K>, limit: number, offset = 0) {
    requireSize('RepeatableIteratorIterator: limit', limit, 0);
    requireSize('RepeatableIteratorIterator: offset', offset, 0);
    const iterator = toIterator(source);
    const pass = replayable(iterator);
    super(
      iterator,
      () => {
        const round = rounds(pass);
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
      pass,
    );
    this.#pass = pass;
    this.#limit = limit;
    this.#offset = offset;
  }

  /** @internal It is `limit`, unless the part of the source that a loop reads is empty or fails. */
  override [LENGTH](): number {
    if (!this.#limit) return 0;
    const pass = this.#pass[PASS];
    const { source } = pass.cursor;
    // A cache would read an endless source for ever to tell its length.
    const length = source instanceof GeneratorRewindableIterator ? undefined : lengthOf(source, pass.isRunning);
    const found = length ?? count(pass, this.#offset + this.#limit);
    return found ? this.#limit : 0;
  }
}
