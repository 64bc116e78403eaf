import { noSuchOffset, requireInteger } from '../../../core/internal/checks';
import { cloneAs } from '../../../core/internal/cloning';
import { Cursor, hold, protocolOf } from '../../../core/internal/Cursor';
import type { Countable, SeekableIterator } from '../../../core/interfaces';
import { IteratorBase } from '../../../core/IteratorBase';
import { Recount } from '../../../core/internal/recount';
import { makeShowable, SETTINGS } from '../../../core/internal/showing';
import { BOOKMARK, CURSOR, LENGTH, RELEASE } from '../../../core/internal/symbols';

/** The base of ranges and counters: `size` numbers, each a function of its index. */
export class NumberSequence
  extends IteratorBase<number, number>
  implements SeekableIterator<number, number>, Countable
{
  static {
    makeShowable(this.prototype);
  }

  /** @internal */
  declare [SETTINGS]: Record<string, unknown>;
  /** @internal */
  declare readonly [CURSOR]: Cursor<number, number>;
  readonly #size: number;
  readonly #recount = new Recount();
  readonly #at: (index: number) => number;

  /** @internal */
  constructor(size: number, at: (index: number) => number) {
    super();
    this.#size = size;
    this.#at = at;
    this[CURSOR] = new Cursor<number, number>(this, NumberSequence.#step, PROTOCOL);
  }

  rewind(): void {
    this[CURSOR].index = 0;
    this.#recount.clear();
  }

  valid(): boolean {
    return this[CURSOR].index < this.#size;
  }

  current(): number {
    const { index } = this[CURSOR];
    return index < this.#size ? this.#at(index) : (null as never);
  }

  key(): number {
    const { index } = this[CURSOR];
    return index < this.#size ? index : (null as never);
  }

  next(): void {
    this[CURSOR].index++;
  }

  /**
   * Goes to the element at `offset`, in constant time.
   *
   * @throws `OutOfBoundsException` if there is none.
   */
  seek(offset: number): void {
    const method = `${this.constructor.name}.seek`;
    if (requireInteger(`${method}: offset`, offset) < 0 || offset >= this.#size) {
      throw noSuchOffset(method, offset, this.#size);
    }
    this[CURSOR].index = offset;
  }

  /** The length of a loop, in constant time unless a subclass changes it. */
  count(): number {
    const cursor = this[CURSOR];
    return (
      this.#recount.count(
        this,
        () => cursor.index,
        (index) => (cursor.index = index),
      ) ?? this.#size
    );
  }

  /** A copy at the same position. */
  clone(): this {
    const copy = cloneAs(this, NumberSequence, this.#size, this.#at);
    copy[CURSOR].index = this[CURSOR].index;
    copy[SETTINGS] = this[SETTINGS];
    return copy;
  }

  /** @internal */
  [LENGTH](): number {
    return this.#size;
  }

  /** @internal */
  [BOOKMARK](): () => void {
    const { index } = this[CURSOR];
    return () => (this[CURSOR].index = index);
  }

  /** @internal */
  override [RELEASE](): void {
    this.#recount.clear();
  }

  static #step(this: void, cursor: Cursor<number, number>): boolean {
    const self = cursor.owner as NumberSequence;
    return ++cursor.index < self.#size && hold(cursor, self.#at(cursor.index), cursor.index);
  }
}

const PROTOCOL = protocolOf(NumberSequence.prototype);
