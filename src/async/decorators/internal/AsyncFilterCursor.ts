import type { Callback } from '../../../core/internal/Cursor';
import { type CursorOrIterator, AsyncOuterCursor } from '../../core/internal/AsyncOuterCursor';
import { isThenable, type Poll } from '../../core/internal/Wait';

/** Keeps the elements that pass a test. The cursor is on the element while the test runs, as `accept()` needs. */
export class AsyncFilterCursor extends AsyncOuterCursor {
  readonly #newTest: () => Callback;
  #test: Callback;

  /** @param newTest - Gives the test for one pass. */
  constructor(input: CursorOrIterator, newTest: () => Callback) {
    super(input);
    this.#newTest = newTest;
    // PHP lets `next()` come before `rewind()`.
    this.#test = (value, key) => (this.#test = newTest())(value, key);
  }

  override restart(isByHand?: boolean): void {
    super.restart(isByHand);
    this.#test = this.#newTest();
  }

  override read(): Poll {
    if (this.ownWait !== undefined && this.takeResult()) return true;
    const { source } = this;
    const test = this.#test;
    for (;;) {
      this.valid = false;
      const found = this.sourceRead.call(source, true);
      if (found !== true) return found !== false && (this.wait = found);
      this.valid = true;
      const answer = test((this.element.value = this.sourceElement.value), (this.element.key = this.sourceElement.key));
      if (answer === true) return true;
      if (isThenable(answer)) return this.waitFor(answer);
      if (answer) return true;
    }
  }
}
