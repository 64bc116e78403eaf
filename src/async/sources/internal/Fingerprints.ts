// Reduces a page's cursor to a small value, so that many can be remembered without keeping them or their pages alive.

import { hasMethod, isPhpArray, isTagged } from '../../../core/guards';

/** How many members of a cursor are looked at. It ends a cursor that holds itself, and bounds the time for a large one. */
const MAX_MEMBERS = 1000;

/** Gives equal cursors the same fingerprint. Those of two instances cannot be compared. */
export class Fingerprints {
  readonly #ids = new WeakMap<object, number>();
  #idCount = 0;
  #membersLeft = 0;

  /** A cursor that comes out of JSON is a new object each time, so data counts by content, and other objects by identity. */
  of(cursor: unknown): unknown {
    if (typeof cursor === 'number' || typeof cursor === 'symbol') return cursor;
    this.#membersLeft = MAX_MEMBERS;
    return digest(this.#textOf(cursor));
  }

  #textOf(value: unknown): string {
    if (typeof value === 'string') return `${value.length}"${value}`;
    if (Object(value) !== value) return `${typeof value} ${String(value)}`;
    if (ArrayBuffer.isView(value))
      return `bytes ${new Uint8Array(value.buffer, value.byteOffset, value.byteLength).join(' ')}`;
    const object = value as object;
    const members = membersOf(object);
    if (members && members.length <= this.#membersLeft) {
      this.#membersLeft -= members.length;
      return `[${members.map((member) => this.#textOf(member)).join()}]`;
    }
    if (!this.#ids.has(object)) this.#ids.set(object, this.#idCount++);
    return `#${this.#ids.get(object)}`;
  }
}

/** What an object consists of, if that can be known. An instance of a class may have private fields. */
function membersOf(object: object): unknown[] | undefined {
  if (hasMethod(object, 'toJSON')) return [object.toJSON()];
  if (Array.isArray(object)) return object as unknown[];
  if (
    isTagged(object, 'Map') ||
    isTagged(object, 'Set') ||
    Reflect.get(object, Symbol.toStringTag) === 'URLSearchParams'
  )
    return [...(object as Iterable<unknown>)];
  if (!isPhpArray(object)) return undefined;
  return Object.keys(object)
    .sort()
    .flatMap((name) => [name, (object as Record<string, unknown>)[name]]);
}

/** A hash of 128 bits, as eight characters. Its four parts each have their own odd multiplier. */
function digest(text: string): string {
  const halves: number[] = [];
  for (const multiplier of [0x9e3779b1, 0x85ebca6b, 0xc2b2ae35, 0x27d4eb2f]) {
    let hash = multiplier;
    for (let index = 0; index < text.length; index++) {
      hash = Math.imul(hash ^ text.charCodeAt(index), multiplier);
      hash ^= hash >>> 15;
    }
    halves.push(hash >>> 16, hash & 0xffff);
  }
  return String.fromCharCode(...halves);
}
