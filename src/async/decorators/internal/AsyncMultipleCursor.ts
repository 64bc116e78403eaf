import { type Rewinding, worstOf } from '../../../core/internal/rewinding';
import { INNERS } from '../../../core/internal/symbols';
import type { MultipleIterator } from '../../../spl/decorators/MultipleIterator';
import { releaseAll } from '../../core/internal/closing';
import { type Closing, complete, AsyncCursor, pull } from '../../core/internal/AsyncCursor';
import { type Poll, settle, type Task } from '../../core/internal/Wait';
import type { SyncView } from './SyncView';
import { type ReleaseReason, staysOpen } from '../../core/internal/ownership';

/** Moves the sources one after another. A synchronous `MultipleIterator`, the twin, makes the rows. */
export class AsyncMultipleCursor extends AsyncCursor {
  /** The columns that this step has moved. If one fails, a `next()` that tries again does not move the others twice. */
  #moved = 0;
  /** Whether the rows have ended and the sources are released, while the run goes on. They must not be read again. */
  #isOver = false;

  constructor(readonly twin: MultipleIterator<unknown, unknown>) {
    super();
  }

  get views(): SyncView[] {
    return this.twin[INNERS]() as SyncView[];
  }

  override restart(isByHand?: boolean): void {
    super.restart(isByHand);
    this.#moved = 0;
    this.#isOver = false;
    for (const view of this.views) view.restart(isByHand);
  }

  read(): Poll {
    return this.resume(this.task ?? this.#step());
  }

  override setUnread(isUnread: boolean): void {
    for (const { cursor } of this.views) cursor.setUnread?.(isUnread);
  }

  override halt(): void {
    for (const { cursor } of this.views) cursor.halt?.();
  }

  rewinding(): Rewinding {
    return worstOf(this.views.map(({ cursor }) => cursor.rewinding()));
  }

  release(reason: ReleaseReason): Closing {
    this.wait = undefined;
    this.#isOver = reason === 'part ended';
    this.halt();
    const views = this.views.filter(({ iterator }) => !staysOpen(iterator, reason));
    return releaseAll(
      views.map(({ cursor }) => cursor),
      reason,
    );
  }

  *#step(): Task<boolean> {
    const { twin, views } = this;
    if (this.#isOver) return false;
    for (; this.#moved < views.length; this.#moved++) yield* pull(views[this.#moved].cursor, false);
    this.#moved = 0;
    if (!twin.valid()) {
      this.setUnread(true);
      if (!this.isByHand) yield* settle(this.release('part ended'));
      return false;
    }
    for (const { cursor } of views) if (cursor.valid) yield* complete(cursor);
    return this.hold(twin.current(), twin.key());
  }
}
