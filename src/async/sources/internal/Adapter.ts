import { SETTINGS } from '../../../core/internal/showing';
import { BuiltIterator } from '../../core/internal/BuiltIterator';
import type { AsyncCursor } from '../../core/internal/AsyncCursor';
import { ASYNC_CURSOR, OPEN_CURSOR } from '../../core/internal/symbols';

/** Gives a cursor the five methods, for a source that has none of its own. */
export class Adapter<V, K> extends BuiltIterator<V, K> {
  readonly #close: () => unknown;
  readonly #requireUnfinished: (() => unknown) | undefined;

  /** @param requireUnfinished - Refuses a new loop or decorator, if the source is a generator that has finished. */
  constructor(cursor: AsyncCursor, source: unknown, close: () => unknown, requireUnfinished?: () => unknown) {
    super();
    this[ASYNC_CURSOR] = cursor;
    this[SETTINGS] = { source };
    this.#close = close;
    this.#requireUnfinished = requireUnfinished;
  }

  override async close(): Promise<void> {
    await this.#close();
  }

  override [OPEN_CURSOR](): AsyncCursor {
    this.#requireUnfinished?.();
    return super[OPEN_CURSOR]();
  }
}
