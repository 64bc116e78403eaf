import { recordMethods } from '../../core/internal/overrides';
import { mustBe, requireInteger } from '../../core/internal/checks';
import { cloneAs } from '../../core/internal/cloning';
import { OutOfBoundsException } from '../../core/exceptions/OutOfBoundsException';
import type { NativeIterator, SeekableIterator } from '../../core/interfaces';
import { LENGTH, RELEASE } from '../../core/internal/symbols';
import { Traversable } from '../../core/Traversable';
import { DESCRIBE, type Description } from '../../core/internal/showing';
import { ENTRY } from '../paths/Entry';
import { addLoops } from '../files/internal/loops';
import type { PathSource } from '../paths/paths';
import { CLASSES, SplFileInfo } from '../files/SplFileInfo';
import { DIRECTORY_CURSOR, DirectoryCursor } from './internal/DirectoryCursor';

export interface DirectoryIterator<V, K> extends Traversable<V, K> {}

/**
 * What a {@link DirectoryIterator} yields: another one, which stays at its entry.
 *
 * @category Directories
 */
export interface DirectoryEntry extends DirectoryIterator<DirectoryEntry, number> {}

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
    addLoops(this.prototype);
  }

  /** @internal */
  declare readonly [DIRECTORY_CURSOR]: DirectoryCursor;

  constructor(directory: PathSource) {
    const walk =
      directory instanceof DirectoryCursor ? directory : DirectoryCursor.over('DirectoryIterator', directory, 0);
    super(walk.advance());
    this[DIRECTORY_CURSOR] = walk;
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
    const walk = this[DIRECTORY_CURSOR];
    walk.listing = walk.listing.again();
    walk.entries = walk.listing.entries;
    walk.slot = -1;
    walk.index = 0;
    this[ENTRY] = walk.advance();
  }

  valid(): boolean {
    const walk = this[DIRECTORY_CURSOR];
    return walk.slot < walk.entries.length;
  }

  /** A clone that stays at this entry. */
  current(): V {
    const entry = this.clone();
    entry[DIRECTORY_CURSOR].nesting++;
    // Comparers loop over whatever is iterable, and would go from entry to entry for ever.
    if (entry[DIRECTORY_CURSOR].nesting > 1) Object.defineProperty(entry, Symbol.iterator, { value: undefined });
    return entry as unknown as V;
  }

  key(): K {
    return this[DIRECTORY_CURSOR].index as K;
  }

  next(): void {
    const walk = this[DIRECTORY_CURSOR];
    walk.index++;
    this[ENTRY] = walk.advance();
  }

  /**
   * Steps to the entry at `offset`.
   *
   * @throws `OutOfBoundsException` if that is more than one past the last.
   */
  seek(offset: number): void {
    const where = 'DirectoryIterator.seek: offset';
    const walk = this[DIRECTORY_CURSOR];
    if (requireInteger(where, offset) < walk.index) this.rewind();
    for (; walk.index < offset; this.next()) {
      if (!this.valid()) throw new OutOfBoundsException(mustBe(where, `at most ${walk.index}`, offset));
    }
  }

  /** `foreach`. Over an entry it runs on a copy, so that the entry stays where it is. */
  [Symbol.iterator](): NativeIterator<V> {
    return Traversable.prototype[Symbol.iterator].call(
      this[DIRECTORY_CURSOR].nesting ? this.clone() : this,
    ) as NativeIterator<V>;
  }

  /** The name of the entry. */
  override toString(): string {
    return this[ENTRY].name;
  }

  /** PHP's `clone`: a copy at the same entry. */
  override clone(): this {
    const walk = this[DIRECTORY_CURSOR];
    const copy = cloneAs(this, DirectoryIterator, new DirectoryCursor(walk.listing, walk.flags) as never);
    Object.assign(copy[DIRECTORY_CURSOR], walk);
    copy[ENTRY] = this[ENTRY];
    copy[CLASSES] = this[CLASSES];
    return copy;
  }

  /** @internal */
  [LENGTH](isUnderWay: boolean): number {
    const walk = this[DIRECTORY_CURSOR];
    if (isUnderWay) return walk.size;
    return new DirectoryCursor(walk.listing.again(), walk.flags).size;
  }

  /** @internal */
  [RELEASE](): void {}

  /** @internal */
  override [DESCRIBE](): Description {
    return this[ENTRY].pathname || this[DIRECTORY_CURSOR].listing.directory;
  }
}

recordMethods(DirectoryIterator.prototype);
