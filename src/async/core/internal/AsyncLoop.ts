import type { View } from '../../../core/internal/Loop';
import { releaseAndThrow } from './closing';
import type { Feed } from './Feed';
import { MethodFeed } from './MethodFeed';
import { ASYNC_DISPOSE } from './symbols';
import { overlap, type Poll, type Wait } from './Wait';

type Result = IteratorResult<unknown>;

/** Starts a loop that shows this view. */
export function startLoop(feed: Feed, view: View): void {
  if (feed instanceof MethodFeed) feed.skipsKeys = view === 'values';
}

/** One `foreach` over an async iterator, as a native async iterator. Calls queue up, as an async generator's do. */
export class AsyncLoop {
  /** Unset once it has been called. */
  #open: (() => Feed) | undefined;
  /** Set while the loop runs. */
  #feed: Feed | undefined = undefined;
  readonly #view: View;
  /** The calls that have not been answered, and the promise of the latest. */
  #calls = 0;
  #latest: Promise<Result> | undefined = undefined;
  #wait!: Wait;
  #resolve!: (result: Result | Promise<Result>) => void;

  constructor(open: () => Feed, view: View) {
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
    const feed = this.#feed;
    if (feed === undefined) return this.#start();
    if (feed.isMoving) return Promise.reject(overlap());
    let found: Poll;
    try {
      feed.isMoving = true;
      found = feed.read(true);
    } catch (error) {
      return this.#fail(feed, error);
    }
    if (found === true) return Promise.resolve(this.#result(feed));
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
    const feed = this.#feed!;
    let answer: Result | Promise<Result>;
    try {
      const found = feed.read(true);
      if (typeof found !== 'boolean') return this.#listen(found);
      answer = found ? this.#result(feed) : this.#end();
    } catch (error) {
      answer = this.#fail(feed, error);
    }
    this.#calls--;
    this.#resolve(answer);
  }

  #result(feed: Feed): Result {
    const view = this.#view;
    const { value, key } = feed.element;
    feed.isMoving = false;
    return { value: view === 'values' ? value : view === 'keys' ? key : [key, value], done: false };
  }

  #start(): Promise<Result> {
    try {
      const feed = this.#take();
      if (!feed) return this.#end();
      if (feed.isBusy) throw overlap();
      feed.restart();
      startLoop((this.#feed = feed), this.#view);
    } catch (error) {
      // eslint-disable-next-line @typescript-eslint/prefer-promise-reject-errors -- It is whatever was thrown.
      return Promise.reject(error);
    }
    return this.#next();
  }

  /** The feed, which the loop gives up. */
  #take(): Feed | undefined {
    const [feed, open] = [this.#feed, this.#open];
    this.#feed = this.#open = undefined;
    if (feed) feed.isMoving = false;
    return feed ?? open?.();
  }

  async #end(value?: unknown): Promise<Result> {
    this.#calls++;
    try {
      const feed = this.#take();
      feed?.leave?.();
      await feed?.release(false);
      return { value, done: true };
    } finally {
      this.#calls--;
    }
  }

  #fail(feed: Feed, error: unknown): Promise<Result> {
    this.#take();
    this.#calls++;
    return releaseAndThrow(feed, error).finally(() => this.#calls--);
  }
}
