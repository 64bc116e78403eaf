import { HOLE, type Layout, type Storage } from './Storage';

/** One iterator's position in a {@link Storage} that may be written to at any time. */
export class Place<V, K> {
  slot = 0;
  value = null as V;
  key = null as K;
  /** The element under the cursor was removed. `slot` now shows its successor, which `advance()` must not skip. */
  #removed = false;
  #layout: Layout<K>;
  /** A borrowed Map has no slots, so it is read in step with `slot`. */
  #scan: { entries: Iterator<[K, V], undefined>; slot: number; entry?: [K, V] } | undefined;

  constructor(readonly storage: Storage<V, K>) {
    this.#layout = storage.layout;
  }

  /** Goes to the element at `offset`, or to the end. */
  seek(offset: number): void {
    const { layout, values, size } = this.storage;
    const hasHoles = size < values.length;
    this.slot = hasHoles ? 0 : Math.min(offset, size);
    this.#layout = layout;
    this.#scan = undefined;
    this.settle();
    while (hasHoles && offset-- > 0 && this.advance());
  }

  /** Fills in `value` and `key`, and tells whether there is an element. */
  read(): boolean {
    const { values, keys, borrowedMap } = this.storage;
    if (borrowedMap) return this.#readMap(borrowedMap);
    if (keys) this.#skipHoles(keys);
    const { slot } = this;
    if (slot >= values.length) return false;
    this.value = values[slot];
    this.key = (keys ? keys[slot] : slot) as K;
    return true;
  }

  /** Reads, and takes the successor of a removed element as seen. */
  settle(): boolean {
    const found = this.read();
    this.#removed = false;
    return found;
  }

  advance(): boolean {
    if (this.read() && !this.#removed) this.slot++;
    return this.settle();
  }

  #skipHoles(keys: Layout<K>): void {
    for (let old = this.#layout; old.successor; old = old.successor) {
      this.#removed ||= old[this.slot] === HOLE;
      this.slot -= old.slice(0, this.slot).filter((key) => key === HOLE).length;
    }
    this.#layout = keys;
    for (; keys[this.slot] === HOLE; this.slot++) this.#removed = true;
  }

  #readMap(map: ReadonlyMap<K, V>): boolean {
    const scan = (this.#scan ??= { entries: map.entries(), slot: -1 });
    for (; scan.slot < this.slot; scan.slot++) scan.entry = scan.entries.next().value;
    if (scan.entry) [this.key, this.value] = scan.entry;
    return !!scan.entry;
  }
}
