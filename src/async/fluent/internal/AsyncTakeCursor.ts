import type { AsyncCursor } from '../../core/internal/AsyncCursor';
import { AsyncOuterCursor } from '../../core/internal/AsyncOuterCursor';
import type { Poll } from '../../core/internal/Wait';

/** The first so many elements. It reads exactly that many. */
export class AsyncTakeCursor extends AsyncOuterCursor {
  readonly #count: number;
  #left: number;

  constructor(source: AsyncCursor, count: number) {
    super(source);
    this.#count = this.#left = count;
  }

  override restart(isByHand?: boolean): void {
    super.restart(isByHand);
    this.#left = this.#count;
  }

  override read(): Poll {
    const { source } = this;
    this.valid = false;
    if (this.#left === 0) return this.endEarly();
    const found = this.sourceRead.call(source, true);
    if (found !== true) return found !== false && (this.wait = found);
    if (--this.#left === 0) source.halt?.();
    this.element.value = this.sourceElement.value;
    this.element.key = this.sourceElement.key;
    return (this.valid = true);
  }
}
