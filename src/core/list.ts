// The cursor of a plain array. Like the other helpers of the busiest steps these are constants, not declarations: an
// engine need not check before each call that they have not been reassigned.

import type { Cursor } from './Cursor';

/** For a cursor whose `state` is an array: goes to `index`, or to the end. */
export const readList = <V, K>(cursor: Cursor<V, K>, index: number): boolean => {
  const list = cursor.state as V[];
  if (index >= list.length) {
    cursor.position = list.length;
    return false;
  }
  cursor.value = list[index];
  cursor.key = (cursor.position = index) as K;
  return true;
};

/** The step of such a cursor. */
export const stepList = <V, K>(cursor: Cursor<V, K>): boolean => readList(cursor, cursor.position + 1);

/**
 * Steps a cursor, for a caller that does so in a loop. Most chains end in an array, and a call by name lets the engine
 * inline that step however many others the caller has seen.
 */
export const advance = <V, K>(cursor: Cursor<V, K>): boolean =>
  cursor.step === stepList ? readList(cursor, cursor.position + 1) : cursor.step(cursor);
