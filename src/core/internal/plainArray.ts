// The cursor of a plain array. Like the other helpers of the busiest steps these are constants, not declarations: a
// JavaScript engine need not check before each call that they have not been reassigned.

import type { Cursor } from './Cursor';

/** A cursor whose state is the array. Past the end its index is the length. */
export type PlainArrayCursor<V, K> = Cursor<V, K, readonly V[]>;

/** Goes to `index`, or to the end. */
export const readPlainArray = <V, K>(cursor: PlainArrayCursor<V, K>, index: number): boolean => {
  const list = cursor.state;
  if (index >= list.length) {
    cursor.index = list.length;
    return false;
  }
  cursor.value = list[index];
  cursor.key = (cursor.index = index) as K;
  return true;
};

export const stepPlainArray = <V, K>(cursor: PlainArrayCursor<V, K>): boolean =>
  readPlainArray(cursor, cursor.index + 1);

export const isOnPlainArray = <V, K>(cursor: Cursor<V, K>): cursor is PlainArrayCursor<V, K> =>
  cursor.step === stepPlainArray;

/**
 * Steps a cursor, for a caller that does so in a loop. Most chains end in an array, and a call by name lets the engine
 * inline that step however many others the caller has seen.
 */
export const advance = <V, K>(cursor: Cursor<V, K>): boolean =>
  isOnPlainArray(cursor) ? readPlainArray(cursor, cursor.index + 1) : cursor.step(cursor);
