import { hold, type Step } from '../../core/internal/Cursor';
import { InvalidArgumentException } from '../../core/exceptions/InvalidArgumentException';
import type { Iterator, Source } from '../../core/interfaces';
import { SourceReader } from '../../core/internal/SourceReader';
import { Combination } from './internal/Combination';
import type { Given, RowOf, SourcesOf } from './internal/elements';

/**
 * Tuples of one value from each of two or more sources, up to the shortest, with keys 0, 1, …. The sources are read from
 * left to right, and none after the one that has ended.
 *
 * @typeParam S - The sources, from which the tuple is inferred unless you give `V`.
 * @example
 * ```ts
 * console.log([...new ZipIteratorIterator([1, 2, 3], ['a', 'b'])]); // → [ [ 1, 'a' ], [ 2, 'b' ] ]
 * ```
 * @category Combiners
 */
export class ZipIteratorIterator<
  V extends unknown[] = never,
  S extends Source<unknown>[] = SourcesOf<V>,
> extends Combination<Given<V, RowOf<S>>, number> {
  constructor(...sources: S) {
    if (sources.length < 2)
      throw new InvalidArgumentException(`ZipIteratorIterator needs two or more sources, got ${sources.length}`);
    super(sources, sideBySide<never>);
  }
}

function sideBySide<T>(sources: Iterator<unknown>[]): Step<T, number> {
  const readers = sources.map((source) => new SourceReader(source));
  let ended = false;
  return (cursor) => {
    const row = new Array<unknown>(readers.length);
    for (let index = 0; index < row.length && !ended; index++) {
      ended = !readers[index].read();
      row[index] = readers[index].value;
    }
    return !ended && hold(cursor, row as T, cursor.index);
  };
}
