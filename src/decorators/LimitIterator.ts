import { mustBe, requireInteger } from '../core/checks';
import { type Cursor, drive, load } from '../core/Cursor';
import { isSeekable } from '../core/guards';
import type { Iterator, Source } from '../core/interfaces';
import { CURSOR, LOOKALIKE, START } from '../core/symbols';
import { OutOfBoundsException } from '../core/exceptions/OutOfBoundsException';
import { IteratorIterator, restart } from './IteratorIterator';

/** `cursor.position` is the index in the inner iterator, and `cursor.state` the first index past the window, or -1. */
function stepLimit<V, K>(cursor: Cursor<V, K>): boolean {
  const end = cursor.state as number;
  cursor.valid = false;
  if (++cursor.position >= end && end >= 0) {
    // As in PHP, the inner iterator is advanced once past the last element, but not read.
    cursor.source.next();
    return false;
  }
  const inner = (cursor.inner ??= drive(cursor.source));
  if (inner.step(inner) === false) return false;
  cursor.value = inner.value;
  cursor.key = inner.key;
  return (cursor.valid = true);
}

/**
 * At most `limit` elements from `offset` on, with their keys. A `limit` of -1 means all the rest.
 *
 * As in PHP, rewinding throws an {@link OutOfBoundsException} if `limit` is 0, or if `offset` is past the end of a
 * seekable source such as an array.
 *
 * @example
 * ```ts
 * console.log([...new LimitIterator(['a', 'b', 'c', 'd'], 1, 2)]); // → [ 'b', 'c' ]
 * ```
 * @category Decorators
 */
export class LimitIterator<V, K = number, I extends Iterator<unknown> = Iterator<V, K>> extends IteratorIterator<
  V,
  K,
  I
> {
  readonly #offset: number;

  constructor(iterator: Source<V, K>, offset = 0, limit = -1) {
    super(iterator);
    this.#offset = requireInteger('LimitIterator: offset', offset, 0);
    const cursor = this[CURSOR];
    cursor.state = requireInteger('LimitIterator: limit', limit, -1) < 0 ? -1 : offset + limit;
    cursor.step = cursor.move = stepLimit;
  }

  /**
   * Goes to the element at `offset` in the inner iterator, and gives the position reached.
   *
   * @throws {@link OutOfBoundsException} if that is outside the window.
   */
  seek(offset: number): number {
    return this.#seek(requireInteger('LimitIterator: offset', offset));
  }

  /** The index of the current element in the inner iterator. */
  getPosition(): number {
    return this[CURSOR].position;
  }

  /** @internal */
  override [START](): void {
    restart(this[CURSOR]);
    this.#seek(this.#offset);
  }

  /** @internal */
  get [LOOKALIKE](): string {
    return 'seek';
  }

  #seek(offset: number): number {
    const cursor = this[CURSOR];
    const { source } = cursor;
    const end = cursor.state as number;
    cursor.valid = false;
    if (offset < this.#offset || (offset >= end && end >= 0)) {
      throw new OutOfBoundsException(
        mustBe('LimitIterator: offset', `in [${this.#offset}, ${end < 0 ? Infinity : end})`, offset),
      );
    }
    if (offset !== cursor.position && isSeekable(source)) {
      source.seek(offset);
      cursor.position = offset;
      load(cursor, source);
    } else {
      if (offset < cursor.position) restart(cursor);
      for (; cursor.position < offset && source.valid(); cursor.position++) source.next();
      // PHP asks valid() twice here.
      if (source.valid()) load(cursor, source);
    }
    return cursor.position;
  }
}
