import type { Keyed } from './keyed';

/**
 * PHP's iterator protocol. Off the end, `current()` and `key()` return what PHP returns, mostly `null`; their types
 * describe a valid position.
 *
 * @category Protocol
 */
export interface Iterator<V, K = unknown> {
  /** Goes to the first element. */
  rewind(): void;
  /** Whether the cursor is on an element. */
  valid(): boolean;
  /** The value under the cursor. */
  current(): V;
  /** The key under the cursor. */
  key(): K;
  /** Goes to the next element. */
  next(): void;
}

/**
 * {@link Iterator} under a name that does not shadow the global one.
 *
 * @category Protocol
 */
export type SplIterator<V, K = unknown> = Iterator<V, K>;

/**
 * An object that hands its loops to another source.
 *
 * @category Protocol
 */
export interface IteratorAggregate<V, K = unknown> {
  /** The source for one loop. */
  getIterator(): Source<V, K>;
}

/**
 * An iterator that wraps another.
 *
 * @category Protocol
 */
export interface OuterIterator<V, K = unknown> extends Iterator<V, K> {
  /** The wrapped iterator. */
  getInnerIterator(): Iterator<unknown> | null;
}

/**
 * An iterator that can jump to a position.
 *
 * @category Protocol
 */
export interface SeekableIterator<V, K = unknown> extends Iterator<V, K> {
  /** Goes to the element at `offset`, counted from 0. */
  seek(offset: number): void;
}

/**
 * An iterator whose elements may have iterators of their own.
 *
 * @category Protocol
 */
export interface RecursiveIterator<V, K = unknown> extends Iterator<V, K> {
  /** Whether the current element can be descended into. */
  hasChildren(): boolean;
  /** An iterator over the children of the current element. */
  getChildren(): RecursiveIterator<V, K> | null;
}

/**
 * What PHP's `count()` accepts.
 *
 * @category Protocol
 */
export interface Countable {
  /** The number of elements. */
  count(): number;
}

/**
 * The methods behind PHP's `$object[$key]`.
 *
 * @category Protocol
 */
export interface ArrayAccess<V, K = unknown> {
  /** Whether the key is present, even with a `null` value. */
  offsetExists(key: K): boolean;
  /** The value at the key, or `null`. */
  offsetGet(key: K): V | null;
  /** Adds or replaces the value at the key. */
  offsetSet(key: K, value: V): void;
  /** Removes the key. */
  offsetUnset(key: K): void;
}

/**
 * The listening side of the observer pattern.
 *
 * @category Protocol
 */
export interface SplObserver {
  /** Is called by a subject that this observer is attached to. */
  update(subject: SplSubject): void;
}

/**
 * The side of the observer pattern that is listened to.
 *
 * @example
 * ```ts
 * import { type SplObserver, SplObjectStorage, type SplSubject } from 'spl-iterators';
 *
 * class Bell implements SplSubject {
 *   private observers = new SplObjectStorage<SplObserver>();
 *   attach(observer: SplObserver) { this.observers.attach(observer); }
 *   detach(observer: SplObserver) { this.observers.detach(observer); }
 *   notify() { for (const observer of this.observers) observer.update(this); }
 * }
 * const bell = new Bell();
 * bell.attach({ update: () => console.log('ring') });
 * bell.notify(); // → ring
 * ```
 * @category Protocol
 */
export interface SplSubject {
  /** Adds an observer. */
  attach(observer: SplObserver): void;
  /** Removes an observer. */
  detach(observer: SplObserver): void;
  /** Calls `update()` on each observer. */
  notify(): void;
}

/**
 * Anything that can be iterated: an SPL iterator, an aggregate, or a native iterable other than a string.
 *
 * @category Sources
 */
export type Source<V, K = unknown> =
  Iterator<V, K> | IteratorAggregate<V, K> | ReadonlyMap<K, V> | (Iterable<V | Keyed<V, K>> & object);

/**
 * The runtime's own kind of iterator, with iterator helpers in its type wherever your `lib` setting has them.
 *
 * @category Protocol
 */
export type NativeIterator<T> = ReturnType<T[]['values']>;
