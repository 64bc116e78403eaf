import { SETTINGS } from '../../../core/internal/showing';
import { BuiltIterator } from '../../core/internal/BuiltIterator';
import type { AsyncCursor } from '../../core/internal/AsyncCursor';
import { ASYNC_CURSOR, OPEN_CURSOR } from '../../core/internal/symbols';
import { AsyncNativeCursor } from './AsyncNativeCursor';

/** Gives a cursor the five methods, for a source that has none of its own. */
export class Adapter<V, K> extends BuiltIterator<V, K> {
  readonly #close: () => unknown;

  constructor(cursor: AsyncCursor, source: unknown, close: () => unknown) {
    super();
    this[ASYNC_CURSOR] = cursor;
    this[SETTINGS] = { source };
    this.#close = close;
  }

  override async close(): Promise<void> {
    await this.#close();
  }

  override [OPEN_CURSOR](): AsyncCursor {
    const cursor = this[ASYNC_CURSOR];
    if (cursor instanceof AsyncNativeCursor) cursor.requireUnfinished();
    return super[OPEN_CURSOR]();
  }
}
