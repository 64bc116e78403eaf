// What counting knows of an `ArrayIterator`. It is no part of that class, which is in every bundle.

import type { ArrayIterator } from '../../../core/array/ArrayIterator';
import { seekArray } from '../../../core/array/internal/ArrayIteratorBase';
import { Place } from '../../../core/array/internal/Place';
import { isList } from '../../../core/internal/list';
import { CURSOR } from '../../../core/internal/symbols';

/** The length of a loop. Where keys can be removed, one that is under way may have passed elements that are gone. */
export function arrayLength(
  { [CURSOR]: cursor }: ArrayIterator<unknown, unknown>,
  isUnderWay: boolean,
): number | undefined {
  if (isList(cursor)) return isUnderWay && cursor.index >= cursor.state.length ? undefined : cursor.state.length;
  const { keys, map, size } = cursor.state.storage;
  return isUnderWay && (keys ?? map) ? undefined : size;
}

/** Gives a function that puts the cursor back. */
export function arrayBookmark({ [CURSOR]: cursor }: ArrayIterator<unknown, unknown>): () => void {
  if (isList(cursor)) {
    const { index } = cursor;
    return () => seekArray(cursor, index);
  }
  const place = cursor.state;
  cursor.state = new Place(place.storage, cursor, 0);
  return () => (cursor.state = place);
}
