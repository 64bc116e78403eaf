import { NativeSource } from '../../../core/conversion/internal/NativeSource';
import { forAll, leave, release } from '../../../core/internal/closing';
import { isSeekable } from '../../../core/guards';
import type { Iterator, SeekableIterator } from '../../../core/interfaces';
import { IteratorBase } from '../../../core/IteratorBase';
import { recordMethods } from '../../../core/internal/overrides';
import { DESCRIBE, type Description, makeShowable } from '../../../core/internal/showing';
import { BREAK, INNERS, LENGTH, NOT_SEEKABLE, OWNER, RELEASE } from '../../../core/internal/symbols';
import { lengthOf } from '../../../extensions/counting/internal/sources';
import type { BorrowedCursor } from './BorrowedCursor';

/**
 * Wraps the result of a `pipe()` callback, and passes every call on to it. It also does for the callback's input what
 * that result may not: it closes the input, and puts its cursor back before each call.
 */
export class PipeOutput extends IteratorBase<unknown> {
  static {
    makeShowable(this.prototype);
    recordMethods(this.prototype);
  }

  readonly #upstream: object[];
  readonly #borrowed: BorrowedCursor | undefined;

  /** @param upstream - Iterators that `source` reads but would not close. They are closed after it. */
  constructor(
    readonly source: Iterator<unknown>,
    upstream: object[],
    borrowed: BorrowedCursor | undefined,
  ) {
    super();
    this.#upstream = upstream;
    this.#borrowed = borrowed;
  }

  get upstream(): object[] {
    return this.#upstream;
  }

  get borrowed(): BorrowedCursor | undefined {
    return this.#borrowed;
  }

  rewind(): void {
    this.borrowed?.restart();
    return this.#use((source) => source.rewind());
  }

  valid(): boolean {
    return this.#use((source) => source.valid());
  }

  current(): unknown {
    return this.#use((source) => source.current());
  }

  key(): unknown {
    return this.#use((source) => source.key());
  }

  next(): void {
    return this.#use((source) => source.next());
  }

  seek(offset: number): void {
    return this.#use((source) => (source as SeekableIterator<unknown>).seek(offset));
  }

  get [NOT_SEEKABLE](): boolean {
    return !isSeekable(this.source);
  }

  /** The user's object behind this one. A generator has none: its adapter is the library's. */
  get [OWNER](): object | undefined {
    return this.source.constructor === NativeSource ? undefined : this.source;
  }

  [LENGTH](isUnderWay: boolean): number | undefined {
    return lengthOf(this.source, isUnderWay);
  }

  override [INNERS](): object[] {
    return [this.source, ...this.upstream];
  }

  [BREAK](): void {
    leave(this.source);
  }

  override [RELEASE](): void {
    this.borrowed?.rest();
    forAll(this[INNERS](), release);
  }

  [DESCRIBE](): Description {
    return { source: this.source };
  }

  #use<R>(call: (source: Iterator<unknown>) => R): R {
    return this.borrowed ? this.borrowed.use(call, this.source) : call(this.source);
  }
}
