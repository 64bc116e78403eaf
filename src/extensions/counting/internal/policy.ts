import { LogicException } from '../../../core/exceptions/LogicException';
import type { CountState } from './CountState';
import { isOneShot } from './sources';

/**
 * The counting policy, for every countable class.
 *
 * 1. Outside a pass, over a source known to start again: a pass of its own, fresh each time, keeping nothing.
 * 2. Otherwise: read this pass to its end, starting it if need be, and serve the loop from what was read.
 * 3. A pass that was left, closed or failed is no total.
 *
 * @param enough - Stops the count there, for a caller that needs no more.
 */
export function count<V, K>(state: CountState<V, K>, enough = Infinity): number {
  if (state.isMoving) {
    throw new LogicException(
      'count() was called by code that decides which elements there are, such as accept(); count the source instead',
    );
  }
  if (state.phase === 'running') return state.readAhead(enough);

  const rewinding = state.rewinding();
  if (rewinding === 'restarts') return state.countSeparately(enough);

  // Of a source that never gives an element twice, a finished pass is the total. If it has no other, this one is read on.
  const isOnlyPass = rewinding === 'refuses' && (state.phase === 'left' || state.buffer?.hasFailed);
  if (isOnlyPass || (isOneShot(rewinding) && state.phase === 'ended')) return state.readAhead(enough);

  const lastTotal = state.total;
  try {
    state.bufferNextPass(rewinding);
  } catch (error) {
    // Throwing from `rewind()` is how a user's iterator says that it has one pass.
    if (rewinding === 'unknown' && lastTotal !== undefined) return lastTotal;
    throw error;
  }
  return state.readAhead(enough);
}
