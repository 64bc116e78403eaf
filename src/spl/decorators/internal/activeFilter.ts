// Finding a property of `this` is slow in a method that has met many subclasses, as `current()` has when `accept()` calls
// it. So the cursor of the filter that was last asked is kept at hand.

import type { Cursor } from '../../../core/internal/Cursor';
import { CURSOR } from '../../../core/internal/symbols';

const last: { cursor: Cursor<unknown, unknown> | undefined } = { cursor: undefined };

/** Notes whose `accept()` is about to run. Forgetting it after each call would cost what this saves, so a microtask does. */
export const noteActiveFilter = (cursor: Cursor<unknown, unknown>): void => {
  if (last.cursor === cursor) return;
  if (last.cursor === undefined) void Promise.resolve().then(() => (last.cursor = undefined));
  last.cursor = cursor;
};

/** `iterator[CURSOR]`. */
export const cursorOf = <V, K>(iterator: { [CURSOR]: Cursor<V, K> }): Cursor<V, K> => {
  const { cursor } = last;
  return cursor !== undefined && (cursor.owner as object) === iterator ? (cursor as Cursor<V, K>) : iterator[CURSOR];
};
