import type { CursorPosition } from './CursorPosition';

/**
 * The positions of cursors that have not been used lately, stored so that work at either end of the list takes constant
 * time however many there are.
 *
 * Elements and gaps are numbered together as points: element `i` is point `2i`, and the gap below it is `2i - 1`.
 * Positions that reach the same point are merged, so the size of the list bounds their number.
 *
 * A position's key in the map is its point plus `#origin`. Changing `#origin` therefore moves all positions at once,
 * and an insertion or removal has to visit only the points between itself and the nearer end.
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

  /** Gives the index that the position has by now, and forgets it unless another cursor may share it. */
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
      // Keep the older one. Otherwise a long-idle cursor would keep alive a chain of `mergedInto` links through every
      // later position.
      const [older, newer] = other.serial < position.serial ? [other, position] : [position, other];
      position = newer.mergedInto = older;
      position.isShared = true;
    }
    position.index = key;
    this.#byKey.set(key, position);
  }
}
