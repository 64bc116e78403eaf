import { requireType } from '../../core/internal/checks';
import { SETTINGS } from '../../core/internal/showing';
import type { Callback } from '../../core/internal/Cursor';
import type { AsyncSource, AsyncSplIterator, Awaitable } from '../core/interfaces';
import { ASYNC_CURSOR } from '../core/internal/symbols';
import { AsyncCountableIteratorIterator, COUNTER } from './AsyncCountableIteratorIterator';
import { AsyncMapCursor } from './internal/AsyncMapCursor';

/**
 * Maps each value through a callback, and keeps the keys. The callback runs once for each element that a move reaches,
 * and not at all for one that a limit skips or that is only counted.
 *
 * @typeParam S - The elements of the source.
 * @example
 * ```ts
 * const labels = new AsyncClosureIteratorIterator(['a', 'b'], async (letter, key) => letter + key);
 * console.log(await labels.toArray()); // → [ 'a0', 'b1' ]
 * ```
 * @category Decorators
 */
export class AsyncClosureIteratorIterator<V, K = number, S = V> extends AsyncCountableIteratorIterator<
  V,
  K,
  AsyncSplIterator<S, K>
> {
  constructor(source: AsyncSource<S, K>, callback: (value: S, key: K) => Awaitable<V>) {
    super(source as AsyncSource<never, K>);
    this[SETTINGS].callback = requireType('AsyncClosureIteratorIterator: callback', callback, 'function');
    this[ASYNC_CURSOR] = new AsyncMapCursor(this[COUNTER], () => callback as Callback, true);
  }
}
