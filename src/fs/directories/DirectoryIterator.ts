import { recordMethods } from '../../core/internal/overrides';
import { mustBe, requireInteger } from '../../core/internal/checks';
import { cloneAs } from '../../core/internal/cloning';
import { OutOfBoundsException } from '../../core/exceptions/OutOfBoundsException';
import type { NativeIterator, SeekableIterator } from '../../core/interfaces';
import { LENGTH, RELEASE } from '../../core/internal/symbols';
import { Traversable } from '../../core/Traversable';
import { COMPARED, DESCRIBE, type Description } from '../../core/internal/showing';
import { ENTRY } from '../paths/PathEntry';
import { addTraversableMembers } from '../files/internal/addTraversableMembers';
import type { PathSource } from '../paths/paths';
import { runSync } from '../paths/systemCalls';
import { CLASSES, SplFileInfo } from '../files/SplFileInfo';
import { DIRECTORY_CURSOR, DirectoryCursor } from './internal/DirectoryCursor';

export interface DirectoryIterator<V, K> extends Traversable<V, K> {}

/**
 * The entries of one directory, `.` and `..` included, sorted by name and with keys 0, 1, …. The iterator itself describes
 * the entry that it is on. Each pass lists the directory in one go, and no descriptor stays open.
 *
 * @throws `UnexpectedValueException` from the constructor if the directory cannot be read.
 * @example
 * ```ts
 * const names = [...new DirectoryIterator('site')].filter((entry) => !entry.isDot()).map(String);
 * console.log(names); // → [ 'css', 'index.html' ]
 * ```
 * @category Directories
 */
export class DirectoryIterator<V = DirectoryEntry, K = number> extends SplFileInfo implements SeekableIterator<V, K> {
  static {
    addTraversableMembers(this.prototype);
  }

  /** @internal */
  declare readonly [DIRECTORY_CURSOR]: DirectoryCursor;

  constructor(directory: PathSource) {
    const cursor =
      directory instanceof DirectoryCursor ? directory : DirectoryCursor.over('DirectoryIterator', directory, 0);
    super(cursor.advance());
    this[DIRECTORY_CURSOR] = cursor;
  }

  /** Whether the entry is `.` or `..`. */
  isDot(): boolean {
    return this[ENTRY].isDot;
  }

  /**
   * Lists the directory again, and goes to its first entry.
   *
   * @throws `UnexpectedValueException` if it has been renamed or removed, and no other has taken its place.
   */
  rewind(): void {
    const cursor = this[DIRECTORY_CURSOR];
    cursor.restart(runSync(cursor.listing.again()));
    this[ENTRY] = cursor.advance();
  }

  valid(): boolean {
    const cursor = this[DIRECTORY_CURSOR];
    return cursor.entryIndex < cursor.entries.length;
  }

  /** A clone that stays at this entry. */
  current(): V {
    const entry = this.clone();
    entry[DIRECTORY_CURSOR].nesting++;
    // Deep equality loops over anything iterable. An entry yields entries, so without this it would never finish.
    if (entry[DIRECTORY_CURSOR].nesting > 1) Object.defineProperty(entry, Symbol.iterator, { value: undefined });
    return entry as unknown as V;
  }

  key(): K {
    return this[DIRECTORY_CURSOR].index as K;
  }

  next(): void {
    const cursor = this[DIRECTORY_CURSOR];
    cursor.index++;
    this[ENTRY] = cursor.advance();
  }

  /**
   * Steps to the entry at `offset`.
   *
   * @throws `OutOfBoundsException` if that is more than one past the last.
   */
  seek(offset: number): void {
    const where = 'DirectoryIterator.seek: offset';
    const cursor = this[DIRECTORY_CURSOR];
    if (requireInteger(where, offset) < cursor.index) this.rewind();
    for (; cursor.index < offset; this.next()) {
      if (!this.valid()) throw new OutOfBoundsException(mustBe(where, `at most ${cursor.index}`, offset));
    }
  }

  /** `foreach`. Over an entry it runs on a copy, so that the entry stays where it is. */
  [Symbol.iterator](): NativeIterator<V> {
    return Traversable.prototype[Symbol.iterator].call(
      this[DIRECTORY_CURSOR].nesting ? cloneForLoop(this) : this,
    ) as NativeIterator<V>;
  }

  /** The name of the entry. */
  override toString(): string {
    return this[ENTRY].name;
  }

  /** PHP's `clone`: a copy at the same entry. */
  override clone(): this {
    const cursor = this[DIRECTORY_CURSOR];
    const copy = cloneAs(this, DirectoryIterator, new DirectoryCursor(cursor.listing, cursor.flags) as never);
    Object.assign(copy[DIRECTORY_CURSOR], cursor);
    copy[ENTRY] = this[ENTRY];
    copy[CLASSES] = this[CLASSES];
    return copy;
  }

  /** @internal */
  [LENGTH](isUnderWay: boolean): number {
    const cursor = this[DIRECTORY_CURSOR];
    if (isUnderWay) return cursor.size;
    return new DirectoryCursor(runSync(cursor.listing.again()), cursor.flags).size;
  }

  /** @internal */
  [RELEASE](): void {}

  /** @internal */
  override [DESCRIBE](): Description {
    return this[ENTRY].pathname || this[DIRECTORY_CURSOR].listing.directory;
  }

  /** @internal */
  [COMPARED](): unknown[] {
    const { listing, flags, entries } = this[DIRECTORY_CURSOR];
    // The matches of a pattern have no directory in common.
    return [this[ENTRY].pathname, flags, listing.directory || entries.map((entry) => entry.pathname)];
  }
}

recordMethods(DirectoryIterator.prototype);

/** What a loop over an entry steps, so that the entry stays where it is. */
function cloneForLoop<T extends DirectoryIterator<unknown, unknown>>(entry: T): T {
  const copy = entry.clone();
  copy[DIRECTORY_CURSOR].loopedEntry = entry[ENTRY].pathname;
  return copy;
}

/**
 * What a {@link DirectoryIterator} yields: another one, which stays at its entry.
 *
 * @category Directories
 */
export interface DirectoryEntry extends DirectoryIterator<DirectoryEntry, number> {}
