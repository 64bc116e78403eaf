import { recordMethods } from '../../core/internal/overrides';
import { requireInteger } from '../../core/internal/checks';
import { RuntimeException } from '../../core/exceptions/RuntimeException';
import { DirectoryIterator } from './DirectoryIterator';
import { SKIP_DOTS, DIRECTORY_CURSOR, DirectoryCursor } from './internal/DirectoryCursor';
import { ENTRY, type PathEntry } from '../paths/PathEntry';
import { type PathSource, prefixOf, type StringPath } from '../paths/paths';
import { CLASSES, makeInfo, type SplFileInfo } from '../files/SplFileInfo';

/**
 * The entries of one directory as {@link SplFileInfo} objects by path, or as the flags say.
 *
 * @typeParam V - The elements. TypeScript cannot see into flags joined with `|`, so write `<string>` if
 * `CURRENT_AS_PATHNAME` is among them. Name your class here after `setInfoClass()`.
 * @example
 * ```ts
 * console.log([...new FilesystemIterator('site').keys()]); // → [ 'site/css', 'site/index.html' ]
 * ```
 * @category Directories
 */
export class FilesystemIterator<V extends SplFileInfo | string = SplFileInfo> extends DirectoryIterator<V, string> {
  /** The bits that choose the value. */
  static readonly CURRENT_MODE_MASK = 240;
  /** The value is the path. */
  static readonly CURRENT_AS_PATHNAME = 32;
  /** The value is an info object. This is the default. */
  static readonly CURRENT_AS_FILEINFO = 0;
  /** The value is the iterator itself. */
  static readonly CURRENT_AS_SELF = 16;
  /** The bits that choose the key. */
  static readonly KEY_MODE_MASK = 3840;
  /** The key is the path. This is the default. */
  static readonly KEY_AS_PATHNAME = 0;
  /** A recursive iterator enters links to directories, except those that it is already within. */
  static readonly FOLLOW_SYMLINKS = 16384;
  /** The key is the name. */
  static readonly KEY_AS_FILENAME = 256;
  /** `KEY_AS_FILENAME` with `CURRENT_AS_FILEINFO`. */
  static readonly NEW_CURRENT_AND_KEY = 256;
  /** The remaining bits. */
  static readonly OTHER_MODE_MASK = 28672;
  /** Leave out `.` and `..`. This is the default of this class alone. */
  static readonly SKIP_DOTS = 4096;
  /** Join paths with `/` on Windows too. */
  static readonly UNIX_PATHS = 8192;

  constructor(directory: StringPath<V>, flags: typeof FilesystemIterator.CURRENT_AS_PATHNAME);
  constructor(directory: PathSource, flags?: number);
  constructor(directory: PathSource | StringPath<V>, flags: number = SKIP_DOTS) {
    super(
      directory instanceof DirectoryCursor
        ? directory
        : DirectoryCursor.over('FilesystemIterator', directory as PathSource, flags),
    );
  }

  /** @throws `RuntimeException` off the end, unless the value is the iterator itself. */
  override current(): V {
    return valueAt(this[DIRECTORY_CURSOR], this, this) as V;
  }

  override key(): string {
    return keyAt(this[DIRECTORY_CURSOR], this[ENTRY]);
  }

  /** The flags in force. */
  getFlags(): number {
    return flagsOf(this[DIRECTORY_CURSOR]);
  }

  /** Replaces the flags. The element type stays that of the constructor's. */
  setFlags(flags: number): void {
    this[DIRECTORY_CURSOR].flags = requireInteger('FilesystemIterator.setFlags: flags', flags);
  }
}

/** The value that the flags ask for, at the entry that `info` describes. */
export function valueAt(cursor: DirectoryCursor, info: SplFileInfo, iterator: object): unknown {
  const entry = info[ENTRY];
  const { flags } = cursor;
  if (flags & FilesystemIterator.CURRENT_AS_PATHNAME) return pathnameOf(cursor, entry);
  if (flags & FilesystemIterator.CURRENT_MODE_MASK) return iterator;
  if (!entry.name) throw new RuntimeException('FilesystemIterator.current: there is no entry; check valid() first');
  return makeInfo(entry, info[CLASSES]);
}

/** The key that the flags ask for. */
export function keyAt(cursor: DirectoryCursor, entry: PathEntry): string {
  const byName = (cursor.flags & FilesystemIterator.KEY_MODE_MASK) === FilesystemIterator.KEY_AS_FILENAME;
  return byName ? entry.name : pathnameOf(cursor, entry);
}

/** The flags, without the bits that mean nothing. */
export function flagsOf({ flags }: DirectoryCursor): number {
  const { CURRENT_MODE_MASK, KEY_MODE_MASK, OTHER_MODE_MASK } = FilesystemIterator;
  return flags & (CURRENT_MODE_MASK | KEY_MODE_MASK | OTHER_MODE_MASK);
}

/** Off the end, PHP gives the directory and a slash. */
function pathnameOf(cursor: DirectoryCursor, { name, pathname, directory }: PathEntry): string {
  return name ? pathname : directory && prefixOf(directory, cursor.listing.separator);
}

recordMethods(FilesystemIterator.prototype);
