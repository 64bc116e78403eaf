import { startFor } from '../../../core/internal/activeLoop';
import { isYes } from '../../../core/internal/checks';
import { consume } from '../../../core/internal/closing';
import type { Callback } from '../../../core/internal/Cursor';
import { isPlainArray } from '../../../core/guards';
import type { Iterator } from '../../../core/interfaces';
import type { Reader } from '../../../core/internal/SourceReader';
import { open } from '../../../core/conversion/internal/toIterator';
import { branchOf, readerOf, seekingReaderOf } from '../sharing/branching';
import type { Fold } from '../rules/folds';
import type { Plan } from './Plan';

/** The slots of a {@link Stage}, in the order in which an element passes them. */
export const TEST = 0;
export const CHANGE = 1;
export const LIMIT = 2;

/** A kind of step that makes at most one element of each, such as `filter` or `map`. kinds.ts has them all. */
export interface StepKind {
  readonly name: string;
  readonly slot: typeof TEST | typeof CHANGE | typeof LIMIT;
  /** Fills the step's slot for one run. If it is unset, the step's argument goes into the slot as it is. */
  readonly start: ((stage: Stage, argument: never, runner: StepRunner) => void) | undefined;
}

/** The plan of a synchronous chain. */
export type Steps = Plan<StepKind>;

type StageCallback = Callback | undefined;

/**
 * Up to three neighbouring steps: a test, then a change, then a limit. `filter().map().take()` is one stage, and
 * `map().filter()` is two.
 */
export class Stage {
  test: StageCallback = undefined;
  /** `change` gives the new value and `rekey` the new key. Both are called with the old value and key. */
  change: StageCallback = undefined;
  rekey: StageCallback = undefined;
  /** How many more elements may pass; 0 if there is no limit. */
  left = 0;

  constructor(readonly next: Stage | undefined) {}
}

/**
 * One run of elements through the steps of a fluent chain. The steps are data for a single loop, not an iterator each.
 * So the user's callbacks are the only calls whose target varies, and the JavaScript engine can inline the rest.
 */
export class StepRunner {
  /** Whether a further element could get through. */
  wantsMore = true;
  /** The element that last got through. */
  value: unknown = undefined;
  key: unknown = undefined;
  private first: Stage;
  /** How many elements the first step skips. */
  private offset = 0;

  constructor(steps: Steps) {
    let stage = new Stage(undefined);
    // The stages are filled from the last step backwards. `free` is the latest slot that this one still has room in.
    let free = LIMIT;
    for (let step = steps; step.kind !== undefined; step = step.before!) {
      const { slot, start, name } = step.kind;
      if (slot > free) stage = new Stage(stage);
      free = slot - 1;
      if (start !== undefined) start(stage, step.argument as never, this);
      else if (slot === TEST) stage.test = step.argument as Callback;
      else if (slot === CHANGE) stage.change = step.argument as Callback;
      else stage.left = step.argument as number;
      this.offset = name === 'skip' ? (step.argument as number) : 0;
    }
    this.first = stage;
  }

  /** Runs an element through the stages from `stage` on, and tells whether it got through. */
  offer(value: unknown, key: unknown, stage = this.first): boolean {
    for (;;) {
      if (!this.apply(stage.test, stage.change, stage.rekey, value, key)) return false;
      if (stage.left > 0 && --stage.left === 0) this.wantsMore = false;
      if (stage.next === undefined) return true;
      stage = stage.next;
      ({ value, key } = this);
    }
  }

  /** Folds the elements of an array that get through. The first stage stays in variables, which saves a third of the time. */
  foldArray<R>(array: unknown[], callback: Fold<R>, result: R): R {
    let index = this.jump();
    let { left } = this.first;
    const { test, change, rekey, next } = this.first;
    for (; index < array.length && this.wantsMore === true; index++) {
      if (!this.apply(test, change, rekey, array[index], index)) continue;
      if (next === undefined || this.offer(this.value, this.key, next)) result = callback(result, this.value, this.key);
      if (--left === 0) break;
    }
    return result;
  }

  /** The index to start at, for a caller that can seek. If the first step is `skip`, this takes its place. */
  jump(): number {
    if (this.offset > 0) this.first.test = undefined;
    return this.offset;
  }

  /** A reader of the elements to offer, over what {@link branchOf} gave. It seeks past a first `skip` if it can. */
  readerFor(iterator: Iterator<unknown>): Reader<unknown, unknown> {
    const seeking = this.offset > 0 ? seekingReaderOf(iterator, this.offset) : undefined;
    if (seeking) this.jump();
    return seeking ?? readerOf(iterator);
  }

  /** Runs one stage's test and change. An element that passes is left in `value` and `key`. */
  private apply(
    test: StageCallback,
    change: StageCallback,
    rekey: StageCallback,
    value: unknown,
    key: unknown,
  ): boolean {
    if (test !== undefined) {
      const answer = test(value, key);
      if (answer !== true && (answer === false || !isYes(answer, 'The callback of filter() or find()'))) return false;
    }
    this.value = change === undefined ? value : change(value, key);
    this.key = rekey === undefined ? key : rekey(value, key);
    return true;
  }
}

/** Runs a chain, and folds the elements that get through. */
export function fold<R>(steps: Steps, callback: Fold<R>, result: R): R {
  const { source } = steps;
  return isPlainArray(source)
    ? new StepRunner(steps).foldArray(source, callback, result)
    : foldSource(steps, callback, result);
}

/** {@link fold} over any source. It is a loop like any other: it rewinds the source, and releases it at the end. */
function foldSource<R>(steps: Steps, callback: Fold<R>, result: R): R {
  const runner = new StepRunner(steps);
  const top = branchOf(steps.source, open);
  const consumer = { isOver: false, chain: top };
  try {
    return consume(top, (iterator) => {
      const reader = runner.readerFor(iterator);
      for (let found = startFor(consumer, () => reader.read()); found; found = runner.wantsMore && reader.read()) {
        if (runner.offer(reader.value, reader.key)) result = callback(result, runner.value, runner.key);
      }
      return result;
    });
  } finally {
    consumer.isOver = true;
  }
}
