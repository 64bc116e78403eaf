import { hasMethod } from './guards';
import type { Iterator } from './interfaces';
import { INNERS } from './internal/symbols';
import { Traversable } from './Traversable';

/**
 * The base of every iterator: write PHP's five methods, and get `for…of`, `entries()` and `toArray()`.
 *
 * If yours wraps another iterator, give it a `getInnerIterator()` and closing is passed on. If it holds a resource,
 * override `close()`.
 *
 * @example
 * ```ts
 * class Countdown extends IteratorBase<number, number> {
 *   private n = 3;
 *   rewind() { this.n = 3; }
 *   valid() { return this.n > 0; }
 *   current() { return this.n; }
 *   key() { return 3 - this.n; }
 *   next() { this.n--; }
 * }
 * console.log([...new Countdown()]); // → [ 3, 2, 1 ]
 * ```
 * @category Protocol
 */
export abstract class IteratorBase<V, K = unknown> extends Traversable<V, K> implements Iterator<V, K> {
  abstract rewind(): void;
  abstract valid(): boolean;
  abstract current(): V;
  abstract key(): K;
  abstract next(): void;

  /** @internal */
  override [INNERS](): object[] {
    const inner = hasMethod(this, 'getInnerIterator') && this.getInnerIterator();
    return inner && inner !== this ? [inner] : [];
  }
}
