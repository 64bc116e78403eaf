import { mustBe, requireInteger } from '../core/checks';
import { cloneAs } from '../core/cloning';
import { Cursor, hold, protocolOf } from '../core/Cursor';
import { OutOfBoundsException } from '../core/exceptions/OutOfBoundsException';
import type { Countable, SeekableIterator } from '../core/interfaces';
import { IteratorBase } from '../core/IteratorBase';
import { CURSOR, ONE_SHOT } from '../core/symbols';

/** The base of ranges and counters: `size` numbers, each a function of its index. */
export class NumberSequence
  extends IteratorBase<number, number>
  implements SeekableIterator<number, number>, Countable
{
  /** @internal */
  declare readonly [CURSOR]: Cursor<number, number>;
  readonly #size: number;
  readonly #at: (index: number) => number;

  /** @internal */
  constructor(size: number, at: (index: number) => number) {
    super();
    this.#size = size;
    this.#at = at;
    const step = (cursor: Cursor<number, number>): boolean =>
      ++cursor.position < size && hold(cursor, at(cursor.position), cursor.position);
    this[CURSOR] = new Cursor<number, number>(this, step, PROTOCOL);
  }

  rewind(): void {
    this[CURSOR].position = 0;
  }

  valid(): boolean {
    return this[CURSOR].position < this.#size;
  }

  current(): number {
    const { position } = this[CURSOR];
    return position < this.#size ? this.#at(position) : (null as never);
  }

  key(): number {
    const { position } = this[CURSOR];
    return position < this.#size ? position : (null as never);
  }

  next(): void {
    this[CURSOR].position++;
  }

  /**
   * Goes to the element at `offset`, in constant time.
   *
   * @throws {@link OutOfBoundsException} if there is none.
   */
  seek(offset: number): void {
    const where = `${this.constructor.name}.seek: offset`;
    if (requireInteger(where, offset) < 0 || offset >= this.#size) {
      throw new OutOfBoundsException(mustBe(where, `in [0, ${this.#size})`, offset));
    }
    this[CURSOR].position = offset;
  }

  /** The length of a loop, in constant time. */
  count(): number {
    return this.#size;
  }

  /** A copy at the same position. */
  clone(): this {
    const copy = cloneAs(this, NumberSequence, this.#size, this.#at);
    copy[CURSOR].position = this[CURSOR].position;
    return copy;
  }

  /** @internal */
  get [ONE_SHOT](): boolean {
    return false;
  }
}

const PROTOCOL = protocolOf(NumberSequence.prototype);
