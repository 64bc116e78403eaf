import type { Iterator, Source } from '../../core/interfaces';
import { recordMethods } from '../../core/internal/overrides';
import { CURSOR } from '../../core/internal/symbols';
import { CountableIteratorIterator } from '../counting/CountableIteratorIterator';

/**
 * Replaces the keys with 0, 1, …, so that `iteratorToArray` loses nothing to repeated keys.
 *
 * @example
 * ```ts
 * console.log([...new NumericKeysIterator(new Map([['a', 'x']])).entries()]); // → [ [ 0, 'x' ] ]
 * ```
 * @category Decorators
 */
export class NumericKeysIterator<V> extends CountableIteratorIterator<V, number, Iterator<V>> {
  constructor(source: Source<V>) {
    super(source as Source<V, number>);
  }

  override key(): number {
    const { valid, index } = this[CURSOR];
    return valid ? index : (null as never);
  }
}

recordMethods(NumericKeysIterator.prototype);
