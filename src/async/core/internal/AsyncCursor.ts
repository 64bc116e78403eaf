import type { Rewinding } from '../../../core/internal/rewinding';
import { overlap, type Poll, type Task, until, Wait } from './Wait';

/** A promise, unless there was nothing to close. */
export type Closing = Promise<unknown> | undefined;

/** A user's callback, whatever its declared types. */
export type Callback = (value: unknown, key: unknown) => unknown;

/** Where a cursor puts its element. It has one shape for every cursor, which makes it quicker to read than the cursor itself. */
export interface CursorElement {
  value: unknown;
  key: unknown;
}

/**
 * The true state of an async iterator, and the way that the layer above reads it.
 *
 * `read()` answers at once if it can. Otherwise it gives a {@link Wait}, and is called again when that is over: so each
 * cursor has to remember how far it has come.
 *
 * The busiest cursors spell out `hold()`, `miss()` and `ask()`. Those meet so many classes that engines stop optimising them.
 */
export abstract class AsyncCursor {
  /** Whether `value` and `key` hold an element. */
  valid = false;
  readonly element: CursorElement = { value: null, key: null };
  /** Whether a public move or a loop is at work on this very cursor. */
  isMoving = false;
  /** Whether a public move has reached the element, and nobody has asked for it since. */
  isUnseen = false;
  /** What the latest read stopped for, here or below. */
  wait: Wait | undefined = undefined;
  /** The wait whose result this cursor has yet to take. */
  protected asked: Wait | undefined = undefined;
  /** The move that {@link resume} is in the middle of. */
  protected task: Task<boolean> | undefined = undefined;

  get value(): unknown {
    return this.element.value;
  }

  set value(value: unknown) {
    this.element.value = value;
  }

  get key(): unknown {
    return this.element.key;
  }

  set key(key: unknown) {
    this.element.key = key;
  }

  get isBusy(): boolean {
    return this.isMoving || this.wait?.isPending === true;
  }

  /** Makes the next read a `rewind()`. */
  restart(): void {
    if (this.wait?.isPending) throw overlap();
    this.valid = this.isUnseen = false;
    this.asked = this.task = undefined;
  }

  /** Moves on. Unless the element `isWanted`, the work of `current()` and `key()` may be left to {@link fetch}. */
  abstract read(isWanted: boolean): Poll;

  /** What a second pass gives. */
  abstract rewinding(): Rewinding;

  /** Ends a loop, which closes the native sources. If it `isUrgent`, a read that is under way is not waited for. */
  abstract release(isUrgent: boolean): Closing;

  /** Completes the element. */
  fetch(): Poll {
    return this.valid;
  }

  /** Makes the next read a `seek()`. Only a cursor that can seek has it. */
  seek?(offset: number): boolean;

  /** Says whether the element has yet to be handed out. One that has is not given again by a `NoRewindIterator`. */
  keep?(isKept: boolean): void;

  /** Says that no more is needed for now, which stops reading ahead. */
  halt?(): void;

  /** Says that a loop directly over this cursor is over. */
  leave?(): void;

  hold(value: unknown, key: unknown): true {
    const { element } = this;
    element.value = value;
    element.key = key;
    return (this.valid = true);
  }

  /** Passes on an answer other than an element. */
  protected miss(found: false | Wait): Poll {
    if (found !== false) this.wait = found;
    this.valid = false;
    return found;
  }

  protected ask(thenable: PromiseLike<unknown>): Wait {
    return (this.wait = this.asked = new Wait(thenable));
  }

  /** The result of {@link ask}. */
  protected answer(): unknown {
    const asked = this.asked!;
    // A driver asks again only when the wait is over, so this is a second one.
    if (asked.isPending) throw overlap();
    this.asked = undefined;
    return asked.take();
  }

  /** Runs a move as far as it can go. */
  protected resume(task: Task<boolean>): Poll {
    if (this.task && this.wait?.isPending) throw overlap();
    this.task = undefined;
    this.valid = false;
    const { done, value } = task.next();
    if (done) return (this.valid = value);
    this.task = task;
    return (this.wait = value);
  }
}

/** Reads a cursor within a task. */
export const pull = (cursor: AsyncCursor, isWanted = true): Task<boolean> => until(() => cursor.read(isWanted));

/** Completes a cursor's element within a task. */
export const complete = (cursor: AsyncCursor): Task<boolean> => until(() => cursor.fetch());
