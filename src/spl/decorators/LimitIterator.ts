import { peekValid } from '../../core/internal/activeLoop';
import { atOnce, requireInteger } from '../../core/internal/checks';
import { type Cursor, drive, load } from '../../core/internal/Cursor';
import { isSeekable } from '../../core/guards';
import type { Iterator, Source } from '../../core/interfaces';
import { CURSOR, NOT_SEEKABLE } from '../../core/internal/symbols';
import { OutOfBoundsException } from '../../core/exceptions/OutOfBoundsException';
import { SETTINGS } from '../../core/internal/showing';
import { IteratorIterator, restart, startOwn } from './IteratorIterator';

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
  /** @internal */
  declare readonly [CURSOR]: LimitCursor<V, K>;
  /** @internal */
  declare [SETTINGS]: { offset: number; limit: number };

  constructor(iterator: Source<V, K>, offset = 0, limit = -1) {
    super(iterator);
    this[SETTINGS] = { offset: requireInteger('LimitIterator: offset', offset, 0), limit };
    const cursor = this[CURSOR];
    cursor.state = requireInteger('LimitIterator: limit', limit, -1) < 0 ? -1 : offset + limit;
    cursor.step = cursor.move = stepLimit;
    cursor.begin = startLimit;
  }

  /**
   * Goes to the element at `offset` in the inner iterator, and gives the position reached.
   *
   * @throws {@link OutOfBoundsException} if that is outside the window.
   */
  seek(offset: number): number {
    return seekLimit(this[CURSOR], requireInteger('LimitIterator.seek: offset', offset));
  }

  /** The index of the current element in the inner iterator. */
  getPosition(): number {
    return this[CURSOR].index;
  }

  /** @internal */
  get [NOT_SEEKABLE](): boolean {
    return true;
  }
}

/** A cursor whose index is that in the inner iterator, and whose state is the first index past the window, or -1. */
type LimitCursor<V, K> = Cursor<V, K, number>;

function stepLimit<V, K>(cursor: LimitCursor<V, K>): boolean {
  const end = cursor.state;
  cursor.valid = false;
  if (++cursor.index >= end && end >= 0) {
    // As in PHP, the inner iterator is advanced once past the last element, but not read.
    atOnce(cursor.source.next(), 'next()');
    return false;
  }
  const inner = (cursor.inner ??= drive(cursor.source));
  if (inner.step(inner) === false) return false;
  cursor.value = inner.value;
  cursor.key = inner.key;
  return (cursor.valid = true);
}

const offsetOf = <V, K>(cursor: LimitCursor<V, K>): number => (cursor.owner as LimitIterator<V, K>)[SETTINGS].offset;

function startLimit<V, K>(cursor: LimitCursor<V, K>): boolean {
  const offset = offsetOf(cursor);
  cursor.index = 0;
  // PHP's extra calls of valid() are left out where the source is built-in, since no user code can observe them.
  if (offset === 0 && cursor.state !== 0 && startOwn(cursor)) return cursor.valid;
  restart(cursor);
  seekLimit(cursor, offset);
  return cursor.valid;
}

/** Refuses an offset outside the window. An `end` of -1 is none. */
export function requireWithin(offset: number, start: number, end: number): number {
  if (offset >= start && (offset < end || end < 0)) return offset;
  throw new OutOfBoundsException(
    end === start
      ? 'LimitIterator: a limit of 0 leaves no element; for an empty page use Iterators.from(source).take(0)'
      : `LimitIterator.seek: offset ${offset} is outside the window, which ${end < 0 ? `starts at ${start}` : `is ${start} to ${end - 1}`}`,
  );
}

function seekLimit<V, K>(cursor: LimitCursor<V, K>, offset: number): number {
  const { source } = cursor;
  cursor.valid = false;
  requireWithin(offset, offsetOf(cursor), cursor.state);
  if (offset !== cursor.index && isSeekable(source)) {
    source.seek(offset);
    cursor.index = offset;
    load(cursor, source);
  } else {
    if (offset < cursor.index) {
      cursor.index = 0;
      restart(cursor);
    }
    for (; cursor.index < offset && peekValid(source); cursor.index++) atOnce(source.next(), 'next()');
    // PHP asks valid() twice here.
    if (source.valid()) load(cursor, source);
  }
  return cursor.index;
}
