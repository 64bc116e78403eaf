import { requireType } from '../../core/internal/checks';
import type { Callback } from '../../core/internal/Cursor';
import type { Iterator, Source } from '../../core/interfaces';
import { SETTINGS } from '../../core/internal/showing';
import { CURSOR } from '../../core/internal/symbols';
import { recordMethods } from '../../core/internal/overrides';
import { type FilterCursor, FilterIterator, isKept, startFilter } from './FilterIterator';
import { innerOf } from './IteratorIterator';

/**
 * Keeps the elements for which a callback is truthy, with their keys. A type guard narrows the element type.
 *
 * @typeParam S - The elements of the source, where a type guard makes `V` narrower.
 * @example
 * ```ts
 * const long = new CallbackFilterIterator(['fig', 'quince'], (word) => word.length > 3);
 * console.log([...long.entries()]); // → [ [ 1, 'quince' ] ]
 * ```
 * @category Decorators
 */
export class CallbackFilterIterator<
  V extends S,
  K = number,
  I extends Iterator<unknown> = Iterator<V, K>,
  S = unknown,
> extends FilterIterator<V, K, I> {
  /** @internal */
  declare [SETTINGS]: { callback: Callback };

  constructor(iterator: Source<S, K>, callback: (value: S, key: K, iterator: Iterator<S, K>) => value is V);
  constructor(iterator: Source<V, K>, callback: (value: V, key: K, iterator: I) => unknown);
  constructor(iterator: Source<V, K>, callback: (value: never, key: never, iterator: never) => unknown) {
    super(iterator);
    this[SETTINGS] = { callback: requireType('CallbackFilterIterator: callback', callback as Callback, 'function') };
    this[CURSOR].begin = startWithCallback;
  }

  /** Asks the callback about the current element. */
  accept(): boolean {
    const { valid, value, key } = this[CURSOR];
    const { callback } = this[SETTINGS];
    return valid && isKept(this[CURSOR], callback(value, key, innerOf(this[CURSOR])));
  }
}

const BUILT = recordMethods(CallbackFilterIterator.prototype, 'accept');

/** Unless `accept()` has been overridden, the steps call the callback themselves. */
function startWithCallback<V, K>(cursor: FilterCursor<V, K>): boolean {
  const filter = cursor.owner as CallbackFilterIterator<V, K>;
  cursor.callback =
    filter.accept === BUILT.accept && innerOf(cursor) === cursor.source ? filter[SETTINGS].callback : undefined;
  return startFilter(cursor);
}
