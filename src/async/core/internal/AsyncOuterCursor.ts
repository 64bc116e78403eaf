import type { Rewinding } from '../../../core/internal/rewinding';
import { type Closing, type CursorElement, AsyncCursor } from './AsyncCursor';
import { type AnyIterator, asyncCursorOf } from './AsyncMethodCursor';
import type { Poll } from './Wait';
import { type ReleaseReason, staysOpen } from './ownership';

/** What an outer cursor reads: an iterator for a decorator, and a bare cursor for a step of a fluent chain. */
export type CursorOrIterator = AsyncCursor | AnyIterator;

/** The base of the cursors that read one source. By itself it passes each element on. */
export class AsyncOuterCursor extends AsyncCursor {
  source!: AsyncCursor;
  /** The `element` and `read` of the source. They are slow to look up once this code has met many classes of source. */
  protected sourceElement!: CursorElement;
  protected sourceRead!: AsyncCursor['read'];
  readonly #input: CursorOrIterator;

  constructor(input: CursorOrIterator) {
    super();
    this.#input = input;
    this.reconnect();
  }

  override restart(isByHand?: boolean): void {
    super.restart(isByHand);
    this.reconnect().restart(isByHand);
  }

  read(): Poll {
    const { source } = this;
    this.valid = false;
    const found = source.read(true);
    return found === true ? this.hold(source.value, source.key) : this.miss(found);
  }

  override setUnread(isUnread: boolean): void {
    // A cursor that has ended may have left its source on an element that was handed out.
    if (this.valid) this.source.setUnread?.(isUnread);
  }

  override halt(): void {
    this.source.halt?.();
  }

  override willOpenElements(depth: number): void {
    this.source.willOpenElements?.(depth);
  }

  rewinding(): Rewinding {
    return this.#currentSource().rewinding();
  }

  release(reason: ReleaseReason): Closing {
    this.wait = undefined;
    if (!staysOpen(this.#input, reason)) return this.source.release(reason);
    this.source.halt?.();
    return undefined;
  }

  /**
   * The answer of a `read()` that needs no more from the source: `false`, once that has been released. A pass that was
   * begun by hand releases nothing.
   */
  protected endEarly(): Poll {
    if (this.isByHand) return false;
    if (this.ownWait) return (this.takeResult(), false);
    const closing = this.release('part ended');
    return closing ? this.waitFor(closing) : false;
  }

  /** Chooses the cursor to read the source by. That changes if a method of the source has been replaced meanwhile. */
  protected reconnect(): AsyncCursor {
    const source = (this.source = this.#currentSource());
    this.sourceElement = source.element;
    this.sourceRead = source.read;
    return source;
  }

  #currentSource(): AsyncCursor {
    const input = this.#input;
    return input instanceof AsyncCursor ? input : asyncCursorOf(input);
  }
}
