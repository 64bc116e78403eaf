import { isYes } from '../core/checks';
import { type Cursor, drive, hold, load } from '../core/Cursor';
import type { Iterator, Source } from '../core/interfaces';
import { CURSOR, START } from '../core/symbols';
import { IteratorIterator, restart } from './IteratorIterator';

/** A filter's `cursor.state`, if set, is a callback that stands in for `accept()` during this pass. */
type Shortcut<V, K> = ((value: V, key: K, iterator: Iterator<V, K>) => unknown) | undefined;

function accepts<V, K>(cursor: Cursor<V, K>): boolean {
  const callback = cursor.state as Shortcut<V, K>;
  return callback
    ? isYes(callback(cursor.value, cursor.key, cursor.source), 'A filter callback')
    : isYes((cursor.owner as FilterIterator<V, K>).accept(), 'accept()');
}

function stepFilter<V, K>(cursor: Cursor<V, K>): boolean {
  const inner = (cursor.inner ??= drive(cursor.source));
  do {
    cursor.valid = false;
    if (!inner.step(inner)) return false;
    hold(cursor, inner.value, inner.key);
  } while (!accepts(cursor));
  cursor.position++;
  return cursor.valid;
}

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
export abstract class FilterIterator<V, K = unknown, I extends Iterator<unknown> = Iterator<V, K>> extends IteratorIterator<V, K, I> {
  constructor(iterator: Source<V, K>) {
    super(iterator);
    const cursor = this[CURSOR];
    cursor.step = cursor.move = stepFilter;
  }

  /** Whether to keep the element that `current()` and `key()` show. */
  abstract accept(): boolean;

  /** @internal */
  override [START](): void {
    const cursor = this[CURSOR];
    restart(cursor);
    if (!load(cursor, cursor.source)) return;
    if (accepts(cursor)) cursor.position = 1;
    else stepFilter(cursor);
  }
}
