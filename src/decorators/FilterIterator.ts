import { isYes } from '../core/checks';
import { type Cursor, drive, load } from '../core/Cursor';
import { advance } from '../core/list';
import type { Iterator, Source } from '../core/interfaces';
import { CURSOR, START } from '../core/symbols';
import { IteratorIterator, restart } from './IteratorIterator';

/** `cursor.state` is this pass's `accept` method. `cursor.callback`, if set, stands in for it. */
const accepts = <V, K>(cursor: Cursor<V, K>): boolean => {
  const { callback } = cursor;
  const answer =
    callback === undefined
      ? (cursor.state as () => unknown).call(cursor.owner)
      : callback(cursor.value, cursor.key, cursor.source);
  return answer === true || (answer !== false && isYes(answer, 'A filter'));
};

function stepFilter<V, K>(cursor: Cursor<V, K>): boolean {
  const inner = (cursor.inner ??= drive(cursor.source));
  do {
    cursor.valid = false;
    if (advance(inner) === false) return false;
    cursor.value = inner.value;
    cursor.key = inner.key;
    cursor.valid = true;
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
export abstract class FilterIterator<
  V,
  K = unknown,
  I extends Iterator<unknown> = Iterator<V, K>,
> extends IteratorIterator<V, K, I> {
  constructor(iterator: Source<V, K>) {
    super(iterator);
    const cursor = this[CURSOR];
    cursor.step = cursor.move = stepFilter;
    // PHP lets next() come before rewind().
    cursor.state = () => this.accept();
  }

  /** Whether to keep the element that `current()` and `key()` show. */
  abstract accept(): boolean;

  /** @internal */
  override [START](): void {
    const cursor = this[CURSOR];
    cursor.state = this.accept;
    restart(cursor);
    if (!load(cursor, cursor.source)) return;
    if (accepts(cursor)) cursor.position = 1;
    else stepFilter(cursor);
  }
}
