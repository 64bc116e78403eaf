// Plays a script on a stack, and checks each step against the counting policy.

import assert from 'node:assert';
import * as spl from 'spl-iterators';
import { countsLoop } from '../catalog';
import { type Data, FAILURE, World } from './sources';
import type { Outcome, Stack } from './Stack';

export type Step =
  | { do: 'count' }
  | { do: 'change'; data: Data }
  /** A `for…of` loop, or `rewind()` and steps by hand. Places count the elements seen so far. */
  | { do: 'loop' | 'walk'; leaveAt: number | null; countAt: number[]; peekAt: number[] };

type Result<T> = { value: T; error?: undefined } | { value?: undefined; error: unknown };

const show = (value: unknown) => JSON.stringify(value);
/** As in PHP, a generator that is still open refuses a rewind with a plain `Exception`. */
const isRefusal = (error: unknown) =>
  error instanceof spl.ClosedGeneratorException || (error instanceof spl.Exception && /rewind/.test(error.message));

function attempt<T>(action: () => T): Result<T> {
  try {
    return { value: action() };
  } catch (error) {
    if (error instanceof assert.AssertionError) throw error;
    return { error };
  }
}

function* byHand(iterator: spl.SplIterator<unknown>) {
  for (iterator.rewind(); iterator.valid(); iterator.next()) yield iterator.current();
}

export class Player {
  readonly #stack: Stack;
  readonly #world: World;
  readonly #subject: any;
  /** What the open pass, or else the next, may be. There are several only where the policy leaves a choice. */
  #possible: Outcome[];
  /** The state of the last pass. One that is stepped by hand stays open when the stepping stops. */
  #phase: 'unstarted' | 'open' | 'left' | 'finished' | 'failed' = 'unstarted';
  /** What came of the last count since that pass. */
  #counted: 'no' | 'total' | 'error' = 'no';
  /** A source with one pass was asked for another, so it may refuse anything. */
  #spent = false;
  /** How often the last pass went on from an element. */
  #steps = 0;
  /** A source with one pass has raised its error, so it may refuse in place of raising that again. */
  #hasFailed = false;

  /** The length of the last pass, if that was read to its end. */
  #lastTotal: number | undefined;

  /** Whether the data has changed since the last pass. */
  #hasChanged = false;
  #hasGoneOn = false;

  constructor(stack: Stack, data: Data) {
    this.#stack = stack;
    this.#world = new World({ ...data, fails: data.fails && stack.canFail });
    this.#subject = stack.build(this.#world);
    this.#possible = [stack.outcome(this.#world.data)];
  }

  play(script: Step[]) {
    for (const step of script) {
      if (step.do === 'count') this.#count();
      else if (step.do === 'change') this.#change(step.data);
      else this.#pass(step);
    }
    this.#subject.close();
    this.#expectClosed('close()');
  }

