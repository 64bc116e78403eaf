import type { Iterator, IteratorAggregate } from '../../core/interfaces';
import type { Keyed } from '../../core/keyed';

/**
 * A value, or a promise of one.
 *
 * @category Inferred types
 */
export type Awaitable<T> = T | PromiseLike<T>;

/**
 * PHP's iterator protocol for a source that has to wait. Each method may return a promise or a plain value.
 *
 * @category Protocol
 */
export interface AsyncSplIterator<V, K = unknown> {
  /** Goes to the first element. */
  rewind(): Awaitable<void>;
  /** Whether the cursor is on an element. */
  valid(): Awaitable<boolean>;
  /** The value under the cursor. */
  current(): Awaitable<V>;
  /** The key under the cursor. */
  key(): Awaitable<K>;
  /** Goes to the next element. */
  next(): Awaitable<void>;
}

/**
 * One loop over an async iterator, as `values()`, `keys()` and `entries()` give it. `await using` ends it.
 *
 * @category Protocol
 */
export interface AsyncLoopIterator<T> extends AsyncIterableIterator<T>, AsyncDisposable {
  /** Ends the loop, as `break` does. */
  return(value?: unknown): Promise<IteratorResult<T>>;
  /** Ends the loop, and rejects with the error. */
  throw(error?: unknown): Promise<IteratorResult<T>>;
  /** The loop itself. */
  [Symbol.asyncIterator](): AsyncLoopIterator<T>;
}

/**
 * An object that hands its loops to another source.
 *
 * @category Protocol
 */
export interface AsyncIteratorAggregate<V, K = unknown> {
  /** The source for one loop. */
  getIterator(): Awaitable<AsyncSource<V, K>>;
}

/**
 * An iterator whose elements may have iterators of their own.
 *
 * @category Protocol
 */
export interface AsyncRecursiveIterator<V, K = unknown> extends AsyncSplIterator<V, K> {
  /** Whether the current element can be descended into. */
  hasChildren(): Awaitable<boolean>;
  /** An iterator over the children of the current element. */
  getChildren(): Awaitable<AsyncRecursiveIterator<V, K> | null>;
}

/**
 * Anything that can be iterated with waits: any synchronous source, an {@link AsyncSplIterator}, an aggregate, or an
 * async iterable such as a stream. An element that is a promise is awaited.
 *
 * @category Sources
 */
export type AsyncSource<V, K = unknown> =
  | AsyncSplIterator<V, K>
  | AsyncIteratorAggregate<V, K>
  | Iterator<Awaitable<V>, K>
  | IteratorAggregate<Awaitable<V>, K>
  | NativeSource<V, K>;

/**
 * A source that JavaScript itself can loop over.
 *
 * @category Inferred types
 */
export type NativeSource<V, K> =
  | ReadonlyMap<K, Awaitable<V>>
  | AsyncIterable<V | PromiseLike<V> | Keyed<Awaitable<V>, K>>
  | AsyncIterator<V | PromiseLike<V> | Keyed<Awaitable<V>, K>>
  | (Iterable<V | PromiseLike<V> | Keyed<Awaitable<V>, K>> & object);
