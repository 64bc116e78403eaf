import { CursorPosition } from './CursorPosition';
import { IdlePositions } from './IdlePositions';

/** Up to this many positions are corrected one by one at each insertion or removal. */
const FEW = 8;

/**
 * Keeps the positions of a list's cursors right when elements are inserted or removed.
 *
 * The list is not told when a cursor is abandoned, so positions can pile up. Only the latest few are corrected
 * directly. The rest move to `IdlePositions`, where they do not slow down work at the ends of the list, until their
 * cursor is used again and calls `claim()`.
 */
export class CursorPositions {
  #inUse: CursorPosition[] = [];
  #idle: IdlePositions | undefined;
  #made = 0;

  get isEmpty(): boolean {
    return this.#inUse.length === 0 && !this.#idle?.size;
  }

  /** Starts to track a position on the element at `index`. */
  add(index: number): CursorPosition {
    if (this.#inUse.length === FEW) {
      for (const position of this.#inUse) (this.#idle ??= new IdlePositions()).add(position);
      this.#inUse = [];
    }
    const position = new CursorPosition(index, this.#made++);
    this.#inUse.push(position);
    return position;
  }

  /** Exchanges an idle position for a new one at the same point, which belongs to the caller alone. */
  claim(position: CursorPosition): CursorPosition {
    const { index, isGap } = this.#idle!.take(position);
    const own = this.add(index);
    own.isGap = isGap;
    return own;
  }

  /** Stops tracking a position. */
  drop(position: CursorPosition): void {
    if (position.isIdle) return void this.#idle?.take(position);
    const at = this.#inUse.lastIndexOf(position);
    this.#inUse.copyWithin(at, at + 1).pop();
  }

  /**
   * Corrects the positions after an insertion.
   *
   * @param isAboveGap - If a cursor is in the gap at `index`, whether the new element goes above that gap or below it.
   * @param size - The size of the list before the insertion.
   */
  noteInserted(index: number, isAboveGap: boolean, size: number): void {
    for (const position of this.#inUse) {
      if (position.index > index || (position.index === index && !(position.isGap && isAboveGap))) position.index++;
    }
    if (this.#idle?.size) this.#idle.noteInserted(index, isAboveGap, size);
  }

  /** Corrects the positions after a removal. `size` is the size of the list before it. */
  noteRemoved(index: number, size: number): void {
    for (const position of this.#inUse) {
      if (position.index > index) position.index--;
      else if (position.index === index) position.isGap = true;
    }
    if (this.#idle?.size) this.#idle.noteRemoved(index, size);
  }
}
