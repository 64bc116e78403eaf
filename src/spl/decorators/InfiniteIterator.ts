import type { Cursor } from '../../core/internal/Cursor';
import type { Iterator, Source } from '../../core/interfaces';
import { CURSOR } from '../../core/internal/symbols';
import { IteratorIterator, startThrough, stepThrough } from './IteratorIterator';

function stepRound<V, K>(cursor: Cursor<V, K>): boolean {
  return stepThrough(cursor) || startThrough(cursor);
}

/**
 * Starts its source again each time it ends. An empty source stays empty, and a generator throws when it is rewound:
 * cycle one with {@link RepeatableIteratorIterator}.
 *
 * @example
 * ```ts
 * console.log([...new LimitIterator(new InfiniteIterator(['a', 'b']), 0, 5)]); // → [ 'a', 'b', 'a', 'b', 'a' ]
 * ```
 * @category Decorators
 */
export class InfiniteIterator<V, K = number, I extends Iterator<unknown> = Iterator<V, K>> extends IteratorIterator<
  V,
  K,
  I
> {
  constructor(iterator: Source<V, K>) {
    super(iterator);
    const cursor = this[CURSOR];
    cursor.step = cursor.move = stepRound;
  }
}
