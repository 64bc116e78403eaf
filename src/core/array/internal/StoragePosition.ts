import { type Cursor, hold } from '../../internal/Cursor';
import { HOLE, type Layout, type CopiedSlots, type Storage } from './Storage';

/** A borrowed Map has no slots, so it is read in step with the cursor. */
interface Scan<V, K> {
  readonly entries: Iterator<[K, V], undefined>;
  readonly loan: CopiedSlots<K>;
  slot: number;
  entry?: [K, V];
}

/**
 * One iterator's position in a {@link Storage} that may be written to at any time. Each method puts the element into the
 * cursor, and tells whether there is one.
 */
export class StoragePosition<V, K> {
  readonly #cursor: Cursor<V, K>;
  #slot = 0;
  /** Finds the slot again after the storage has squeezed out its holes. */
  #ticket = 0;
  /** The element under the cursor was removed. The slot now shows its successor, which `advance()` must not skip. */
  #removed = false;
  #scan: Scan<V, K> | undefined;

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
      const scan = (this.#scan ??= { entries: map.entries(), loan: (this.storage.loan ??= {}), slot: -1 });
      for (; scan.slot < this.#slot; scan.slot++) scan.entry = scan.entries.next().value;
      return !!scan.entry && hold(cursor, scan.entry[1], scan.entry[0]);
    }
    if (this.#scan) this.#endScan(this.#scan);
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

  /** Finds the place in the copy of the Map. The count of steps does not tell it, since the caller may have deleted keys. */
  #endScan({ entries, entry, loan }: Scan<V, K>): void {
    const slots = loan.slots!;
    let following = entries.next().value;
    while (following && !slots.has(following[0])) following = entries.next().value;
    const successor = following ? slots.get(following[0])! : slots.size;
    const own = (entry && slots.get(entry[0])) ?? successor;
    this.#removed = !!entry && own >= successor;
    // A slot of the first layout is its own ticket.
    this.#slot = this.#ticket = Math.min(own, successor);
    this.#scan = undefined;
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
