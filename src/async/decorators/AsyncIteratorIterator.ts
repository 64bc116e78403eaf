import { shown } from '../../core/internal/lending';
import { SETTINGS } from '../../core/internal/showing';
import { BuiltIterator } from '../core/internal/BuiltIterator';
import type { AsyncSource, AsyncSplIterator } from '../core/interfaces';
import { AsyncOuterCursor } from '../core/internal/AsyncOuterCursor';
import type { AnyIterator } from '../core/internal/AsyncMethodCursor';
import { ASYNC_CURSOR } from '../core/internal/symbols';
import { openInner } from '../sources/toAsyncIterator';
import { INNERS } from '../../core/internal/symbols';

/**
 * Wraps any source, and is the base of the async decorators. Override any of the five methods and call `super`, with
 * `await` before the moves. It remembers the inner value and key at each move, and is invalid until it has been rewound.
 * To wait in `valid()`, `current()` or `key()`, extend {@link AsyncDecoratorBase}.
 *
 * @typeParam I - What `getInnerIterator()` returns, for a subclass that always wraps one kind.
 * @example
 * ```ts
 * class Shout extends AsyncIteratorIterator<string> {
 *   override current() { return super.current().toUpperCase(); }
 * }
 * console.log(await new Shout(['a', Promise.resolve('b')]).toArray()); // → [ 'A', 'B' ]
 * ```
 * @category Decorators
 */
export class AsyncIteratorIterator<
  V,
  K = number,
  I extends AsyncSplIterator<unknown> = AsyncSplIterator<V, K>,
> extends BuiltIterator<V, K> {
  /** @internal */
  declare [SETTINGS]: { source: AnyIterator; [name: string]: unknown };

  constructor(iterator: AsyncSource<V, K>) {
    super();
    const source = openInner(iterator, new.target);
    this[SETTINGS] = { source };
    this[ASYNC_CURSOR] = new AsyncOuterCursor(source);
  }

  /** The wrapped iterator: the very object given, if that had the five methods. */
  getInnerIterator(): I;
  /** The same, as a type that you name. It is not checked. */
  getInnerIterator<T extends AsyncSplIterator<unknown>>(): T;
  getInnerIterator(): AsyncSplIterator<unknown> {
    return shown(this[SETTINGS].source);
  }

  /** @internal */
  override [INNERS](): object[] {
    return [this[SETTINGS].source];
  }
}
