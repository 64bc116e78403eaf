import type { Countable, Iterator } from '../../../core/interfaces';
import { LENGTH } from '../../../core/internal/symbols';
import { recordMethods } from '../../../core/internal/overrides';
import { CountableIterator } from '../../counting/CountableIterator';
import { CountableIteratorIterator } from '../../counting/CountableIteratorIterator';
import { count } from '../../counting/internal/policy';
import { isOneShot, isPlainData, rewindingOf } from '../../counting/internal/sources';
import { COUNT_STATE } from '../../counting/internal/symbols';
import type { ElementBuffer } from '../../counting/internal/ElementBuffer';
import { GeneratorRewindableIterator } from '../GeneratorRewindableIterator';

const BUILT = recordMethods(CountableIterator.prototype, 'count');

/** The source of a repeater, in a form that can be counted and read round after round. */
export class Rounds<V, K> {
  readonly source: CountableIteratorIterator<V, K>;
  readonly #isRepeated: boolean;
  readonly #isCached: boolean;
  /** The first round of this loop, if a count has read it ahead. */
  #counted: ElementBuffer<V, K> | undefined;

  /** Only a one-shot source is cached. */
  constructor(iterator: Iterator<V, K>, isRepeated: boolean) {
    this.#isRepeated = isRepeated;
    this.#isCached = isRepeated && isOneShot(rewindingOf(iterator));
    this.source = new CountableIteratorIterator(this.#isCached ? new GeneratorRewindableIterator(iterator) : iterator);
  }

  /** What each round of a new loop reads. If a count has read the first ahead, they all repeat that, to agree with it. */
  start(): Iterator<V, K> {
    if (this.#isRepeated) this.source[COUNT_STATE].leave();
    const { holdsNextPass, buffer } = this.source[COUNT_STATE];
    const isCounted = this.#isRepeated && holdsNextPass && !buffer!.hasFailed;
    this.#counted = isCounted ? buffer : undefined;
    return isCounted ? new GeneratorRewindableIterator(this.source) : this.source;
  }

  /** The length of a round. It reads no more than `enough` elements, since the source may be endless. */
  count(isUnderWay: boolean, enough = Infinity): number {
    const state = this.source[COUNT_STATE];
    if (!isUnderWay) state.leave();
    else if (this.#counted) return this.#counted.length;
    return (this.#mayAsk(enough) ? state.sourceLength() : undefined) ?? count(state, enough);
  }

  #mayAsk(enough: number): boolean {
    const state = this.source[COUNT_STATE];
    const { source } = state.cursor;
    if (this.#isCached) return false;
    // A source that counts by reading would read to its end.
    if (enough < Infinity) return isPlainData(source);
    // What a built-in count has read ahead would serve only the first round.
    const mayReadAhead =
      LENGTH in source || COUNT_STATE in source || (source as Partial<Countable>).count === BUILT.count;
    return !mayReadAhead || state.rewinding() === 'restarts';
  }
}
