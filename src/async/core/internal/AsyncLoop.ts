import { startFor } from '../../../core/internal/activeLoop';
import type { LoopView } from '../../../core/internal/Loop';
import { releaseAndThrow } from './closing';
import type { AsyncCursor } from './AsyncCursor';
import { AsyncMethodCursor } from './AsyncMethodCursor';
import { ASYNC_DISPOSE } from './symbols';
import { ignore, overlap, type Poll, type Wait } from './Wait';

type LoopResult = IteratorResult<unknown>;

const readOn = (cursor: AsyncCursor): Poll => cursor.read(true);

/** One `foreach` over an async iterator, as a native async iterator. Calls queue up, as an async generator's do. */
export class AsyncLoop {
  /** Gives the cursor. It is unset once it has been called. */
  #open: (() => AsyncCursor) | undefined;
  /** Set while the loop runs. */
  #cursor: AsyncCursor | undefined = undefined;
  readonly #view: LoopView;
  /** Stands for the loop while it rewinds its sources, which lasts until it has its first element. */
  readonly #consumer = { isOver: false, chain: undefined };
  #isStarting = true;
  /** The cursor again, if it calls a user's methods. Other loops share it, so it is told the view at each move. */
  #byMethods: AsyncMethodCursor | undefined = undefined;
  /** How many calls of `next()` and `return()` have not been answered, and the promise of the latest. */
  #pendingCalls = 0;
  #latest: Promise<LoopResult> | undefined = undefined;
  /** What the pending `next()` waits for, and the function that settles its promise. */
  #wait!: Wait;
  #resolve!: (result: LoopResult | Promise<LoopResult>) => void;

  constructor(open: () => AsyncCursor, view: LoopView) {
    this.#open = open;
    this.#view = view;
  }

  [Symbol.asyncIterator](): this {
    return this;
  }

  async [ASYNC_DISPOSE](): Promise<void> {
    await this.return();
  }

  next(): Promise<LoopResult> {
    if (this.#pendingCalls !== 0) return this.#enqueue(() => this.#next());
    return (this.#latest = this.#next());
  }

  /** Ends the loop. Pending calls of `next()` get what is ready by the next turn of the event loop, and else the end. */
  return(value?: unknown): Promise<LoopResult> {
    if (this.#pendingCalls === 0) return (this.#latest = this.#end(value));
    let closing: Promise<LoopResult> | undefined;
    const timer = setTimeout(() => void (closing = this.#interrupt()));
    return this.#enqueue(async () => {
      clearTimeout(timer);
      await closing;
      return this.#end(value);
    });
  }

  /** Ends the loop, and rejects with the error, as a generator does that does not catch it. */
  async throw(error?: unknown): Promise<LoopResult> {
    await this.return().catch(ignore);
    throw error;
  }

  /** Stops waiting for a source that may be idle, and answers the pending `next()` with the end. */
  #interrupt(): Promise<LoopResult> | undefined {
    if (!this.#cursor || !this.#wait?.isPending) return undefined;
    const closing = this.#end();
    this.#pendingCalls--;
    // An error in closing goes to the caller of `return()`.
    this.#resolve(closing.catch(() => ({ value: undefined, done: true })));
    return closing;
  }

  #enqueue(call: () => Promise<LoopResult>): Promise<LoopResult> {
    const run = (): Promise<LoopResult> => (this.#pendingCalls--, call());
    this.#pendingCalls++;
    return (this.#latest = this.#latest!.then(run, run));
  }

  #next(): Promise<LoopResult> {
    const cursor = this.#cursor;
    if (cursor === undefined) return startFor(this.#consumer, () => this.#start());
    if (cursor.isMoving) return Promise.reject(overlap());
    if (this.#byMethods) startLoop(this.#byMethods, this.#view);
    let found: Poll;
    try {
      cursor.isMoving = true;
      found = cursor.read(true);
    } catch (error) {
      return this.#fail(cursor, error);
    }
    if (found === true) return Promise.resolve(this.#result(cursor));
    if (found === false) return this.#end();
    this.#pendingCalls++;
    this.#listen(found);
    return new Promise(this.#saveResolve);
  }

  readonly #saveResolve = (resolve: (result: LoopResult | Promise<LoopResult>) => void): void => {
    this.#resolve = resolve;
  };

  /** Does what `wait.listen()` does, without making new closures for each element. */
  #listen(wait: Wait): void {
    (this.#wait = wait).promise.then(this.#onValue, this.#onError);
  }

  readonly #onValue = (value: unknown): void => this.#proceed(value, false);
  readonly #onError = (error: unknown): void => this.#proceed(error, true);

  /** Reads on after a wait. */
  #proceed(result: unknown, hasFailed: boolean): void {
    this.#wait.end(result, hasFailed);
    const cursor = this.#cursor;
    if (cursor === undefined) return;
    let answer: LoopResult | Promise<LoopResult>;
    try {
      const found = this.#isStarting ? startFor(this.#consumer, readOn, cursor) : cursor.read(true);
      if (typeof found !== 'boolean') return this.#listen(found);
      answer = found ? this.#result(cursor) : this.#end();
    } catch (error) {
      answer = this.#fail(cursor, error);
    }
    this.#pendingCalls--;
    this.#resolve(answer);
  }

  #result(cursor: AsyncCursor): LoopResult {
    const view = this.#view;
    const { value, key } = cursor.element;
    cursor.isMoving = this.#isStarting = false;
    return { value: view === 'values' ? value : view === 'keys' ? key : [key, value], done: false };
  }

  #start(): Promise<LoopResult> {
    try {
      const cursor = this.#detach();
      if (!cursor) return this.#end();
      if (cursor.isBusy) throw overlap();
      cursor.restart();
      this.#cursor = cursor;
      if (cursor instanceof AsyncMethodCursor) this.#byMethods = cursor;
    } catch (error) {
      // eslint-disable-next-line @typescript-eslint/prefer-promise-reject-errors -- It is whatever was thrown.
      return Promise.reject(error);
    }
    return this.#next();
  }

  /** Marks the loop as not running, and gives its cursor. That is opened first, if it has not been. */
  #detach(): AsyncCursor | undefined {
    const [cursor, open] = [this.#cursor, this.#open];
    this.#cursor = this.#open = undefined;
    if (cursor) {
      cursor.isMoving = false;
      this.#consumer.isOver = true;
    }
    return cursor ?? open?.();
  }

  async #end(value?: unknown): Promise<LoopResult> {
    this.#pendingCalls++;
    try {
      const cursor = this.#detach();
      cursor?.leave?.();
      await cursor?.release('run ended');
      return { value, done: true };
    } finally {
      this.#pendingCalls--;
    }
  }

  #fail(cursor: AsyncCursor, error: unknown): Promise<LoopResult> {
    this.#detach();
    this.#pendingCalls++;
    return releaseAndThrow(cursor, error).finally(() => this.#pendingCalls--);
  }
}

/** Tells a cursor what the loop needs, so that a loop over values does not call a user's `key()`. */
export function startLoop(cursor: AsyncCursor, view: LoopView): void {
  if (cursor instanceof AsyncMethodCursor) cursor.skipsKeys = view === 'values';
}
