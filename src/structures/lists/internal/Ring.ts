import { CursorPositions } from './CursorPositions';

/** A buffer of this many slots is not worth shrinking. */
const SMALL = 1024;

/**
 * A list's elements in a circular buffer, whose length is a power of two. Indexes count from the bottom, and the caller
 * checks them. A vacated slot is cleared, and a buffer that is seven-eighths empty is cut to a quarter.
 */
export class Ring<V> {
  size = 0;
  #slots = new Array<V | undefined>(4);
  /** The buffer's length minus one: `& #mask` wraps an index round. */
  #mask = 3;
  /** The slot of the bottom element. */
  #head = 0;
  #shrinkBelow = 0;
  /** Unset while no cursor is on the list, so that a plain queue or stack pays nothing for cursors. */
  #positions: CursorPositions | undefined;

  get positions(): CursorPositions {
    return (this.#positions ??= new CursorPositions());
  }

  get(index: number): V {
    return this.#slots[(this.#head + index) & this.#mask] as V;
  }

  set(index: number, value: V | undefined): void {
    this.#slots[(this.#head + index) & this.#mask] = value;
  }

  push(value: V): void {
    const size = this.size;
    if (size > this.#mask) this.#grow();
    this.#slots[(this.#head + size) & this.#mask] = value;
    this.size = size + 1;
  }

  shift(): V {
    const slots = this.#slots;
    const head = this.#head;
    const value = slots[head] as V;
    slots[head] = undefined;
    this.#head = (head + 1) & this.#mask;
    if (--this.size < this.#shrinkBelow || this.#positions !== undefined) this.#afterRemoval(0);
    return value;
  }

  pop(): V {
    const index = --this.size;
    const value = this.get(index);
    this.set(index, undefined);
    if (index < this.#shrinkBelow || this.#positions !== undefined) this.#afterRemoval(index);
    return value;
  }

  /**
   * Makes room by moving the elements between `index` and the nearer end, so either end takes constant time. See {@link
   * CursorPositions.noteInserted} for `isAboveGap`.
   */
  insert(index: number, value: V, isAboveGap: boolean): void {
    const size = this.size;
    if (size > this.#mask) this.#grow();
    if (index < size - index) {
      this.#head = (this.#head - 1) & this.#mask;
      for (let at = 0; at < index; at++) this.set(at, this.get(at + 1));
    } else {
      for (let at = size; at > index; at--) this.set(at, this.get(at - 1));
    }
    this.set(index, value);
    this.size = size + 1;
    this.#positions?.noteInserted(index, isAboveGap, size);
  }

  /** Closes the hole by moving the elements between `index` and the nearer end. */
  remove(index: number): void {
    const last = --this.size;
    if (index < last - index) {
      for (let at = index; at > 0; at--) this.set(at, this.get(at - 1));
      this.set(0, undefined);
      this.#head = (this.#head + 1) & this.#mask;
    } else {
      for (let at = index; at < last; at++) this.set(at, this.get(at + 1));
      this.set(last, undefined);
    }
    this.#afterRemoval(index);
  }

  toArray(): V[] {
    const values: V[] = [];
    for (let index = 0; index < this.size; index++) values.push(this.get(index));
    return values;
  }

  #afterRemoval(index: number): void {
    if (this.#positions?.isEmpty) this.#positions = undefined;
    this.#positions?.noteRemoved(index, this.size + 1);
    if (this.size < this.#shrinkBelow) this.#shrink();
  }

  /** Copies to a new array: V8 would turn a very long one into a hash table if its `length` were raised. */
  #grow(): void {
    const slots = new Array<V | undefined>(this.#slots.length * 2);
    for (let index = 0; index < this.size; index++) slots[index] = this.get(index);
    this.#slots = slots;
    this.#head = 0;
    this.#noteLength();
  }

  /**
   * Cuts the array to a quarter, which is faster than allocating a smaller one. Each element first moves to the slot
   * that the shorter mask gives it. No other element can be there, since they all fit in the new length.
   */
  #shrink(): void {
    const slots = this.#slots;
    const mask = this.#mask >> 2;
    for (let index = 0; index < this.size; index++) slots[(this.#head + index) & mask] = this.get(index);
    slots.length = mask + 1;
    this.#head &= mask;
    this.#noteLength();
  }

  #noteLength(): void {
    const { length } = this.#slots;
    this.#mask = length - 1;
    this.#shrinkBelow = length > SMALL ? length / 8 : 0;
  }
}
