import { hold, type Step } from '../../core/internal/Cursor';
import type { Iterator, Source } from '../../core/interfaces';
import { SourceReader } from '../../core/internal/SourceReader';
import { Combination } from './internal/Combination';
import type { ValueOf } from '../../core/valueOf';
import type { Given } from './internal/elements';

/**
 * The sources one after another, with keys 0, 1, …. Each is first read when its turn comes.
 *
 * @typeParam S - The sources, from which the elements are inferred unless you give `V`.
 * @example
 * ```ts
 * console.log([...new ChainIterableIterator([1, 2], new Set(['a']))]); // → [ 1, 2, 'a' ]
 * ```
 * @category Combiners
 */
export class ChainIterableIterator<V = never, S extends Source<unknown>[] = Source<V>[]> extends Combination<
  Given<V, ValueOf<S[number]>>,
  number
> {
  constructor(...sources: S) {
    super(sources, inTurn<never>);
  }
}

function inTurn<V>(sources: Iterator<V>[]): Step<V, number> {
  const readers = sources.map((source) => new SourceReader(source));
  let index = 0;
  return (cursor) => {
    for (; index < readers.length; index++) {
      const reader = readers[index];
      if (reader.read()) return hold(cursor, reader.value, cursor.index);
    }
    return false;
  };
}
