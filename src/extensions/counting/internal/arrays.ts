// What counting knows of an `ArrayIterator`.

import type { ArrayIterator } from '../../../core/array/ArrayIterator';
import { seekArray } from '../../../core/array/internal/arrayCursor';
import { StoragePosition } from '../../../core/array/internal/StoragePosition';
import { isOnPlainArray } from '../../../core/internal/plainArray';
import { CURSOR } from '../../../core/internal/symbols';

/** The length of a loop. Where keys can be removed, one that is under way may have passed elements that are gone. */
export function arrayLength(
  { [CURSOR]: cursor }: ArrayIterator<unknown, unknown>,
  isUnderWay: boolean,
): number | undefined {
  if (isOnPlainArray(cursor))
    return isUnderWay && cursor.index >= cursor.state.length ? undefined : cursor.state.length;
  const { keys, map, size } = cursor.state.storage;
  return isUnderWay && (keys ?? map) ? undefined : size;
}

/** Gives a function that puts the cursor back. */
export function arrayBookmark({ [CURSOR]: cursor }: ArrayIterator<unknown, unknown>): () => void {
  if (isOnPlainArray(cursor)) {
    const { index } = cursor;
    return () => seekArray(cursor, index);
  }
  const place = cursor.state;
  cursor.state = new StoragePosition(place.storage, cursor, 0);
  return () => (cursor.state = place);
}
