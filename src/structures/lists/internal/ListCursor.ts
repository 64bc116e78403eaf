import { active } from '../../../core/internal/activeLoop';
import { closeAll } from '../../../core/internal/closing';
import type { Iterator } from '../../../core/interfaces';
import { recordMethods } from '../../../core/internal/overrides';
import type { Rewinding } from '../../../core/internal/rewinding';
import { BOOKMARK, OWNER, RELEASE, REMAINING, REWINDING } from '../../../core/internal/symbols';
import type { CursorPosition } from './CursorPosition';
import { DELETE, LIFO } from './modes';
import type { Ring } from './Ring';

/**
 * Steps through a list. The list has one cursor for its own `rewind()` to `next()`, and each loop or decorator gets
 * another. When a cursor's element is removed, the cursor stays in the gap; its next move or read takes it to the
 * element that followed.
 */
export class ListCursor<V> implements Iterator<V, number> {
  static {
    recordMethods(this.prototype);
  }

  /**
   * The list, if this cursor came from `lendTo()`. Such a cursor keeps its position when a loop ends, because a
   * decorator can still be stepped by hand.
   */
  declare [OWNER]: object | undefined;
  readonly #ring: Ring<V>;
  /** Unset while the cursor is off the list. */
  #position: CursorPosition | undefined;
  /** As in PHP this counts moves, so it differs from the index once elements below have come or gone. */
  #key = 0;
  /** Whether the element was the bottom (or the top) one when the cursor reached it. */
  #wasBottom = false;
  #wasTop = false;

  constructor(
    ring: Ring<V>,
    public mode: number,
  ) {
    this.#ring = ring;
  }

  /** Makes a separate cursor for a loop or decorator over `list`. As in PHP, it starts where this one is. */
  lendTo(list: object): ListCursor<V> {
    const copy = new ListCursor(this.#ring, this.mode);
    const position = this.#claim();
    copy[OWNER] = list;
    copy.#key = this.#key;
    // Copy a gap as a gap. Moving this cursor out of it first would make its next `next()` skip an element.
    const { index = -1, isGap = false } = position ?? {};
    if (position) (copy.#position = this.#ring.positions.add(index)).isGap = isGap;
    copy.#wasBottom = isGap ? this.#wasBottom : index === 0;
    copy.#wasTop = isGap ? this.#wasTop : index === this.#ring.size - 1;
    return copy;
  }

  rewind(): void {
    this.startAt(this.mode & LIFO ? this.#ring.size - 1 : 0);
  }

  startAt(index: number): void {
    this.#goTo((this.#key = index));
  }

  valid(): boolean {
    return (active.isPeeking ? this.#position : this.#leaveGap()) !== undefined;
  }

  current(): V {
    const position = this.#leaveGap();
    return position ? this.#ring.get(position.index) : (null as V);
  }

  key(): number {
    this.#leaveGap();
    return this.#key;
  }

  next(): void {
    this.#move((this.mode & LIFO) !== 0);
  }

  prev(): void {
    this.#move((this.mode & LIFO) === 0);
  }

  /** Passes `close()` on to the list, in case it is a subclass that holds a resource. */
  close(): void {
    if (this[OWNER]) closeAll([this[OWNER]]);
  }

  get [REWINDING](): Rewinding {
    return this.mode & DELETE ? 'resumes' : 'restarts';
  }

  /** How many elements come after the current one, in the direction of the mode. */
  [REMAINING](): number {
    const position = this.#claim();
    if (!position) return 0;
    return this.mode & LIFO ? position.index : this.#ring.size - position.index - Number(!position.isGap);
  }

  /** Gives a function that puts the cursor back, provided that the list has not changed. */
  [BOOKMARK](): () => void {
    // Under `IT_MODE_DELETE` the elements that were read are gone, so there is nothing to go back to.
    if (this.mode & DELETE) return () => {};
    const { index = -1, isGap = false } = this.#claim() ?? {};
    const state = [this.#key, this.#wasBottom, this.#wasTop] as const;
    return () => {
      this.#drop();
      if (index >= 0) (this.#position = this.#ring.positions.add(index)).isGap = isGap;
      [this.#key, this.#wasBottom, this.#wasTop] = state;
    };
  }

  [RELEASE](): void {
    if (!this[OWNER]) this.#drop();
  }

  /** Takes the cursor off the list. */
  #drop(): void {
    if (this.#position) this.#ring.positions.drop(this.#position);
    this.#position = undefined;
  }

  /** Gives the position with its real index, taking it back from the idle ones if need be. */
  #claim(): CursorPosition | undefined {
    const position = this.#position;
    return position?.isIdle ? (this.#position = this.#ring.positions.claim(position)) : position;
  }

  /** Like `#claim()`, but first moves out of a gap to the element that followed. */
  #leaveGap(): CursorPosition | undefined {
    if (this.#claim()?.isGap) this.next();
    return this.#position;
  }

  /** Takes one step, towards the bottom if `isDown`. Under `IT_MODE_DELETE` it also removes an element. */
  #move(isDown: boolean): void {
    const position = this.#claim();
    if (position === undefined) return;
    const { index, isGap } = position;
    const isDeleting = (this.mode & DELETE) !== 0;
    if (isDeleting && (isDown ? this.#wasTop : this.#wasBottom)) return this.#consume(position, isDown);

    // Going up, the element after a removed one takes over its key, as it has taken over its offset.
    if (isDown) this.#key--;
    else if (!isDeleting && !isGap) this.#key++;
    this.#goTo(isDown ? index - 1 : isGap ? index : index + 1);
    if (!isDeleting || isGap) return;
    // PHP deletes at the end that the move leads away from, even if the cursor was elsewhere.
    this.#ring.remove(isDown ? this.#ring.size - 1 : 0);
    if (this.#position) this.#goTo(this.#claim()!.index);
  }

  /**
   * A deleting step from the end where the loop began: removes the element, and goes to whichever is at that end now.
   */
  #consume({ index, isGap }: CursorPosition, isDown: boolean): void {
    const ring = this.#ring;
    if (!isGap) ring.remove(index);
    if (isDown) this.#key += ring.size - index - 1;
    this.#goTo(isDown ? ring.size - 1 : 0);
  }

  #goTo(index: number): void {
    const ring = this.#ring;
    if (index < 0 || index >= ring.size) return this.#drop();
    const position = this.#claim() ?? (this.#position = ring.positions.add(index));
    position.index = index;
    position.isGap = false;
    this.#wasBottom = index === 0;
    this.#wasTop = index === ring.size - 1;
  }
}
