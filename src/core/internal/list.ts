// The cursor of a plain array. Like the other helpers of the busiest steps these are constants, not declarations: an
// engine need not check before each call that they have not been reassigned.

import type { Cursor } from './Cursor';

/** A cursor whose state is the array. Past the end its index is the length. */
export type ListCursor<V, K> = Cursor<V, K, readonly V[]>;

/** Goes to `index`, or to the end. */
export const readList = <V, K>(cursor: ListCursor<V, K>, index: number): boolean => {
  const list = cursor.state;
  if (index >= list.length) {
    cursor.index = list.length;
    return false;
  }
  cursor.value = list[index];
  cursor.key = (cursor.index = index) as K;
  return true;
};

export const stepList = <V, K>(cursor: ListCursor<V, K>): boolean => readList(cursor, cursor.index + 1);

export const isList = <V, K>(cursor: Cursor<V, K>): cursor is ListCursor<V, K> => cursor.step === stepList;

/**
 * Steps a cursor, for a caller that does so in a loop. Most chains end in an array, and a call by name lets the engine
 * inline that step however many others the caller has seen.
 */
export const advance = <V, K>(cursor: Cursor<V, K>): boolean =>
  isList(cursor) ? readList(cursor, cursor.index + 1) : cursor.step(cursor);
