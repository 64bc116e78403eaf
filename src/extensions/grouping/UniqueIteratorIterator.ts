import { hold } from '../../core/internal/Cursor';
import type { Source } from '../../core/interfaces';
import { SourceReader } from '../../core/internal/SourceReader';
import { SETTINGS } from '../../core/internal/showing';
import { DerivedIterator } from '../internal/DerivedIterator';
import { firstSight } from './internal/firstSight';

/**
 * The first occurrence of each value, with keys 0, 1, …. It takes constant time for each element, and holds a `Set` of
 * the values seen.
 *
 * Strict equality is a `Set`'s. Loose equality also compares numbers, bigints, booleans (as 1 and 0) and numeric strings
 * by their value, so `1`, `'1'`, `'1.0'` and `true` are one. A string is numeric if it is a decimal number, with an
 * optional sign, exponent and surrounding white space. `''`, `null`, `undefined` and objects equal only themselves.
 * Without `caseSensitive`, strings are compared in lower case.
 *
 * @example
 * ```ts
 * console.log([...new UniqueIteratorIterator([1, '1', 'a', 'A'], false, false)]); // → [ 1, 'a' ]
 * ```
 * @category Windows and groups
 */
export class UniqueIteratorIterator<V> extends DerivedIterator<V, number, V> {
  constructor(source: Source<V>, strict = true, caseSensitive = true) {
    const newTest = firstSight(strict, caseSensitive);
    super(source, ([iterator]) => {
      const reader = new SourceReader(iterator);
      const isFirst = newTest();
      return (cursor) => reader.find(isFirst) && hold(cursor, reader.value, cursor.index);
    });
    this[SETTINGS] = { strict, caseSensitive };
  }
}
