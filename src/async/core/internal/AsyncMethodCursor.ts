import { active, type Consumer, startFor } from '../../../core/internal/activeLoop';
import { requireMethod } from '../../../core/internal/checks';
import { leave, release } from '../../../core/internal/closing';
import { hasMethod, type Members } from '../../../core/guards';
import { IteratorBase } from '../../../core/IteratorBase';
import { METHODS, overrides } from '../../../core/internal/overrides';
import { type Rewinding, worstOf } from '../../../core/internal/rewinding';
import { INNERS, NOT_SEEKABLE, RELEASE } from '../../../core/internal/symbols';
import { rewindingOf } from '../../../extensions/counting/internal/sources';
import { type Closing, AsyncCursor } from './AsyncCursor';
import type { AsyncSplIterator } from '../interfaces';
import { ASYNC_CURSOR } from './symbols';
import { isThenable, overlap, type Poll, type Wait } from './Wait';
import { type ReleaseReason, staysOpen } from './ownership';

export type AnyIterator = AsyncSplIterator<unknown> & { readonly [ASYNC_CURSOR]?: AsyncCursor };

// The calls of one read, in order.
const MOVE = 0;
const VALID = 1;
const CURRENT = 2;
const KEY = 3;
const DONE = 4;

/** Reads an iterator through its public methods, any of which may give a promise. */
export class AsyncMethodCursor extends AsyncCursor {
  /** PHP's `foreach ($it as $value)` never asks for the key. This holds only while that loop is moving the cursor. */
  skipsKeys = false;
  readonly #iterator: AnyIterator;
  /** If the iterator extends a built-in class, the cursor that the methods of `super` work on. */
  readonly #own: AsyncCursor | undefined;
  /** The coming move. A number is the offset of a `seek()`. */
  #move: 'rewind' | 'next' | 'stay' | number = 'next';
  #stage = DONE;
  /** The loop that the coming `rewind()` is for, as the iterator is to see it. Unset for one by hand. */
  #consumer: Consumer | undefined;
  /** A call that was pending when the last loop ended. The next move waits for it. */
  #leftCall: Wait | undefined;

  constructor(iterator: AnyIterator) {
    super();
    this.#iterator = iterator;
    this.#own = iterator[ASYNC_CURSOR];
  }

  override restart(): void {
    super.restart();
    for (const name of METHODS) requireMethod(this.#iterator, name);
    this.#move = 'rewind';
    this.#consumer = active.consumer && consumerOf(this.#iterator, active.consumer);
  }

  override seek(offset: number): boolean {
    const iterator = this.#iterator;
    if (!hasMethod(iterator, 'seek') || (iterator as unknown as Members)![NOT_SEEKABLE]) return false;
    this.#move = offset;
    return true;
  }

  /**
   * If the iterator extends a built-in class and is on an element, makes the next read go on from there: with that
   * element, unless it has been handed out. Gives false if its place is not known.
   */
  goOn(): boolean {
    if (!this.#own?.valid) return false;
    this.#move = this.#own.isUnseen ? 'stay' : 'next';
    return true;
  }

  read(isWanted: boolean): Poll {
    if (this.#leftCall?.isPending) return this.miss(this.#leftCall);
    if (this.ownWait === undefined) {
      this.valid = false;
      this.#stage = MOVE;
    }
    return this.#callUpTo(isWanted ? DONE : CURRENT);
  }

  override fetch(): Poll {
    return this.#callUpTo(DONE);
  }

  override setUnread(isUnread: boolean): void {
    this.#own?.setUnread?.(isUnread);
  }

  override halt(): void {
    this.#own?.halt?.();
  }

  override leave(): void {
    leave(this.#iterator);
  }

  rewinding(): Rewinding {
    if (RELEASE in this.#iterator) return rewindingOf(this.#iterator);
    return worstOf(['unknown', this.#innerCursor()?.rewinding() ?? 'unknown']);
  }

  release(reason: ReleaseReason): Closing {
    const { ownWait } = this;
    if (ownWait?.isPending) this.#leftCall = ownWait;
    this.wait = undefined;
    if (RELEASE in this.#iterator && !staysOpen(this.#iterator, reason)) release(this.#iterator);
    if (this.#own || RELEASE in this.#iterator) return this.#own?.release(reason);
    const [inner] = wrappedBy(this.#iterator);
    return inner && releaseUnlessRead(inner as AnyIterator, reason);
  }

  /** The cursor that leads on to the iterator's sources, if any is known. */
  #innerCursor(): AsyncCursor | undefined {
    const iterator = this.#iterator;
    if (this.#own || RELEASE in iterator) return this.#own;
    const [inner] = wrappedBy(iterator);
    return inner && asyncCursorOf(inner as AnyIterator);
  }

  /** Makes the calls of this read that come before `end`, stopping at any that gives a promise. */
  #callUpTo(end: number): Poll {
    for (; this.#stage < end; this.#stage++) {
      const stage = this.#stage;
      const result = this.ownWait === undefined ? this.#call(stage) : this.takeResult();
      if (isThenable(result)) return this.waitFor(result);
      if (stage === CURRENT) this.value = result;
      else if (stage === KEY) this.key = result;
      else if (stage === VALID) this.valid = Boolean(result);
      // An override has dropped the promise of `super`, and the loop would look empty.
      else if (this.#own?.isMoving) throw overlap();
      if (stage === VALID && !this.valid) this.#stage = DONE;
    }
    return this.valid;
  }

  #call(stage: number): unknown {
    const iterator = this.#iterator;
    if (stage === VALID) return iterator.valid();
    if (stage === CURRENT) return iterator.current();
    if (stage === KEY) return this.skipsKeys && this.isMoving ? null : iterator.key();
    const move = this.#move;
    if (move === 'next') return iterator.next();
    this.#move = 'next';
    if (move === 'stay') return undefined;
    return move === 'rewind'
      ? startFor(this.#consumer, () => iterator.rewind())
      : (iterator as unknown as { seek(offset: number): unknown }).seek(move);
  }
}

/** The loop as a consumer of this very iterator, since there is no way to it from the top of an async chain. */
function consumerOf(iterator: object, loop: Consumer): Consumer {
  return {
    get isOver() {
      return loop.isOver;
    },
    chain: iterator,
  };
}

/** What a user's iterator says that it wraps, through `getInnerIterator()`. The rule is that of the synchronous base. */
export function wrappedBy(iterator: object): object[] {
  return IteratorBase.prototype[INNERS].call(iterator);
}

/** All who read an iterator share one cursor, so that they notice each other's moves. */
const methodCursors = new WeakMap<object, AsyncMethodCursor>();

/**
 * The cursor to read an iterator by: its own, unless one of its methods has been overridden. Ask again for each pass,
 * since class fields and spies are installed after the constructor has run.
 */
export function asyncCursorOf(iterator: AnyIterator): AsyncCursor {
  const own = iterator[ASYNC_CURSOR];
  if (own && !overrides(iterator, METHODS)) return own;
  if (!methodCursors.has(iterator)) methodCursors.set(iterator, new AsyncMethodCursor(iterator));
  return methodCursors.get(iterator)!;
}

/** Releases an iterator for a holder that is not counted among its readers, unless one of those is left. */
export function releaseUnlessRead(iterator: AnyIterator, reason: ReleaseReason): Closing {
  return staysOpen(iterator, reason, 0) ? undefined : asyncCursorOf(iterator).release(reason);
}
