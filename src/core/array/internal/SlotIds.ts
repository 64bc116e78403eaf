/**
 * Gives each slot of a `Storage` an id that does not change, the slots past its end included.
 *
 * Removing an element leaves a hole, and from time to time the storage drops its holes, which moves the later elements
 * to lower slots. An element keeps its id, and ids rise from slot to slot. So an iterator that remembers an id finds
 * its element again by binary search, and the storage needs no list of its iterators.
 */
export class SlotIds {
  /** The ids of the first slots, with that of slot 0 on top. */
  readonly #stack: number[] = [];
  /** The id of the first slot that the stack does not cover. The rest count up from it. */
  #rest = 0;

  /** The id of a slot. */
  at(slot: number): number {
    const { length } = this.#stack;
    return slot < length ? this.#stack[length - 1 - slot] : this.#rest + slot - length;
  }

  /** The slot that has `id`, or its successor if it was squeezed out. Slots only move down from `formerSlot`. */
  find(id: number, formerSlot: number): number {
    let low = 0;
    let high = formerSlot;
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (this.at(middle) < id) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  /** Drops the ids of the holes among the first `length` slots. */
  squeeze(length: number, isHole: (slot: number) => boolean): void {
    const stack = this.#stack;
    const kept: number[] = [];
    for (let slot = 0; slot < length; slot++) {
      const id = stack.pop() ?? this.#rest++;
      if (!isHole(slot)) kept.push(id);
    }
    for (const id of kept.reverse()) {
      if (stack.length === 0 && id === this.#rest - 1) this.#rest--;
      else stack.push(id);
    }
  }
}
