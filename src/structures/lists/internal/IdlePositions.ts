import type { CursorPosition } from './CursorPosition';

/**
 * Marks by their place: twice the index for an element, and one less for the gap below it. Marks that meet are merged,
 * so their number is bounded by the list's size.
 *
 * A mark's key is its place plus an origin. Like the ring, a change moves only what is on its shorter side, and shifts
 * the origin if that is the lower one. So work at either end takes constant time, however many marks there are.
 */
export class IdlePositions {
  readonly #byKey = new Map<number, CursorPosition>();
  #origin = 0;

  get size(): number {
    return this.#byKey.size;
  }

  add(mark: CursorPosition): void {
    mark.isParked = true;
    this.#put(mark, 2 * mark.index - Number(mark.isGap));
  }

  /** Where the mark is by now. It is forgotten, unless another cursor may rest on it. */
  take(mark: CursorPosition): { index: number; isGap: boolean } {
    while (mark.mergedInto) mark = mark.mergedInto;
    if (!mark.isShared) this.#byKey.delete(mark.index);
    const place = mark.index - this.#origin;
    return { index: (place + 1) >> 1, isGap: place % 2 !== 0 };
  }

  noteInserted(index: number, isAboveGap: boolean, size: number): void {
    const firstAbove = 2 * index - Number(!isAboveGap);
    if (index < size - index) {
      for (let place = -1; place < firstAbove; place++) this.#move(place, place - 2);
      this.#origin -= 2;
    } else {
      for (let place = 2 * size - 1; place >= firstAbove; place--) this.#move(place, place + 2);
    }
  }

  /** The element and the gaps on both sides of it become one gap. */
  noteRemoved(index: number, size: number): void {
    const removed = 2 * index;
    if (index < size - index - 1) {
      this.#move(removed, removed + 1);
      for (let place = removed - 1; place >= -1; place--) this.#move(place, place + 2);
      this.#origin += 2;
    } else {
      this.#move(removed, removed - 1);
      for (let place = removed + 1; place < 2 * size; place++) this.#move(place, place - 2);
    }
  }

  #move(from: number, to: number): void {
    const mark = this.#byKey.get(from + this.#origin);
    if (!mark) return;
    this.#byKey.delete(mark.index);
    this.#put(mark, to);
  }

  #put(mark: CursorPosition, place: number): void {
    const key = place + this.#origin;
    const other = this.#byKey.get(key);
    if (other) {
      // The older one stays, or a cursor that waits would hold on to every mark that came after it.
      const [older, newer] = other.serial < mark.serial ? [other, mark] : [mark, other];
      mark = newer.mergedInto = older;
      mark.isShared = true;
    }
    mark.index = key;
    this.#byKey.set(key, mark);
  }
}
