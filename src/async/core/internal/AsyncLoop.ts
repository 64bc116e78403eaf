import type { LoopView } from '../../../core/internal/Loop';
import { releaseAndThrow } from './closing';
import type { AsyncCursor } from './AsyncCursor';
import { AsyncMethodCursor } from './AsyncMethodCursor';
import { ASYNC_DISPOSE } from './symbols';
import { overlap, type Poll, type Wait } from './Wait';

type Result = IteratorResult<unknown>;

/** Starts a loop that shows this view. */
export function startLoop(cursor: AsyncCursor, view: LoopView): void {
  if (cursor instanceof AsyncMethodCursor) cursor.skipsKeys = view === 'values';
}

/** One `foreach` over an async iterator, as a native async iterator. Calls queue up, as an async generator's do. */
export class AsyncLoop {
  /** Unset once it has been called. */
  #open: (() => AsyncCursor) | undefined;
  /** Set while the loop runs. */
  #cursor: AsyncCursor | undefined = undefined;
  readonly #view: LoopView;
  /** The calls that have not been answered, and the promise of the latest. */
  #calls = 0;
  #latest: Promise<Result> | undefined = undefined;
  #wait!: Wait;
  #resolve!: (result: Result | Promise<Result>) => void;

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

  next(): Promise<Result> {
    if (this.#calls !== 0) return this.#enqueue(() => this.#next());
    return (this.#latest = this.#next());
  }

  return(value?: unknown): Promise<Result> {
    return this.#calls === 0 ? (this.#latest = this.#end(value)) : this.#enqueue(() => this.#end(value));
  }

  #enqueue(call: () => Promise<Result>): Promise<Result> {
    const run = (): Promise<Result> => (this.#calls--, call());
    this.#calls++;
    return (this.#latest = this.#latest!.then(run, run));
  }

  #next(): Promise<Result> {
    const cursor = this.#cursor;
    if (cursor === undefined) return this.#start();
    if (cursor.isMoving) return Promise.reject(overlap());
    let found: Poll;
    try {
      cursor.isMoving = true;
      found = cursor.read(true);
    } catch (error) {
      return this.#fail(cursor, error);
    }
    if (found === true) return Promise.resolve(this.#result(cursor));
    if (found === false) return this.#end();
    this.#calls++;
    this.#listen(found);
    return new Promise(this.#promise);
  }

  readonly #promise = (resolve: (result: Result | Promise<Result>) => void): void => {
    this.#resolve = resolve;
  };

  /** As `wait.listen()`, without new closures for each element. */
  #listen(wait: Wait): void {
    (this.#wait = wait).promise.then(this.#onValue, this.#onError);
  }

  readonly #onValue = (value: unknown): void => this.#proceed(value, false);
  readonly #onError = (error: unknown): void => this.#proceed(error, true);

  /** Reads on after a wait. */
  #proceed(result: unknown, hasFailed: boolean): void {
    this.#wait.end(result, hasFailed);
    const cursor = this.#cursor!;
    let answer: Result | Promise<Result>;
    try {
      const found = cursor.read(true);
      if (typeof found !== 'boolean') return this.#listen(found);
      answer = found ? this.#result(cursor) : this.#end();
    } catch (error) {
      answer = this.#fail(cursor, error);
    }
    this.#calls--;
    this.#resolve(answer);
  }

  #result(cursor: AsyncCursor): Result {
    const view = this.#view;
    const { value, key } = cursor.element;
    cursor.isMoving = false;
    return { value: view === 'values' ? value : view === 'keys' ? key : [key, value], done: false };
  }

  #start(): Promise<Result> {
    try {
      const cursor = this.#take();
      if (!cursor) return this.#end();
      if (cursor.isBusy) throw overlap();
      cursor.restart();
      startLoop((this.#cursor = cursor), this.#view);
    } catch (error) {
      // eslint-disable-next-line @typescript-eslint/prefer-promise-reject-errors -- It is whatever was thrown.
      return Promise.reject(error);
    }
    return this.#next();
  }

  /** The cursor, which the loop gives up. */
  #take(): AsyncCursor | undefined {
    const [cursor, open] = [this.#cursor, this.#open];
    this.#cursor = this.#open = undefined;
    if (cursor) cursor.isMoving = false;
    return cursor ?? open?.();
  }

  async #end(value?: unknown): Promise<Result> {
    this.#calls++;
    try {
      const cursor = this.#take();
      cursor?.leave?.();
      await cursor?.release(false);
      return { value, done: true };
    } finally {
      this.#calls--;
    }
  }

  #fail(cursor: AsyncCursor, error: unknown): Promise<Result> {
    this.#take();
    this.#calls++;
    return releaseAndThrow(cursor, error).finally(() => this.#calls--);
  }
}
