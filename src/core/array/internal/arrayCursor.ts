// The cursor of an `ArrayIterator`. Most only ever read an array, so the cursor starts directly on the caller's array.
// It moves to a `Storage` when more is needed: keys of another kind, a write, or elements shared with another object.

import type { Cursor } from '../../internal/Cursor';
import type { Container } from '../../internal/description';
import { isOnPlainArray, type PlainArrayCursor, readPlainArray } from '../../internal/plainArray';
import { compareByContents } from './presenting';
import type { Storage } from './Storage';
import { StoragePosition } from './StoragePosition';

type StorageCursor<V, K> = Cursor<V, K, StoragePosition<V, K>>;

export type ArrayCursor<V, K> = PlainArrayCursor<V, K> | StorageCursor<V, K>;

function stepStorage<V, K>(cursor: StorageCursor<V, K>): boolean {
  return cursor.state.advance();
}

/** Puts the element that an array iterator is on, if any, into its cursor. */
export function readArray<V, K>(cursor: ArrayCursor<V, K>): boolean {
  return isOnPlainArray(cursor) ? readPlainArray(cursor, cursor.index) : cursor.state.read();
}

/** Goes to the element at `offset`, or to the end. */
export function seekArray<V, K>(cursor: ArrayCursor<V, K>, offset: number): boolean {
  return isOnPlainArray(cursor) ? readPlainArray(cursor, offset) : cursor.state.seek(offset);
}

/** Goes to the first element. */
export function beginArray<V, K>(cursor: ArrayCursor<V, K>): boolean {
  return seekArray(cursor, 0);
}

/** Moves the cursor into a storage, at the index that it has. */
export function moveToStorage<V, K>(cursor: Cursor<V, K>, storage: Storage<V, K>): StoragePosition<V, K> {
  // Until now deep equality could compare the caller's array.
  if (isOnPlainArray(cursor)) compareByContents(cursor.owner as unknown as Container);
  cursor.step = stepStorage;
  return (cursor.state = new StoragePosition(storage, cursor, cursor.index));
}
