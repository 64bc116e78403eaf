import { leave, release } from '../../core/internal/closing';
import { Cursor, hold, protocolOf } from '../../core/internal/Cursor';
import type { Iterator } from '../../core/interfaces';
import { IteratorBase } from '../../core/IteratorBase';
import { BREAK, CURSOR, INNERS, LENGTH, NOT_SEEKABLE, OWNER, RELEASE } from '../../core/internal/symbols';
import { isSeekable } from '../../core/guards';
import { DESCRIBE, type Description, makeShowable } from '../../core/internal/showing';
import { lengthOf } from '../../extensions/counting/internal/sources';
import { isInUse, Rider } from './Rider';

/** One use of an iterator that may have others. Until another use takes the cursor, it shows the iterator where it stands. */
export class Branch extends IteratorBase<unknown> {
  static {
    makeShowable(this.prototype);
  }

  declare readonly [CURSOR]: Cursor<unknown, unknown>;
  readonly source: Iterator<unknown>;
  readonly rider: Rider;
  #rewound = false;

  constructor(source: Iterator<unknown>) {
    super();
    this.source = source;
    this.rider = new Rider(source);
    this[CURSOR] = new Cursor<unknown, unknown>(this, () => this.#step(), PROTOCOL);
  }

  rewind(): void {
    this.#rewound = true;
    this.rider.restart().move();
  }

  valid(): boolean {
    if (!this.#isLive) return this.rider.hasElement;
    const isValid = this.source.valid();
    if (!isValid) this.rider.rest();
    return isValid;
  }

  current(): unknown {
    return this.#isLive ? this.source.current() : this.rider.hasElement ? this.rider.value : null;
  }

  key(): unknown {
    return this.#isLive ? this.source.key() : this.rider.hasElement ? this.rider.key : null;
  }

  next(): void {
    if (this.#rewound) this.rider.move();
    else this.source.next();
  }

  seek(offset: number): void {
    this.#rewound = true;
    this.rider.seek(offset);
  }

  get [NOT_SEEKABLE](): boolean {
    return !isSeekable(this.source);
  }

  get [OWNER](): object {
    return this.source;
  }

  [LENGTH](isUnderWay: boolean): number | undefined {
    return this.rider.isApart ? undefined : lengthOf(this.source, isUnderWay);
  }

  override [INNERS](): object[] {
    return [this.source];
  }

  [BREAK](): void {
    leave(this.source);
  }

  /** The last branch to finish closes the source. */
  override [RELEASE](): void {
    this.rider.rest();
    if (!isInUse(this.source)) release(this.source);
  }

  /** @internal */
  [DESCRIBE](): Description {
    return { source: this.source };
  }

  get #isLive(): boolean {
    return !this.#rewound || this.rider.isDriving;
  }

  #step(): boolean {
    const { rider, source, [CURSOR]: cursor } = this;
    cursor.valid = false;
    if (this.#rewound) return (rider.hasElement = rider.read()) && hold(cursor, rider.value, rider.key);
    source.next();
    return source.valid() ? hold(cursor, source.current(), source.key()) : false;
  }
}

const PROTOCOL = protocolOf(Branch.prototype, { forwards: true });
