import { ArrayIterator } from '../../core/array/ArrayIterator';
import { shown } from '../../core/internal/lending';
import { type Rewinding, worstOf } from '../../core/internal/rewinding';
import { DESCRIBE, type Description } from '../../core/internal/showing';
import { INNERS, LEND } from '../../core/internal/symbols';
import { releaseAll } from '../core/internal/closing';
import { type Closing, AsyncCursor } from '../core/internal/AsyncCursor';
import type { AsyncSource, AsyncSplIterator } from '../core/interfaces';
import { type AnyIterator, asyncCursorOf } from '../core/internal/AsyncMethodCursor';
import { ASYNC_CURSOR } from '../core/internal/symbols';
import type { Poll } from '../core/internal/Wait';
import { admit, convert } from '../sources/toAsyncIterator';
import { AsyncIteratorIterator } from './AsyncIteratorIterator';
import { countReader, type ReleaseReason, staysOpen } from '../core/internal/ownership';

/**
 * Runs through several sources in turn. Each keeps its own keys, so keys may repeat. A stream that waits its turn loses
 * nothing, and if it fails meanwhile the loop rejects on reaching it.
 *
 * @example
 * ```ts
 * async function* letters() { yield* 'ab'; }
 * const all = new AsyncAppendIterator<string>();
 * all.append(letters());
 * all.append(['c']);
 * console.log(await all.toArray()); // → [ 'a', 'b', 'c' ]
 * ```
 * @category Combiners
 */
export class AsyncAppendIterator<V, K = unknown> extends AsyncIteratorIterator<V, K> {
  /** @internal */
  declare [ASYNC_CURSOR]: AsyncAppendCursor;

  constructor() {
    super([]);
    this[ASYNC_CURSOR] = new AsyncAppendCursor();
  }

  /** Adds a source, even in mid-loop. It reads nothing: after the end, `next()` goes to the source's first element. */
  append(iterator: AsyncSource<V, K>): void {
    const added = convert(admit(iterator, 'AsyncAppendIterator.append: iterator'));
    const { list } = this[ASYNC_CURSOR];
    countReader(added);
    const hasEnded = !list.valid();
    // A linked list gets a new cursor each time that its turn comes.
    list.append(LEND in shown(added) ? shown(added) : added);
    if (hasEnded) list.seek(list.count() - 1);
  }

  /** The source in use, or `null` before the first and after the last. */
  override getInnerIterator(): AsyncSplIterator<V, K>;
  /** The same, as a type that you name. It is not checked. */
  override getInnerIterator<T extends AsyncSplIterator<unknown>>(): T;
  override getInnerIterator(): AsyncSplIterator<unknown> | null {
    const { inner } = this[ASYNC_CURSOR];
    return inner && shown(inner);
  }

  /** The index of the source in use, or `null` after the last. */
  getIteratorIndex(): number | null {
    return this[ASYNC_CURSOR].list.key();
  }

  /** The live list of sources. */
  getArrayIterator(): ArrayIterator<AsyncSplIterator<V, K>> {
    return this[ASYNC_CURSOR].list as ArrayIterator<AsyncSplIterator<V, K>>;
  }

  /** @internal */
  override [INNERS](): object[] {
    return this[ASYNC_CURSOR].iterators;
  }

  /** @internal */
  [DESCRIBE](): Description {
    return { sources: this[INNERS]() };
  }
}

/** Reads the iterators of a list one after another. The list may change in mid-loop. */
class AsyncAppendCursor extends AsyncCursor {
  readonly list = new ArrayIterator<AnyIterator>();
  /** The iterator in use, and its cursor. */
  inner: AnyIterator | null = null;
  #source: AsyncCursor | undefined;

  get iterators(): AnyIterator[] {
    return [...this.list.getArrayCopy().values()];
  }

  override restart(isByHand?: boolean): void {
    super.restart(isByHand);
    this.list.rewind();
    this.#leave();
  }

  read(): Poll {
    this.valid = false;
    if (this.ownWait) this.takeResult();
    for (;;) {
      const source = this.#source ?? this.#enter();
      if (!source) return false;
      const found = source.read(true);
      if (found !== false) return found === true ? this.hold(source.value, source.key) : this.miss(found);
      const isKept = this.isByHand || staysOpen(this.inner!, 'part ended');
      this.#leave();
      this.list.next();
      const closing = isKept ? undefined : source.release('part ended');
      if (closing) return this.waitFor(closing);
    }
  }

  override setUnread(isUnread: boolean): void {
    this.#source?.setUnread?.(isUnread);
  }

  override halt(): void {
    this.#source?.halt?.();
  }

  rewinding(): Rewinding {
    return worstOf(this.iterators.map((iterator) => asyncCursorOf(iterator).rewinding()));
  }

  release(reason: ReleaseReason): Closing {
    this.wait = undefined;
    this.halt();
    return releaseAll(this.iterators.filter((iterator) => !staysOpen(iterator, reason)).map(asyncCursorOf), reason);
  }

  #enter(): AsyncCursor | undefined {
    if (!this.list.valid()) return undefined;
    const source = asyncCursorOf((this.inner = convert(this.list.current())));
    source.restart(this.isByHand);
    return (this.#source = source);
  }

  #leave(): void {
    this.#source?.leave?.();
    this.#source = undefined;
    this.inner = null;
  }
}
