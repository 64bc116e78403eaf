// Who owns an async source, from when and until when. The manual's async page has the same rules for users.
//
// 1. The library owns a source from the moment it holds it, as an argument or as an element that it will open. From then
//    on no data and no error is lost (`admit()`, `WaitingElements`).
// 2. It releases the source as soon as nothing in the run will read it again (`'part ended'` below).
// 3. It releases it once on every path, even if it was never read (`releaseUnread()`).
// 4. It releases it as `for await` would (`streams.ts`).
// 5. It never waits for a source that is idle (`briefly()` below, `AsyncNativeCursor.release()`).
// 6. Every promise that it makes or holds has a listener, and after a failure no step starts a new call (`halt()`).

import { reach } from '../../../core/internal/closing';
import { RELEASE } from '../../../core/internal/symbols';
import { ignore } from './Wait';

/**
 * Why a source is released.
 *
 * - `part ended`: a `take`, a limit or a turn in `concat` is over. The run goes on, and may read the source elsewhere.
 * - `run ended`: the loop has ended, been left or failed, or `close()` was called.
 * - `aborted`: likewise, but the caller wants its answer at once.
 */
export type ReleaseReason = 'part ended' | 'run ended' | 'aborted';

/** How many decorators and chains still mean to read each iterator. */
const readerCounts = new WeakMap<object, number>();

/** A synchronous chain is released as a whole, so each of its links counts. */
const linksOf = (iterator: object): object[] => (RELEASE in iterator ? [...reach(iterator)] : [iterator]);

/** Notes that one more reader means to read the iterator, or with -1, one fewer. */
export function countReader(iterator: object, change: 1 | -1 = 1): void {
  for (const link of linksOf(iterator)) readerCounts.set(link, (readerCounts.get(link) ?? 0) + change);
}

/** Whether the iterator must stay open, since it has more readers than the `leaving` ones. */
export function staysOpen(iterator: object, reason: ReleaseReason, leaving = 1): boolean {
  return reason === 'part ended' && linksOf(iterator).some((link) => (readerCounts.get(link) ?? 0) > leaving);
}

/** How long to wait for a closing that may hang, in milliseconds. */
const PATIENCE = 200;

/** Waits for a closing that usually takes no time, but hangs if its source is idle. A later error of it is dropped. */
export function briefly(closing: Promise<unknown>): Promise<unknown> {
  return new Promise((resolve, reject) => {
    const timer = setTimeout(resolve, PATIENCE);
    closing
      .then(resolve, reject)
      .finally(() => clearTimeout(timer))
      .catch(ignore);
  });
}

/** Waits briefly for a closing that has to wait for a user's promise first. After an abort it does not wait at all. */
export function unlessStuck(closing: Promise<unknown>, reason: ReleaseReason): Promise<unknown> | undefined {
  return reason === 'aborted' ? void closing.catch(ignore) : briefly(closing);
}
