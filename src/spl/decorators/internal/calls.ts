// Single calls of a source's methods, for the decorators that cannot use a step because PHP makes these calls in another
// order. `own` is the cursor of `source`, if that has no overrides. A cursor on a plain array is then read directly,
// which is faster and which no user code can observe.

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
