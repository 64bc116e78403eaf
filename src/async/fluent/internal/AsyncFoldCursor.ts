import type { Fold } from '../../../fluent/internal/rules/folds';
import type { AsyncCursor } from '../../core/internal/AsyncCursor';
import { AsyncOuterCursor } from '../../core/internal/AsyncOuterCursor';
import { isThenable, type Poll } from '../../core/internal/Wait';

/** Has one element: the result of folding all those of its source. As a cursor, it can be aborted like any other. */
export class AsyncFoldCursor extends AsyncOuterCursor {
  readonly #fold: Fold<unknown>;

  constructor(source: AsyncCursor, fold: Fold<unknown>, initial: unknown) {
    super(source);
    this.#fold = fold;
    this.element.value = initial;
  }

  override read(): Poll {
    const { source } = this;
    const fold = this.#fold;
    let result = this.ownWait === undefined ? this.element.value : this.takeResult();
    while (!isThenable(result)) {
      const found = this.sourceRead.call(source, true);
      if (found !== true) {
        this.element.value = result;
        return found === false || this.miss(found);
      }
      result = fold(result, this.sourceElement.value, this.sourceElement.key);
    }
    return this.waitFor(result);
  }
}
