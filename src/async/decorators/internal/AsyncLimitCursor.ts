import { OutOfBoundsException } from '../../../core/exceptions/OutOfBoundsException';
import { requireWithin } from '../../../spl/decorators/LimitIterator';
import { complete, pull } from '../../core/internal/AsyncCursor';
import { type CursorOrIterator, AsyncOuterCursor } from '../../core/internal/AsyncOuterCursor';
import type { Poll, Task } from '../../core/internal/Wait';

/**
 * Passes on a range of its source's elements, the window. It never reads past that, since one more read may be a
 * needless request or may never end.
 */
export class AsyncLimitCursor extends AsyncOuterCursor {
  position = 0;
  readonly #start: number;
  /** The first index past the window, or -1. */
  readonly #end: number;
  /** The index that the source is on. It is -1 while the source is being rewound. */
  #sourceIndex = 0;
  #hasStarted = false;
  /** Whether the source's latest move found no element. After a failure that is not known. */
  #hasEnded = false;
  /**
   * The index that the read is heading for, or -1 for a plain step. It outlasts a failure, so `next()` can try again.
   */
  #target = -1;

  constructor(input: CursorOrIterator, offset: number, limit: number) {
    super(input);
    this.#start = offset;
    this.#end = limit < 0 ? -1 : offset + limit;
  }

  override restart(isByHand?: boolean): void {
    super.restart(isByHand);
    this.#hasStarted = true;
    this.position = 0;
    this.#sourceIndex = -1;
    this.#target = this.#start;
  }

  /** Makes the next read go to this index of the source. */
  setTarget(offset: number): void {
    // An async source is on no element until it has been rewound.
    if (!this.#hasStarted) this.restart(true);
    this.valid = false;
    this.#target = requireWithin(offset, this.#start, this.#end);
  }

  override read(): Poll {
    if (this.#target >= 0 || this.task) return this.resume(this.task ?? this.#seek());
    const { source } = this;
    const position = this.position + 1;
    const end = this.#end;
    this.valid = false;
    if (position >= end && end >= 0) {
      if (!this.ownWait) this.position = position;
      return this.endEarly();
    }
    const found = this.sourceRead.call(source, true);
    if (typeof found !== 'boolean') return (this.wait = found);
    this.#sourceIndex = this.position = position;
    this.#hasEnded = !found;
    this.#hasStarted = true;
    if (position + 1 === end) source.halt?.();
    this.element.value = this.sourceElement.value;
    this.element.key = this.sourceElement.key;
    return (this.valid = found);
  }

  *#seek(): Task<boolean> {
    const { source } = this;
    const target = this.#target;
    try {
      const found = yield* this.#reach(requireWithin(target, this.#start, this.#end));
      this.position = this.#sourceIndex;
      this.#hasEnded = !found;
      this.#target = -1;
      if (target + 1 === this.#end) source.halt?.();
      return found && (yield* complete(source)) && this.hold(this.sourceElement.value, this.sourceElement.key);
    } catch (error) {
      if (error instanceof OutOfBoundsException) this.#target = -1;
      throw error;
    }
  }

  /** Moves the source to this index: by `seek()` if it can, or else by stepping, from the start if need be. */
  *#reach(target: number): Task<boolean> {
    const { source } = this;
    let found = this.#sourceIndex === target ? source.valid : !this.#hasEnded;
    this.#hasEnded = false;
    if (this.#sourceIndex < 0) found = yield* pull(source, false);
    this.#sourceIndex = Math.max(this.#sourceIndex, 0);
    if (target !== this.#sourceIndex && source.seek?.(target)) {
      found = yield* pull(source, false);
      this.#sourceIndex = target;
    } else if (target < this.#sourceIndex) {
      source.restart(this.isByHand);
      this.#sourceIndex = -1;
      return yield* this.#reach(target);
    }
    for (; found && this.#sourceIndex < target; this.#sourceIndex++) found = yield* pull(source, false);
    return found;
  }
}
