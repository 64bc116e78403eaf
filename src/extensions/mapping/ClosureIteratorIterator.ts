import { requireType } from '../../core/internal/checks';
import { type Callback, type Cursor, protocolOf } from '../../core/internal/Cursor';
import type { Iterator, Source } from '../../core/interfaces';
import { SETTINGS } from '../../core/internal/showing';
import { CURSOR } from '../../core/internal/symbols';
import { CountableIteratorIterator, type CountedCursor, stepCounted } from '../counting/CountableIteratorIterator';

/**
 * Maps each value through a callback, and keeps the keys. The callback runs when a value is first asked for: once for
 * each element, and not at all for one that is skipped or only counted.
 *
 * @typeParam S - The elements of the source.
 * @example
 * ```ts
 * console.log([...new ClosureIteratorIterator(['a', 'b'], (letter, key) => letter + key)]); // → [ 'a0', 'b1' ]
 * ```
 * @category Decorators
 */
export class ClosureIteratorIterator<V, K = number, S = V> extends CountableIteratorIterator<V, K, Iterator<S, K>> {
  constructor(source: Source<S, K>, callback: (value: S, key: K) => V) {
    super(source as Source<never, K>);
    const cursor = this[CURSOR];
    cursor.callback = requireType('ClosureIteratorIterator: callback', callback as Callback, 'function');
    cursor.step = stepMapped;
    cursor.protocol = PROTOCOL;
    this[SETTINGS] = { callback };
  }

  override current(): V {
    const cursor = this[CURSOR];
    if (!cursor.valid) return null as V;
    mapOnce(cursor);
    return cursor.value;
  }
}

/** Maps the element under the cursor in place. */
const map = <V, K>(cursor: Cursor<V, K>): true => {
  const callback = cursor.callback!;
  cursor.value = callback(cursor.value, cursor.key) as V;
  cursor.seen = cursor.index;
  return true;
};

/** The same, unless that has been done. */
const mapOnce = <V, K>(cursor: Cursor<V, K>): true => cursor.seen === cursor.index || map(cursor);

function stepMapped<V, K>(cursor: CountedCursor<V, K>): boolean {
  return stepCounted(cursor) && map(cursor);
}

const PROTOCOL = protocolOf(ClosureIteratorIterator.prototype, { finish: mapOnce });
