import { closeAll, forAll, release } from './internal/closing';
import type { Exception } from './exceptions/Exception';
import { hasMethod } from './guards';
import type { Iterator, NativeIterator } from './interfaces';
import { honourJsonSerialize } from './internal/json';
import { Loop, type LoopView } from './internal/Loop';
import { DISPOSE, INNERS, OPEN, RELEASE } from './internal/symbols';

/**
 * What iterators and aggregates have in common: native loops, and closing. Extend {@link IteratorBase} or
 * {@link IteratorAggregateBase}, never this class.
 *
 * Every loop is PHP's `foreach`: it rewinds first. When it ends, breaks or throws, the native sources in the chain are
 * closed and SPL iterators stay open.
 *
 * @example
 * ```ts
 * const prices: Traversable<number, string> = new ArrayIterator({ tea: 2, cake: 3 });
 * console.log([...prices.entries()]); // → [ [ 'tea', 2 ], [ 'cake', 3 ] ]
 * ```
 * @category Protocol
 */
export abstract class Traversable<V, K = unknown> implements Iterable<V> {
  constructor() {
    honourJsonSerialize(this);
  }

  /** @internal A file iterator has these members without inheriting them. Subclasses keep the usual test. */
  static [Symbol.hasInstance](value: unknown): boolean {
    return this === Traversable ? hasMethod(value, OPEN) : Object[Symbol.hasInstance].call(this, value);
  }

  /** `foreach ($it as $value)`. */
  [Symbol.iterator](): NativeIterator<V> {
    return loop(this, 'values');
  }

  /** `foreach ($it as $key => $value)`. */
  entries(): NativeIterator<[K, V]> {
    return loop(this, 'entries');
  }

  /** A loop over the keys. */
  keys(): NativeIterator<K> {
    return loop(this, 'keys');
  }

  /** A loop over the values. */
  values(): NativeIterator<V> {
    return loop(this, 'values');
  }

  /** Every value, whatever its key. */
  toArray(): V[] {
    const values: V[] = [];
    for (const value of loop<V>(this, 'values')) values.push(value);
    return values;
  }

  /** Closes the whole chain: each inner iterator once, and all of them even if one throws. */
  close(): void {
    closeAll(this[INNERS]());
  }

  /** Calls {@link close}, for `using`. */
  [Symbol.dispose](): void;
  // The declarations show the signature above, since a user's own declarations could not name `DISPOSE`.
  [DISPOSE](): void {
    this.close();
  }

  /**
   * @internal An iterator is its own. `isHidden` says that it is for a loop, so that no user will see the object. An
   * aggregate throws `Failure` if its `getIterator()` gives no source.
   */
  [OPEN](isHidden?: boolean, Failure?: typeof Exception): Iterator<V, K>;
  /** @internal */
  [OPEN](): Iterator<V, K> {
    return this as unknown as Iterator<V, K>;
  }

  /** @internal */
  [INNERS](): object[] {
    return [];
  }

  /** @internal */
  [RELEASE](): void {
    forAll(this[INNERS](), release);
  }
}

function loop<T>(traversable: Traversable<unknown>, view: LoopView): NativeIterator<T> {
  return new Loop(traversable[OPEN](true), view) as unknown as NativeIterator<T>;
}
