import { lastSeparator, trimSeparators } from './paths';

/** What both a directory listing and `lstat` can tell of a file. */
export type Kind = Record<
  'isFile' | 'isDirectory' | 'isSymbolicLink' | 'isFIFO' | 'isSocket' | 'isBlockDevice' | 'isCharacterDevice',
  () => boolean
>;

/** The key of the {@link Entry} that an `SplFileInfo` describes. */
export const ENTRY = Symbol('entry');

/** A path in its parts, with its type if a listing gave that. */
export class Entry {
  constructor(
    readonly directory: string,
    readonly name: string,
    readonly pathname: string,
    readonly kind?: Kind,
  ) {}

  /** Splits a path as PHP does. A name in the root keeps its slash, and has no directory. */
  static of(path: string): Entry {
    const pathname = trimSeparators(path);
    const cut = lastSeparator(pathname);
    return cut > 0
      ? new Entry(pathname.slice(0, cut), pathname.slice(cut + 1), pathname)
      : new Entry('', pathname, pathname);
  }

  get isDot(): boolean {
    return this.name === '.' || this.name === '..';
  }
}
