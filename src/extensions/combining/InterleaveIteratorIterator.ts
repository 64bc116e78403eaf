import { hold, type Step } from '../../core/internal/Cursor';
import type { Iterator, Source } from '../../core/interfaces';
import { SourceReader } from '../../core/internal/SourceReader';
import { Combination } from './internal/Combination';
import type { ValueOf } from '../../core/valueOf';
import type { Given } from './internal/elements';

/**
 * One element from each source in turn, until all have ended. String keys stay; the others become 0, 1, ….
 *
 * @typeParam S - The sources, from which the elements are inferred unless you give `V`.
 * @example
 * ```ts
 * console.log([...new InterleaveIteratorIterator([1, 2, 3], ['a'])]); // → [ 1, 'a', 2, 3 ]
 * ```
 * @category Combiners
 */
export class InterleaveIteratorIterator<V = never, S extends Source<unknown>[] = Source<V>[]> extends Combination<
  Given<V, ValueOf<S[number]>>,
  string | number
> {
  constructor(...sources: S) {
    super(sources, roundRobin<never>);
  }
}

function roundRobin<V>(sources: Iterator<V>[]): Step<V, string | number> {
  const readers = sources.map((source) => new SourceReader(source));
  let turn = 0;
  // The readers that gave an element in this round move to the front, and make up the next round.
  let kept = 0;
  let nextKey = 0;
  return (cursor) => {
    while (readers.length) {
      if (turn === readers.length) {
        readers.length = kept;
        turn = kept = 0;
        continue;
      }
      const reader = readers[turn++];
      if (!reader.read()) continue;
      readers[kept++] = reader;
      return hold(cursor, reader.value, typeof reader.key === 'string' ? reader.key : nextKey++);
    }
    return false;
  };
}
