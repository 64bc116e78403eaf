import type { Source } from '../../core/interfaces';
import { DESCRIBE, type Description, SETTINGS } from '../../core/internal/showing';
import { INNERS } from '../../core/internal/symbols';
import { CountableIteratorAggregate } from '../counting/CountableIteratorAggregate';
import { GeneratorRewindableIterator } from './GeneratorRewindableIterator';

/**
 * Replays a one-shot source to any number of loops, which may be partial, nested or interleaved. Each gets its own
 * {@link GeneratorRewindableIterator} over one cache, whose memory grows with the elements read.
 *
 * @example
 * ```ts
 * const sides = new GeneratorCachingIteratorAggregate(function* () { yield* 'HT'; });
 * const throws = [];
 * for (const first of sides) for (const second of sides) throws.push(first + second);
 * console.log(throws); // → [ 'HH', 'HT', 'TH', 'TT' ]
 * ```
 * @category Replay
 */
export class GeneratorCachingIteratorAggregate<V, K = number> extends CountableIteratorAggregate<V, K> {
  /** @internal */
  declare [SETTINGS]: Record<string, unknown>;

  readonly #start: GeneratorRewindableIterator<V, K>;

  constructor(source: Source<V, K> | (() => Source<V, K>)) {
    super();
    this.#start = new GeneratorRewindableIterator(source);
    this[SETTINGS] = { start: this.#start };
  }

  getIterator(): GeneratorRewindableIterator<V, K> {
    return this.#start.clone();
  }

  /** @internal */
  override [INNERS](): object[] {
    return [this.#start];
  }

  /** @internal */
  [DESCRIBE](): Description {
    return this.#start[DESCRIBE]();
  }
}
