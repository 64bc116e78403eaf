import { startFor } from '../core/activeLoop';
import { isYes } from '../core/checks';
import { consume } from '../core/closing';
import type { Callback } from '../core/Cursor';
import { isAggregate, isIterator } from '../core/guards';
import type { Source } from '../core/interfaces';
import { open } from '../conversion/toIterator';
import { branchOf, feedOf } from './branching';

/** What a step does with an element. Every step that makes at most one element of each is one of these. */
export type Kind = 'map' | 'filter' | 'takeWhile' | 'take';

/** One step in one pass. */
export class Operation {
  constructor(
    readonly kind: Kind,
    readonly callback: Callback,
    readonly next: Operation | undefined,
    /** How many elements a `take` still lets through; at least 1 to begin with. */
    public left = 0,
  ) {}
}

/** Gives, for each pass, the operation of a step with `next` after it. */
export type Stage = (next: Operation | undefined) => Operation;

/** The steps of a chain, from the last backwards, so that longer chains share them. */
export interface Steps {
  readonly last: Stage;
  readonly before: Steps | undefined;
}

/** A chain as data: a source, and the steps since. */
export interface Plan {
  readonly source: Source<unknown>;
  readonly steps?: Steps;
}

type Fold<R> = (result: R, value: unknown, key: unknown) => R;

/**
 * One run of elements through the steps of a fluent chain. The steps are data for a single loop, so that the user's
 * callbacks are the only calls that an engine cannot foresee.
 */
export class Pass {
  /** Whether a further element could get through. */
  wantsMore = true;
  /** The element that last got through. */
  value: unknown = undefined;
  readonly #first: Operation | undefined;

  constructor(steps: Steps | undefined) {
    let first: Operation | undefined;
    for (; steps; steps = steps.before) first = steps.last(first);
    this.#first = first;
  }

  /** What each step does. */
  get kinds(): Kind[] {
    const kinds: Kind[] = [];
    for (let operation = this.#first; operation; operation = operation.next) kinds.push(operation.kind);
    return kinds;
  }

  /** Runs an element through the steps, and tells whether it got through. */
  offer(value: unknown, key: unknown): boolean {
    for (let operation = this.#first; operation !== undefined; operation = operation.next) {
      const { kind, callback } = operation;
      if (kind === 'map') value = callback(value, key);
      else if (kind === 'take') {
        if (--operation.left === 0) this.wantsMore = false;
      } else {
        const answer = callback(value, key);
        if (answer === true || (answer !== false && isYes(answer, 'The test of a fluent step'))) continue;
        if (kind === 'takeWhile') this.wantsMore = false;
        return false;
      }
    }
    this.value = value;
    return true;
  }

  /** Folds the elements of `source` that get through. */
  fold<R>(source: Source<unknown>, callback: Fold<R>, result: R): R {
    if (Array.isArray(source) && !isIterator(source) && !isAggregate(source))
      return this.#foldList(source, callback, result);
    const consumer = { isOver: false };
    try {
      return consume(branchOf(source, open), (iterator) => {
        const reader = feedOf(iterator);
        for (let found = startFor(consumer, () => reader.read()); found; found = this.wantsMore && reader.read()) {
          if (this.offer(reader.value, reader.key)) result = callback(result, this.value, reader.key);
        }
        return result;
      });
    } finally {
      consumer.isOver = true;
    }
  }

  #foldList<R>(list: unknown[], callback: Fold<R>, result: R): R {
    for (let index = 0; index < list.length && this.wantsMore === true; index++) {
      if (this.offer(list[index], index)) result = callback(result, this.value, index);
    }
    return result;
  }
}
