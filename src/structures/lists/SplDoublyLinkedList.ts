import { compareByContents } from '../../core/array/internal/presenting';
import { encode } from '../../core/internal/json';
import { mustBe, requireInteger } from '../../core/internal/checks';
import { cloneAs } from '../../core/internal/cloning';
import { COMPARED, ENTRIES } from '../../core/internal/description';
import { OutOfRangeException } from '../../core/exceptions/OutOfRangeException';
import { RuntimeException } from '../../core/exceptions/RuntimeException';
import { hasMethod } from '../../core/guards';
import type { ArrayAccess, Countable, Iterator } from '../../core/interfaces';
import { IteratorBase } from '../../core/IteratorBase';
import { METHODS, recordMethods, overrides } from '../../core/internal/overrides';
import { makeShowable } from '../../core/internal/showing';
import { LEND, LENGTH, OPEN, ORIGINS } from '../../core/internal/symbols';
import { DELETE, INITIAL_MODE, FROZEN, LIFO } from './internal/modes';
import { Ring } from './internal/Ring';
import { ListCursor } from './internal/ListCursor';

/**
 * A list with two ends, the bottom and the top. Work at either end, and reading or writing at an offset, take constant
 * time; `add()` and `offsetUnset()` take time in proportion to the distance from the nearer end.
 *
 * Each loop and decorator has a cursor of its own, and keeps the mode that it began with, unless a subclass overrides one of the five
 * iterator methods. A loop goes on when its element is removed. Keys count from the bottom in either direction.
 *
 * @example
 * ```ts
 * const list = new SplDoublyLinkedList<string>();
 * list.push('b');
 * list.unshift('a');
 * list.setIteratorMode(SplDoublyLinkedList.IT_MODE_LIFO);
 * console.log([...list], list.toArray()); // → [ 'b', 'a' ] [ 'a', 'b' ]
 * ```
 * @category Data structures
 */
export class SplDoublyLinkedList<V> extends IteratorBase<V, number> implements ArrayAccess<V, number>, Countable {
  static {
    makeShowable(this.prototype);
    recordMethods(this.prototype);
  }

  /** Loops and offsets run from the top down. */
  static readonly IT_MODE_LIFO = 2;
  /** Loops and offsets run from the bottom up. */
  static readonly IT_MODE_FIFO = 0;
  /** A loop removes each element as it moves on from it. */
  static readonly IT_MODE_DELETE = 1;
  /** A loop leaves the elements in the list. */
  static readonly IT_MODE_KEEP = 0;

  readonly #ring = new Ring<V>();
  readonly #cursor = new ListCursor(this.#ring, this[INITIAL_MODE]);
  /**
   * @internal `#ring` again, for `push()`, `pop()` and `shift()`. Once these have run on many subclasses, V8 is slow to find
   * a private field, and a queue takes two to three times as long as with this string name. It is not enumerable, and
   * the parentheses keep it clear of any name that a subclass would choose.
   */
  declare readonly '(ring)': Ring<V>;

