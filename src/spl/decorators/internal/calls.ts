// The five calls one by one, for the classes that make them in another order than a step does. `own` is the cursor of
// `source`, if that has no overrides. Nobody can tell whether such an array is called, so it is read in place.

import { atOnce, isYes } from '../../../core/internal/checks';
import type { Cursor } from '../../../core/internal/Cursor';
import type { Iterator } from '../../../core/interfaces';
import { isOnPlainArray } from '../../../core/internal/plainArray';

type Own<V, K> = Cursor<V, K> | undefined;

export const callValid = <V, K>(source: Iterator<V, K>, own: Own<V, K>): boolean =>
  own !== undefined && isOnPlainArray(own) ? own.index < own.state.length : isYes(source.valid(), 'valid()');

/** This and {@link callKey} are for a source that is valid. */
export const callCurrent = <V, K>(source: Iterator<V, K>, own: Own<V, K>): V =>
  own !== undefined && isOnPlainArray(own) ? own.state[own.index] : source.current();

export const callKey = <V, K>(source: Iterator<V, K>, own: Own<V, K>): K =>
  own !== undefined && isOnPlainArray(own) ? (own.index as K) : source.key();

export const callNext = <V, K>(source: Iterator<V, K>, own: Own<V, K>): void => {
  if (own !== undefined && isOnPlainArray(own)) own.index = Math.min(own.index + 1, own.state.length);
  else atOnce(source.next(), 'next()');
};
