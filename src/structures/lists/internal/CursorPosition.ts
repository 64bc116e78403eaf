/** A position in a list, which follows its element as others come and go. It refers to no element. */
export class CursorPosition {
  /** The element has been removed. It was just below the one that has `index`. */
  isGap = false;
  /** While it is parked, `index` is its key in `ParkedMarks`, and a cursor has to claim it before use. */
  isIdle = false;
  /** Other parked marks have been merged into this one. */
  isShared = false;
  /** The older mark that stands for this one. */
  mergedInto: CursorPosition | undefined;

  /** `serial` tells the older of two marks. */
  constructor(
    public index: number,
    readonly serial: number,
  ) {}
}
