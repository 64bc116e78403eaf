import type { Feed } from '../../core/internal/Feed';
import { Layer } from '../../core/internal/Layer';
import { isThenable, type Poll } from '../../core/internal/Wait';

export type Fold = (result: unknown, value: unknown, key: unknown) => unknown;

/** Has one element: the result of folding all those of its source. As a feed, it can be aborted like any other. */
export class FoldFeed extends Layer {
  readonly #fold: Fold;

  constructor(source: Feed, fold: Fold, initial: unknown) {
    super(source);
    this.#fold = fold;
    this.element.value = initial;
  }

  override read(): Poll {
    const { source } = this;
    const fold = this.#fold;
    let result = this.asked === undefined ? this.element.value : this.answer();
    while (!isThenable(result)) {
      const found = this.readBelow.call(source, true);
      if (found !== true) {
        this.element.value = result;
        return found === false || this.miss(found);
      }
      result = fold(result, this.below.value, this.below.key);
    }
    return this.ask(result);
  }
}
