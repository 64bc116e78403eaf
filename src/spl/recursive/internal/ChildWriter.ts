import { storageOf } from '../../../core/array/internal/contents';
import type { Storage, Watcher } from '../../../core/array/internal/Storage';
import { isTagged } from '../../../core/guards';
import { STORAGE } from '../../../core/internal/symbols';

/** The iterator that a child came from. */
export interface Parent {
  readonly [STORAGE]: Storage<unknown, unknown>;
}

/** The caller's container that each mirror (a copy with the child's writes) stands for. */
const originals = new WeakMap<object, object>();

const originalOf = (container: unknown): unknown => originals.get(container as object) ?? container;

/** Works for any name, `__proto__` included. */
function define(object: object, key: string, value: unknown): void {
  Object.defineProperty(object, key, { value, writable: true, enumerable: true, configurable: true });
}

/**
 * Carries the writes of a child iterator up to its parent. The caller's container is never written: the parent gets a
 * mirror in its place, of the same kind as long as that kind can hold the keys, and a `Map` otherwise.
 */
export class ChildWriter implements Watcher<unknown> {
  readonly #storage: Storage<unknown, unknown>;
  readonly #parentIterator: Parent;
  readonly #key: unknown;
  /** The container that the parent had at the key when this writer last looked. */
  #held: object;
  #isMirror = false;

  constructor(storage: Storage<unknown, unknown>, parent: Parent, key: unknown) {
    this.#storage = storage;
    this.#parentIterator = parent;
    this.#key = key;
    this.#held = storage.data;
  }

  /** Catches up with another child of the same element, or lets go if the parent has replaced the element. */
  before(): void {
    const held = this.#parent.get(this.#key) as object;
    if (held === this.#held) return;
    this.#storage.watcher = undefined;
    if (originalOf(held) !== originalOf(this.#held)) return;
    this.#storage.replace(storageOf(held));
    this.#storage.watcher = this;
    this.#held = held;
    this.#isMirror = false;
  }

  after(changed?: [unknown]): void {
    // A loop, since the nesting may be deeper than the call stack.
    let below = this.#publish(changed);
    while (below) {
      const above = below.#parent.watcher as ChildWriter | undefined;
      below = above && above.#publish([below.#key]);
    }
  }

  get #parent(): Storage<unknown, unknown> {
    return this.#parentIterator[STORAGE];
  }

  /** Updates the mirror, and returns this writer if the parent had to be written too. */
  #publish(changed?: [unknown]): ChildWriter | undefined {
    if (this.#isMirror && changed && this.#patch(changed[0])) return undefined;
    const mirror = this.#copy();
    originals.set(mirror, originalOf(this.#held) as object);
    this.#held = mirror;
    this.#isMirror = true;
    const parent = this.#parent;
    const { watcher } = parent.own();
    parent.watcher = undefined;
    parent.set(this.#key, mirror);
    parent.watcher = watcher;
    return this;
  }

  /** Repeats one write on the mirror, unless its kind cannot take it. */
  #patch(key: unknown): boolean {
    const storage = this.#storage;
    const mirror = this.#held;
    if (mirror instanceof Map) {
      if (storage.has(key)) mirror.set(key, storage.get(key));
      else mirror.delete(key);
    } else if (Array.isArray(mirror)) {
      if (!storage.has(key) || typeof key !== 'number' || !(key in mirror || key === mirror.length)) return false;
      mirror[key] = storage.get(key);
    } else {
      if (typeof key !== 'string') return false;
      if (storage.has(key)) define(mirror, key, storage.get(key));
      else Reflect.deleteProperty(mirror, key);
    }
    return true;
  }

  #copy(): object {
    const entries = this.#storage.entries();
    const origin = originalOf(this.#held) as object;
    if (Array.isArray(origin) || isTagged(origin, 'Set')) {
      if (entries.every(([key], index) => key === index)) return entries.map(([, value]) => value);
    } else if (!isTagged(origin, 'Map') && entries.every(([key]) => typeof key === 'string')) {
      const object = Object.create(Object.getPrototypeOf(origin) as object | null) as object;
      for (const [key, value] of entries) define(object, key as string, value);
      return object;
    }
    return new Map(entries);
  }
}
