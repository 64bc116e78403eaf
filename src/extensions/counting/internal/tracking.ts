// Keeps the index and the phase of a countable iterator on its cursor. That is all a loop needs, so the costlier
// `CountState` is made only when something counts.

import type { Cursor, Step } from '../../../core/internal/Cursor';

export function beginPass<V, K>(cursor: Cursor<V, K>): void {
  cursor.phase = 'running';
  cursor.index = cursor.seen = -1;
}

/** There is no element at the cursor's index. */
export function endPass<V, K>(cursor: Cursor<V, K>): false {
  if (cursor.phase === 'running') cursor.phase = 'ended';
  return (cursor.valid = false);
}

/** The loop is over. */
export function leavePass<V, K>(cursor: Cursor<V, K>): void {
  if (cursor.phase === 'running') cursor.phase = 'left';
}

/** Moves the source, and tells whether it has found an element. */
export const trackMove = <V, K>(cursor: Cursor<V, K>, move: Step<V, K>): boolean => {
  let found: boolean;
  cursor.isMoving = true;
  try {
    found = move(cursor);
  } catch (error) {
    cursor.isMoving = false;
    cursor.phase = 'failed';
    throw error;
  }
  cursor.isMoving = false;
  cursor.index++;
  return found === true || endPass(cursor);
};
