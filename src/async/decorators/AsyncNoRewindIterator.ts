import type { Rewinding } from '../../core/internal/rewinding';
import { SETTINGS } from '../../core/internal/showing';
import type { AsyncSource, AsyncSplIterator } from '../core/interfaces';
import { AsyncMethodCursor } from '../core/internal/AsyncMethodCursor';
import { AsyncOuterCursor } from '../core/internal/AsyncOuterCursor';
import { ASYNC_CURSOR } from '../core/internal/symbols';
import type { Poll } from '../core/internal/Wait';
import { AsyncIteratorIterator } from './AsyncIteratorIterator';

/**
 * Starts its source once, and each loop goes on after the last element handed out. It keeps its source open, even a
 * generator or a stream, so `close()` it when done.
 *
 * @example
 * ```ts
 * async function* numbers() { yield* [1, 2, 3]; }
 * const rest = new AsyncNoRewindIterator(numbers());
 * console.log(await new AsyncLimitIterator(rest, 0, 2).toArray(), await rest.toArray()); // → [ 1, 2 ] [ 3 ]
 * ```
 * @category Decorators
 */
export class AsyncNoRewindIterator<
  V,
  K = number,
  I extends AsyncSplIterator<unknown> = AsyncSplIterator<V, K>,
> extends AsyncIteratorIterator<V, K, I> {
  constructor(iterator: AsyncSource<V, K>) {
    super(iterator);
    this[ASYNC_CURSOR] = new AsyncNoRewindCursor(this[SETTINGS].source);
  }
}

/** Rewinds its source only for the first loop, and never releases it. */
class AsyncNoRewindCursor extends AsyncOuterCursor {
  #hasStarted = false;
  #isRestarting = false;
  /** Whether the current element has yet to reach the user, so that the next loop begins with it. */
  #isUnread = false;

  override restart(): void {
    this.#isRestarting = true;
  }

  override read(): Poll {
    const isRestarting = this.#isRestarting;
    this.#isRestarting = false;
    if (!this.#hasStarted) return this.#start();
    const isUnread = this.#isUnread && this.valid;
    this.#isUnread = false;
    if (isRestarting && isUnread) return true;
    // The last loop may have left while it was reading ahead.
    const { wait } = this.source;
    return isRestarting && wait?.isPending ? this.miss(wait) : super.read();
  }

  override setUnread(isUnread: boolean): void {
    this.#isUnread = isUnread;
  }

  override rewinding(): Rewinding {
    return 'continues';
  }

  override release(): undefined {
    this.wait = undefined;
    this.halt();
  }

  #start(): Poll {
    const source = this.reconnect();
    this.#hasStarted = true;
    // A source that the user has already moved is not rewound.
    if (source.valid && source.isUnseen) return this.hold(source.value, source.key);
    const isMoved = source.valid || (source instanceof AsyncMethodCursor && source.goOn());
    if (!isMoved) source.restart(true);
    return super.read();
  }
}
