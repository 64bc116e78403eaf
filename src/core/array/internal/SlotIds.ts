/**
 * A lasting number for each slot of a storage, those past its end included. Ids rise from slot to slot, and a slot
 * keeps its id when the holes before it are squeezed out. So an iterator finds its place from one number, however
 * long it has been idle, and the storage keeps neither its past layouts nor a list of its iterators.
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
