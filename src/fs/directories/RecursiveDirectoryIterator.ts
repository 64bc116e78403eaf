import { newStatic } from '../../core/internal/cloning';
import type { RecursiveIterator } from '../../core/interfaces';
import { DIRECTORY_CURSOR } from './internal/DirectoryCursor';
import { ENTRY, type PathEntry } from '../paths/PathEntry';
import { FilesystemIterator } from './FilesystemIterator';
import type { PathSource, StringPath } from '../paths/paths';
import { runSync } from '../paths/systemCalls';
import { CLASSES, type SplFileInfo } from '../files/SplFileInfo';

/**
 * A {@link FilesystemIterator} whose directories have children. As in PHP it yields `.` and `..` unless you pass
 * `SKIP_DOTS`. A walk makes no `stat` call for an entry, except for links.
 *
 * @example
 * ```ts
 * const files = new RecursiveIteratorIterator(new RecursiveDirectoryIterator('site', FilesystemIterator.SKIP_DOTS));
 * const found = [];
 * for (const file of files) found.push(`${files.getInnerIterator().getSubPathname()} ${file.getSize()}`);
 * console.log(found); // → [ 'css/main.css 7', 'index.html 11' ]
 * ```
 * @category Directories
 */
export class RecursiveDirectoryIterator<V extends SplFileInfo | string = SplFileInfo>
  extends FilesystemIterator<V>
  implements RecursiveIterator<V, string>
{
  constructor(directory: StringPath<V>, flags: typeof FilesystemIterator.CURRENT_AS_PATHNAME);
  constructor(directory: PathSource, flags?: number);
  constructor(directory: PathSource | StringPath<V>, flags: number = 0) {
    super(directory as PathSource, flags);
  }

  /** Whether the entry is a directory other than `.` and `..`. A link counts under `allowLinks` or `FOLLOW_SYMLINKS`. */
  hasChildren(allowLinks = false): boolean {
    const entry = this[ENTRY];
    const { flags, listing } = this[DIRECTORY_CURSOR];
    return isParent(entry, flags, allowLinks) ?? (super.isDir() && !runSync(listing.isWithin(entry.pathname)));
  }

  /**
   * An iterator of this class over the entry, with the same flags and classes.
   *
   * @throws `UnexpectedValueException` if it cannot be read, or if the top of the walk has been replaced.
   */
  getChildren(): RecursiveDirectoryIterator<V> {
    const { flags, listing } = this[DIRECTORY_CURSOR];
    const child = listing.enter(
      () => newStatic(this, this[ENTRY].pathname || listing.directory, flags),
      (opened) => opened[DIRECTORY_CURSOR].listing,
    );
    child[DIRECTORY_CURSOR].listing.subPath = listing.subPathOf(this[ENTRY]);
    child[CLASSES] = this[CLASSES];
    return child;
  }

  /** The directory of the entry, from where the walk began. */
  getSubPath(): string {
    return this[DIRECTORY_CURSOR].listing.subPath;
  }

  /** The path of the entry, from where the walk began. */
  getSubPathname(): string {
    return this[DIRECTORY_CURSOR].listing.subPathOf(this[ENTRY]);
  }
}

/**
 * Whether a walk enters the entry. It is `undefined` for a link that may be followed: the walk enters that if it leads to
 * a directory that the walk is not within.
 */
export function isParent(entry: PathEntry, flags: number, allowLinks: boolean): boolean | undefined {
  if (!entry.kind) return false;
  if (entry.kind.isDirectory()) return !entry.isDot;
  return allowLinks || flags & FilesystemIterator.FOLLOW_SYMLINKS ? undefined : false;
}
