import { requireMethod } from '../../core/internal/checks';
import { SETTINGS } from '../../core/internal/showing';
import type { AsyncSource, AsyncSplIterator, Awaitable } from '../core/interfaces';
import { ASYNC_CURSOR } from '../core/internal/symbols';
import { AsyncIteratorIterator } from './AsyncIteratorIterator';
import { AsyncFilterCursor } from './internal/AsyncFilterCursor';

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
    this[ASYNC_CURSOR] = new AsyncFilterCursor(this[SETTINGS].source, () => {
      requireMethod(this, 'accept');
      return () => this.accept();
    });
  }

  /** Whether to keep the element that `current()` and `key()` show. */
  abstract accept(): Awaitable<boolean>;
}
