import { inheritHelpers } from '../../../core/internal/Loop';
import { StepRunner, type Steps } from './StepRunner';

/** A `for…of` over a chain that starts at an array. There is nothing to rewind or close, so it needs no iterator. */
export class ArrayLoop {
  static {
    inheritHelpers(this.prototype);
  }

  readonly #list: unknown[];
  readonly #pass: StepRunner;
  #index: number;

  constructor(list: unknown[], steps: Steps) {
    this.#list = list;
    this.#pass = new StepRunner(steps);
    this.#index = this.#pass.jump();
  }

  next(): IteratorResult<unknown> {
    const list = this.#list;
    const pass = this.#pass;
    let index = this.#index;
    let found = false;
    try {
      while (pass.wantsMore === true && index < list.length && !(found = pass.offer(list[index], index++)));
    } finally {
      // Like any loop, this one is over after its end or an error.
      if (!found) pass.wantsMore = false;
    }
    this.#index = index;
    return { value: found ? pass.value : undefined, done: !found } as IteratorResult<unknown>;
  }

  return(value?: unknown): IteratorResult<unknown> {
    this.#pass.wantsMore = false;
    return { value, done: true };
  }
}
