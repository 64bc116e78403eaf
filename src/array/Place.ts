import { type Cursor, hold } from '../core/Cursor';
import { HOLE, type Layout, type Storage } from './Storage';

/**
 * One iterator's position in a {@link Storage} that may be written to at any time. Each method puts the element into the
 * cursor, and tells whether there is one.
 */
export class Place<V, K> {
  readonly #cursor: Cursor<V, K>;
  #slot = 0;
  /** Finds the slot again after the storage has squeezed out its holes. */
  #ticket = 0;
  /** The element under the cursor was removed. The slot now shows its successor, which `advance()` must not skip. */
  #removed = false;
  /** A borrowed Map has no slots, so it is read in step with the cursor. */
  #scan: { entries: Iterator<[K, V], undefined>; slot: number; entry?: [K, V] } | undefined;

  constructor(
    readonly storage: Storage<V, K>,
    cursor: Cursor<V, K>,
    slot: number,
  ) {
    this.#cursor = cursor;
    this.#moveTo(slot);
  }

  /** Goes to the element at `offset`, or to the end. */
  seek(offset: number): boolean {
    const { keys, size } = this.storage;
    this.#moveTo(keys ? 0 : Math.min(offset, size));
    this.#scan = undefined;
    let found = this.settle();
    while (keys && found && offset-- > 0) found = this.advance();
    return found;
  }

  read(): boolean {
    const { values, keys, map } = this.storage;
    const cursor = this.#cursor;
    if (map) {
      const scan = (this.#scan ??= { entries: map.entries(), slot: -1 });
      for (; scan.slot < this.#slot; scan.slot++) scan.entry = scan.entries.next().value;
      return !!scan.entry && hold(cursor, scan.entry[1], scan.entry[0]);
    }
    if (keys) this.#catchUp(keys);
    const slot = this.#slot;
    return slot < values.length && hold(cursor, values[slot], (keys ? keys[slot] : slot) as K);
  }

  /** Reads, and takes the successor of a removed element as seen. */
  settle(): boolean {
    const found = this.read();
    this.#removed = false;
    return found;
  }

  advance(): boolean {
    if (this.read() && !this.#removed) this.#moveTo(this.#slot + 1);
    return this.settle();
  }

  #moveTo(slot: number): void {
    this.#slot = slot;
    this.#ticket = this.storage.tickets.at(slot);
  }

  /** Follows the element to its present slot, or goes on to its successor if it was removed. */
  #catchUp(keys: Layout<K>): void {
    const { tickets } = this.storage;
    const ticket = this.#ticket;
    let slot = this.#slot;
    if (tickets.at(slot) !== ticket) slot = tickets.find(ticket, slot);
    else if (keys[slot] !== HOLE) return;
    while (keys[slot] === HOLE) slot++;
    this.#moveTo(slot);
    this.#removed ||= this.#ticket !== ticket;
  }
}
