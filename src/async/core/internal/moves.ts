// Runs the work of a public method on a cursor, and gives the promise that the user awaits.

import { type Consumer, startFor } from '../../../core/internal/activeLoop';
import { releaseAndThrow } from './closing';
import type { AsyncCursor } from './AsyncCursor';
import { overlap, perform, type Task, type Wait } from './Wait';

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

/** The task, with each source that it rewinds told for whom. */
function* onBehalfOf<R>(consumer: Consumer, task: Task<R>): Task<R> {
  const proceed = (): IteratorResult<Wait, R> => task.next();
  for (;;) {
    const { done, value } = startFor(consumer, proceed);
    if (done) return value;
    yield value;
  }
}

/** Runs a method that makes a whole loop, such as `toArray()`, and releases the chain however that ends. */
export async function consume<R>(cursor: AsyncCursor, task: Task<R>): Promise<R> {
  // Another loop is using the chain, so this failure must not release it.
  if (cursor.isBusy) throw overlap();
  const consumer = { isOver: false, chain: undefined };
  startFor(consumer, () => cursor.restart());
  let result: R;
  try {
    result = await move(cursor, onBehalfOf(consumer, task));
  } catch (error) {
    return releaseAndThrow(cursor, error);
  } finally {
    consumer.isOver = true;
  }
  cursor.leave?.();
  await cursor.release('run ended');
  return result;
}
