import { sep } from 'node:path';
import { requireInteger } from '../../../core/internal/checks';
import { PathEntry } from '../../paths/PathEntry';
import { type PathSource, toNonEmptyPath } from '../../paths/paths';
import { runSync } from '../../paths/systemCalls';
import { Listing } from './Listing';

/** The key of a directory iterator's {@link DirectoryCursor}. */
export const DIRECTORY_CURSOR = Symbol('directory cursor');

export const SKIP_DOTS = 4096;
export const UNIX_PATHS = 8192;

/** Caches how many entries of a listing are not `.` or `..`, since a loop may ask for the count at every step. */
const visibleSizes = new WeakMap<readonly PathEntry[], number>();

/** The state of a directory iterator. Subclasses have no `#private` members, so that one `clone()` serves them all. */
export class DirectoryCursor {
  /** The entries of this pass. */
  entries: readonly PathEntry[];
  /** The index in `entries`. */
  entryIndex = -1;
  /** The index among the entries that were not skipped. */
  index = 0;
  /**
   * 0 in an iterator that the user made, 1 in the clone that its `current()` gives, 2 in a clone of that, and so on.
   */
  nesting = 0;
  /**
   * In a loop over an entry, and in what that yields: the entry's path. Vitest compares two entries only by what they
   * yield, and would otherwise take all entries of a directory for equal.
   */
  declare loopedEntry?: string;

  constructor(
    public listing: Listing,
    public flags: number,
  ) {
    this.entries = listing.entries;
  }

  /** `className` is for error messages. Under `'unread'` the directory is not listed yet. */
  static over(className: string, directory: PathSource, flags: number, list: 'of' | 'unread' = 'of'): DirectoryCursor {
    const separator = requireInteger(`${className}: flags`, flags) & UNIX_PATHS ? '/' : sep;
    return new DirectoryCursor(Listing[list](toNonEmptyPath(`${className}: directory`, directory), separator), flags);
  }

  /** How many entries of this pass the flags allow. */
  get size(): number {
    const { entries } = this;
    if (!(this.flags & SKIP_DOTS)) return entries.length;
    if (!visibleSizes.has(entries)) visibleSizes.set(entries, entries.filter((entry) => !entry.isDot).length);
    return visibleSizes.get(entries)!;
  }

  /** Begins a pass over `listing`, before its first entry. */
  restart(listing: Listing): void {
    this.listing = listing;
    this.entries = listing.entries;
    this.entryIndex = -1;
    this.index = 0;
  }

  /** Moves to the next entry that the flags allow. Off the end it gives one without a name. */
  step(): PathEntry {
    const { entries } = this;
    while (++this.entryIndex < entries.length) {
      if (!(this.flags & SKIP_DOTS && entries[this.entryIndex].isDot)) return entries[this.entryIndex];
    }
    return new PathEntry(this.listing.directory, '', '');
  }

  /** A {@link step} that ends the pass, with blocking calls, when it goes off the end. */
  advance(): PathEntry {
    const entry = this.step();
    if (!entry.name && this.listing.hasUncheckedChildren) runSync(this.listing.leave());
    return entry;
  }
}
