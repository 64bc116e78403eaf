import { recordMethods } from '../../../core/internal/overrides';
import { makeShowable, SETTINGS } from '../../../core/internal/showing';
import { AsyncIteratorBase } from '../AsyncIteratorBase';
import { type AsyncCursor, pull } from './AsyncCursor';
import { move } from './moves';
import { ASYNC_CURSOR } from './symbols';
import type { Task } from './Wait';

/**
 * The five methods of the built-in classes: the moves give a promise, and the rest answer at once.
 *
 * @category Inferred types
 */
export abstract class BuiltIterator<V, K> extends AsyncIteratorBase<V, K> {
  static {
    makeShowable(this.prototype);
    recordMethods(this.prototype);
  }

  /** @internal Each constructor sets it. That of a subclass replaces its parent's, which has read nothing yet. */
  declare [ASYNC_CURSOR]: AsyncCursor;
  /** @internal */
  declare [SETTINGS]: Record<string, unknown>;

  rewind(): Promise<void> {
    const cursor = this[ASYNC_CURSOR];
    return move(
      cursor,
      reach(cursor, () => cursor.restart(true)),
    );
  }

  valid(): boolean {
    return this[ASYNC_CURSOR].valid;
  }

  current(): V {
    const cursor = markHandedOut(this[ASYNC_CURSOR]);
    return (cursor.valid ? cursor.value : null) as V;
  }

  key(): K {
    const cursor = this[ASYNC_CURSOR];
    return (cursor.valid ? cursor.key : null) as K;
  }

  next(): Promise<void> {
    return move(this[ASYNC_CURSOR], reach(this[ASYNC_CURSOR]));
  }
}

/**
 * The work of a public `rewind()`, `next()` or `seek()`. The element counts as handed out only once `current()` is
 * called.
 *
 * @param prepare - Says where the cursor is to go, if not to the next element.
 */
export function* reach(cursor: AsyncCursor, prepare?: () => void): Task<void> {
  prepare?.();
  cursor.isUnseen = false;
  if (!(yield* pull(cursor))) return;
  cursor.isUnseen = true;
  cursor.setUnread?.(true);
}

function markHandedOut(cursor: AsyncCursor): AsyncCursor {
  if (!cursor.isUnseen) return cursor;
  cursor.isUnseen = false;
  cursor.setUnread?.(false);
  return cursor;
}
