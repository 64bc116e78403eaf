import { type Dirent, readdirSync, realpathSync } from 'node:fs';
import { sep } from 'node:path';
import { UnexpectedValueException } from '../core/exceptions/UnexpectedValueException';
import { Entry, type Kind } from './Entry';
import { attempt, orFalse } from './paths';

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

/** The entries of a directory, read in one go, or the matches of a pattern. */
export class Listing {
  /** The listing that this one was entered from. */
  parent: Listing | undefined;
  /** The way here from where a recursive walk began. */
  subPath = '';
  /** Whether it was read for a walk that is about to rewind it, and so need not be read again. */
  isFresh = false;
  #realPath: string | false | undefined;

  /** `directory` is empty for matches, which are never read again. */
  constructor(
    readonly directory: string,
    public entries: readonly Entry[],
    readonly separator = sep,
  ) {}

  /** As in PHP, one slash at the end of the path is dropped. */
  static of(path: string, separator: string): Listing {
    const directory = path.length > 1 && (path.endsWith('/') || path.endsWith(sep)) ? path.slice(0, -1) : path;
    const listing = new Listing(directory, [], separator as typeof sep);
    listing.#take(
      attempt(UnexpectedValueException, 'open the directory', path, () => readdirSync(path, { withFileTypes: true })),
    );
    return listing;
  }

  /** Reads the directory again. As in PHP, one that has been removed is empty. */
  refresh(): void {
    const { directory, isFresh } = this;
    this.isFresh = false;
    if (isFresh || !directory) return;
    try {
      this.entries = Listing.of(`${directory}/`, this.separator).entries;
    } catch (error) {
      if (((error as Error).cause as { code: string }).code !== 'ENOENT') throw error;
      this.entries = [];
    }
  }

  /** Whether a walk that has come here is already within the directory `path`. */
  isWithin(path: string): boolean {
    const withSeparator = (real: string): string => (real.endsWith(sep) ? real : real + sep);
    const target = orFalse(() => withSeparator(realpathSync.native(path)));
    // eslint-disable-next-line @typescript-eslint/no-this-alias -- the first link of a chain
    for (let listing: Listing | undefined = this; listing && target; listing = listing.parent) {
      const { directory } = listing;
      const real = (listing.#realPath ??= orFalse(() => withSeparator(realpathSync.native(directory))));
      if (real && real.startsWith(target)) return true;
    }
    return false;
  }

  #take(found: Dirent[]): void {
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
