import { leavesOf } from '../../../fluent/internal/rules/leaves';
import { closeAll } from '../../core/internal/AsyncTraversable';
import type { BuiltIterator } from '../../core/internal/BuiltIterator';
import { forAll } from '../../core/internal/closing';
import type { AsyncCursor } from '../../core/internal/AsyncCursor';
import { Adapter } from '../../sources/internal/Adapter';
import { closable } from '../../sources/toAsyncIterator';
import { AsyncAbortCursor, type Signal, checkingSignal } from './AsyncAbortCursor';
import { type Opener, openRoot } from './roots';

/** An async chain as data: its latest step, and the plans before that. It holds no state of a run. */
export class AsyncPlan {
  /**
   * @param step - The name of the latest step.
   * @param inputs - The plans before that step; or, for the start of a chain, its source.
   * @param build - Makes the cursor for one run.
   * @param owner - The chain to close in place of the sources, since it may have a `close()` of its own.
   */
  constructor(
    readonly step: string,
    readonly inputs: (AsyncPlan | object)[],
    readonly build: (open: Opener) => AsyncCursor,
    readonly signal: Signal | undefined,
    readonly owner?: object,
  ) {}

  static from(source: object, signal?: Signal): AsyncPlan {
    return new AsyncPlan('from', [source], (open) => checkingSignal(open(source), signal), signal);
  }

  /** The sources that the plan starts from, each once. */
  get sources(): object[] {
    return this.#leaves((plan) => plan.inputs);
  }

  /** What closing a chain with this plan has to close. */
  get closables(): object[] {
    return this.#leaves((plan) => (plan.owner ? [plan.owner] : plan.inputs)).map(closable);
  }

  /** The same plan, to be closed through `chain`. */
  ownedBy(chain: object): AsyncPlan {
    return new AsyncPlan(this.step, this.inputs, this.build, this.signal, chain);
  }

  /** This plan and one more step. */
  plus(step: string, layer: (source: AsyncCursor) => AsyncCursor): AsyncPlan {
    return new AsyncPlan(step, [this], (open) => layer(this.build(open)), this.signal);
  }

  /** The cursor of a whole run. */
  run(open: Opener = openRoot): AsyncCursor {
    const cursor = this.build(open);
    return this.signal ? new AsyncAbortCursor(cursor, this.signal, () => this.closables) : cursor;
  }

  /** A cursor of this plan as an iterator, whose `close()` reaches the sources. */
  iteratorOf<V, K>(cursor: AsyncCursor): BuiltIterator<V, K> {
    const steps = [() => cursor.release(false), () => closeAll(this.closables)];
    return new Adapter(cursor, this.sources, () => forAll(steps, (step) => step()));
  }

  #leaves(inputsOf: (plan: AsyncPlan) => object[]): object[] {
    const seen = new Set<object>();
    return leavesOf<object>(this, (input) => {
      if (seen.has(input)) return [];
      seen.add(input);
      return input instanceof AsyncPlan ? inputsOf(input) : undefined;
    });
  }
}
