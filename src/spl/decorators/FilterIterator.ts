import { hasMethod } from '../../core/guards';
import { isYes, requireMethod } from '../../core/internal/checks';
import { type Cursor, drive } from '../../core/internal/Cursor';
import { advance } from '../../core/internal/plainArray';
import type { Iterator, Source } from '../../core/interfaces';
import { CURSOR } from '../../core/internal/symbols';
import { noteActiveFilter } from './internal/activeFilter';
import { IteratorIterator, startThrough } from './IteratorIterator';

/**
 * Keeps the elements that your `accept()` says yes to, with their keys.
 *
 * @example
 * ```ts
 * class Even extends FilterIterator<number> {
 *   accept() { return this.current() % 2 === 0; }
 * }
 * console.log([...new Even([1, 2, 3, 4]).entries()]); // → [ [ 1, 2 ], [ 3, 4 ] ]
 * ```
 * @category Decorators
 */
export abstract class FilterIterator<
  V,
  K = unknown,
  I extends Iterator<unknown> = Iterator<V, K>,
> extends IteratorIterator<V, K, I> {
  /** @internal */
  declare readonly [CURSOR]: FilterCursor<V, K>;

  constructor(iterator: Source<V, K>) {
    super(iterator);
    const cursor = this[CURSOR];
    cursor.step = cursor.move = stepFilter;
    cursor.begin = startFilter;
    cursor.state = askOwner;
  }

  /** Whether to keep the element that `current()` and `key()` show. */
  abstract accept(): boolean;
}

/** A cursor whose state is the `accept` method, looked up once per pass. If `callback` is set, that is called instead. */
export type FilterCursor<V, K> = Cursor<V, K, () => unknown>;

/** Asks whether to keep the element that the cursor is on. */
const accepts = <V, K>(cursor: FilterCursor<V, K>): boolean => {
  const { callback } = cursor;
  let answer: unknown;
  if (callback === undefined) {
    noteActiveFilter(cursor);
    answer = cursor.state.call(cursor.owner);
  } else answer = callback(cursor.value, cursor.key, cursor.source);
  return answer === true || (answer !== false && isKept(cursor, answer));
};

/** The truth of an answer that is not a boolean. A promise is refused, in the name of the filter's class. */
export function isKept<V, K>({ owner }: Cursor<V, K>, answer: unknown): boolean {
  if (typeof answer !== 'object' || !hasMethod(answer, 'then')) return Boolean(answer);
  return isYes(answer, `${owner.constructor.name}: the answer of accept() or the callback`);
}

/** Stands in for `accept` before the first pass, since PHP lets `next()` come before `rewind()`. */
function askOwner(this: FilterIterator<unknown>): unknown {
  requireMethod(this, 'accept');
  return this.accept();
}

/** Goes to the first element that is accepted. */
export function startFilter<V, K>(cursor: FilterCursor<V, K>): boolean {
  const { accept } = cursor.owner as FilterIterator<V, K>;
  cursor.state = typeof accept === 'function' ? accept : askOwner;
  return startThrough(cursor) && (accepts(cursor) || stepFilter(cursor));
}

/** Goes to the next element that is accepted. */
export function stepFilter<V, K>(cursor: FilterCursor<V, K>): boolean {
  const inner = (cursor.inner ??= drive(cursor.source));
  do {
    cursor.valid = false;
    if (advance(inner) === false) return false;
    cursor.value = inner.value;
    cursor.key = inner.key;
    cursor.valid = true;
  } while (!accepts(cursor));
  return cursor.valid;
}
