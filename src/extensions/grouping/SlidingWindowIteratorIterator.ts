import { hold } from '../../core/internal/Cursor';
import type { Source } from '../../core/interfaces';
import { SourceReader } from '../../core/internal/SourceReader';
import { SETTINGS } from '../../core/internal/showing';
import { requireSize } from '../../core/internal/sizes';
import { DerivedIterator } from '../internal/DerivedIterator';

/**
 * Overlapping windows of `size` values, with keys 0, 1, …; none if the source is shorter. It holds one window, and each
 * that it yields is a new array.
 *
 * @example
 * ```ts
 * console.log([...new SlidingWindowIteratorIterator([1, 2, 3], 2)]); // → [ [ 1, 2 ], [ 2, 3 ] ]
 * ```
 * @category Windows and groups
 */
export class SlidingWindowIteratorIterator<V> extends DerivedIterator<V[], number, V> {
  constructor(source: Source<V>, size: number) {
    requireSize('SlidingWindowIteratorIterator: size', size, 1);
    super(source, ([iterator]) => {
      const reader = new SourceReader(iterator);
      // The values before the newest.
      const ring: V[] = [];
      let oldest = 0;
      return (cursor) => {
        while (ring.length < size - 1 && reader.read()) ring.push(reader.value);
        if (!reader.read()) return false;
        const window = new Array<V>(size);
        for (let index = 0, slot = oldest; index < ring.length; index++) {
          window[index] = ring[slot];
          if (++slot === ring.length) slot = 0;
        }
        window[size - 1] = reader.value;
        if (size > 1) ring[oldest] = reader.value;
        if (++oldest >= ring.length) oldest = 0;
        return hold(cursor, window, cursor.index);
      };
    });
    this[SETTINGS] = { size };
  }
}
