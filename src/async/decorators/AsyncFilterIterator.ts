import { requireMethod } from '../../core/checks';
import { SETTINGS } from '../../core/showing';
import type { AsyncSource, AsyncSplIterator, Awaitable } from '../core/interfaces';
import { FEED } from '../core/symbols';
import { AsyncIteratorIterator } from './AsyncIteratorIterator';
import { FilterFeed } from './FilterFeed';

/**
 * Keeps the elements that your `accept()` says yes to, with their keys. `current()` and `key()` answer at once in it.
 *
 * @example
 * ```ts
 * const isPaid = async (order: number) => order !== 2;
 * class Paid extends AsyncFilterIterator<number> {
 *   accept() { return isPaid(this.current()); }
 * }
 * console.log(await new Paid([1, 2, 3]).toArray()); // → [ 1, 3 ]
 * ```
 * @category Decorators
 */
export abstract class AsyncFilterIterator<
  V,
  K = unknown,
  I extends AsyncSplIterator<unknown> = AsyncSplIterator<V, K>,
> extends AsyncIteratorIterator<V, K, I> {
  constructor(iterator: AsyncSource<V, K>) {
    super(iterator);
    this[FEED] = new FilterFeed(this[SETTINGS].source, () => {
      requireMethod(this, 'accept');
      return () => this.accept();
    });
  }

  /** Whether to keep the element that `current()` and `key()` show. */
  abstract accept(): Awaitable<boolean>;
}
