import type { AsyncIteratorBase } from '../core/AsyncIteratorBase';
import type { AsyncSource, AsyncSplIterator, Awaitable } from '../core/interfaces';
import { AsyncIteratorIterator } from './AsyncIteratorIterator';

/** An `AsyncIteratorIterator`, without the guarantee that `valid()`, `current()` and `key()` answer at once. */
interface WaitingDecorator<V, K, I> extends AsyncIteratorBase<V, K> {
  rewind(): Promise<void>;
  valid(): Awaitable<boolean>;
  current(): Awaitable<V>;
  key(): Awaitable<K>;
  next(): Promise<void>;
  /** The wrapped iterator: the very object given, if that had the five methods. */
  getInnerIterator(): I;
}

// A subclass cannot widen a method's result, so the parent itself is given the wider type.
const WaitingDecorator: new <V, K, I extends AsyncSplIterator<unknown>>(
  iterator: AsyncSource<V, K>,
) => WaitingDecorator<V, K, I> = AsyncIteratorIterator;

/**
 * The base of a decorator that has to wait in `valid()`, `current()` or `key()`. It is an {@link AsyncIteratorIterator}
 * whose types let those methods be `async`. Put `await` before each call on `super`.
 *
 * @typeParam I - What `getInnerIterator()` returns, for a subclass that always wraps one kind.
 * @example
 * ```ts
 * const translate = async (word: string) => word.toUpperCase();
 * class Translated extends AsyncDecoratorBase<string> {
 *   override async current() { return translate(await super.current()); }
 * }
 * console.log(await new Translated(['a', 'b']).toArray()); // → [ 'A', 'B' ]
 * ```
 * @category Decorators
 */
export abstract class AsyncDecoratorBase<
  V,
  K = number,
  I extends AsyncSplIterator<unknown> = AsyncSplIterator<V, K>,
> extends WaitingDecorator<V, K, I> {}
