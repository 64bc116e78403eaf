import { existsSync, type Stats, statSync } from 'node:fs';
import { join, sep } from 'node:path';
import { UnexpectedValueException } from '../../../core/exceptions/UnexpectedValueException';
import { isSameDirectory } from '../../paths/isSameDirectory';
import { absolutePath, Location } from '../../paths/Location';
import { PathEntry, type FileType } from '../../paths/PathEntry';
import { attempt, isSeparator, orFalse, prefixOf, realPath, systemPath, volumeLength } from '../../paths/paths';
import { compareNames, readDirectory } from './readDirectory';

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
function realDirectory(path: string): string | false {
  return orFalse(() => join(realPath(path), sep));
}

function identify(path: string): Stats {
  return attempt(UnexpectedValueException, OPEN, path, () => statSync(systemPath(path)));
}

/**
 * The top of the walk while `enter()` opens a subdirectory, so that `Listing.of()` needs no `stat`. It cannot be a
 * parameter: the call goes through the constructor of the user's subclass, which gets only a path and flags.
 */
let enteringFrom: Location | undefined;

/** The entries of a directory, read in one go, or the matches of a pattern. */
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
  /** Where the directory is. It is unset for the matches of a pattern, which are never read again. */
  readonly #location: Location | undefined;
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
    location = directory ? new Location(directory, enteringFrom) : undefined,
  ) {
    this.#location = location;
  }

  /** The absolute path of the directory. */
  get #path(): string {
    return this.#location?.path ?? '';
  }

  /** As in PHP, one slash at the end of the path is dropped. */
  static of(path: string, separator: string): Listing {
    const hasSlash = path.length > (volumeLength(path) || 1) && isSeparator(path.at(-1));
    const listing = new Listing(hasSlash ? path.slice(0, -1) : path, [], separator);
    listing.entries = listing.#read(path);
    if (!enteringFrom) listing.#identity = identify(path);
    return listing;
  }

  /** The listing for a new pass, of whatever directory has the path now. Passes under way keep this one. */
  again(): Listing {
    const isFresh = this.#isFresh;
    this.#isFresh = false;
    if (isFresh || !this.#location) return this;
    const listing = new Listing(this.directory, [], this.separator, this.#location);
    listing.#parent = this.#parent;
    listing.subPath = this.subPath;
    listing.#identity = identify(this.#path);
    listing.entries = listing.#read(this.#path);
    return listing;
  }

  /** Runs `open`, which lists a subdirectory by its path, and makes that listing a child of this one. */
  enter<T>(open: () => T, listingOf: (opened: T) => Listing): T {
    // Relative paths below the top are still right as long as the path of the top leads to the same directory.
    const top = this.#top;
    if (absolutePath(top.directory) !== top.#path && realDirectory(top.directory) !== realDirectory(top.#path)) {
      throw new UnexpectedValueException(
        `Cannot ${OPEN} "${this.directory}": the working directory has changed; walk an absolute path`,
      );
    }
    let opened: T;
    enteringFrom = top.#location;
    try {
      opened = open();
    } finally {
      enteringFrom = undefined;
    }
    if (++top.#entered < CHECK_INTERVAL || top.#entered % CHECK_INTERVAL === 0) top.#requireInPlace();
    const child = listingOf(opened);
    child.#parent = this;
    child.#top = top;
    child.#isFresh = true;
    return opened;
  }

  /** Ends a pass. Throws if a subdirectory that was entered since the last check may have come from another directory. */
  leave(): void {
    if (this.#entered < CHECK_INTERVAL || this.#entered % CHECK_INTERVAL === 0) return;
    this.#entered = 0;
    if (existsSync(systemPath(this.#path))) this.#requireInPlace();
  }

  /** Throws if the path now names another directory than the one that was listed. */
  #requireInPlace(): void {
    const identity = this.#identity;
    const { directory } = this;
    if (!identity || attempt(UnexpectedValueException, OPEN, directory, () => isSameDirectory(this.#path, identity)))
      return;
    throw new UnexpectedValueException(
      `Cannot ${OPEN} "${directory}": another has taken its place; rewind to list that one`,
    );
  }

  /** Whether `path` leads to a directory that the walk is already inside, so that following it would loop. */
  isWithin(path: string): boolean {
    const target = realDirectory(path);
    return target !== false && this.#isWithin(target);
  }

  #isWithin(target: string): boolean {
    const real = (this.#realPath ??= realDirectory(this.#path));
    return (real !== false && real.startsWith(target)) || (!!this.#parent && this.#parent.#isWithin(target));
  }

  #read(path: string): PathEntry[] {
    const found = attempt(UnexpectedValueException, OPEN, path, () => readDirectory(path));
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
