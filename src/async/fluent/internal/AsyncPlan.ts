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
   */
  constructor(
    readonly step: string,
    readonly inputs: (AsyncPlan | object)[],
    readonly build: (open: Opener) => AsyncCursor,
    readonly signal: Signal | undefined,
  ) {}

  static from(source: object, signal?: Signal): AsyncPlan {
    return new AsyncPlan('from', [source], (open) => checkingSignal(open(source), signal), signal);
  }

  /** The sources that the plan starts from, each once. */
  get sources(): object[] {
    const seen = new Set<object>();
    return leavesOf<object>(this, (input) => {
      if (seen.has(input)) return [];
      seen.add(input);
      return input instanceof AsyncPlan ? input.inputs : undefined;
    });
  }

  /** This plan and one more step. */
  plus(step: string, layer: (source: AsyncCursor) => AsyncCursor): AsyncPlan {
    return new AsyncPlan(step, [this], (open) => layer(this.build(open)), this.signal);
  }

  /** The cursor of a whole run. */
  run(open: Opener = openRoot): AsyncCursor {
    const cursor = this.build(open);
    return this.signal ? new AsyncAbortCursor(cursor, this.signal, () => this.sources.map(closable)) : cursor;
  }

  /** A cursor of this plan as an iterator, whose `close()` reaches the sources. */
  iteratorOf<V, K>(cursor: AsyncCursor): BuiltIterator<V, K> {
    const steps = [() => cursor.release(false), () => closeAll(this.sources.map(closable))];
    return new Adapter(cursor, this.sources, () => forAll(steps, (step) => step()));
  }
}
