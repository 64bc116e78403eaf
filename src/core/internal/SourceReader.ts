import { atOnce, isYes } from './checks';
import { type Cursor, drive } from './Cursor';
import { cursorOn } from './lending';
import { advance } from './plainArray';
import type { Iterator } from '../interfaces';

/** Gives elements one at a time: after `read()` has returned true, the element is in `value` and `key`. */
export interface Reader<V, K> {
  readonly value: V;
  readonly key: K;
  read(): boolean;
}

/** One pass over an iterator. It rewinds on the first read, and never advances before the next element is asked for. */
export class SourceReader<V, K> implements Reader<V, K> {
  value = null as V;
  key = null as K;
  readonly #iterator: Iterator<V, K>;
  #cursor: Cursor<V, K> | undefined;
  #ended = false;

  constructor(iterator: Iterator<V, K>) {
    this.#iterator = iterator;
  }

  read(): boolean {
    const cursor = this.#cursor;
    if (!cursor) return !this.#ended && this.#start();
    if (!advance(cursor)) return this.#end();
    this.value = cursor.value;
    this.key = cursor.key;
    return true;
  }

  /** Reads on to the next value that passes the test. */
  find(test: (value: V) => boolean): boolean {
    if (this.#cursor === undefined && (!this.read() || test(this.value))) return !this.#ended;
    const cursor = this.#cursor!;
    while (advance(cursor)) {
      if (!test(cursor.value)) continue;
      this.value = cursor.value;
      this.key = cursor.key;
      return true;
    }
    return this.#end();
  }

  #start(): boolean {
    const iterator = cursorOn(this.#iterator);
    atOnce(iterator.rewind(), 'rewind()');
    this.#cursor = drive(iterator);
    if (!isYes(iterator.valid(), 'valid()')) return this.#end();
    this.value = iterator.current();
    this.key = iterator.key();
    return true;
  }

  #end(): false {
    this.#ended = true;
    this.#cursor = undefined;
    return false;
  }
}
