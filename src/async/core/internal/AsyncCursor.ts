import type { Rewinding } from '../../../core/internal/rewinding';
import { overlap, type Poll, type Task, until, Wait } from './Wait';
import type { ReleaseReason } from './ownership';

/** The promise that a source is closed, or `undefined` if there was nothing to wait for. */
export type Closing = Promise<unknown> | undefined;

/** Where a cursor puts its element. It has one shape for all cursors, so it is quicker to read than they are. */
export interface CursorElement {
  value: unknown;
  key: unknown;
}

/**
 * The state of an async iterator. Loops and decorators read it directly, which saves a promise for each call of a
 * public method.
 *
 * `read()` answers `true` or `false` at once if it can. Otherwise it gives a {@link Wait}, and is called again when
 * that is over, so each cursor has to remember how far it has come. There are two ways to do that: by hand, with
 * `waitFor()` and `takeResult()`, or as a generator that `resume()` runs.
 *
 * The busiest cursors write out what `hold()`, `miss()` and `waitFor()` do. Those methods are called on so many classes
 * that JavaScript engines stop optimising them.
 */
export abstract class AsyncCursor {
  /** Whether `value` and `key` hold an element. */
  valid = false;
  readonly element: CursorElement = { value: null, key: null };
  /** Whether a loop, or a public method such as `next()`, is moving this cursor (and not one that wraps it). */
  isMoving = false;
  /** Whether a public `rewind()` or `next()` has reached the element, and `current()` has not been called since. */
  isUnseen = false;
  /** What the latest read stopped for, in this cursor or in its source. */
  wait: Wait | undefined = undefined;
  /** Set on a step that opens sources of its own. It is listed there while it runs, so that closing its chain finds it. */
  liveCursors: Set<AsyncCursor> | undefined = undefined;
  protected isByHand = true;
  /** The wait that this cursor began itself, until it has taken the result. */
  protected ownWait: Wait | undefined = undefined;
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

  /**
   * Makes the next read a `rewind()`.
   *
   * @param isByHand - Whether a user has called `rewind()`. Nothing is released early then, since they may read on.
   */
  restart(isByHand = false): void {
    if (this.wait?.isPending) throw overlap();
    this.isByHand = isByHand;
    this.valid = this.isUnseen = false;
    this.ownWait = this.task = undefined;
  }

  /** Moves to the next element. If `isWanted` is false, its value and key may stay unset until {@link fetch}. */
  abstract read(isWanted: boolean): Poll;

  /** What a second pass gives. */
  abstract rewinding(): Rewinding;

  /** Closes the native sources under this cursor, by the rules in `ownership.ts`. A second call does no harm. */
  abstract release(reason: ReleaseReason): Closing;

  /** Gets the value and key that `read(false)` may have left out. */
  fetch(): Poll {
    return this.valid;
  }

  /** Makes the next read a `seek()`. Only a cursor that can seek has it. */
  seek?(offset: number): boolean;

  /**
   * Says whether the element was only looked at, and has yet to reach the user. An `AsyncNoRewindIterator` begins its
   * next loop with such an element, and otherwise with the one after it.
   */
  setUnread?(isUnread: boolean): void;

  /** Says that no more is needed for now, which stops reading ahead. */
  halt?(): void;

  /** Says that a later step will open the elements as sources, `depth` levels down. */
  willOpenElements?(depth: number): void;

  /** Says that a loop directly over this cursor is over. */
  leave?(): void;

  /** Puts the cursor on an element. */
  hold(value: unknown, key: unknown): true {
    const { element } = this;
    element.value = value;
    element.key = key;
    return (this.valid = true);
  }

  /** Passes on the end of the source, or its wait. */
  protected miss(found: false | Wait): Poll {
    if (found !== false) this.wait = found;
    this.valid = false;
    return found;
  }

  /** Begins a wait, for `read()` to return. The next `read()` finds `ownWait` set, and calls {@link takeResult}. */
  protected waitFor(thenable: PromiseLike<unknown>): Wait {
    return (this.wait = this.ownWait = new Wait(thenable));
  }

  /** Gives the result of the promise that was passed to {@link waitFor}, or throws its error. */
  protected takeResult(): unknown {
    const ownWait = this.ownWait!;
    // Whoever got the wait reads again only when it is over, so this read is somebody else's.
    if (ownWait.isPending) throw overlap();
    this.ownWait = undefined;
    return ownWait.take();
  }

  /** Runs a move that is written as a generator, up to its next wait or its end. */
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
export const pull = (cursor: Pick<AsyncCursor, 'read'>, isWanted = true): Task<boolean> =>
  until(() => cursor.read(isWanted));

/** Completes a cursor's element within a task. */
export const complete = (cursor: AsyncCursor): Task<boolean> => until(() => cursor.fetch());
