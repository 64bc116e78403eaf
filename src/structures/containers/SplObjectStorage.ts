import { compareByContents } from '../../core/array/internal/presenting';
import { encode, jsonOf } from '../../core/internal/json';
import { active } from '../../core/internal/activeLoop';
import { describe, mustBe, noSuchOffset, requireInteger, requireType } from '../../core/internal/checks';
import { cloneAs } from '../../core/internal/cloning';
import { isHashOf, splObjectHash } from '../../core/operators/identity';
import { DESCRIBE, ENTRIES } from '../../core/internal/description';
import { RuntimeException } from '../../core/exceptions/RuntimeException';
import { UnexpectedValueException } from '../../core/exceptions/UnexpectedValueException';
import { hasMethod } from '../../core/guards';
import type { ArrayAccess, Countable, SeekableIterator } from '../../core/interfaces';
import { IteratorBase } from '../../core/IteratorBase';
import { recordMethods } from '../../core/internal/overrides';
import { makeShowable } from '../../core/internal/showing';
import { type ObjectKey, ObjectTable } from './internal/ObjectTable';

/**
 * A set of objects, each with an optional piece of data, its info. Functions and arrays are objects too. Override
 * {@link getHash} to say which objects are the same.
 *
 * A loop yields the objects as values, under the keys 0, 1, …; {@link getInfo} gives the info of the current one. The
 * storage is its own iterator, so loops over it share one cursor. Detaching during a loop skips and repeats nothing.
 *
 * @typeParam O - The objects.
 * @typeParam I - Their infos.
 * @example
 * ```ts
 * const scores = new SplObjectStorage<{ name: string }, number>();
 * scores.attach({ name: 'red' }, 3);
 * for (const team of scores) console.log(team.name, scores.getInfo()); // → red 3
 * ```
 * @category Data structures
 */
