import { atOnce, requireType } from '../../internal/checks';
import { SlotIds } from './SlotIds';

/** Stands in the slot of a removed key, so that the slots after it, and the iterators on them, stay where they are. */
export const HOLE = Symbol('hole');

/** The key in each slot. */
export type SlotKeys<K> = (K | typeof HOLE)[];

/** Is called before and after every write to a {@link Storage}. */
export interface Watcher<K> {
  before(): void;
  /** `changed` holds the key that was set or removed, and is missing if any key may have moved. */
  after(changed?: [K]): void;
}

/**
 * Shared by the iterators that read the caller's Map in place. When the first write copies the Map, `slots` is set to
 * the slot of each key, so that they can go on in the copy.
 */
export interface CopiedSlots<K> {
  slots?: ReadonlyMap<K, number>;
}

/**
 * A PHP array: ordered, with keys of any type. It starts as a view of the caller's array or Map, and takes a copy on
 * its first write. While the keys are 0, 1, 2, … it is a plain list.
 */
export class Storage<V, K> {
  values: V[] = [];
  /** Unset while this is a list. */
  keys: SlotKeys<K> | undefined;
  readonly slotIds = new SlotIds();
  /** The caller's Map, until the first write. */
  map: ReadonlyMap<K, V> | undefined;
  /** Set once an iterator has read from `map`. */
  copied: CopiedSlots<K> | undefined;
  watcher: Watcher<K> | undefined;
  #slots: Map<K, number> | undefined;
  #owned = false;
  #sorting = false;
  /** One more than the largest integer key there has been. Lists do not track it. */
  #nextKey: number | undefined;

  /** `contents` is the array or Map that holds the elements of `data`. */
  constructor(
    readonly data: object,
    contents = data,
  ) {
    if (Array.isArray(contents)) this.values = contents as V[];
    else this.map = contents as Map<K, V>;
  }

  get size(): number {
    return (this.map ?? this.#slots)?.size ?? this.values.length;
  }

  has(key: K): boolean {
    return this.map?.has(key) ?? this.#slotOf(key) >= 0;
  }

  get(key: K): V | null {
    if (!this.has(key)) return null;
    return this.map ? (this.map.get(key) as V) : this.values[this.#slotOf(key)];
  }

  entries(): [K, V][] {
    const { map, keys } = this;
    if (map) return [...map];
    return [...this.values].map((value, slot) => [keys ? keys[slot] : slot, value]).filter(([key]) => key !== HOLE) as [
      K,
      V,
    ][];
  }

  /** A `null` key appends, as `$array[] = $value` does. */
  set(key: K | null, value: V): void {
    this.own();
    key ??= (this.keys ? (this.#nextKey ?? 0) : this.size) as K;
    const slot = this.#slotOf(key);
    if (slot >= 0) this.values[slot] = value;
    else if (!this.keys && key === this.size) this.values.push(value);
    else {
      if (!this.keys) this.#fill();
      this.#add(key, value);
    }
    this.watcher?.after([key]);
  }

  delete(key: K): void {
    if (!this.own().has(key)) return;
    if (!this.keys) this.#fill();
    const slot = this.#slotOf(key);
    this.keys![slot] = this.values[slot] = HOLE as never;
    this.#slots!.delete(key);
    if (this.values.length > 2 * this.size + 32) this.#fill();
    this.watcher?.after([key]);
  }

  /** A stable sort of the entries by key (`part` 0) or by value (1). If `compare` throws, nothing has changed. */
  sort<P extends 0 | 1>(part: P, compare: (a: [K, V][P], b: [K, V][P]) => number): true {
    this.own();
    const entries = this.entries();
    this.#sorting = true;
    try {
      entries.sort((a, b) => compare(a[part], b[part]));
    } finally {
      this.#sorting = false;
    }
    this.#fill(entries);
    this.watcher?.after();
    return true;
  }

  /** {@link sort} with a user's callback, which `method` was given. */
  sortByCallback<P extends 0 | 1>(
    part: P,
    callback: (a: [K, V][P], b: [K, V][P]) => number | boolean,
    method: string,
  ): true {
    const where = `${method}: callback`;
    requireType(where, callback, 'function');
    const ask = (a: [K, V][P], b: [K, V][P]): number => Number(atOnce(callback(a, b), where));
    let hasSaidLess = false;
    return this.sort(part, (a, b) => {
      const answer = ask(a, b);
      hasSaidLess ||= answer < 0;
      // A callback such as `a > b` or `a > b ? 1 : 0` never says "less", so its "no" is asked the other way round too.
      return answer || hasSaidLess ? answer : -Math.max(ask(b, a), 0);
    });
  }

  /** Stops reading the caller's data in place. */
  own(): this {
    if (this.#sorting) {
      throw new Error(
        'An ArrayIterator or ArrayObject cannot be changed while it is being sorted; make the change after the sort has returned',
      );
    }
    this.watcher?.before();
    if (this.map) this.#fill();
    if (this.copied) this.copied.slots = new Map(this.#slots);
    this.copied = undefined;
    if (!this.#owned) this.values = [...this.values];
    this.#owned = true;
    return this;
  }

  /** Takes on the contents of `other`. */
  replace(other: Storage<V, K>): void {
    this.own().#nextKey = other.#nextKey;
    this.#fill(other.entries());
  }

  #slotOf(key: K): number {
    if (this.#slots) return this.#slots.get(key) ?? -1;
    return Number.isInteger(key) && (key as number) < this.size ? (key as number) : -1;
  }

  /** Lays the entries out anew, with keys and without holes. */
  #fill(entries = this.entries()): void {
    const { keys } = this;
    if (keys) this.slotIds.squeeze(keys.length, (slot) => keys[slot] === HOLE);
    this.keys = [];
    this.values = [];
    this.#slots = new Map();
    this.map = undefined;
    for (const [key, value] of entries) this.#add(key, value);
  }

  #add(key: K, value: V): void {
    this.#slots!.set(key, this.values.length);
    this.keys!.push(key);
    this.values.push(value);
    if (Number.isSafeInteger(key)) this.#nextKey = Math.max(this.#nextKey ?? -Infinity, (key as number) + 1);
  }
}
