import { recordMethods } from '../../core/internal/overrides';
import { cloneAs } from '../../core/internal/cloning';
import { IteratorBase } from '../../core/IteratorBase';
import { BadMethodCallException } from '../../core/exceptions/BadMethodCallException';

/**
 * An iterator with no elements.
 *
 * @example
 * ```ts
 * console.log([...new EmptyIterator()]); // → []
 * ```
 * @category Sources
 */
export class EmptyIterator<V = never, K = never> extends IteratorBase<V, K> {
  rewind(): void {}

  valid(): boolean {
    return false;
  }

  /** @throws {@link BadMethodCallException} always. */
  current(): V {
    throw new BadMethodCallException('EmptyIterator has no current value; check valid() first');
  }

  /** @throws {@link BadMethodCallException} always. */
  key(): K {
    throw new BadMethodCallException('EmptyIterator has no current key; check valid() first');
  }

  next(): void {}

  /** PHP's `clone`. */
  clone(): this {
    return cloneAs(this, EmptyIterator);
  }
}

recordMethods(EmptyIterator.prototype);
