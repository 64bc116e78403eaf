import { isRecursive } from '../../../core/guards';
import type { Iterator } from '../../../core/interfaces';
import { LEND } from '../../../core/internal/symbols';
import { METHODS, overrides } from '../../../core/internal/overrides';
import { looksSame } from '../../../extensions/counting/internal/secondPass';
import { bookmark, rewindingOf } from '../../../extensions/counting/internal/sources';
import { canFork } from '../sharing/forks';
import { cursorTaken } from '../sharing/SharedPass';
import { beforeNextPass, isInUse, SharedReader } from '../sharing/SharedReader';

/** Whether the source's cursor can be put back where it was: that of a flat array, a range or a list. */
export function canPutBack(source: Iterator<unknown>): boolean {
  return (canFork(source) || LEND in source) && !isRecursive(source) && !overrides(source, METHODS);
}

/**
 * Guards the cursor of a user's iterator that has been handed, unwrapped, to a `pipe()` callback (the borrower). If
 * another run takes the cursor between two of the borrower's moves, it is put back where that can be done; elsewhere
 * the next move throws.
 */
export class BorrowedCursor {
  readonly #source: Iterator<unknown>;
  /**
   * `unstarted`: there is no position to lose yet. `resting`: a loop has ended and may have closed the source, so that
   * is not called.
   */
  #phase: 'unstarted' | 'running' | 'resting' = 'unstarted';
  /** Whether the borrower's code is running. A chain that it starts over the source then is no rival. */
  #isMoving = false;
  #isListening = false;
  /** Whether another run has the cursor. */
  #isTaken = false;
  /** Restores the position. Set while another run has the cursor, if there was a position to keep. */
  #putBack: (() => void) | undefined;

  constructor(source: Iterator<unknown>) {
    this.#source = source;
    this.#take();
  }

  /** Runs the borrower's code, with the cursor where that last left it. */
  use<R, A>(call: (argument: A) => R, argument: A): R {
    const putBack = this.#putBack;
    if (putBack) {
      this.#take();
      putBack();
      this.#putBack = undefined;
    }
    const wasMoving = this.#isMoving;
    this.#isMoving = true;
    try {
      return call(argument);
    } finally {
      this.#isMoving = wasMoving;
      // A chain of the borrower's that is still reading guards its own position.
      if (!this.#isListening && !isInUse(this.#source)) this.#listen();
    }
  }

  /** Called before a rewind, after which a lost position no longer matters. */
  restart(): void {
    this.#phase = 'running';
    if (!this.#isTaken || canPutBack(this.#source)) return;
    this.#take();
    this.#putBack = undefined;
  }

  /** Called when a loop is over. */
  rest(): void {
    if (this.#phase === 'running') this.#phase = 'resting';
  }

  #take(): void {
    new SharedReader(this.#source).lend();
    this.#isTaken = false;
    this.#listen();
  }

  #listen(): void {
    this.#isListening = true;
    beforeNextPass(this.#source, () => {
      this.#isListening = false;
      if (this.#isMoving) return;
      this.#isTaken = true;
      this.#putBack ??= this.#note();
    });
  }

  /** Notes where the cursor is, and gives the function that goes back there or throws. */
  #note(): (() => void) | undefined {
    const source = this.#source;
    if (canPutBack(source)) return bookmark(source);
    if (this.#phase === 'unstarted') return undefined;
    const hadEnded = this.#phase === 'running' && !source.valid();
    const element = this.#phase === 'running' && !hadEnded ? [source.key(), source.current()] : undefined;
    return () => {
      if (hadEnded && !source.valid()) return;
      // A pass that was on its first element gets there again by a rewind.
      if (element && rewindingOf(source) !== 'refuses') source.rewind();
      if (!element || !source.valid() || !looksSame(element, [source.key(), source.current()]))
        throw cursorTaken(source);
    };
  }
}
