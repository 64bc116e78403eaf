import { type Cursor, hold } from '../../internal/Cursor';
import { HOLE, type SlotKeys, type CopiedSlots, type Storage } from './Storage';

/** Reads the caller's Map in place. A Map has no slots, so a native iterator is advanced in step with the cursor. */
interface MapReader<V, K> {
  readonly entries: Iterator<[K, V], undefined>;
  readonly copied: CopiedSlots<K>;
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
  #slotId = 0;
  /** The element under the cursor was removed. The slot now shows its successor, which `advance()` must not skip. */
  #removed = false;
  #mapReader: MapReader<V, K> | undefined;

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
    this.#mapReader = undefined;
    let found = this.settle();
    while (keys && found && offset-- > 0) found = this.advance();
    return found;
  }

  read(): boolean {
    const { values, keys, map } = this.storage;
    const cursor = this.#cursor;
    if (map) {
      const reader = (this.#mapReader ??= { entries: map.entries(), copied: (this.storage.copied ??= {}), slot: -1 });
      for (; reader.slot < this.#slot; reader.slot++) reader.entry = reader.entries.next().value;
      return !!reader.entry && hold(cursor, reader.entry[1], reader.entry[0]);
    }
    if (this.#mapReader) this.#leaveMap(this.#mapReader);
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
    this.#slotId = this.storage.slotIds.at(slot);
  }

  /** Finds the position in the copy of the Map. The count of steps does not tell it, since the caller may have deleted keys. */
  #leaveMap({ entries, entry, copied }: MapReader<V, K>): void {
    const slots = copied.slots!;
    let following = entries.next().value;
    while (following && !slots.has(following[0])) following = entries.next().value;
    const successor = following ? slots.get(following[0])! : slots.size;
    const own = (entry && slots.get(entry[0])) ?? successor;
    this.#removed = !!entry && own >= successor;
    // In a fresh copy the id of a slot is its index.
    this.#slot = this.#slotId = Math.min(own, successor);
    this.#mapReader = undefined;
  }

  /** Follows the element to its present slot, or goes on to its successor if it was removed. */
  #catchUp(keys: SlotKeys<K>): void {
    const { slotIds } = this.storage;
    const id = this.#slotId;
    let slot = this.#slot;
    if (slotIds.at(slot) !== id) slot = slotIds.find(id, slot);
    else if (keys[slot] !== HOLE) return;
    while (keys[slot] === HOLE) slot++;
    this.#moveTo(slot);
    this.#removed ||= this.#slotId !== id;
  }
}
