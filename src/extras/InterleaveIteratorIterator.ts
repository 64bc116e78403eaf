import { hold, type Step } from '../core/Cursor';
import type { Iterator, Source } from '../core/interfaces';
import { Reader } from '../core/Reader';
import { CountableIteratorIterator } from '../decorators/CountableIteratorIterator';
import { toIterator } from '../sources/toIterator';
import type { Sources } from './ChainIterableIterator';
import { Producer } from './Producer';

function roundRobin<V>(sources: Iterator<V>[]): Step<V, string | number> {
  const readers = sources.map((source) => new Reader(source));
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

/**
 * One element from each source in turn, until all have ended. String keys stay; the others become 0, 1, ….
 *
 * @typeParam T - The elements of each source, when they are inferred.
 * @example
 * ```ts
 * console.log([...new InterleaveIteratorIterator([1, 2, 3], ['a'])]); // → [ 1, 'a', 2, 3 ]
 * ```
 * @category Combiners
 */
export class InterleaveIteratorIterator<V = never, T extends unknown[] = V[]> extends CountableIteratorIterator<V | T[number], string | number> {
  constructor(...sources: Sources<T>) {
    super(new Producer(sources.map((source) => toIterator(source as Source<V>)), roundRobin<V>));
  }
}
