// How cursors wait for a promise without making promises of their own.

import { LogicException } from '../../../core/exceptions/LogicException';
import type { Awaitable } from '../interfaces';

export const ignore = (): void => {};

export const isThenable = (value: unknown): value is PromiseLike<unknown> =>
  typeof value === 'object' && value !== null && typeof (value as PromiseLike<unknown>).then === 'function';

/** Calls `use` with the value: at once if it is plain, and through `then()` if it is a promise. */
export function after<T, R>(value: Awaitable<T>, use: (value: T) => Awaitable<R>): Awaitable<R> {
  return isThenable(value) ? Promise.resolve(value).then(use) : use(value);
}

/** Keeps the promises among some elements from counting as unhandled if they reject before their turn, or never get one. */
export function adopt(elements: Iterable<unknown>): void {
  for (const element of elements) if (element instanceof Promise) element.catch(ignore);
}

/** The error for a move that begins before the last one has finished. */
export function overlap(): Error {
  return new LogicException(
    'An async iterator was moved while another move was pending; await each rewind(), next(), seek(), count() and loop, also where it is called on super',
  );
}

/**
 * A promise that a read has stopped for. Each cursor returns it unchanged to the one that reads it, and only the loop
 * or method that began the read listens to it. So a wait costs one `then()`, however long the chain is.
 */
export class Wait<T = unknown> {
  isPending = true;
  #hasFailed = false;
  #result: unknown;
  readonly promise: Promise<T>;

  constructor(thenable: PromiseLike<T>) {
    this.promise = Promise.resolve(thenable);
  }

  /** Calls back once there is a result or an error. The listener must not throw. */
  listen(listener: () => void): void {
    this.promise.then(
      (value) => (this.end(value, false), listener()),
      (error) => (this.end(error, true), listener()),
    );
  }

  /** Takes note of what the promise has given. */
  end(result: unknown, hasFailed: boolean): void {
    this.isPending = false;
    this.#result = result;
    this.#hasFailed = hasFailed;
  }

  /** Gives the result, or throws the error. */
  take(): T {
    if (this.#hasFailed) throw this.#result;
    return this.#result as T;
  }
}

/** Whether there is an element, or what must be waited for before asking again. */
export type Poll = boolean | Wait;

/** Work that can stop for a {@link Wait}. Unlike an async function it makes no promise, and does nothing once dropped. */
export type Task<R> = Generator<Wait, R, void>;

/** The `await` of a {@link Task}. */
export function* settle<T>(value: Awaitable<T>): Task<T> {
  if (!isThenable(value)) return value;
  const wait = new Wait(value);
  yield wait;
  return wait.take();
}

/** Calls `poll` again after each wait that it gives, until it gives something else. */
export function* until<R>(poll: () => R | Wait): Task<R> {
  for (;;) {
    const found = poll();
    if (!(found instanceof Wait)) return found;
    yield found;
  }
}

/**
 * Runs a task. Any number of waits takes constant memory. Since it awaits each promise itself, the stack of an error in a
 * callback names the function that awaits the result.
 */
export async function perform<R>(task: Task<R>): Promise<R> {
  for (;;) {
    const { done, value } = task.next();
    if (done) return value;
    try {
      value.end(await value.promise, false);
    } catch (error) {
      value.end(error, true);
    }
  }
}
