/** A position in a list, which follows its element as others come and go. */
export class Mark {
  /** The element has been removed. It was just below the one that has `index`. */
  isGap = false;
  /** Several cursors may rest on this mark, so none may move it. */
  isShared = false;
  /** The older mark that stands for this one. */
  mergedInto: Mark | undefined;

  constructor(public index: number) {}
}

/** Up to this many marks are cheaper to adjust than to merge. */
const FEW = 8;

/**
 * The positions of a list's cursors. A cursor may be abandoned without notice, so marks that meet are merged: their
 * number is bounded by the list's size, and a mark refers to no element.
 */
export class Marks {
  #all: Mark[] = [];
  #mergeAt = FEW;

  get isEmpty(): boolean {
    return this.#all.length === 0;
  }

  add(index: number): Mark {
    if (this.#all.length > this.#mergeAt) this.#merge();
    const mark = new Mark(index);
    this.#all.push(mark);
    return mark;
  }

  /** A mark at the same position that the caller alone has, and may move. */
  claim(mark: Mark): Mark {
    if (!mark.isShared) return mark;
    while (mark.mergedInto) mark = mark.mergedInto;
    const own = this.add(mark.index);
    own.isGap = mark.isGap;
    return own;
  }

  drop(mark: Mark): void {
    if (mark.isShared) return;
    const at = this.#all.lastIndexOf(mark);
    this.#all.copyWithin(at, at + 1).pop();
  }

  /** `isAboveGap` says on which side of a gap at that very index the new element is. */
  noteInserted(index: number, isAboveGap: boolean): void {
    for (const mark of this.#all) {
      if (mark.index > index || (mark.index === index && !(mark.isGap && isAboveGap))) mark.index++;
    }
  }

  noteRemoved(index: number): void {
    for (const mark of this.#all) {
      if (mark.index > index) mark.index--;
      else if (mark.index === index) mark.isGap = true;
    }
    if (this.#all.length > FEW) this.#merge();
  }

  #merge(): void {
    const oldest = new Map<number, Mark>();
    for (const mark of this.#all) {
      const position = mark.isGap ? mark.index - 0.5 : mark.index;
      const older = (mark.mergedInto = oldest.get(position));
      if (older) older.isShared = mark.isShared = true;
      else oldest.set(position, mark);
    }
    this.#all = [...oldest.values()];
    this.#mergeAt = FEW + 2 * oldest.size;
  }
}
