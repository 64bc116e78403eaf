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

  add(position: CursorPosition): void {
    position.isIdle = true;
    this.#put(position, 2 * position.index - Number(position.isGap));
  }

  /** Where the mark is by now. It is forgotten, unless another cursor may rest on it. */
  take(position: CursorPosition): { index: number; isGap: boolean } {
    while (position.mergedInto) position = position.mergedInto;
    if (!position.isShared) this.#byKey.delete(position.index);
    const point = position.index - this.#origin;
    return { index: (point + 1) >> 1, isGap: point % 2 !== 0 };
  }

  noteInserted(index: number, isAboveGap: boolean, size: number): void {
    const firstAbove = 2 * index - Number(!isAboveGap);
    if (index < size - index) {
      for (let point = -1; point < firstAbove; point++) this.#move(point, point - 2);
      this.#origin -= 2;
    } else {
      for (let point = 2 * size - 1; point >= firstAbove; point--) this.#move(point, point + 2);
    }
  }

  /** The element and the gaps on both sides of it become one gap. */
  noteRemoved(index: number, size: number): void {
    const removed = 2 * index;
    if (index < size - index - 1) {
      this.#move(removed, removed + 1);
      for (let point = removed - 1; point >= -1; point--) this.#move(point, point + 2);
      this.#origin += 2;
    } else {
      this.#move(removed, removed - 1);
      for (let point = removed + 1; point < 2 * size; point++) this.#move(point, point - 2);
    }
  }

  #move(from: number, to: number): void {
    const position = this.#byKey.get(from + this.#origin);
    if (!position) return;
    this.#byKey.delete(position.index);
    this.#put(position, to);
  }

  #put(position: CursorPosition, point: number): void {
    const key = point + this.#origin;
    const other = this.#byKey.get(key);
    if (other) {
      // The older one stays, or a cursor that waits would hold on to every mark that came after it.
      const [older, newer] = other.serial < position.serial ? [other, position] : [position, other];
      position = newer.mergedInto = older;
      position.isShared = true;
    }
    position.index = key;
    this.#byKey.set(key, position);
  }
}
