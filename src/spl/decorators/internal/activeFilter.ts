// A cache of one entry, for speed only. A user's `accept()` calls `this.current()`, which needs `this[CURSOR]`. That
// lookup is slow once `current()` has run for many subclasses, so the cursor of the filter that is running is kept here.

import type { Cursor } from '../../../core/internal/Cursor';
import { CURSOR } from '../../../core/internal/symbols';

const last: { cursor: Cursor<unknown, unknown> | undefined } = { cursor: undefined };

/**
 * Remembers the filter whose `accept()` is about to run. A microtask forgets it, so that it can be garbage collected:
 * doing so after each call would cost all that the cache saves.
 */
export const noteActiveFilter = (cursor: Cursor<unknown, unknown>): void => {
  if (last.cursor === cursor) return;
  if (last.cursor === undefined) void Promise.resolve().then(() => (last.cursor = undefined));
  last.cursor = cursor;
};

/** Gives `iterator[CURSOR]`, from the cache if it is there. */
export const cursorOf = <V, K>(iterator: { [CURSOR]: Cursor<V, K> }): Cursor<V, K> => {
  const { cursor } = last;
  return cursor !== undefined && (cursor.owner as object) === iterator ? (cursor as Cursor<V, K>) : iterator[CURSOR];
};
