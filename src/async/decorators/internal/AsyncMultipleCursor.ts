import { type Rewinding, worstOf } from '../../../core/internal/rewinding';
import { INNERS } from '../../../core/internal/symbols';
import type { MultipleIterator } from '../../../spl/decorators/MultipleIterator';
import { releaseAll } from '../../core/internal/closing';
import { type Closing, complete, AsyncCursor, pull } from '../../core/internal/AsyncCursor';
import type { Poll, Task } from '../../core/internal/Wait';
import type { SyncView } from './SyncView';

/** Moves the sources one after another. A synchronous `MultipleIterator`, the twin, makes the rows. */
export class AsyncMultipleCursor extends AsyncCursor {
  /** The columns that this step has moved. If one fails, a `next()` that tries again does not move the others twice. */
  #moved = 0;

  constructor(readonly twin: MultipleIterator<unknown, unknown>) {
    super();
  }

  get views(): SyncView[] {
    return this.twin[INNERS]() as SyncView[];
  }

  override restart(): void {
    super.restart();
    this.#moved = 0;
    for (const view of this.views) view.restart();
  }

  read(): Poll {
    return this.resume(this.task ?? this.#step());
  }

  override setUnread(isUnread: boolean): void {
    for (const { cursor } of this.views) cursor.setUnread?.(isUnread);
  }

  rewinding(): Rewinding {
    return worstOf(this.views.map(({ cursor }) => cursor.rewinding()));
  }

  release(isUrgent: boolean): Closing {
    this.wait = undefined;
    return releaseAll(
      this.views.map(({ cursor }) => cursor),
      isUrgent,
    );
  }

  *#step(): Task<boolean> {
    const { twin, views } = this;
    for (; this.#moved < views.length; this.#moved++) yield* pull(views[this.#moved].cursor, false);
    this.#moved = 0;
    if (!twin.valid()) return (this.setUnread(true), false);
    for (const { cursor } of views) if (cursor.valid) yield* complete(cursor);
    return this.hold(twin.current(), twin.key());
  }
}
