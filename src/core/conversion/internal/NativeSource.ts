import { Cursor, hold, protocolOf } from '../../internal/Cursor';
import { hasMethod } from '../../guards';
import type { Iterator as SplIterator } from '../../interfaces';
import { IteratorBase } from '../../IteratorBase';
import { atOnce } from '../../internal/checks';
import { makeShowable } from '../../internal/showing';
import { CURSOR, NATIVE, OPEN, RELEASE, RUN } from '../../internal/symbols';
import { mayRewind, noteResumed, pairOf, refusal, type RefusalWords, type RunState, takeKey } from './generatorRules';

/** The method with which a generator is resumed. */
export type Resumption = 'next' | 'throw';

/** One pass over a native iterator. */
export interface Run extends RunState {
  readonly native: Iterator<unknown, unknown, unknown>;
  /** Where its elements are put. */
  readonly cursor: Cursor<unknown, unknown>;
  /** What the iterator returned. */
  result: unknown;
  /** Set while the generator waits in a `yieldFrom`. */
  delegation: Delegation | undefined;
}

/** Acts for a run that waits in a `yieldFrom`. It is an interface, so that only users of `yieldFrom` bundle the code. */
export interface Delegation {
  /** Resumes the innermost delegate, and puts the next element on the run's cursor. */
  resume(method: Resumption, argument: unknown): boolean;
  /** Brings the run's cursor up to date, since others may have moved a delegate. */
  refresh(): void;
  /** Closes the delegates, innermost first, and then the run. */
  close(): void;
  /** Tells the delegates, which stay open, that a loop over the run is over. */
  release(): void;
}

/** The method of an {@link Offer}. */
export const ACCEPT = Symbol('accept delegate');

/**
 * The first result of a `yieldFrom`. With it the `yieldFrom` offers its inner generator, the delegate, to whoever
 * resumed the outer one. They can then resume the delegate directly, and not through every `yield*` between.
 */
export interface Offer {
  /** Answers the offer, and tells whether the run is on an element afterwards. */
  [ACCEPT](run: Run): boolean;
}

/** Moves the run on, and puts its next element on its cursor. */
export function resume(run: Run, method: Resumption, argument?: unknown): boolean {
  if (run.delegation) return run.delegation.resume(method, argument);
  const result = callNative(run, method, argument);
  return isOffer(result) ? result[ACCEPT](run) : record(run, result);
}

/** Counts the times that any native iterator is resumed or stopped. While it stands still, no run has moved. */
export const clock = { time: 0 };

/** Resumes the native iterator itself, whatever it delegates to. */
export function callNative(run: Run, method: Resumption, argument: unknown): IteratorResult<unknown, unknown> {
  noteResumed(run);
  clock.time++;
  try {
    return method === 'next' ? run.native.next(argument) : run.native.throw!(argument);
  } catch (error) {
    run.status = 'threw';
    run.cursor.valid = false;
    throw error;
  }
}

export function isOffer(result: object): result is Offer {
  return (result as Partial<Offer>)[ACCEPT] !== undefined;
}

/** Takes in what the native iterator gave, and tells whether it is an element. */
export function record(run: Run, result: IteratorResult<unknown, unknown>): boolean {
  const { cursor } = run;
  const yielded = result.value;
  // A promise has no `value`, and would pass for an endless run of `undefined`.
  if (yielded === undefined) atOnce(result, 'next()');
  if (result.done) {
    run.status = 'returned';
    run.result = yielded;
    return (cursor.valid = false);
  }
  const pair = pairOf(yielded);
  return hold(cursor, pair ? pair.value : yielded, takeKey(run, pair));
}

/** Stops the native iterator, which runs its `finally` blocks. */
export function stop(run: Run): void {
  clock.time++;
  run.status = 'closed';
  run.cursor.valid = false;
  run.native.return?.();
}

function stepNative<V, K>({ owner }: Cursor<V, K>): boolean {
  const adapter = owner as NativeSource<V, K>;
  return adapter[RUN]().valid && resume(runOf(adapter)!, 'next');
}

const WORDS: RefusalWords = {
  subject: 'a generator or native iterator',
  toContinue: 'use GeneratorIterator to go on after a loop that ends early',
  toReread: 'to read it again, use a GeneratorRewindableIterator',
};

/**
 * Adapts a native iterable, and closes it when a loop ends as `for…of` would. Each pass asks the iterable for an
 * iterator. If that is the one it had before, as with a generator object, PHP's rules for generators apply.
 */
export class NativeSource<V, K> extends IteratorBase<V, K> {
  static {
    makeShowable(this.prototype);
  }

  /** @internal */
  declare readonly [CURSOR]: Cursor<V, K>;
  /** @internal */
  declare readonly [NATIVE]: Iterable<unknown> | Iterator<unknown>;

  /** @internal */
  constructor(source: Iterable<unknown> | Iterator<unknown>) {
    super();
    this[NATIVE] = source;
    this[CURSOR] = new Cursor<V, K>(this, stepNative, PROTOCOL);
    if (hasMethod(source, 'next')) this.#open();
  }

  /**
   * Runs to the first `yield`.
   *
   * @throws {@link Exception} if a generator has gone past it.
   */
  rewind(): void {
    const run = this.#open();
    this[RUN]();
    if (!mayRewind(run)) throw refusal(run, WORDS);
  }

  valid(): boolean {
    return this[RUN]().valid;
  }

  current(): V {
    return this[RUN]().valid ? this[CURSOR].value : (null as V);
  }

  key(): K {
    return this[RUN]().valid ? this[CURSOR].key : (null as K);
  }

  next(): void {
    const cursor = this[CURSOR];
    cursor.step(cursor);
  }

  override close(): void {
    const run = runOf(this);
    // An iterator without `return` holds nothing, and stays readable as it does after `for…of`.
    if (!run?.native.return || run.status !== 'open') return;
    if (run.delegation) run.delegation.close();
    else stop(run);
  }

  /** @internal Starts the pass if it has not started, and gives the cursor. */
  [RUN](): Cursor<V, K> {
    const cursor = this[CURSOR];
    const run = runOf(this) ?? this.#open();
    if (run.status === 'closed') throw refusal(run, WORDS);
    if (run.progress === 'unstarted') resume(run, 'next');
    else run.delegation?.refresh();
    return cursor;
  }

  /** @internal */
  override [OPEN](): SplIterator<V, K> {
    const run = runOf(this);
    if (run && run.status !== 'open' && run.native === this[NATIVE]) throw refusal(run, WORDS);
    return this;
  }

  /** @internal */
  override [RELEASE](): void {
    this.close();
  }

  #open(): Run {
    const latest = runOf(this);
    const source = this[NATIVE];
    const native = Symbol.iterator in source ? source[Symbol.iterator]() : source;
    if (latest?.native === native) return latest;
    if (latest) this.close();
    const run: Run = {
      native,
      cursor: this[CURSOR],
      progress: 'unstarted',
      status: 'open',
      nextKey: 0,
      // Until then it is like no other, so that deep equality does not take two generators for the same.
      result: Symbol('no result yet'),
      delegation: undefined,
    };
    return (this[CURSOR].state = run);
  }
}

const PROTOCOL = protocolOf(NativeSource.prototype);

/** The adapter's latest run. An iterator has one from the start, and an iterable from its first pass. */
export function runOf(adapter: NativeSource<unknown, unknown>): Run | undefined {
  // It is kept in the cursor, since the adapter may be frozen.
  return adapter[CURSOR].state as Run | undefined;
}
