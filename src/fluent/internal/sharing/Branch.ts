import { leave, release } from '../../../core/internal/closing';
import { Cursor, hold, protocolOf } from '../../../core/internal/Cursor';
import type { Iterator } from '../../../core/interfaces';
import { IteratorBase } from '../../../core/IteratorBase';
import { BREAK, CURSOR, INNERS, LENGTH, NOT_SEEKABLE, OWNER, RELEASE } from '../../../core/internal/symbols';
import { isSeekable } from '../../../core/guards';
import { DESCRIBE, type Description, makeShowable } from '../../../core/internal/showing';
import { lengthOf } from '../../../extensions/counting/internal/sources';
import { isInUse, SharedReader } from './SharedReader';

/**
 * One use of an iterator that may have other uses: a {@link SharedReader} with the five methods. While it has the
 * iterator's cursor it passes each call on. Once another use has taken that, it answers from its reader.
 */
export class Branch extends IteratorBase<unknown> {
  static {
    makeShowable(this.prototype);
  }

  declare readonly [CURSOR]: Cursor<unknown, unknown>;
  readonly source: Iterator<unknown>;
  readonly reader: SharedReader;
  #rewound = false;

  constructor(source: Iterator<unknown>) {
    super();
    this.source = source;
    this.reader = new SharedReader(source);
    this[CURSOR] = new Cursor<unknown, unknown>(this, () => this.#step(), PROTOCOL);
  }

  rewind(): void {
    this.#rewound = true;
    this.reader.restart().move();
  }

  valid(): boolean {
    if (!this.#isLive) return this.reader.hasElement;
    const isValid = this.source.valid();
    if (!isValid) this.reader.rest();
    return isValid;
  }

  current(): unknown {
    return this.#isLive ? this.source.current() : this.reader.hasElement ? this.reader.value : null;
  }

  key(): unknown {
    return this.#isLive ? this.source.key() : this.reader.hasElement ? this.reader.key : null;
  }

  next(): void {
    if (this.#rewound) this.reader.move();
    else this.source.next();
  }

  seek(offset: number): void {
    this.#rewound = true;
    this.reader.seek(offset);
  }

  get [NOT_SEEKABLE](): boolean {
    return !isSeekable(this.source);
  }

  get [OWNER](): object {
    return this.source;
  }

  [LENGTH](isUnderWay: boolean): number | undefined {
    return this.reader.isApart ? undefined : lengthOf(this.source, isUnderWay);
  }

  override [INNERS](): object[] {
    return [this.source];
  }

  [BREAK](): void {
    leave(this.source);
  }

  /** The last branch to finish closes the source. */
  override [RELEASE](): void {
    this.reader.rest();
    if (!isInUse(this.source)) release(this.source);
  }

  /** @internal */
  [DESCRIBE](): Description {
    return { source: this.source };
  }

  /** Whether the source's own cursor is on this branch's element. */
  get #isLive(): boolean {
    return !this.#rewound || this.reader.isDriving;
  }

  #step(): boolean {
    const { reader, source, [CURSOR]: cursor } = this;
    cursor.valid = false;
    if (this.#rewound) return (reader.hasElement = reader.read()) && hold(cursor, reader.value, reader.key);
    source.next();
    return source.valid() ? hold(cursor, source.current(), source.key()) : false;
  }
}

const PROTOCOL = protocolOf(Branch.prototype, { forwards: true });
