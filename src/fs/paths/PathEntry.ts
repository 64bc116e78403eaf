import { lastSeparator, trimSeparators, volumeLength } from './paths';

/** What both a directory listing and `lstat` can tell of a file. */
export type FileType = Record<
  'isFile' | 'isDirectory' | 'isSymbolicLink' | 'isFIFO' | 'isSocket' | 'isBlockDevice' | 'isCharacterDevice',
  () => boolean
>;

/** The key of the {@link PathEntry} that an `SplFileInfo` describes. */
export const ENTRY = Symbol('entry');

/** A path in its parts, with its type if a listing gave that. */
export class PathEntry {
  /** The type of what a link leads to, or `false` if it leads nowhere. Only an async walk looks that up ahead. */
  declare readonly targetKind?: FileType | false;

  constructor(
    readonly directory: string,
    readonly name: string,
    readonly pathname: string,
    readonly kind?: FileType,
  ) {}

  /** Splits a path as PHP does. A name in the root keeps its slash, and has no directory. A Windows volume stays whole. */
  static of(path: string): PathEntry {
    const pathname = trimSeparators(path);
    const cut = lastSeparator(pathname);
    const volume = volumeLength(pathname);
    if (volume === pathname.length) return new PathEntry('', pathname, pathname);
    if (volume && cut < volume) return new PathEntry(pathname.slice(0, volume), pathname.slice(volume), pathname);
    return cut > 0
      ? new PathEntry(pathname.slice(0, cut), pathname.slice(cut + 1), pathname)
      : new PathEntry('', pathname, pathname);
  }

  /** A copy that knows what the link leads to. */
  withTarget(targetKind: FileType | false): PathEntry {
    return Object.assign(new PathEntry(this.directory, this.name, this.pathname, this.kind), { targetKind });
  }

  get isDot(): boolean {
    return this.name === '.' || this.name === '..';
  }
}
