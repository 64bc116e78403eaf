import type { Stats } from 'node:fs';
import { join, sep } from 'node:path';
import { UnexpectedValueException } from '../../../core/exceptions/UnexpectedValueException';
import { isSameDirectory } from '../../paths/isSameDirectory';
import { Location } from '../../paths/Location';
import { PathEntry, type FileType } from '../../paths/PathEntry';
import { isSeparator, prefixOf, volumeLength } from '../../paths/paths';
import { type Calls, realpath, resultOrFalse, resultOrThrow, runSync, stat } from '../../paths/systemCalls';
import { compareNames, type ListedName, readDirectory } from './readDirectory';

const OPEN = 'open the directory';

/**
 * A recursive walk checks that its top directory has not been replaced: for each of the first so many subdirectories,
 * then once in so many, and at its end.
 */
const CHECK_INTERVAL = 64;

const no = (): boolean => false;
const DOT: FileType = {
  isDirectory: () => true,
  isFile: no,
  isSymbolicLink: no,
  isFIFO: no,
  isSocket: no,
  isBlockDevice: no,
  isCharacterDevice: no,
};

/** The real path with a separator at its end, or `false`. */
function* realDirectory(path: string): Calls<string | false> {
  const real = yield* resultOrFalse(realpath(path));
  return real && join(real, sep);
}

/** The result of the work, or the error that the directory `name` cannot be opened. */
const opening = <T>(name: string, work: Calls<T>): Calls<T> =>
  resultOrThrow(UnexpectedValueException, OPEN, name, work);

/**
 * The top of the walk while `enter()` opens a subdirectory, so that `Listing.of()` needs no `stat`. It cannot be a
 * parameter: the call goes through the constructor of the user's subclass, which gets only a path and flags.
 */
let enteringFrom: Location | undefined;

/** The entries of a directory, read in one go, or the matches of a pattern. Both the synchronous and the async walk use it. */
export class Listing {
  /** The listing that this one was entered from. */
  #parent: Listing | undefined;
  /** The path of this directory, relative to the top of the recursive walk. */
  subPath = '';
  /**
   * Set on a subdirectory that `getChildren()` has just read, so that the `rewind()` that follows does not read it
   * again.
   */
  #isFresh = false;
  /** The listing where the walk began. */
  #top: Listing = this;
  /** How many directories below this top have been entered in this pass. */
  #entered = 0;
  /** Where the directory is. It is unset until that has been read, and for the matches of a pattern, which never are. */
  #location: Location | undefined;
  /**
   * The status of the directory when it was listed, to notice if it is replaced. Only the top of a walk has one: a
   * `stat` at each level slows a walk by a quarter.
   */
  #identity: Stats | undefined;
  #realPath: string | false | undefined;

  constructor(
    readonly directory: string,
    public entries: readonly PathEntry[],
    readonly separator: string = sep,
  ) {}

  /** A listing that has not been read. As in PHP, one slash at the end of the path is dropped. */
  static unread(path: string, separator: string): Listing {
    const hasSlash = path.length > (volumeLength(path) || 1) && isSeparator(path.at(-1));
    return new Listing(hasSlash ? path.slice(0, -1) : path, [], separator);
  }

  /** Reads a directory with blocking calls. */
  static of(path: string, separator: string): Listing {
    const listing = Listing.unread(path, separator);
    listing.#location = enteringFrom?.sibling(listing.directory) ?? new Location(listing.directory);
    listing.entries = listing.#entriesOf(runSync(opening(path, readDirectory(path))));
    if (!enteringFrom) listing.#identity = runSync(opening(path, stat(path)));
    return listing;
  }

  /** The listing for a new pass, of whatever directory has the path now. Passes under way keep this one. */
  *again(): Calls<Listing> {
    const isFresh = this.#isFresh;
    this.#isFresh = false;
    return isFresh || !this.#location ? this : yield* this.readAt(this.#location);
  }

  /**
   * A new listing of this directory, as the top of a pass.
   *
   * @param name - What an error calls the directory, if not by its absolute path.
   */
  *readAt(location: Location, name?: string): Calls<Listing> {
    const path = yield* location.find();
    const listing = new Listing(this.directory, [], this.separator);
    listing.#location = location;
    listing.#parent = this.#parent;
    listing.subPath = this.subPath;
    listing.#identity = yield* opening(name ?? path, stat(path));
    listing.entries = listing.#entriesOf(yield* opening(name ?? path, readDirectory(path)));
    return listing;
  }

