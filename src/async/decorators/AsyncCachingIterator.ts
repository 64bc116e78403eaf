import type { ArrayAccess } from '../../core/interfaces';
import { COMPARED, SETTINGS } from '../../core/internal/showing';
import { CachingIterator } from '../../spl/decorators/CachingIterator';
import { complete, pull } from '../core/internal/AsyncCursor';
import type { AsyncSource, AsyncSplIterator } from '../core/interfaces';
import { AsyncOuterCursor } from '../core/internal/AsyncOuterCursor';
import { type AnyIterator, AsyncMethodCursor } from '../core/internal/AsyncMethodCursor';
import { ASYNC_CURSOR } from '../core/internal/symbols';
import type { Poll, Task } from '../core/internal/Wait';
import { AsyncIteratorIterator } from './AsyncIteratorIterator';
import { SyncView } from './internal/SyncView';

/**
 * Stays one element ahead of its source, so `hasNext()` answers at once. With `FULL_CACHE` it also keeps every element
 * of the pass by key. The flags and methods are those of `CachingIterator`.
 *
 * @example
 * ```ts
 * async function* letters() { yield* 'abc'; }
 * const names = new AsyncCachingIterator(letters());
 * let text = '';
 * for await (const name of names) text += names.hasNext() ? `${name}, ` : `and ${name}`;
 * console.log(text); // → a, b, and c
 * ```
 * @category Decorators
 */
export class AsyncCachingIterator<V, K = number, I extends AsyncSplIterator<unknown> = AsyncSplIterator<V, K>>
  extends AsyncIteratorIterator<V, K, I>
  implements ArrayAccess<V, K>
{
  /** `toString()` gives the current value as a string. This is the default. */
  static readonly CALL_TOSTRING = 1;
  /** It has no effect on this class, as on its twin. */
  static readonly CATCH_GET_CHILD = 16;
  /** `toString()` gives the current key. */
  static readonly TOSTRING_USE_KEY = 2;
  /** `toString()` gives the current value. */
  static readonly TOSTRING_USE_CURRENT = 4;
  /** `toString()` gives what the inner iterator's `toString()` gave at the current element. */
  static readonly TOSTRING_USE_INNER = 8;
  /** Keep every element of the pass, for `getCache()`, `count()` and the offset methods. */
  static readonly FULL_CACHE = 256;

  /** @internal */
  declare [ASYNC_CURSOR]: AsyncCachingCursor;
  readonly #twin: CachingIterator<V, K>;

  constructor(iterator: AsyncSource<V, K>, flags: number = AsyncCachingIterator.CALL_TOSTRING) {
    super(iterator);
    this[ASYNC_CURSOR] = new AsyncCachingCursor(this[SETTINGS].source, flags);
    this.#twin = this[ASYNC_CURSOR].twin as CachingIterator<V, K>;
  }

  /** Whether another element follows the current one. */
  hasNext(): boolean {
    return this.#twin.hasNext();
  }

  /** The string that the flags select. */
  override toString(): string {
    return this.#twin.toString();
  }

  /** The flags in force. As in PHP, 65536 is added while there is a current element. */
  getFlags(): number {
    return this.#twin.getFlags();
  }

  /** Replaces the flags. */
  setFlags(flags: number): void {
    this.#twin.setFlags(flags);
  }

  /** The elements read so far in this pass, in a new `Map`. Needs `FULL_CACHE`, like the methods below. */
  getCache(): Map<K, V> {
    return this.#twin.getCache();
  }

  /** The size of the cache, which is not the length of a loop. Like every `count()` here it gives a promise. */
  count(): Promise<number> {
    return new Promise((resolve) => resolve(this.#twin.count()));
  }

  offsetExists(key: K): boolean {
    return this.#twin.offsetExists(key);
  }

  offsetGet(key: K): V | null {
    return this.#twin.offsetGet(key);
  }

  offsetSet(key: K, value: V): void {
    this.#twin.offsetSet(key, value);
  }

  offsetUnset(key: K): void {
    this.#twin.offsetUnset(key);
  }

  /** @internal `getFlags()` would also tell the position. */
  [COMPARED](): unknown[] {
    return [this[SETTINGS].source, this.#twin[SETTINGS].flags];
  }
}

/** Keeps the source one element ahead. A synchronous `CachingIterator`, the twin, sees to the flags and the cache. */
class AsyncCachingCursor extends AsyncOuterCursor {
  readonly twin: CachingIterator<unknown, unknown>;
  readonly #view: SyncView;
  /**
   * What the step does next: `'start'` reads the first element, `'take'` lets the twin take the element ahead, and
   * `'look'` reads one more. It outlasts a failure of the source, for a `next()` that tries again.
   */
  #stage: 'start' | 'take' | 'look' = 'start';
  /** What `current()` of the element ahead has thrown. PHP asks for that a step later. */
  #failure: { error: unknown } | undefined;

  constructor(iterator: AnyIterator, flags: number) {
    super(iterator);
    this.#view = new SyncView(iterator);
    this.twin = new CachingIterator(this.#view, flags);
  }

  override restart(isByHand?: boolean): void {
    super.restart(isByHand);
    this.#view.cursor = this.source;
    this.#stage = 'start';
    this.#failure = undefined;
  }

  override read(): Poll {
    return this.resume(this.task ?? this.#step());
  }

  override setUnread(): void {}

  *#step(): Task<boolean> {
    const { source, twin } = this;
    // PHP asks for the element ahead a step later. A built-in source cannot wait, since its `current()` answers at once.
    const isAskedLate = source instanceof AsyncMethodCursor;
    if (this.#failure) throw this.#failure.error;
    if (this.#stage === 'start') {
      yield* pull(source);
      twin.rewind();
    } else if (this.#stage === 'take') {
      if (isAskedLate && source.valid) yield* complete(source);
      twin.next();
    }
    this.#stage = 'look';
    const hasNext = twin.valid() && (yield* pull(source, false));
    this.#stage = 'take';
    if (hasNext) source.setUnread?.(true);
    if (hasNext && !isAskedLate) {
      try {
        yield* complete(source);
      } catch (error) {
        this.#failure = { error };
      }
    }
    return twin.valid() && this.hold(twin.current(), twin.key());
  }
}
