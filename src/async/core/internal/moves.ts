// Where a cursor meets the promises that users see.

import { releaseAndThrow } from './closing';
import type { AsyncCursor } from './AsyncCursor';
import { overlap, perform, type Task } from './Wait';

/** Runs a public move. It counts as pending until its promise settles, so a missing `await` is found over any source. */
export async function move<R>(cursor: AsyncCursor, task: Task<R>): Promise<R> {
  if (cursor.isBusy) throw overlap();
  cursor.isMoving = true;
  try {
    return await perform(task);
  } finally {
    cursor.isMoving = false;
  }
}

/** Runs a collecting call, and releases the chain however it ends. */
export async function consume<R>(cursor: AsyncCursor, task: Task<R>): Promise<R> {
  // The chain is somebody else's, and stays open.
  if (cursor.isBusy) throw overlap();
  cursor.restart();
  let result: R;
  try {
    result = await move(cursor, task);
  } catch (error) {
    return releaseAndThrow(cursor, error);
  }
  cursor.leave?.();
  await cursor.release(false);
  return result;
}
