import type { Rewinding } from '../../../core/internal/rewinding';
import { type Closing, type CursorElement, AsyncCursor } from './AsyncCursor';
import { type AnyIterator, asyncCursorOf } from './AsyncMethodCursor';
import type { Poll } from './Wait';

/** What a layer reads: an iterator for a decorator, and a bare cursor for a step of a fluent chain. */
export type CursorOrIterator = AsyncCursor | AnyIterator;

/** A cursor over one other. By itself it passes each element on. */
export class AsyncOuterCursor extends AsyncCursor {
  source!: AsyncCursor;
  /** The `element` and `read` of the source, which are slow to look up once a layer has met many kinds of source. */
  protected below!: CursorElement;
  protected readBelow!: AsyncCursor['read'];
  readonly #input: CursorOrIterator;

  constructor(input: CursorOrIterator) {
    super();
    this.#input = input;
    this.reconnect();
  }

  override restart(): void {
    super.restart();
    this.reconnect().restart();
  }

  read(): Poll {
    const { source } = this;
    this.valid = false;
    const found = source.read(true);
    return found === true ? this.hold(source.value, source.key) : this.miss(found);
  }

  override keep(isKept: boolean): void {
    // A layer that has ended may have left its source on an element that was handed out.
    if (this.valid) this.source.keep?.(isKept);
  }

  override halt(): void {
    this.source.halt?.();
  }

  rewinding(): Rewinding {
    return this.reconnect().rewinding();
  }

  release(isUrgent: boolean): Closing {
    this.wait = undefined;
    return this.source.release(isUrgent);
  }

  /** Looks again for overrides of the source. */
  protected reconnect(): AsyncCursor {
    const input = this.#input;
    const source = (this.source = input instanceof AsyncCursor ? input : asyncCursorOf(input));
    this.below = source.element;
    this.readBelow = source.read;
    return source;
  }
}