  /** Runs `open`, which lists a subdirectory by its path with blocking calls, and makes that listing a child of this one. */
  enter<T>(open: () => T, listingOf: (opened: T) => Listing): T {
    if (!this.#top.#location?.hasStayed) runSync(this.#requireSameStart());
    let opened: T;
    enteringFrom = this.#top.#location;
    try {
      opened = open();
    } finally {
      enteringFrom = undefined;
    }
    runSync(this.#adopt(listingOf(opened)));
    return opened;
  }

  /** Does what {@link enter} does, for a listing that has not been read. */
  *readChild(child: Listing): Calls<void> {
    yield* this.#requireSameStart();
    const { directory } = child;
    child.#location = this.#top.#location?.sibling(directory) ?? (yield* Location.deferred(directory)());
    // By the absolute path, since the working directory may change while the call waits for its turn.
    child.entries = child.#entriesOf(yield* opening(directory, readDirectory(child.#location.lastPath)));
    yield* this.#adopt(child);
  }

  /** Whether {@link leave} has anything to check. */
  get hasUncheckedChildren(): boolean {
    return this.#entered >= CHECK_INTERVAL && this.#entered % CHECK_INTERVAL !== 0;
  }

  /** Ends a pass. Throws if a subdirectory that was entered since the last check may have come from another directory. */
  *leave(): Calls<void> {
    this.#entered = 0;
    const path = yield* this.#path();
    if (yield* resultOrFalse(stat(path))) yield* this.#requireInPlace(path);
  }

  /** Whether `path` leads to a directory that the walk is already inside, so that following it would loop. */
  *isWithin(path: string): Calls<boolean> {
    const target = yield* realDirectory(path);
    if (target === false) return false;
    for (const listing of this.#lineage()) {
      const real = (listing.#realPath ??= yield* realDirectory(yield* listing.#path()));
      if (real !== false && real.startsWith(target)) return true;
    }
    return false;
  }

  /** The path of an entry, from where the walk began. */
  subPathOf(entry: PathEntry): string {
    return (this.subPath && this.subPath + this.separator) + entry.name;
  }

  /** This listing, and those that it was entered from. */
  #lineage(): Listing[] {
    const listings: Listing[] = [this];
    for (let parent = this.#parent; parent; parent = parent.#parent) listings.push(parent);
    return listings;
  }

  /** The absolute path of the directory. */
  *#path(): Calls<string> {
    return this.#location ? yield* this.#location.find() : '';
  }

  /** Relative paths below the top are still right as long as the path of the top leads to the same directory. */
  *#requireSameStart(): Calls<void> {
    const top = this.#top;
    const location = top.#location;
    if (!location || (yield* location.hasSameStart())) return;
    if ((yield* realDirectory(top.directory)) === (yield* realDirectory(location.lastPath))) return;
    throw new UnexpectedValueException(
      `Cannot ${OPEN} "${this.directory}": the working directory has changed; walk an absolute path`,
    );
  }

  /** Makes a subdirectory that has just been read a child of this listing. */
  *#adopt(child: Listing): Calls<void> {
    const top = this.#top;
    if (++top.#entered < CHECK_INTERVAL || top.#entered % CHECK_INTERVAL === 0)
      yield* top.#requireInPlace(yield* top.#path());
    child.#parent = this;
    child.#top = top;
    child.#isFresh = true;
  }

  /** Throws if the path now names another directory than the one that was listed. */
  *#requireInPlace(path: string): Calls<void> {
    const identity = this.#identity;
    const { directory } = this;
    if (!identity || (yield* opening(directory, isSameDirectory(path, identity)))) return;
    throw new UnexpectedValueException(
      `Cannot ${OPEN} "${directory}": another has taken its place; rewind to list that one`,
    );
  }

  #entriesOf(found: ListedName[]): PathEntry[] {
    const { directory } = this;
    const prefix = prefixOf(directory, this.separator);
    const entries = [
      new PathEntry(directory, '.', `${prefix}.`, DOT),
      new PathEntry(directory, '..', `${prefix}..`, DOT),
    ];
    let isSorted = true;
    let previous = '..';
    for (const kind of found) {
      const { name } = kind;
      entries.push(new PathEntry(directory, name, prefix + name, kind));
      isSorted &&= previous < name;
      previous = name;
    }
    return isSorted ? entries : entries.sort((a, b) => compareNames(a.name, b.name));
  }
}
