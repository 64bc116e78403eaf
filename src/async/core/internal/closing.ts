// Closing several things in turn, and which error is reported if some of them fail.

import { hasMethod } from '../../../core/guards';
import { DISPOSE } from '../../../core/internal/symbols';
import type { Closing, AsyncCursor } from './AsyncCursor';
import { ASYNC_DISPOSE } from './symbols';
import type { ReleaseReason } from './ownership';

/** Acts on each item in turn even if some fail, then throws the first error. */
export async function forAll<T>(items: Iterable<T>, action: (item: T) => unknown): Promise<void> {
  const errors: unknown[] = [];
  for (const item of items) {
    try {
      await action(item);
    } catch (error) {
      errors.push(error);
    }
  }
  if (errors.length) throw errors[0];
}

export function releaseAll(cursors: AsyncCursor[], reason: ReleaseReason): Closing {
  return forAll(cursors, (cursor) => cursor.release(reason));
}

/** Releases a chain that has thrown. As in `for await`, that error wins over one raised while closing. */
export async function releaseAndThrow(cursor: AsyncCursor, error: unknown): Promise<never> {
  try {
    await cursor.release('run ended');
  } catch {
    // The first error is the cause.
  }
  throw error;
}

/** Closes an object by whichever method it has for that. */
export function dispose(resource: object): unknown {
  for (const name of ['close', ASYNC_DISPOSE, DISPOSE] as const) if (hasMethod(resource, name)) return resource[name]();
  return undefined;
}
