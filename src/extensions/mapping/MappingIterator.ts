import { requireMethod } from '../../core/internal/checks';
import type { Source } from '../../core/interfaces';
import { SETTINGS } from '../../core/internal/showing';
import { ClosureIteratorIterator } from './ClosureIteratorIterator';

/**
 * Yields what your `transform()` makes of each value, and keeps the keys. It is the base for a decorator whose values
 * have another type than its source's. It holds one element at a time.
 *
 * @typeParam S - The elements of the source.
 * @example
 * ```ts
 * class Lengths extends MappingIterator<number, unknown, string> {
 *   transform(word: string) { return word.length; }
 * }
 * console.log([...new Lengths(['fig', 'quince'])]); // → [ 3, 6 ]
 * ```
 * @category Decorators
 */
export abstract class MappingIterator<V, K = unknown, S = V> extends ClosureIteratorIterator<V, K, S> {
  constructor(iterator: Source<S, K>) {
    super(iterator, (value, key) => {
      if (typeof this.transform !== 'function') requireMethod(this, 'transform');
      return this.transform(value, key);
    });
    this[SETTINGS] = undefined;
  }

  /**
   * The value to yield for an element of the source. It runs once for each element, when `current()` is first asked
   * for, so it must use `value` and not call `current()`.
   */
  abstract transform(value: S, key: K): V;
}
