// Where a feed meets the promises that users see.

import { releaseAndThrow } from './closing';
import type { Feed } from './Feed';
import { overlap, perform, type Task } from './Wait';

/** Runs a public move. It counts as pending until its promise settles, so a missing `await` is found over any source. */
export async function move<R>(feed: Feed, task: Task<R>): Promise<R> {
  if (feed.isBusy) throw overlap();
  feed.isMoving = true;
  try {
    return await perform(task);
  } finally {
    feed.isMoving = false;
  }
}

/** Runs a collecting call, and releases the chain however it ends. */
export async function consume<R>(feed: Feed, task: Task<R>): Promise<R> {
  // The chain is somebody else's, and stays open.
  if (feed.isBusy) throw overlap();
  feed.restart();
  let result: R;
  try {
    result = await move(feed, task);
  } catch (error) {
    return releaseAndThrow(feed, error);
  }
  feed.leave?.();
  await feed.release(false);
  return result;
}
