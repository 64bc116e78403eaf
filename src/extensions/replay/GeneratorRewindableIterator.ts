import type { Rewinding } from '../../core/internal/rewinding';
import { recordMethods } from '../../core/internal/overrides';
import { cloneAs } from '../../core/internal/cloning';
import type { Countable, Source } from '../../core/interfaces';
import { IteratorBase } from '../../core/IteratorBase';
import { Recount } from '../../core/internal/recount';
import { DESCRIBE, type Description, makeShowable, SETTINGS } from '../../core/internal/showing';
import { BOOKMARK, LENGTH, INNERS, REWINDING, RELEASE } from '../../core/internal/symbols';
import { Replay } from './internal/Replay';

/**
 * Makes a one-shot source rewindable, by keeping each pair as it is first read. Repeated keys are kept, and an error of
 * the source is thrown again at the same place. A factory is called once, on first use.
 *
 * Memory grows with the elements read. The source stays open after a loop, until it ends or `close()` is called.
 *
 * @example
 * ```ts
 * const once = new GeneratorRewindableIterator(function* () { yield* [1, 2]; });
 * console.log([...once], [...once]); // → [ 1, 2 ] [ 1, 2 ]
 * ```
 * @category Replay
 */
export class GeneratorRewindableIterator<V, K = number> extends IteratorBase<V, K> implements Countable {
  static {
    makeShowable(this.prototype);
  }

  /** @internal */
  declare readonly [SETTINGS]: { replay: Replay<V, K> };
  #index = 0;
  readonly #recount = new Recount();

  constructor(source: Source<V, K> | (() => Source<V, K>)) {
    super();
    this[SETTINGS] = { replay: new Replay(source) };
  }

  rewind(): void {
    this.#index = 0;
    this.#recount.clear();
  }

  valid(): boolean {
    return this[SETTINGS].replay.buffer.reach(this.#index);
  }

  current(): V {
    const { buffer } = this[SETTINGS].replay;
    return buffer.reach(this.#index) ? buffer.value(this.#index) : (null as V);
  }

  key(): K {
    const { buffer } = this[SETTINGS].replay;
    return buffer.reach(this.#index) ? buffer.key(this.#index) : (null as K);
  }

  next(): void {
    this.#index++;
  }

  /** The length of a loop. It reads the source to its end. */
  count(): number {
    return (
      this.#recount.count(
        this,
        () => this.#index,
        (index) => (this.#index = index),
      ) ?? this[LENGTH]()
    );
  }

  /** Another cursor over the same cache, at the same position. */
  clone(): this {
    const copy = cloneAs(this, GeneratorRewindableIterator, []);
    copy[SETTINGS].replay = this[SETTINGS].replay;
    copy.#index = this.#index;
    return copy;
  }

  /** @internal */
  get [REWINDING](): Rewinding {
    return 'restarts';
  }

  /** @internal */
  [LENGTH](): number {
    return this[SETTINGS].replay.buffer.count();
  }

  /** @internal */
  [BOOKMARK](): () => void {
    const index = this.#index;
    return () => (this.#index = index);
  }

  /** @internal */
  override [INNERS](): object[] {
    return this[SETTINGS].replay.inners;
  }

  /** @internal */
  override [RELEASE](): void {
    this.#recount.clear();
  }

  /** @internal */
  [DESCRIBE](): Description {
    const { buffer, source } = this[SETTINGS].replay;
    return { read: buffer.slice(0, buffer.length), source };
  }
}

recordMethods(GeneratorRewindableIterator.prototype);
