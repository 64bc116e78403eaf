import { type Dirent, readdirSync, realpathSync } from 'node:fs';
import { join, sep } from 'node:path';
import { UnexpectedValueException } from '../../core/exceptions/UnexpectedValueException';
import { Entry, type Kind } from '../paths/Entry';
import { anchored, attempt, orFalse } from '../paths/paths';

const no = (): boolean => false;
const DOT: Kind = {
  isDirectory: () => true,
  isFile: no,
  isSymbolicLink: no,
  isFIFO: no,
  isSocket: no,
  isBlockDevice: no,
  isCharacterDevice: no,
};

/** The order of every listing: by UTF-16 code unit, whatever the locale. */
export const compareNames = (a: string, b: string): number => (a < b ? -1 : Number(a > b));

/** The real path with a separator at its end, or `false`. */
function realDirectory(path: string): string | false {
  return orFalse(() => join(realpathSync.native(path), sep));
}

/** The entries of a directory, read in one go, or the matches of a pattern. */
export class Listing {
  /** The listing that this one was entered from. */
  parent: Listing | undefined;
  /** The way here from where a recursive walk began. */
  subPath = '';
  /** Whether it was read for a walk that is about to rewind it, and so need not be read again. */
  isFresh = false;
  /** Where the directory is read from. Matches have none, and are never read again. */
  readonly #location: string;
  #realPath: string | false | undefined;

  constructor(
    readonly directory: string,
    public entries: readonly Entry[],
    readonly separator: string = sep,
  ) {
    this.#location = directory && anchored(directory);
  }

  /** As in PHP, one slash at the end of the path is dropped. */
  static of(path: string, separator: string): Listing {
    const directory = path.length > 1 && (path.endsWith('/') || path.endsWith(sep)) ? path.slice(0, -1) : path;
    const listing = new Listing(directory, [], separator);
    listing.#read(path);
    return listing;
  }

  /** Reads the directory again. As in PHP, one that has been removed is empty. */
  refresh(): void {
    const { isFresh } = this;
    this.isFresh = false;
    if (isFresh || !this.#location) return;
    try {
      this.#read(this.#location);
    } catch (error) {
      if (((error as Error).cause as { code: string }).code !== 'ENOENT') throw error;
      this.entries = [];
    }
  }

  /** Whether a walk that has come here is already within the directory `path`. */
  isWithin(path: string): boolean {
    const target = realDirectory(path);
    return target !== false && this.#isWithin(target);
  }

  #isWithin(target: string): boolean {
    const real = (this.#realPath ??= realDirectory(this.#location));
    return (real !== false && real.startsWith(target)) || (!!this.parent && this.parent.#isWithin(target));
  }

  #read(path: string): void {
    const list = (): Dirent[] => readdirSync(path, { withFileTypes: true });
    const found = attempt(UnexpectedValueException, 'open the directory', path, list);
    const { directory } = this;
    const prefix = directory + this.separator;
    const entries = [new Entry(directory, '.', `${prefix}.`, DOT), new Entry(directory, '..', `${prefix}..`, DOT)];
    let isSorted = true;
    let previous = '..';
    for (const kind of found) {
      const { name } = kind;
      entries.push(new Entry(directory, name, prefix + name, kind));
      isSorted &&= previous < name;
      previous = name;
    }
    this.entries = isSorted ? entries : entries.sort((a, b) => compareNames(a.name, b.name));
  }
}
