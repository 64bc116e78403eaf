import { CountableIteratorIterator } from './CountableIteratorIterator';

/**
 * Any source as a countable SPL iterator.
 *
 * @example
 * ```ts
 * const letters = new IterableIterator(new Set('hello'));
 * console.log(letters.count()); // → 4
 * ```
 * @category Counting
 */
export class IterableIterator<V, K = number> extends CountableIteratorIterator<V, K> {}
