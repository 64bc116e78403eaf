import { existsSync, type Stats, statSync } from 'node:fs';
import { join, sep } from 'node:path';
import { UnexpectedValueException } from '../../../core/exceptions/UnexpectedValueException';
import { PathEntry, type FileType } from '../../paths/PathEntry';
import {
  anchored,
  attempt,
  isSeparator,
  orFalse,
  prefixOf,
  realPath,
  systemPath,
  volumeLength,
} from '../../paths/paths';
import { isSameDirectory } from './isSameDirectory';
import { compareNames, readDirectory } from './readDirectory';

const OPEN = 'open the directory';

/** A walk checks its top at each of this many subdirectories, then at intervals of as many, and at its end. */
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

/** Whether a walk is opening a subdirectory. A subclass's constructor stands between, and gets only a path. */
let isEntering = false;

/** The entries of a directory, read in one go, or the matches of a pattern. */
export class Listing {
  /** The listing that this one was entered from. */
  #parent: Listing | undefined;
  /** The way here from where a recursive walk began. */
  subPath = '';
  /** Whether it was read for a walk that is about to rewind it, and so need not be read again. */
  #isFresh = false;
  /** The listing where the walk began. */
  #top: Listing = this;
  /** How many directories below this top have been entered in this pass. */
  #entered = 0;
  /** Where the directory is read from. Matches have none, and are never read again. */
  readonly #location: string;
  /** The directory that was listed. Only the top of a walk has one: a `stat` at each level slows it by a quarter. */
  #identity: Stats | undefined;
  #realPath: string | false | undefined;

  constructor(
    readonly directory: string,
    public entries: readonly PathEntry[],
    readonly separator: string = sep,
    location: string = directory && anchored(directory),
  ) {
    this.#location = location;
  }

  /** As in PHP, one slash at the end of the path is dropped. */
  static of(path: string, separator: string): Listing {
    const hasSlash = path.length > (volumeLength(path) || 1) && isSeparator(path.at(-1));
    const listing = new Listing(hasSlash ? path.slice(0, -1) : path, [], separator);
    listing.entries = listing.#read(path);
    if (!isEntering) listing.#identity = identify(path);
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
    listing.#identity = identify(this.#location);
    listing.entries = listing.#read(this.#location);
    return listing;
  }

  /** Runs `open`, which lists a subdirectory by its path, and makes that listing a child of this one. */
  enter<T>(open: () => T, listingOf: (opened: T) => Listing): T {
    // While the top leads to the same place, so does every path below it.
    const top = this.#top;
    if (anchored(top.directory) !== top.#location && realDirectory(top.directory) !== realDirectory(top.#location)) {
      throw new UnexpectedValueException(
        `Cannot ${OPEN} "${this.directory}": the working directory has changed; walk an absolute path`,
      );
    }
    let opened: T;
    isEntering = true;
    try {
      opened = open();
    } finally {
      isEntering = false;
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
    if (existsSync(systemPath(this.#location))) this.#requireInPlace();
  }

  #requireInPlace(): void {
    const identity = this.#identity;
    const { directory } = this;
    if (
      !identity ||
      attempt(UnexpectedValueException, OPEN, directory, () => isSameDirectory(this.#location, identity))
    )
      return;
    throw new UnexpectedValueException(
      `Cannot ${OPEN} "${directory}": another has taken its place; rewind to list that one`,
    );
  }

  /** Whether a walk that has come here is already within the directory `path`. */
  isWithin(path: string): boolean {
    const target = realDirectory(path);
    return target !== false && this.#isWithin(target);
  }

  #isWithin(target: string): boolean {
    const real = (this.#realPath ??= realDirectory(this.#location));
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
