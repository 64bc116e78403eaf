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
 * The cursor of a source that the callback of `pipe()` has been given as it is. If another run takes it between two
 * moves, it is put back where that can be done; elsewhere the next move throws.
 */
export class BorrowedCursor {
  readonly #source: Iterator<unknown>;
  /** Before the first pass there is no place to lose. After a loop the source may be closed, and is asked nothing. */
  #phase: 'unstarted' | 'running' | 'resting' = 'unstarted';
  /** Whether the borrower's code is running. A chain that it starts over the source is its own way of reading. */
  #isMoving = false;
  #isListening = false;
  /** Whether another run has the cursor. */
  #isTaken = false;
  /** Set while it has, if there was a place to keep. */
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
      // A chain of the borrower's that is still reading looks after its own place.
      if (!this.#isListening && !isInUse(this.#source)) this.#listen();
    }
  }

  /** Hears that a pass starts, which does not need a place that has been lost. */
  restart(): void {
    this.#phase = 'running';
    if (!this.#isTaken || canPutBack(this.#source)) return;
    this.#take();
    this.#putBack = undefined;
  }

  /** Hears that a loop is over. */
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

  #note(): (() => void) | undefined {
    const source = this.#source;
    if (canPutBack(source)) return bookmark(source);
    if (this.#phase === 'unstarted') return undefined;
    const hadEnded = this.#phase === 'running' && !source.valid();
    const place = this.#phase === 'running' && !hadEnded ? [source.key(), source.current()] : undefined;
    return () => {
      if (hadEnded && !source.valid()) return;
      // A pass that was on its first element gets there again by a rewind.
      if (place && rewindingOf(source) !== 'refuses') source.rewind();
      if (!place || !source.valid() || !looksSame(place, [source.key(), source.current()])) throw cursorTaken(source);
    };
  }
}
