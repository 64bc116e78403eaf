import { type Rewinding, worstOf } from '../../../core/internal/rewinding';
import { INNERS } from '../../../core/internal/symbols';
import type { MultipleIterator } from '../../../spl/decorators/MultipleIterator';
import { releaseAll } from '../../core/internal/closing';
import { type Closing, complete, Feed, pull } from '../../core/internal/Feed';
import type { Poll, Task } from '../../core/internal/Wait';
import type { View } from './View';

/** Moves the columns of a table one after another, and lets the table make the rows. */
export class RowFeed extends Feed {
  /** The columns that this step has moved. If one fails, a `next()` that tries again does not move the others twice. */
  #moved = 0;

  constructor(readonly table: MultipleIterator<unknown, unknown>) {
    super();
  }

  get views(): View[] {
    return this.table[INNERS]() as View[];
  }

  override restart(): void {
    super.restart();
    this.#moved = 0;
    for (const view of this.views) view.restart();
  }

  read(): Poll {
    return this.resume(this.task ?? this.#step());
  }

  override keep(isKept: boolean): void {
    for (const { feed } of this.views) feed.keep?.(isKept);
  }

  rewinding(): Rewinding {
    return worstOf(this.views.map(({ feed }) => feed.rewinding()));
  }

  release(isUrgent: boolean): Closing {
    this.wait = undefined;
    return releaseAll(
      this.views.map(({ feed }) => feed),
      isUrgent,
    );
  }

  *#step(): Task<boolean> {
    const { table, views } = this;
    for (; this.#moved < views.length; this.#moved++) yield* pull(views[this.#moved].feed, false);
    this.#moved = 0;
    if (!table.valid()) return (this.keep(true), false);
    for (const { feed } of views) if (feed.valid) yield* complete(feed);
    return this.hold(table.current(), table.key());
  }
}
