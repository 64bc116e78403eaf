import { type Cursor, hold } from '../core/Cursor';
import { HOLE, type Layout, type Storage } from './Storage';

/**
 * One iterator's position in a {@link Storage} that may be written to at any time. Each method puts the element into the
 * cursor, and tells whether there is one.
 */
export class Place<V, K> {
  readonly #cursor: Cursor<V, K>;
  #slot: number;
  /** The element under the cursor was removed. The slot now shows its successor, which `advance()` must not skip. */
  #removed = false;
  #layout: Layout<K>;
  /** A borrowed Map has no slots, so it is read in step with the cursor. */
  #scan: { entries: Iterator<[K, V], undefined>; slot: number; entry?: [K, V] } | undefined;

  constructor(
    readonly storage: Storage<V, K>,
    cursor: Cursor<V, K>,
    slot: number,
  ) {
    this.#slot = slot;
    this.#cursor = cursor;
    this.#layout = storage.layout;
  }

  /** Goes to the element at `offset`, or to the end. */
  seek(offset: number): boolean {
    const { layout, keys, size } = this.storage;
    this.#slot = keys ? 0 : Math.min(offset, size);
    this.#layout = layout;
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
    if (keys) this.#slot = this.#skipHoles(keys, this.#slot);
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
    if (this.read() && !this.#removed) this.#slot++;
    return this.settle();
  }

  #skipHoles(keys: Layout<K>, slot: number): number {
    for (let old = this.#layout; old.next; old = old.next) {
      this.#removed ||= old[slot] === HOLE;
      slot -= old.slice(0, slot).filter((key) => key === HOLE).length;
    }
    this.#layout = keys;
    for (; keys[slot] === HOLE; slot++) this.#removed = true;
    return slot;
  }
}
