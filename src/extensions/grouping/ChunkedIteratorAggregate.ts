import { hold } from '../../core/internal/Cursor';
import type { Iterator, Source } from '../../core/interfaces';
import { cursorOn } from '../../core/internal/lending';
import { SourceReader } from '../../core/internal/SourceReader';
import { INNERS } from '../../core/internal/symbols';
import { isOneShot, rewindingOf } from '../counting/internal/sources';
import { LATEST, COUNT_STATE } from '../counting/internal/symbols';
import { CountableIteratorAggregate } from '../counting/CountableIteratorAggregate';
import { CountableIteratorIterator } from '../counting/CountableIteratorIterator';
import { closable, requireSource, toIterator } from '../../core/conversion/internal/toIterator';
import { SETTINGS } from '../../core/internal/showing';
import { requireSize } from '../../core/internal/sizes';
import { Producer, type Recipe } from '../internal/Producer';

/**
 * Arrays of `size` values, the last perhaps shorter, with keys 0, 1, …. It holds one chunk, and yields it without
 * reading the first element of the next.
 *
 * @example
 * ```ts
 * console.log([...new ChunkedIteratorAggregate([1, 2, 3, 4, 5], 2)]); // → [ [ 1, 2 ], [ 3, 4 ], [ 5 ] ]
 * ```
 * @category Windows and groups
 */
export class ChunkedIteratorAggregate<V> extends CountableIteratorAggregate<V[], number> {
  /** @internal */
  declare [SETTINGS]: Record<string, unknown>;

  #source: Source<V>;
  readonly #recipe: Recipe<V[], number, V>;
  /** Loops over one and the same iterator share their chunks, which a count may have read ahead. */
  readonly #passes = new WeakMap<object, CountableIteratorIterator<V[], number>>();
  #last: CountableIteratorIterator<V[], number> | undefined;

  constructor(source: Source<V>, size: number) {
    super();
    this.#source = requireSource(source, 'ChunkedIteratorAggregate: source');
    this.#recipe = chunks(requireSize('ChunkedIteratorAggregate: size', size, 1));
    this[SETTINGS] = { size, source };
  }

  getIterator(): Iterator<V[], number> {
    // An aggregate that starts again gives a new pass. Of any other source, what a count has read is the next pass.
    const rewinding = rewindingOf(closable(this.#source));
    if (rewinding === 'restarts' || !this.#last?.[COUNT_STATE].holdsNextPass) {
      const source = cursorOn(toIterator(this.#source));
      // A fluent chain over a generator gives a new iterator each time, but they all draw on that one generator.
      if (isOneShot(rewinding)) this.#source = source;
      this.#last = this.#passes.get(source) ?? new CountableIteratorIterator(new Producer([source], this.#recipe));
      this.#passes.set(source, this.#last);
    }
    return (this[LATEST] = this.#last);
  }

  /** @internal */
  override [INNERS](): object[] {
    return [closable(this.#source)];
  }
}

function chunks<V>(size: number): Recipe<V[], number, V> {
  return ([source]) => {
    const reader = new SourceReader(source);
    return (cursor) => {
      const chunk: V[] = [];
      while (chunk.length < size && reader.read()) chunk.push(reader.value);
      return chunk.length > 0 && hold(cursor, chunk, cursor.index);
    };
  };
}
