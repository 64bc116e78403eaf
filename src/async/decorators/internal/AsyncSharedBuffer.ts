import type { AsyncCursor } from '../../core/internal/AsyncCursor';
import type { Wait } from '../../core/internal/Wait';

/** An element that has been read. Links run forward only, so what every reader has passed is garbage. */
export interface Link {
  readonly value?: unknown;
  readonly key?: unknown;
  next: Link | undefined;
}

/** The rest of one pass over a cursor, kept for readers at different places. An error is thrown to each that reaches it. */
export class AsyncSharedBuffer {
  last: Link = { next: undefined };
  /** The elements of the pass so far, with those that came before the buffer. */
  length: number;
  failure: { error: unknown } | undefined;
  #hasEnded = false;
  readonly #source: AsyncCursor;

  constructor(source: AsyncCursor, length = 0) {
    this.#source = source;
    this.length = length;
  }

  /** The link that follows, which is read if need be. */
  after(link: Link): Link | false | Wait {
    const source = this.#source;
    if (link.next) return link.next;
    if (this.failure) throw this.failure.error;
    if (this.#hasEnded) return false;
    // Another reader is waiting for the same element.
    if (source.wait?.isPending) return source.wait;
    try {
      const found = source.read(true);
      this.#hasEnded = found === false;
      if (found !== true) return found;
    } catch (error) {
      this.failure = { error };
      throw error;
    }
    this.length++;
    return (this.last = link.next = { value: source.value, key: source.key, next: undefined });
  }
}
