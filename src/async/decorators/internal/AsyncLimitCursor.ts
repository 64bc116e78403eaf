import { OutOfBoundsException } from '../../../core/exceptions/OutOfBoundsException';
import { requireWithin } from '../../../spl/decorators/LimitIterator';
import { complete, pull } from '../../core/internal/AsyncCursor';
import { type Input, AsyncOuterCursor } from '../../core/internal/AsyncOuterCursor';
import type { Poll, Task } from '../../core/internal/Wait';

/** A window on its source. It never reads past the window, since that is a spare request or a wait without end. */
export class AsyncLimitCursor extends AsyncOuterCursor {
  position = 0;
  readonly #start: number;
  /** The first index past the window, or -1. */
  readonly #end: number;
  /** The index that the source is on. It is -1 while the source is being rewound. */
  #at = 0;
  #hasStarted = false;
  /** The index that the read is heading for, or -1 for a plain step. It outlasts a failure, for a `next()` that tries again. */
  #goal = -1;

  constructor(input: Input, offset: number, limit: number) {
    super(input);
    this.#start = offset;
    this.#end = limit < 0 ? -1 : offset + limit;
  }

  override restart(): void {
    super.restart();
    this.#hasStarted = true;
    this.position = 0;
    this.#at = -1;
    this.#goal = this.#start;
  }

  /** Makes the next read go to this index of the source. */
  aim(offset: number): void {
    // An async source is on no element until it has been rewound.
    if (!this.#hasStarted) this.restart();
    this.valid = false;
    this.#goal = requireWithin(offset, this.#start, this.#end);
  }

  override read(): Poll {
    if (this.#goal >= 0 || this.task) return this.resume(this.task ?? this.#seek());
    const { source } = this;
    const position = this.position + 1;
    const end = this.#end;
    this.valid = false;
    if (position >= end && end >= 0) return ((this.position = position), false);
    const found = this.readBelow.call(source, true);
    if (typeof found !== 'boolean') return (this.wait = found);
    this.#at = this.position = position;
    this.#hasStarted = true;
    if (position + 1 === end) source.halt?.();
    this.element.value = this.below.value;
    this.element.key = this.below.key;
    return (this.valid = found);
  }

  *#seek(): Task<boolean> {
    const { source } = this;
    const goal = this.#goal;
    try {
      const found = yield* this.#reach(requireWithin(goal, this.#start, this.#end));
      this.position = this.#at;
      this.#goal = -1;
      if (goal + 1 === this.#end) source.halt?.();
      return found && (yield* complete(source)) && this.hold(this.below.value, this.below.key);
    } catch (error) {
      if (error instanceof OutOfBoundsException) this.#goal = -1;
      throw error;
    }
  }

  *#reach(goal: number): Task<boolean> {
    const { source } = this;
    let found = this.#at < 0 ? yield* pull(source, false) : this.#at !== goal || source.valid;
    this.#at = Math.max(this.#at, 0);
    if (goal !== this.#at && source.seek?.(goal)) {
      found = yield* pull(source, false);
      this.#at = goal;
    } else if (goal < this.#at) {
      source.restart();
      this.#at = -1;
      return yield* this.#reach(goal);
    }
    for (; found && this.#at < goal; this.#at++) found = yield* pull(source, false);
    return found;
  }
}
