import type { Callback } from '../core/Feed';
import { type Input, Layer } from '../core/Layer';
import { isThenable, type Poll } from '../core/Wait';

/** Replaces each value with a callback's result. */
export class MapFeed extends Layer {
  readonly #newCallback: () => Callback;
  readonly #isLazy: boolean;
  #callback: Callback;
  #isMapped = true;

  /**
   * @param newCallback - Gives the callback for one pass.
   * @param isLazy - Whether it may miss the elements that are not wanted, as that of a `scan()` may not.
   */
  constructor(input: Input, newCallback: () => Callback, isLazy = false) {
    super(input);
    this.#isLazy = isLazy;
    this.#newCallback = newCallback;
    this.#callback = newCallback();
  }

  override restart(): void {
    super.restart();
    this.#callback = this.#newCallback();
  }

  override read(isWanted = true): Poll {
    if (this.asked !== undefined) return this.fetch();
    const { source } = this;
    this.valid = false;
    const found = source.read(true);
    if (found !== true) return found !== false && (this.wait = found);
    this.key = source.key;
    this.#isMapped = isWanted || !this.#isLazy;
    return this.#isMapped ? this.#map() : this.hold(null, source.key);
  }

  override fetch(): Poll {
    if (this.asked !== undefined) return this.hold(this.answer(), this.key);
    if (this.#isMapped) return this.valid;
    this.#isMapped = true;
    return this.#map();
  }

  #map(): Poll {
    const callback = this.#callback;
    const result = callback(this.source.value, this.key);
    if (isThenable(result)) return this.ask(result);
    this.value = result;
    return (this.valid = true);
  }
}
