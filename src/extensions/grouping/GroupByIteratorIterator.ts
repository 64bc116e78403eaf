import { requireType } from '../../core/internal/checks';
import { hold } from '../../core/internal/Cursor';
import type { Source } from '../../core/interfaces';
import { SourceReader } from '../../core/internal/SourceReader';
import { SETTINGS } from '../../core/internal/showing';
import { DerivedIterator } from '../internal/DerivedIterator';

/**
 * Groups the values by what a callback returns, in the order first seen. The group is the key, and is compared as a
 * `Map` key. It reads the whole source at `rewind()`, and holds all of it.
 *
 * @typeParam G - The groups.
 * @typeParam K - The keys of the source.
 * @example
 * ```ts
 * const byLength = new GroupByIteratorIterator(['to', 'tea', 'be'], (word) => word.length);
 * console.log(iteratorToArray(byLength)); // → Map(2) { 2 => [ 'to', 'be' ], 3 => [ 'tea' ] }
 * ```
 * @category Windows and groups
 */
export class GroupByIteratorIterator<V, G = unknown, K = number> extends DerivedIterator<V[], G, V, K> {
  constructor(source: Source<V, K>, callback: (value: V, key: K) => G) {
    requireType('GroupByIteratorIterator: callback', callback, 'function');
    super(source, ([iterator]) => {
      const groups = new Map<G, V[]>();
      for (const reader = new SourceReader(iterator); reader.read();) {
        const group = callback(reader.value, reader.key);
        const members = groups.get(group);
        if (members) members.push(reader.value);
        else groups.set(group, [reader.value]);
      }
      const entries = groups.entries();
      return (cursor) => {
        const entry = entries.next().value;
        return !!entry && hold(cursor, entry[1], entry[0]);
      };
    });
    this[SETTINGS] = { callback };
  }
}
