import { inheritHelpers } from '../../../core/internal/Loop';
import { DISPOSE } from '../../../core/internal/symbols';
import { StepRunner, type Steps } from './StepRunner';

/** A `for…of` over a chain that starts at an array. There is nothing to rewind or close, so it needs no iterator. */
export class ArrayLoop {
  static {
    inheritHelpers(this.prototype);
  }

  readonly #array: unknown[];
  readonly #runner: StepRunner;
  #index: number;

  constructor(array: unknown[], steps: Steps) {
    this.#array = array;
    this.#runner = new StepRunner(steps);
    this.#index = this.#runner.jump();
  }

  next(): IteratorResult<unknown> {
    const array = this.#array;
    const runner = this.#runner;
    let index = this.#index;
    let found = false;
    try {
      while (runner.wantsMore === true && index < array.length && !(found = runner.offer(array[index], index++)));
    } finally {
      // Like any loop, this one is over after its end or an error.
      if (!found) runner.wantsMore = false;
    }
    this.#index = index;
    return { value: found ? runner.value : undefined, done: !found } as IteratorResult<unknown>;
  }

  [DISPOSE](): void {
    this.return();
  }

  return(value?: unknown): IteratorResult<unknown> {
    this.#runner.wantsMore = false;
    return { value, done: true };
  }
}
