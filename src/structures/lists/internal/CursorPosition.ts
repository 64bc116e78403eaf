/**
 * Where a cursor is in a list: on an element, or in the gap that a removed element left. `CursorPositions` corrects it
 * as elements come and go. It holds only an index, so an abandoned cursor keeps no element alive.
 */
export class CursorPosition {
  /** Whether the element has been removed. The gap is just below the element that now has `index`. */
  isGap = false;
  /**
   * Whether `IdlePositions` holds it. If so, `index` is its key there, and the cursor must call
   * `CursorPositions.claim()` to learn the real index.
   */
  isIdle = false;
  /** Whether other idle positions have been merged into this one, so that several cursors depend on it. */
  isShared = false;
  /** Set once this idle position has met an older one, which is kept up to date for both. */
  mergedInto: CursorPosition | undefined;

  /** @param serial - Rises with each position that a list makes, so the lower of two is the older. */
  constructor(
    public index: number,
    readonly serial: number,
  ) {}
}
