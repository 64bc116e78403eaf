// How a countable iterator finds its length when its source cannot tell it. Both hierarchies decide it here.

import { LogicException } from '../../../core/exceptions/LogicException';
import type { PassPhase } from '../../../core/internal/Cursor';
import type { Rewinding } from '../../../core/internal/rewinding';
import type { CountState } from './CountState';
import { isOneShot } from './sources';

/**
 * - `this pass`: read the present pass to its end into a buffer, and serve the loop from that.
 * - `separate pass`: count a pass that nobody sees, and keep nothing.
 * - `next pass`: rewind, read the whole pass into a buffer, and serve the next loop from that.
 */
export type CountMethod = 'this pass' | 'separate pass' | 'next pass';

/**
 * How to count when no loop is under way. In a loop it is always `this pass`.
 *
 * @param hasFailed - Whether an earlier count has met an error, which its buffer keeps.
 */
export function methodOutsideLoop(phase: PassPhase, rewinding: Rewinding, hasFailed: boolean): CountMethod {
  if (rewinding === 'restarts') return 'separate pass';
  // A generator has no other pass, so one that was left or has failed is read on.
  if (rewinding === 'refuses' && (phase === 'left' || hasFailed)) return 'this pass';
  // Of a source that never gives an element twice, a finished pass is the total.
  return isOneShot(rewinding) && phase === 'ended' ? 'this pass' : 'next pass';
}

/**
 * The length of a loop over a synchronous iterator.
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
  const method = methodOutsideLoop(state.phase, rewinding, state.buffer?.hasFailed ?? false);
  if (method === 'separate pass') return state.countSeparately(enough);
  if (method === 'this pass') return state.readAhead(enough);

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