export class SplObjectStorage<O extends object = object, I = unknown>
  extends IteratorBase<O, number>
  implements SeekableIterator<O, number>, ArrayAccess<I, O>, Countable
{
  static {
    makeShowable(this.prototype);
  }

  readonly #table = new ObjectTable<O, I | null>();
  #key = 0;
  /** Whether the key is the cursor's true offset, so that `seek()` may go on from it. */
  #isKeyExact = true;

  constructor() {
    super();
    compareByContents(this);
  }

  /** Adds the object, or replaces its info. */
  attach(object: O, info: I | null = null): void {
    this.#table.set(this.#identify('attach', object), object, info);
  }

  /** Removes the object, if it is there. A loop goes on with the next one that it has not seen. */
  detach(object: O): void {
    this.#remove('detach', object);
  }

  /** Whether the object is attached. */
  contains(object: O): boolean {
    return this.#has('contains', object);
  }

  /** Attaches the objects of `storage` with their infos, and gives the new count. */
  addAll(storage: SplObjectStorage<O, I>): number {
    for (const { object, info } of this.#tableOf('addAll', storage).members()) {
      this.#table.set(this.#identify('addAll', object), object, info);
    }
    // PHP starts the keys again, though the cursor stays where it is.
    this.#key = 0;
    this.#isKeyExact = false;
    return this.#table.size;
  }

  /** Detaches the objects that `storage` has, and gives the new count. */
  removeAll(storage: SplObjectStorage<O, unknown>): number {
    for (const { object } of this.#tableOf('removeAll', storage).members()) {
      // PHP asks getHash() once more about an object that it has removed.
      if (this.#remove('removeAll', object) && storage !== this) this.#remove('removeAll', object);
    }
    return this.#table.size;
  }

  /** Detaches the objects that `storage` lacks, going by its `getHash()`, and gives the new count. */
  removeAllExcept(storage: SplObjectStorage<O, unknown>): number {
    this.#tableOf('removeAllExcept', storage);
    for (const { object } of this.#table.members()) {
      if (!storage.#has('removeAllExcept', object)) this.#remove('removeAllExcept', object);
    }
    return this.#table.size;
  }

  /** The info of the current object; `null` if it has none, and off the end. */
  getInfo(): I | null {
    const member = this.#table.current;
    return member ? member.info : null;
  }

  /** Replaces the info of the current object. Off the end it does nothing. */
  setInfo(info: I | null): void {
    const member = this.#table.current;
    if (member) member.info = info;
  }

  /** The number of objects. As in PHP, `mode` makes no difference. */
  count(mode = 0): number {
    requireInteger('SplObjectStorage.count: mode', mode);
    return this.#table.size;
  }

  /**
   * A string that is the same for objects that count as one; here, 32 hex digits that no other object has. An override
   * is called by every method that looks for an object.
   */
  getHash(object: O): string {
    requireObject('getHash', object);
    return splObjectHash(object);
  }

  /** The same as {@link contains}. */
  offsetExists(object: O): boolean {
    return this.#has('offsetExists', object);
  }

  /**
   * The info of the object.
   *
   * @throws {@link UnexpectedValueException} if the object is not attached.
   */
  offsetGet(object: O): I | null {
    const member = this.#table.get(this.#identify('offsetGet', object));
    if (member) return member.info;
    throw new UnexpectedValueException(
      `SplObjectStorage.offsetGet: ${describe(object)} is not attached; check contains() first`,
    );
  }

  /** The same as {@link attach}. Neither calls the other. */
  offsetSet(object: O, info: I | null = null): void {
    this.#table.set(this.#identify('offsetSet', object), object, info);
  }

  /** The same as {@link detach}. Neither calls the other. */
  offsetUnset(object: O): void {
    this.#remove('offsetUnset', object);
  }

  rewind(): void {
    this.#rewind();
  }

  valid(): boolean {
    if (active.isPeeking && this.#table.isAhead) return true;
    // If the current object was detached, the caller is now looking at its successor, so `next()` must move past that.
    // `ArrayIterator` does the same.
    this.#table.isAhead = false;
    return this.#table.current !== undefined;
  }

  /** @throws {@link RuntimeException} off the end. */
  current(): O {
    const member = this.#table.current;
    if (!member) throw new RuntimeException('SplObjectStorage has no current object; check valid() first');
    return member.object;
  }

  /** The number of steps taken, which goes on rising off the end. */
  key(): number {
    return this.#key;
  }

  next(): void {
    if (!this.#table.current) this.#isKeyExact = false;
    this.#table.advance();
    this.#key++;
  }

  /** @throws {@link OutOfBoundsException} if there is no object at `offset`. */
  seek(offset: number): void {
    const table = this.#table;
    requireInteger('SplObjectStorage.seek: offset', offset);
    if (offset < 0 || offset >= table.size) throw noSuchOffset('SplObjectStorage.seek', offset, table.size);
    if (!this.#isKeyExact || !table.current || offset < this.#key / 2) this.#rewind();
    for (; this.#key < offset; this.#key++) table.current = table.current!.next;
    for (; this.#key > offset; this.#key--) table.current = table.current!.previous;
  }

  /** PHP's `clone`: the copy has the same objects and infos, and its cursor is at the start. */
  clone(): this {
    const copy = cloneAs(this, SplObjectStorage<O, I>);
    // The original is asked, since a subclass's getHash() may need #private fields that the copy lacks.
    for (const { object, info } of this.#table.members())
      copy.#table.set(this.#identify('clone', object), object, info);
    return copy;
  }

  /** What `JSON.stringify` writes: a list of `{ object, info }`, or the result of a subclass's `jsonSerialize()`. */
  toJSON(): unknown {
    if (hasMethod(this as object, 'jsonSerialize')) return jsonOf(this);
    return encode(
      this.#table.members().map((member) => encode({ object: member.object, info: member.info }, member)),
      this,
    );
  }

  /** @internal */
  [ENTRIES](): [O, I | null][] {
    return this.#table.members().map(({ object, info }) => [object, info]);
  }

  /** @internal A Map even when it is empty. */
  [DESCRIBE](): Map<O, I | null> {
    return new Map(this[ENTRIES]());
  }

  /** The object's key in the table: the object itself, unless `getHash()` is overridden. */
  #identify(method: string, object: O): ObjectKey {
    requireObject(method, object);
    if (this.getHash === BUILT.getHash) return object;
    const hash = requireType('SplObjectStorage: the result of getHash()', this.getHash(object), 'string');
    // An override that only calls the built-in method, such as a test's spy, must find what was attached without it.
    return isHashOf(object, hash) ? object : hash;
  }

  #has(method: string, object: O): boolean {
    return this.#table.get(this.#identify(method, object)) !== undefined;
  }

  #remove(method: string, object: O): boolean {
    const wasThere = this.#table.delete(this.#identify(method, object));
    if (wasThere) this.#isKeyExact = false;
    return wasThere;
  }

  #rewind(): void {
    this.#table.rewind();
    this.#key = 0;
    this.#isKeyExact = true;
  }

  #tableOf<T>(method: string, storage: SplObjectStorage<O, T>): ObjectTable<O, T | null> {
    if (#table in Object(storage)) return storage.#table;
    throw new TypeError(mustBe(`SplObjectStorage.${method}: storage`, 'an SplObjectStorage', storage));
  }
}

const BUILT = recordMethods(SplObjectStorage.prototype, 'getHash');

function requireObject(method: string, value: unknown): void {
  if (typeof value === 'function' || (typeof value === 'object' && value !== null)) return;
  throw new TypeError(`${mustBe(`SplObjectStorage.${method}: object`, 'an object', value)}; use a Map for other keys`);
}
