import { hold } from '../core/Cursor';
import type { Source } from '../core/interfaces';
import { Reader } from '../core/Reader';
import { CountableIteratorIterator } from '../decorators/CountableIteratorIterator';
import { toIterator } from '../sources/toIterator';
import { Producer, type Recipe } from './Producer';

/** One source for each of the element types `T`. */
export type Sources<T extends unknown[]> = { [I in keyof T]: Source<T[I]> };

/** Reads the sources one after another, with their keys or with new ones. */
export function inTurn<V, K>(keepKeys: boolean): Recipe<V, K, V, K> {
  return (sources) => {
    const readers = sources.map((source) => new Reader(source));
    let index = 0;
    return (cursor) => {
      for (; index < readers.length; index++) {
        const reader = readers[index];
        if (reader.read()) return hold(cursor, reader.value, keepKeys ? reader.key : (cursor.position as K));
      }
      return false;
    };
  };
}

/**
 * The sources one after another, with keys 0, 1, …. Each is first read when its turn comes.
 *
 * @typeParam T - The elements of each source, when they are inferred.
 * @example
 * ```ts
 * console.log([...new ChainIterableIterator([1, 2], new Set(['a']))]); // → [ 1, 2, 'a' ]
 * ```
 * @category Combiners
 */
export class ChainIterableIterator<V = never, T extends unknown[] = V[]> extends CountableIteratorIterator<V | T[number], number> {
  constructor(...sources: Sources<T>) {
    super(new Producer(sources.map((source) => toIterator(source as Source<V, number>)), inTurn<V, number>(false)));
  }
}
