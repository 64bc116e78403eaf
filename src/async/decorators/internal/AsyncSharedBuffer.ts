import { type Link, SharedBuffer } from '../../../core/internal/SharedBuffer';
import type { AsyncCursor } from '../../core/internal/AsyncCursor';
import type { Wait } from '../../core/internal/Wait';

export type { Link };

/** A {@link SharedBuffer} of the rest of one pass over an async cursor. */
export class AsyncSharedBuffer extends SharedBuffer<Wait> {
  /** How many elements the pass has had so far, with those that came before the buffer. */
  length: number;
  readonly #source: AsyncCursor;

  constructor(source: AsyncCursor, length = 0) {
    super();
    this.#source = source;
    this.length = length;
  }

  protected readSource(): Link | false | Wait {
    const source = this.#source;
    // Another reader is waiting for the same element.
    if (source.wait?.isPending) return source.wait;
    const found = source.read(true);
    if (found !== true) return found;
    this.length++;
    return this.append(source.value, source.key);
  }
}
