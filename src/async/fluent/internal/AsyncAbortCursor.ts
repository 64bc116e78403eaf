import { closeAll } from '../../core/internal/AsyncTraversable';
import type { Closing, AsyncCursor } from '../../core/internal/AsyncCursor';
import { AsyncOuterCursor } from '../../core/internal/AsyncOuterCursor';
import { ignore, overlap, type Poll, Wait } from '../../core/internal/Wait';
import { AsyncFilterCursor } from '../../decorators/internal/AsyncFilterCursor';
import type { ReleaseReason } from '../../core/internal/ownership';

/**
 * What is used of an `AbortSignal`. It is spelled out so that the types need neither the DOM's nor Node's. It is not an
 * interface, so that a user's declarations can write it out.
 */
export type Signal = {
  readonly aborted: boolean;
  readonly reason: unknown;
  addEventListener(type: 'abort', listener: () => void): void;
  removeEventListener(type: 'abort', listener: () => void): void;
};

/**
 * Checks the signal at each element. A run that never waits would not otherwise notice that a callback has aborted it.
 */
export function checkingSignal(source: AsyncCursor, signal: Signal | undefined): AsyncCursor {
  if (!signal) return source;
  return new AsyncFilterCursor(source, () => () => {
    if (signal.aborted) throw signal.reason;
    return true;
  });
}

/** The top of a chain with a signal. An abort ends any wait, and closes the sources even while the loop's body runs. */
export class AsyncAbortCursor extends AsyncOuterCursor {
  #closing: Closing;
  #wake = ignore;

  /** @param inners - Gives what an abort closes. */
  constructor(
    source: AsyncCursor,
    private readonly signal: Signal,
    private readonly inners: () => object[],
  ) {
    super(source);
  }

  override restart(): void {
    super.restart();
    this.signal.addEventListener('abort', this.#abort);
  }

  override read(): Poll {
    if (this.wait?.isPending) throw overlap();
    this.#check();
    try {
      const found = super.read();
      if (typeof found === 'boolean') return found;
      return this.miss(new Wait(new Promise<void>((wake) => found.listen((this.#wake = wake)))));
    } finally {
      // The reason also wins over what a source throws on being closed.
      this.#check();
    }
  }

  override release(reason: ReleaseReason): Closing {
    this.wait = undefined;
    if (this.signal.aborted) this.#abort();
    // Closing may hang behind a read, which an abort ends too.
    const closing =
      this.#closing ?? Promise.race([super.release(reason), new Promise<void>((wake) => (this.#wake = wake))]);
    return closing.finally(() => this.signal.removeEventListener('abort', this.#abort));
  }

  #check(): void {
    if (!this.signal.aborted) return;
    this.valid = false;
    this.wait = undefined;
    this.#abort();
    throw this.signal.reason;
  }

  readonly #abort = (): void => {
    this.#closing ??= this.#close();
    this.#wake();
  };

  async #close(): Promise<void> {
    try {
      await this.source.release('aborted');
    } catch {
      // The loop reports the reason.
    }
    // A user's `close()` may wait for the very call that hangs.
    closeAll(this.inners()).catch(ignore);
  }
}
