import { leavesOf } from '../../../fluent/internal/rules/leaves';
import { closeAll } from '../../core/internal/AsyncTraversable';
import type { BuiltIterator } from '../../core/internal/BuiltIterator';
import { forAll, releaseAll } from '../../core/internal/closing';
import type { AsyncCursor, Closing } from '../../core/internal/AsyncCursor';
import { Adapter } from '../../sources/internal/Adapter';
import { ignore } from '../../core/internal/Wait';
import { releaseUnread } from '../../sources/internal/unread';
import { closable, hasCursor } from '../../sources/toAsyncIterator';
import { AsyncAbortCursor, type Signal, checkingSignal } from './AsyncAbortCursor';
import { type Opener, openRoot } from './roots';

/** An async chain as data: its latest step, and the plans before that. It knows its runs only to close them. */
export class AsyncPlan {
  /**
   * @param step - The name of the latest step.
   * @param inputs - The plans before that step; or, for the start of a chain, its source.
   * @param build - Makes the cursor for one run.
   * @param owner - The chain to close in place of the sources, since it may have a `close()` of its own.
   * @param held - What the step holds besides its inputs, and `close()` must reach.
   */
  constructor(
    readonly step: string,
    readonly inputs: (AsyncPlan | object)[],
    readonly build: (open: Opener) => AsyncCursor,
    readonly signal: Signal | undefined,
    readonly owner?: object,
    readonly held: { close(): unknown }[] = [],
  ) {}

  static from(source: object, signal?: Signal): AsyncPlan {
    // An aggregate, or an iterable that starts again, gives each run an iterator that only the run knows.
    const live = hasCursor(source) || Array.isArray(source) ? undefined : new LiveCursors();
    const build = (open: Opener): AsyncCursor => checkingSignal(live?.list(open(source)) ?? open(source), signal);
    return new AsyncPlan('from', [source], build, signal, undefined, live && [live]);
  }

  /** The sources that the plan starts from, each once. */
  get sources(): object[] {
    return this.#leaves((plan) => plan.inputs);
  }

  /** What closing a chain with this plan has to close. */
  get closables(): object[] {
    const held: object[] = [];
    const sources = this.#leaves((plan) => (plan.owner ? [plan.owner] : (held.push(...plan.held), plan.inputs)));
    return [...held, ...sources.map(closable)];
  }

  /** The same plan, to be closed through `chain`. */
  ownedBy(chain: object): AsyncPlan {
    return new AsyncPlan(this.step, this.inputs, this.build, this.signal, chain);
  }

  /** This plan and one more step. */
  plus(step: string, layer: (source: AsyncCursor) => AsyncCursor): AsyncPlan {
    return new AsyncPlan(step, [this], (open) => layer(this.build(open)), this.signal);
  }

  /** Like {@link plus}, for a step that opens or holds sources of its own. */
  plusOwning(step: string, layer: (source: AsyncCursor) => AsyncCursor, ...held: { close(): unknown }[]): AsyncPlan {
    const live = new LiveCursors();
    const build = (open: Opener): AsyncCursor => live.list(layer(this.build(open)));
    return new AsyncPlan(step, [this], build, this.signal, undefined, [live, ...held]);
  }

  /** The cursor of a whole run. */
  run(open: Opener = openRoot): AsyncCursor {
    const cursor = this.#buildOrRelease(open);
    return this.signal ? new AsyncAbortCursor(cursor, this.signal, () => this.closables) : cursor;
  }

  /** A cursor of this plan as an iterator, whose `close()` reaches the sources. */
  iteratorOf<V, K>(cursor: AsyncCursor): BuiltIterator<V, K> {
    const steps = [() => cursor.release('run ended'), () => closeAll(this.closables)];
    return new Adapter(cursor, this.sources, () => forAll(steps, (step) => step()));
  }

  /** If one source fails to open, nothing will read the others. */
  #buildOrRelease(open: Opener): AsyncCursor {
    const opened: AsyncCursor[] = [];
    try {
      return this.build((source) => opened[opened.push(open(source)) - 1]);
    } catch (error) {
      for (const cursor of opened) void forAll([cursor], () => cursor.release('run ended')).catch(ignore);
      for (const source of this.sources) void forAll([source], () => releaseUnread(source, 'run ended')).catch(ignore);
      throw error;
    }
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

/** The cursors of one step whose runs are under way. */
class LiveCursors {
  readonly #cursors = new Set<AsyncCursor>();

  /** Has the cursor list itself while it runs. */
  list(cursor: AsyncCursor): AsyncCursor {
    cursor.liveCursors = this.#cursors;
    return cursor;
  }

  close(): Closing {
    return releaseAll([...this.#cursors], 'run ended');
  }
}
