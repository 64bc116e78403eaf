import type { AsyncCursor } from '../../../async/core/internal/AsyncCursor';
import { BuiltIterator } from '../../../async/core/internal/BuiltIterator';
import { ASYNC_CURSOR } from '../../../async/core/internal/symbols';
import { COMPARED, SETTINGS } from '../../../core/internal/showing';
import { INNERS } from '../../../core/internal/symbols';
import type { Input } from './input';

/** The base of the async readers. Closing one closes its input. */
export abstract class AsyncTextIterator<V> extends BuiltIterator<V, number> {
  readonly #chunks: object;

  /** @internal */
  constructor(input: Input, cursor: AsyncCursor) {
    super();
    this.#chunks = input.chunks;
    this[ASYNC_CURSOR] = cursor;
    this[SETTINGS] = { input: input.name };
  }

  /** @internal */
  override [INNERS](): object[] {
    return [this.#chunks];
  }

  /** @internal */
  [COMPARED](): null {
    return null;
  }
}
