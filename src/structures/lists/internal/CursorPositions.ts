import { CursorPosition } from './CursorPosition';
import { IdlePositions } from './IdlePositions';

/** Up to this many marks are adjusted one by one at each change. */
const FEW = 8;

/**
 * The positions of a list's cursors. A cursor may be abandoned without notice, so once there are more than a few their
 * marks are parked, where they cost a change nothing. A cursor that is used again claims its mark back.
 */
export class CursorPositions {
  #inUse: CursorPosition[] = [];
  #idle: IdlePositions | undefined;
  #made = 0;

  get isEmpty(): boolean {
    return this.#inUse.length === 0 && !this.#idle?.size;
  }

  add(index: number): CursorPosition {
    if (this.#inUse.length === FEW) {
      for (const position of this.#inUse) (this.#idle ??= new IdlePositions()).add(position);
      this.#inUse = [];
    }
    const position = new CursorPosition(index, this.#made++);
    this.#inUse.push(position);
    return position;
  }

  /** A mark at the position of a parked one, which the caller alone has and may move. */
  claim(position: CursorPosition): CursorPosition {
    const { index, isGap } = this.#idle!.take(position);
    const own = this.add(index);
    own.isGap = isGap;
    return own;
  }

  drop(position: CursorPosition): void {
    if (position.isIdle) return void this.#idle?.take(position);
    const at = this.#inUse.lastIndexOf(position);
    this.#inUse.copyWithin(at, at + 1).pop();
  }

  /** `isAboveGap` says on which side of a gap at that very index the new element is. `size` is that before the change. */
  noteInserted(index: number, isAboveGap: boolean, size: number): void {
    for (const position of this.#inUse) {
      if (position.index > index || (position.index === index && !(position.isGap && isAboveGap))) position.index++;
    }
    if (this.#idle?.size) this.#idle.noteInserted(index, isAboveGap, size);
  }

  /** `size` is that before the change. */
  noteRemoved(index: number, size: number): void {
    for (const position of this.#inUse) {
      if (position.index > index) position.index--;
      else if (position.index === index) position.isGap = true;
    }
    if (this.#idle?.size) this.#idle.noteRemoved(index, size);
  }
}
