import type { Closing } from '../../core/internal/AsyncCursor';
import { AsyncOuterCursor } from '../../core/internal/AsyncOuterCursor';
import { ignore, type Poll } from '../../core/internal/Wait';
import { releaseUnread } from '../../sources/internal/unread';
import { type ReleaseReason, unlessStuck } from '../../core/internal/ownership';

/** The cursor of `AsyncRecursiveClosureIterator`. It closes a stream of children that was fetched but never entered. */
export class AsyncNodeCursor extends AsyncOuterCursor {
  /** The children of the current node, once they have been asked for. */
  children: Promise<object | null> | undefined;
  isEntered = false;

  override read(): Poll {
    if (this.ownWait) this.takeResult();
    const closing = this.dropChildren();
    return closing ? this.waitFor(closing) : super.read();
  }

  override release(reason: ReleaseReason): Closing {
    const closing = this.dropChildren();
    // The children may be the very thing that hangs.
    return Promise.all([closing && unlessStuck(closing, reason), super.release(reason)]);
  }

  dropChildren(): Closing {
    const children = this.isEntered ? undefined : this.children;
    this.children = undefined;
    this.isEntered = false;
    return children?.then((source) => releaseUnread(source, 'run ended'), ignore);
  }
}