  constructor() {
    super();
    Object.defineProperty(this, '(ring)', { value: this.#ring });
    compareByContents(this);
  }

  /** Adds an element at the top. */
  push(value: V): void {
    this['(ring)'].push(value);
  }

  /** Adds an element at the bottom. */
  unshift(value: V): void {
    this.#ring.insert(0, value, false);
  }

  /**
   * Removes the top element, and gives it.
   *
   * @throws `RuntimeException` if the list is empty, as do `shift()`, `top()` and `bottom()`.
   */
  pop(): V {
    const ring = this['(ring)'];
    if (ring.size === 0) throw nothingTo('pop', this);
    return ring.pop();
  }

  /** Removes the bottom element, and gives it. */
  shift(): V {
    const ring = this['(ring)'];
    if (ring.size === 0) throw nothingTo('take', this);
    return ring.shift();
  }

  /** The element that `pop()` would give. */
  top(): V {
    const ring = this.#ring;
    if (ring.size === 0) throw nothingTo('look at', this);
    return ring.get(ring.size - 1);
  }

  /** The element that `shift()` would give. */
  bottom(): V {
    const ring = this.#ring;
    if (ring.size === 0) throw nothingTo('look at', this);
    return ring.get(0);
  }

  /**
   * Inserts a value just below the element at the offset. An offset of `count()` pushes it.
   *
   * @throws `OutOfRangeException` for any other offset that has no element.
   */
  add(index: number, value: V): void {
    const ring = this.#ring;
    if (index === ring.size) ring.push(value);
    else ring.insert(this.#locate('SplDoublyLinkedList.add: index', index), value, (this.#cursor.mode & LIFO) !== 0);
  }

  count(): number {
    return this.#ring.size;
  }

  /** As in PHP, this asks `count()`, which a subclass may override. */
  isEmpty(): boolean {
    return this.count() === 0;
  }

  /** The elements from the bottom to the top, whatever the mode. It moves and removes nothing. */
  override toArray(): V[] {
    return this.#ring.toArray();
  }

  offsetExists(index: number): boolean {
    return requireInteger('SplDoublyLinkedList.offsetExists: index', index) >= 0 && index < this.#ring.size;
  }

  /**
   * The element at the offset, which counts from the top under `IT_MODE_LIFO`.
   *
   * @throws `OutOfRangeException` if there is none, as do `offsetSet()` and `offsetUnset()`.
   */
  offsetGet(index: number): V {
    return this.#ring.get(this.#locate('SplDoublyLinkedList.offsetGet: index', index));
  }

  /** Replaces the element at the offset. A `null` offset pushes. */
  offsetSet(index: number | null, value: V): void {
    if (index === null) this.#ring.push(value);
    else this.#ring.set(this.#locate('SplDoublyLinkedList.offsetSet: index', index), value);
  }

  /** Removes the element at the offset. Those after it close up. */
  offsetUnset(index: number): void {
    this.#ring.remove(this.#locate('SplDoublyLinkedList.offsetUnset: index', index));
  }

  /** The mode. As in PHP, that of a queue or a stack has 4 added. */
  getIteratorMode(): number {
    return this.#cursor.mode;
  }

  /**
   * Sets the direction and whether loops delete, and gives the new mode.
   *
   * @throws `RuntimeException` if it would turn a queue or a stack round.
   */
  setIteratorMode(mode: number): number {
    const where = 'SplDoublyLinkedList.setIteratorMode: mode';
    requireInteger(where, mode);
    const old = this.#cursor.mode;
    if (old & FROZEN && (old ^ mode) & LIFO) {
      const expected = old & LIFO ? 'one with IT_MODE_LIFO for a stack' : 'one without IT_MODE_LIFO for a queue';
      throw new RuntimeException(`${mustBe(where, expected, mode)}; only a plain SplDoublyLinkedList can turn round`);
    }
    return (this.#cursor.mode = (old & FROZEN) | (mode & (LIFO | DELETE)));
  }

  /** Puts the list's own cursor on the first element. A new list needs this before `current()`. */
  rewind(): void {
    this.#cursor.rewind();
  }

  valid(): boolean {
    return this.#cursor.valid();
  }

  current(): V {
    return this.#cursor.current();
  }

  key(): number {
    return this.#cursor.key();
  }

  next(): void {
    this.#cursor.next();
  }

  /** `next()` in the other direction. So under `IT_MODE_DELETE` it removes the element at the far end, as PHP does. */
  prev(): void {
    this.#cursor.prev();
  }

  /** PHP's `clone`: the copy has its own elements, and the same mode. */
  clone(): this {
    const copy = cloneAs(this, SplDoublyLinkedList<V>);
    for (const value of this.#ring.toArray()) copy.#ring.push(value);
    copy.#cursor.mode = this.#cursor.mode;
    // PHP leaves a copy's cursor at the bottom, even under LIFO.
    copy.#cursor.startAt(0);
    return copy;
  }

  /** What `JSON.stringify` writes: an array from the bottom to the top, or what a subclass's `jsonSerialize()` gives. */
  toJSON(): unknown {
    return encode(hasMethod(this, 'jsonSerialize') ? this.jsonSerialize() : this.#ring.toArray(), this);
  }

  /** @internal */
  get [INITIAL_MODE](): number {
    return 0;
  }

  /** @internal */
  override [OPEN](isHidden?: boolean): Iterator<V, number> {
    return isHidden && !overrides(this, METHODS) ? new ListCursor(this.#ring, this.#cursor.mode) : this[LEND]();
  }

  /** @internal */
  [LEND](): Iterator<V, number> {
    return overrides(this, METHODS) ? this : this.#cursor.lendTo(this);
  }

  /** @internal */
  [ENTRIES](): [number, V][] {
    return [...this.#ring.toArray().entries()];
  }

  /**
   * @internal Counting asks the cursor whether a rewind starts again, since that depends on the mode: under
   * `IT_MODE_DELETE` the elements that were read are gone.
   */
  [ORIGINS](): object[] {
    return [this.#cursor];
  }

  /** @internal */
  [LENGTH](isUnderWay: boolean): number | undefined {
    return isUnderWay || this.#cursor.mode & DELETE ? undefined : this.#ring.size;
  }

  /** @internal */
  [COMPARED](): unknown[] {
    return [this.#cursor.mode, this.#ring.toArray()];
  }

  /** Checks an offset, which counts from the top under LIFO, and gives its index in the ring. */
  #locate(where: string, offset: number): number {
    const { size } = this.#ring;
    if (requireInteger(where, offset) < 0 || offset >= size) {
      throw new OutOfRangeException(`${mustBe(where, 'the offset of an element', offset)}; count() is ${size}`);
    }
    return this.#cursor.mode & LIFO ? size - 1 - offset : offset;
  }
}

function nothingTo(action: string, list: object): RuntimeException {
  return new RuntimeException(`${list.constructor.name}: there is no element to ${action}; check isEmpty() first`);
}
