import { requireType } from '../../core/internal/checks';
import type { Callback } from '../../core/internal/Cursor';
import { shown } from '../../core/internal/lending';
import { SETTINGS } from '../../core/internal/showing';
import type { AsyncSource, AsyncSplIterator, Awaitable } from '../core/interfaces';
import { ASYNC_CURSOR } from '../core/internal/symbols';
import { after } from '../core/internal/Wait';
import { recordMethods } from '../../core/internal/overrides';
import { AsyncFilterIterator } from './AsyncFilterIterator';
import { AsyncFilterCursor } from './internal/AsyncFilterCursor';

/**
 * Keeps the elements for which a callback gives or promises a truthy answer, with their keys. A type guard narrows the
 * element type.
 *
 * @typeParam S - The elements of the source, where a type guard makes `V` narrower.
 * @example
 * ```ts
 * const long = new AsyncCallbackFilterIterator(['fig', 'quince'], async (word) => word.length > 3);
 * console.log(await long.toArray()); // → [ 'quince' ]
 * ```
 * @category Decorators
 */
export class AsyncCallbackFilterIterator<
  V extends S,
  K = number,
  I extends AsyncSplIterator<unknown> = AsyncSplIterator<V, K>,
  S = unknown,
> extends AsyncFilterIterator<V, K, I> {
  readonly #callback: Callback;

  constructor(
    iterator: AsyncSource<S, K>,
    callback: (value: S, key: K, iterator: AsyncSplIterator<S, K>) => value is V,
  );
  constructor(iterator: AsyncSource<V, K>, callback: (value: V, key: K, iterator: I) => unknown);
  constructor(iterator: AsyncSource<V, K>, callback: (value: never, key: never, iterator: never) => unknown) {
    super(iterator);
    const { source } = this[SETTINGS];
    const inner = shown(source);
    const test = requireType('AsyncCallbackFilterIterator: callback', callback as Callback, 'function');
    this.#callback = this[SETTINGS].callback = test;
    this[ASYNC_CURSOR] = new AsyncFilterCursor(source, () =>
      this.accept === BUILT.accept ? (value, key) => test(value, key, inner) : () => this.accept(),
    );
  }

  /** Asks the callback about the current element. */
  accept(): Awaitable<boolean> {
    const { valid, value, key } = this[ASYNC_CURSOR];
    const callback = this.#callback;
    return valid && after(callback(value, key, shown(this[SETTINGS].source)), Boolean);
  }
}

const BUILT = recordMethods(AsyncCallbackFilterIterator.prototype, 'accept');
