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
  #parked: IdlePositions | undefined;
  #made = 0;

  get isEmpty(): boolean {
    return this.#inUse.length === 0 && !this.#parked?.size;
  }

  add(index: number): CursorPosition {
    if (this.#inUse.length === FEW) {
      for (const mark of this.#inUse) (this.#parked ??= new IdlePositions()).add(mark);
      this.#inUse = [];
    }
    const mark = new CursorPosition(index, this.#made++);
    this.#inUse.push(mark);
    return mark;
  }

  /** A mark at the position of a parked one, which the caller alone has and may move. */
  claim(mark: CursorPosition): CursorPosition {
    const { index, isGap } = this.#parked!.take(mark);
    const own = this.add(index);
    own.isGap = isGap;
    return own;
  }

  drop(mark: CursorPosition): void {
    if (mark.isParked) return void this.#parked?.take(mark);
    const at = this.#inUse.lastIndexOf(mark);
    this.#inUse.copyWithin(at, at + 1).pop();
  }

  /** `isAboveGap` says on which side of a gap at that very index the new element is. `size` is that before the change. */
  noteInserted(index: number, isAboveGap: boolean, size: number): void {
    for (const mark of this.#inUse) {
      if (mark.index > index || (mark.index === index && !(mark.isGap && isAboveGap))) mark.index++;
    }
    if (this.#parked?.size) this.#parked.noteInserted(index, isAboveGap, size);
  }

  /** `size` is that before the change. */
  noteRemoved(index: number, size: number): void {
    for (const mark of this.#inUse) {
      if (mark.index > index) mark.index--;
      else if (mark.index === index) mark.isGap = true;
    }
    if (this.#parked?.size) this.#parked.noteRemoved(index, size);
  }
}
