import type { Closing } from '../../core/internal/AsyncCursor';
import { AsyncOuterCursor } from '../../core/internal/AsyncOuterCursor';
import { asyncCursorOf } from '../../core/internal/AsyncMethodCursor';
import { ignore, type Poll } from '../../core/internal/Wait';
import { isStream } from '../../sources/internal/streams';
import { convert } from '../../sources/toAsyncIterator';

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

  override release(isUrgent: boolean): Closing {
    const closing = this.dropChildren();
    // The children may be the very thing that hangs.
    if (isUrgent) closing?.catch(ignore);
    return Promise.all([isUrgent || closing, super.release(isUrgent)]);
  }

  dropChildren(): Closing {
    const children = this.isEntered ? undefined : this.children;
    this.children = undefined;
    this.isEntered = false;
    return children?.then((source) => isStream(source) && asyncCursorOf(convert(source!)).release(false), ignore);
  }
}
