import { hold } from '../core/Cursor';
import type { Source } from '../core/interfaces';
import { Reader } from '../core/Reader';
import { CURSOR, RECORDER } from '../core/symbols';
import { toIterator } from '../conversion/toIterator';
import { requireSize } from '../core/sizes';
import { DerivedIterator } from '../producing/DerivedIterator';
import { replayable } from './replayable';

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
  readonly #limit: number;

  constructor(source: Source<V, K>, limit: number, offset = 0) {
    requireSize('RepeatableIteratorIterator: limit', limit, 0);
    requireSize('RepeatableIteratorIterator: offset', offset, 0);
    const iterator = toIterator(source);
    const pass = replayable(iterator);
    super(
      iterator,
      () => {
        let reader = new Reader(pass);
        let length = 0;
        let skip = offset;
        return (cursor) => {
          while (cursor.position < limit) {
            if (reader.read()) {
              length++;
              if (!skip) return hold(cursor, reader.value, reader.key);
              skip--;
            } else {
              if (!length) return false;
              skip %= length;
              length = 0;
              reader = new Reader(pass);
            }
          }
          return false;
        };
      },
      pass,
    );
    this.#limit = limit;
  }

  /** The length of a whole loop: `limit`, unless the source is empty. */
  override count(): number {
    return this[CURSOR].position > 0 || this[RECORDER]().tape.reach(0) ? this.#limit : 0;
  }
}
