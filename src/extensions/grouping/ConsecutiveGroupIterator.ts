import { isYes, requireType } from '../../core/internal/checks';
import { hold } from '../../core/internal/Cursor';
import type { Source } from '../../core/interfaces';
import { SourceReader } from '../../core/internal/SourceReader';
import { SETTINGS } from '../../core/internal/showing';
import { DerivedIterator } from '../internal/DerivedIterator';

/**
 * Runs of neighbours for which a callback holds, with keys 0, 1, …. It holds one run, and reads one element past it.
 *
 * @example
 * ```ts
 * const runs = new ConsecutiveGroupIterator([1, 2, 3, 7, 8], (previous, current) => current === previous + 1);
 * console.log([...runs]); // → [ [ 1, 2, 3 ], [ 7, 8 ] ]
 * ```
 * @category Windows and groups
 */
export class ConsecutiveGroupIterator<V> extends DerivedIterator<V[], number, V> {
  constructor(source: Source<V>, callback: (previous: V, current: V) => unknown) {
    const who = 'ConsecutiveGroupIterator: callback';
    requireType(who, callback, 'function');
    super(source, ([iterator]) => {
      const reader = new SourceReader(iterator);
      let more = reader.read();
      return (cursor) => {
        if (!more) return false;
        const run = [reader.value];
        while ((more = reader.read()) && isYes(callback(run[run.length - 1], reader.value), who))
          run.push(reader.value);
        return hold(cursor, run, cursor.index);
      };
    });
    this[SETTINGS] = { callback };
  }
}
