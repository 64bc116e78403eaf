import { type Cursor, drive } from '../../../core/internal/Cursor';
import type { Iterator, SeekableIterator } from '../../../core/interfaces';
import { advance } from '../../../core/internal/plainArray';
import type { Reader } from '../../../core/internal/SourceReader';
import { atOnce, isYes } from '../../../core/internal/checks';
import type { Link } from '../../../core/internal/SharedBuffer';
import { forkOf } from './forks';
import { seekTo } from './seeking';
import { SharedPass } from './SharedPass';

/** The latest pass over each source, which is the one that has the source's cursor. */
const latestPasses = new WeakMap<object, SharedPass<SharedReader>>();

/** Whether any reader still needs the source. */
export function isInUse(source: object): boolean {
  return Boolean(latestPasses.get(source)?.readers.length);
}

/** Calls `listener` once, just before a reader next takes the source's cursor. Call {@link SharedReader.lend} first. */
export function beforeNextPass(source: object, listener: () => void): void {
  (latestPasses.get(source)!.listeners ??= []).push(listener);
}

/**
 * Reads a source for one use of a chain, though other uses may move the source's only cursor, as in `c.zip(c.skip(1))`
 * or in nested loops over `c`.
 *
 * A reader that starts always gets the real cursor, since callbacks may look at the source. A reader that was using it:
 *
 * - goes on with a fork, a second cursor, if the source is an array iterator or a range;
 * - or joins the new pass, if it is still on the first element;
 * - or else throws when it needs an element that was not kept for it.
 */
export class SharedReader implements Reader<unknown, unknown> {
  value: unknown = null;
  key: unknown = null;
  /** Whether `value` and `key` hold an element, for a caller of {@link move} that is not driving. */
  hasElement = false;
  /**
   * The readers that `zip()` or `product()` reads beside this one. The first to start has the elements kept for all.
   */
  partners: SharedReader[] = [];
  readonly #source: Iterator<unknown>;
  /** A reader is `reserved` when a partner has started a pass for it, and it has yet to read. */
  #phase: 'waiting' | 'reserved' | 'reading' | 'done' = 'waiting';
  /** Unset while this reader is on a fork, and when it is not reading. */
  #pass: SharedPass<SharedReader> | undefined;
  /** Set while this reader has a cursor to itself. */
  #cursor: Cursor<unknown, unknown> | undefined;
  /** The link of its element, while it reads through the buffer of its pass. */
  #link: Link | undefined;
  /** The offset of its element, while it has a cursor to itself. A fork starts from there. */
  #steps = 0;
  /** Where the next pass starts. */
  #offset = 0;
  /** Set by {@link move} and {@link seek}: `current()` and `key()` are not called until the element is needed. */
  #isLazy = false;

  constructor(source: Iterator<unknown>) {
    this.#source = source;
  }

  get source(): Iterator<unknown> {
    return this.#source;
  }

  /** Whether the source's cursor may be on another element than this reader. */
  get isApart(): boolean {
    return this.#phase === 'reading' && (this.#link !== undefined || this.#pass === undefined);
  }

  /** Whether it has the source's own cursor to itself, so that the source shows its element. */
  get isDriving(): boolean {
    return this.#cursor !== undefined && this.#pass !== undefined;
  }

