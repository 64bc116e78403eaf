import type { Callback } from '../../../core/internal/Cursor';
import { type CursorOrIterator, AsyncOuterCursor } from '../../core/internal/AsyncOuterCursor';
import type { Closing } from '../../core/internal/AsyncCursor';
import type { ReleaseReason } from '../../core/internal/ownership';
import { ignore, isThenable, type Poll } from '../../core/internal/Wait';
import { suspendUntilRead } from '../../sources/internal/suspension';

/** Replaces each value with a callback's result. */
export class AsyncMapCursor extends AsyncOuterCursor {
  readonly #newCallback: () => Callback;
  readonly #isLazy: boolean;
  #callback: Callback;
  #isMapped = true;
  /** Whether a later step opens the results as sources. */
  #makesSources = false;
  /** Lets the last result flow, if no step has taken it. */
  #resumeResult = ignore;

  /**
   * @param newCallback - Gives the callback for one pass.
   * @param isLazy - Whether to skip the callback for elements that are passed over. That of `scan()` must see them all.
   */
  constructor(input: CursorOrIterator, newCallback: () => Callback, isLazy = false) {
    super(input);
    this.#isLazy = isLazy;
    this.#newCallback = newCallback;
    this.#callback = newCallback();
  }

  override restart(isByHand?: boolean): void {
    super.restart(isByHand);
    this.#callback = this.#newCallback();
  }

  override read(isWanted = true): Poll {
    if (this.ownWait !== undefined) return this.fetch();
    if (this.#makesSources) this.#resumeResult();
    const { source } = this;
    this.valid = false;
    const found = this.sourceRead.call(source, true);
    if (found !== true) return found !== false && (this.wait = found);
    this.element.key = this.sourceElement.key;
    this.#isMapped = isWanted || !this.#isLazy;
    return this.#isMapped ? this.#map() : this.hold(null, this.sourceElement.key);
  }

  override fetch(): Poll {
    if (this.ownWait !== undefined) return this.#give(this.takeResult());
    if (this.#isMapped) return this.valid;
    this.#isMapped = true;
    return this.#map();
  }

  override willOpenElements(depth: number): void {
    this.#makesSources = true;
    super.willOpenElements(depth);
  }

  override release(reason: ReleaseReason): Closing {
    this.#resumeResult();
    return super.release(reason);
  }

  #map(): Poll {
    const callback = this.#callback;
    const result = callback(this.sourceElement.value, this.element.key);
    return isThenable(result) ? this.waitFor(result) : this.#give(result);
  }

  #give(result: unknown): true {
    if (this.#makesSources) this.#resumeResult = suspendUntilRead(result);
    this.element.value = result;
    return (this.valid = true);
  }
}
