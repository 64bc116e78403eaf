import { forAll, leave, release } from '../core/closing';
import { Cursor, hold, protocolOf } from '../core/Cursor';
import type { Iterator } from '../core/interfaces';
import { IteratorBase } from '../core/IteratorBase';
import { BREAK, CURSOR, INNERS, LENGTH, NOT_SEEKABLE, RELEASE } from '../core/symbols';
import { isSeekable } from '../core/guards';
import { DESCRIBE, type Description, makeShowable } from '../core/showing';
import { lengthOf } from '../counting/sources';
import { isInUse, Rider } from './Rider';

/** One use of an iterator that may have others. Until it is rewound, it shows the iterator where it stands. */
export class Branch extends IteratorBase<unknown> {
  static {
    makeShowable(this.prototype);
  }

  declare readonly [CURSOR]: Cursor<unknown, unknown>;
  readonly source: Iterator<unknown>;
  readonly rider: Rider;
  readonly #upstream: object | undefined;
  #rewound = false;

  /** `upstream` is what the source reads without telling, and is closed after it. */
  constructor(source: Iterator<unknown>, upstream?: object) {
    super();
    this.source = source;
    this.rider = new Rider(source);
    this.#upstream = upstream;
    this[CURSOR] = new Cursor<unknown, unknown>(this, () => this.#step(), PROTOCOL);
  }

  rewind(): void {
    this.#rewound = true;
    this.rider.restart();
    this.#step();
  }

  valid(): boolean {
    return this.#rewound ? this[CURSOR].valid : this.source.valid();
  }

  current(): unknown {
    return this.#rewound ? (this[CURSOR].valid ? this[CURSOR].value : null) : this.source.current();
  }

  key(): unknown {
    return this.#rewound ? (this[CURSOR].valid ? this[CURSOR].key : null) : this.source.key();
  }

  next(): void {
    if (this.#rewound) this.#step();
    else this.source.next();
  }

  seek(offset: number): void {
    this.#rewound = true;
    this[CURSOR].valid = false;
    if (this.rider.seek(offset)) hold(this[CURSOR], this.rider.value, this.rider.key);
  }

  get [NOT_SEEKABLE](): boolean {
    return !isSeekable(this.source);
  }

  /** Whether the source could stand in for this branch, as long as nobody else starts it. */
  get isAlone(): boolean {
    return !this.#upstream && !isInUse(this.source);
  }

  [LENGTH](isUnderWay: boolean): number | undefined {
    return this.rider.isApart ? undefined : lengthOf(this.source, isUnderWay);
  }

  override [INNERS](): object[] {
    return this.#upstream ? [this.source, this.#upstream] : [this.source];
  }

  [BREAK](): void {
    leave(this.source);
  }

  /** The last branch to finish closes the source. */
  override [RELEASE](): void {
    this.rider.rest();
    if (isInUse(this.source)) return;
    if (this.#upstream) forAll(this[INNERS](), release);
    else release(this.source);
  }

  /** @internal */
  [DESCRIBE](): Description {
    return { source: this.source };
  }

  #step(): boolean {
    const { rider, source, [CURSOR]: cursor } = this;
    cursor.valid = false;
    if (this.#rewound) return rider.read() && hold(cursor, rider.value, rider.key);
    source.next();
    return source.valid() ? hold(cursor, source.current(), source.key()) : false;
  }
}

const PROTOCOL = protocolOf(Branch.prototype);