  /**
   * Goes to the next element. A reader that is driving only moves the source, and leaves `valid()`, `current()` and
   * `key()` to its caller. Any other reads the element, and sets `hasElement`.
   */
  move(): void {
    this.#isLazy = true;
    this.hasElement = false;
    if (!this.isDriving) return void (this.hasElement = this.read());
    this.#steps++;
    atOnce(this.#source.next(), 'next()');
  }

  read(): boolean {
    const cursor = this.#cursor;
    if (cursor === undefined) return this.#link ? this.#follow(this.#link) : this.#phase === 'waiting' && this.#start();
    this.#steps++;
    if (!advance(cursor)) return this.leave();
    this.value = cursor.value;
    this.key = cursor.key;
    return true;
  }

  /** Makes the next read give the first element, or that at `offset` of a seekable source that is not shared. */
  restart(offset = 0): this {
    if (this.#phase === 'reserved') return this;
    this.leave();
    this.#offset = offset;
    this.#isLazy = false;
    this.#phase = 'waiting';
    return this;
  }

  /** Goes to `offset` of a seekable source, as {@link move} goes to the next element. */
  seek(offset: number): void {
    this.#isLazy = true;
    this.hasElement = false;
    this.leave();
    this.#join(this.#newPass());
    (this.#source as SeekableIterator<unknown>).seek(offset);
    this.#steps = offset;
    this.#readAlone();
  }

  /** Takes the cursor for code that steps the source itself. */
  lend(): void {
    this.#newPass();
  }

  /** Says that its loop is over, so the source may be released. It can still read, until another reader starts. */
  rest(): void {
    if (this.#phase === 'reserved') this.leave();
    else this.#pass?.drop(this);
  }

  /** Stops reading, so that nothing more is kept for this reader. */
  leave(): false {
    this.#pass?.drop(this);
    if (this.#pass?.driver === this) this.#pass.driver = undefined;
    this.#pass = this.#cursor = this.#link = undefined;
    this.#phase = 'done';
    return false;
  }

  #start(): boolean {
    const before = latestPasses.get(this.#source);
    if (before?.readers.length || this.partners.length) return this.#startAmong(before?.readers ?? []);
    this.#join(this.#newPass());
    return this.#rewindAlone();
  }

  /** Starts a pass that its partners share, and those of the `others` that are still on the first element. */
  #startAmong(others: SharedReader[]): boolean {
    const onFirst = others.filter((reader) => reader.#isOnFirst());
    const pass = this.#newPass();
    const partners = this.partners.filter((reader) => reader !== this);
    // A reader that has just been given a fork has no pass, and needs none.
    const joiners = onFirst.filter((reader) => reader.#pass && !partners.includes(reader));
    this.#join(pass);
    if (!partners.length && !joiners.length) return this.#rewindAlone();
    const head = (this.#link = pass.last);
    for (const partner of partners) partner.#join(pass, head, 'reserved');
    const found = this.#follow(head);
    for (const joiner of joiners) joiner.#join(pass, pass.last);
    return found;
  }

  #isOnFirst(): boolean {
    const pass = this.#pass!;
    return this.#cursor ? this.#steps === 0 : pass.phase === 'atFirst' && this.#link === pass.last;
  }

  /** Starts a pass, and takes the cursor from the one before. */
  #newPass(): SharedPass<SharedReader> {
    const before = latestPasses.get(this.#source);
    before?.listeners?.forEach((listener) => listener());
    if (before && !before.hasEnded) {
      before.phase = 'overtaken';
      if (before.driver) before.driver.#giveWay(before);
    }
    const pass = new SharedPass<SharedReader>(this.#source);
    latestPasses.set(this.#source, pass);
    return pass;
  }

  /** Gives up the real cursor. Without a fork, its next read goes to the overtaken pass, which throws. */
  #giveWay(pass: SharedPass<SharedReader>): void {
    const isReading = pass.readers.includes(this);
    if (isReading && this.#isLazy && !(this.hasElement = this.#load())) return void this.leave();
    const fork = isReading ? forkOf(this.#source, this.#steps) : undefined;
    this.#cursor = fork && drive(fork);
    if (fork) this.#pass = undefined;
    else this.#link = pass.last;
  }

  /** Becomes a reader of the pass: through its buffer from `link` on, or without a link as its driver. */
  #join(pass: SharedPass<SharedReader>, link?: Link, phase: 'reading' | 'reserved' = 'reading'): void {
    this.leave();
    pass.readers.push(this);
    this.#pass = pass;
    this.#link = link;
    this.#phase = phase;
    this.#steps = 0;
  }

  #rewindAlone(): boolean {
    atOnce(this.#source.rewind(), 'rewind()');
    this.#steps = this.#offset;
    const isPastEnd = this.#offset > 0 && !seekTo(this.#source as SeekableIterator<unknown>, this.#offset);
    return isPastEnd ? this.leave() : this.#readAlone();
  }

  #readAlone(): boolean {
    if (!(this.#isLazy && this.#pass) && !this.#load()) return this.leave();
    this.#cursor = drive(this.#source);
    if (this.#pass) this.#pass.driver = this;
    return true;
  }

  /** Copies the element that the source is on, if there is one. */
  #load(): boolean {
    const source = this.#source;
    if (!isYes(source.valid(), 'valid()')) return false;
    this.value = source.current();
    this.key = source.key();
    return true;
  }

  /** Reads the element after `from` through the buffer. */
  #follow(from: Link): boolean {
    this.#phase = 'reading';
    const link = this.#pass!.after(from);
    if (!link) return this.leave();
    this.#link = link;
    this.value = link.value;
    this.key = link.key;
    return true;
  }
}