  #change(data: Data) {
    if (!this.#stack.canChange || this.#phase === 'open') return;
    this.#world.change({ ...data, fails: data.fails && this.#stack.canFail });
    this.#hasChanged = true;
    const fresh = this.#stack.outcome(this.#world.data);
    const { keepsCount } = this.#stack;
    if (this.#counted === 'no' || keepsCount === false) this.#possible = [fresh];
    else if (this.#counted === 'error' || !keepsCount) this.#possible.push(fresh);
  }

  #count() {
    if (!countsLoop(this.#stack.top)) return;
    if (this.#stack.again === 'goes on' && this.#phase === 'left') return this.#countRest();
    const before = this.#cursor();
    const { value, error } = attempt(() => this.#subject.count());
    // A subclass's own state is rebuilt by stepping back, over the data as it is by then.
    if (!(this.#hasChanged && this.#stack.top.subclass))
      assert.equal(this.#cursor(), before, `count() moved the cursor from ${before} to ${this.#cursor()}`);
    if (this.#isLastTotal(value)) return;
    this.#lastTotal = value ?? this.#lastTotal;
    if (this.#phase !== 'open') this.#counted = error ? 'error' : 'total';
    if (isRefusal(error) && this.#mayHaveNoTotal()) return;
    this.#narrow(`count() gave ${error ?? value}`, ({ least, most }) =>
      error ? this.#isFailure(error) && least.fails : !most.fails && value === most.values.length,
    );
  }

  /** Over a source that goes on, a count after a `break` is the length of the next loop. */
  #countRest() {
    if (this.#hasGoneOn) return;
    this.#hasGoneOn = true;
    const [counted, looped] = [() => this.#subject.count(), () => [...this.#subject].length].map(attempt);
    if (!counted.error) assert.equal(counted.value, looped.value, 'count() differs from the loop that follows');
  }

  /** If a user's `rewind()` throws, the last pass is taken for its only one. */
  #isLastTotal(count: number | undefined): boolean {
    const mayThrowAtStart = this.#possible.some(({ least }) => least.fails && !least.values.length);
    const hasUsersRewind = this.#stack.kind.isUsers || this.#stack.rows.some((row) => row.subclass);
    return mayThrowAtStart && !!hasUsersRewind && count !== undefined && count === this.#lastTotal;
  }

  #isFailure(error: unknown): boolean {
    if (error !== FAILURE) return this.#hasFailed && isRefusal(error);
    this.#hasFailed = this.#stack.kind.restarts === 'never';
    return true;
  }

  #mayHaveNoTotal(): boolean {
    const { again, kind } = this.#stack;
    if (again === 'reads' || again === 'replays') return false;
    // A user's iterator is trusted to rewind, so a pass over it that was left is not read on.
    const wasClosed = this.#phase === 'left' && (!kind.resumable || !!kind.disguised);
    // Each loop over an aggregate is a new pass over that iterator.
    if (kind.disguised && this.#phase === 'finished' && spl.isAggregate(this.#subject)) return true;
    return this.#spent || wasClosed || this.#possible.some(({ least }) => least.fails && this.#phase !== 'unstarted');
  }

  #pass({ do: how, leaveAt, countAt, peekAt }: Step & { do: 'loop' | 'walk' }) {
    const { again, keepsCount, closesAfterLoop } = this.#stack;
    if (this.#phase !== 'unstarted') {
      if (again === 'goes on') return;
      this.#spent = again === 'throws';
    }
    // A rewind that follows a rewind, with no step between, may stay in the same pass.
    const unmoved = this.#phase === 'open' && this.#steps === 0 ? this.#possible : [];
    if (this.#phase === 'open') this.#endPass('left');
    this.#possible.push(...unmoved);
    const isWalk = how === 'walk' && !spl.isAggregate(this.#subject);
    const isServed = keepsCount && again === 'reads' && this.#counted === 'total';
    const { reads } = this.#world;
    const seen: unknown[] = [];
    this.#phase = 'open';
    this.#hasChanged = false;
    this.#counted = 'no';
    if (!isServed && this.#stack.keepsCount) this.#lastTotal = undefined;

    const { value: wasLeft, error } = attempt(() => {
      for (const value of isWalk ? byHand(this.#subject) : this.#subject) {
        seen.push(value);
        if (countAt.includes(seen.length)) this.#count();
        if (peekAt.includes(seen.length)) this.#peek(seen);
        if (seen.length === leaveAt) return true;
      }
      return false;
    });

    this.#steps = seen.length - 1;
    if (!error && !wasLeft) this.#lastTotal = seen.length;
    const isRefused = this.#spent && isRefusal(error);
    this.#narrow(
      `a ${how} gave ${show(seen)}, then ${error ?? (wasLeft ? 'was left' : 'ended')}`,
      ({ least, most }) => {
        if (show(seen) !== show(most.values.slice(0, seen.length))) return false;
        if (wasLeft || isRefused) return true;
        if (error) return this.#isFailure(error) && least.fails && (this.#spent || seen.length >= least.values.length);
        return !most.fails && seen.length === most.values.length;
      },
    );
    if (isServed) assert.equal(this.#world.reads, reads, 'the pass after a count read the source again');
    if (!isWalk && closesAfterLoop) this.#expectClosed('a loop');
    if (!(isWalk && wasLeft)) this.#endPass(error ? 'failed' : wasLeft ? 'left' : 'finished');
  }

  #endPass(phase: 'left' | 'finished' | 'failed') {
    this.#phase = phase;
    this.#possible = [this.#stack.outcome(this.#world.data)];
  }

  #peek(seen: unknown[]) {
    const subject = this.#subject;
    if (spl.isAggregate(subject)) return;
    const view = show([subject.valid(), subject.current()]);
    assert.equal(view, show([true, seen.at(-1)]), `the cursor shows ${view} after ${show(seen)}`);
    if (subject instanceof spl.BufferIterator && seen.length > 1) {
      subject.previous();
      assert.equal(show(subject.current()), show(seen.at(-2)), `previous() is wrong after ${show(seen)}`);
      subject.next();
    }
    if (!(subject instanceof spl.LookaheadIterator)) return;
    assert.equal(show(subject.lookBehind()), show(seen.at(-2) ?? null), `lookBehind() is wrong after ${show(seen)}`);
    const { value, error } = attempt(() => subject.lookAhead());
    if (this.#spent && isRefusal(error)) return;
    this.#narrow(`lookAhead() gave ${error ?? show(value)} after ${show(seen)}`, ({ least, most }) =>
      error
        ? error === FAILURE && least.fails && seen.length >= least.values.length
        : show(value) === show(most.values[seen.length] ?? null),
    );
  }

  /** What a user sees of the cursor, for the classes that a look does not make read. */
  #cursor(): string {
    const subject = this.#subject;
    if (!(subject instanceof spl.IteratorIterator)) return '';
    const { value, error } = attempt(() => subject.valid() && [subject.key(), subject.current()]);
    return `${error ?? show(value)}`;
  }

  #narrow(observed: string, agrees: (outcome: Outcome) => boolean) {
    const expected = this.#possible.map(({ most, least }) => show(most.values) + (least.fails ? ' and an error' : ''));
    this.#possible = this.#possible.filter(agrees);
    assert(this.#possible.length, `${observed}; the pass is ${expected.join(' or ')}`);
  }

  #expectClosed(after: string) {
    for (const { open, returns } of this.#world.generators) {
      assert(!open, `a generator is open after ${after}`);
      assert(returns <= 1, `a generator was closed ${returns} times after ${after}`);
    }
  }
}
