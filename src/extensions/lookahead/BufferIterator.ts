import { OutOfRangeException } from '../../core/exceptions/OutOfRangeException';
import type { Source } from '../../core/interfaces';
import { SETTINGS } from '../../core/internal/showing';
import { CURSOR } from '../../core/internal/symbols';
import { COUNT_STATE } from '../counting/internal/symbols';
import { CountableIteratorIterator, type CountedCursor } from '../counting/CountableIteratorIterator';
import { requireSize } from '../../core/internal/sizes';
import { startRecorded } from './internal/recording';

/**
 * Can step back, within the last `size` elements that it has reached. It holds that many.
 *
 * @example
 * ```ts
 * const letters = new BufferIterator(['a', 'b', 'c'], 2);
 * letters.rewind();
 * letters.next();
 * letters.previous();
 * console.log(letters.current()); // → a
 * ```
 * @category Lookahead
 */
export class BufferIterator<V, K = number> extends CountableIteratorIterator<V, K> {
  readonly #size: number;
  /** The index of the oldest element in the buffer. */
  #oldest = 0;

  constructor(source: Source<V, K>, size: number) {
    super(source);
    this.#size = requireSize('BufferIterator: size', size, 1);
    this[COUNT_STATE].history = size - 1;
    this[SETTINGS] = { size };
    this[CURSOR].begin = BufferIterator.#begin;
  }

  /** The most elements that the buffer holds. */
  getBufferSize(): number {
    return this.#size;
  }

  /**
   * Goes to the previous element; after the end, to the last.
   *
   * @throws {@link OutOfRangeException} without moving, if that is not in the buffer.
   */
  previous(): void {
    const { index, valid } = this[CURSOR];
    this.#oldest = Math.max(this.#oldest, index + Number(valid) - this.#size);
    if (index <= this.#oldest) {
      throw new OutOfRangeException(
        `BufferIterator.previous: no earlier element is in the buffer, whose size is ${this.#size}`,
      );
    }
    this[COUNT_STATE].goTo(index - 1);
  }

  static #begin<V, K>(this: void, cursor: CountedCursor<V, K>): boolean {
    (cursor.owner as BufferIterator<V, K>).#oldest = 0;
    return startRecorded(cursor);
  }
}
