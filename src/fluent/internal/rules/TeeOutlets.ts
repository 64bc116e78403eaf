import type { SharedBuffer } from '../../../core/internal/SharedBuffer';

/**
 * Decides when a `tee()` lets go of its source. To release a source is what the end of a loop does: generators and streams
 * are closed, and SPL iterators stay open. `close()` closes those too.
 */
export class TeeOutlets {
  readonly #reading = new Set<object>();
  readonly #unclosed = new Set<object>();
  #isReleased = false;

  add(outlet: object): void {
    this.#reading.add(outlet);
    this.#unclosed.add(outlet);
  }

  /** Notes that the outlet reads no more. */
  stop(outlet: object): void {
    this.#reading.delete(outlet);
  }

  /**
   * Whether to release the source now: every outlet has stopped, or the source has ended or failed, so that the others
   * need only the buffer. It says yes once.
   */
  shouldRelease(buffer: SharedBuffer<unknown> | undefined): boolean {
    const isNeeded = this.#reading.size > 0 && !buffer?.hasEnded && !buffer?.failure;
    if (isNeeded || this.#isReleased) return false;
    return (this.#isReleased = true);
  }

  /** Notes that the outlet has been closed, and tells whether it was the last, which closes the source. */
  close(outlet: object): boolean {
    return this.#unclosed.delete(outlet) && this.#unclosed.size === 0;
  }
}
