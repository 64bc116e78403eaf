import type { AsyncRecursiveIterator, Awaitable } from '../../../async/core/interfaces';
import { BuiltIterator } from '../../../async/core/internal/BuiltIterator';
import { move } from '../../../async/core/internal/moves';
import { ASYNC_CURSOR } from '../../../async/core/internal/symbols';
import { requireInteger } from '../../../core/internal/checks';
import { newStatic } from '../../../core/internal/cloning';
import { SETTINGS } from '../../../core/internal/showing';
import { FilesystemIterator, flagsOf } from '../../directories/FilesystemIterator';
import { DirectoryCursor } from '../../directories/internal/DirectoryCursor';
import { isParent } from '../../directories/RecursiveDirectoryIterator';
import { CLASSES, type InfoClass, SplFileInfo } from '../../files/SplFileInfo';
import { ENTRY } from '../../paths/PathEntry';
import type { PathSource, StringPath } from '../../paths/paths';
import { AsyncDirectoryCursor } from './AsyncDirectoryCursor';

/** The methods of `SplFileInfo` that the iterator passes on to its entry. */
type EntryMethod = Exclude<keyof SplFileInfo & string, 'clone' | 'setInfoClass' | 'toString'>;

/* eslint-disable @typescript-eslint/no-unsafe-declaration-merging -- The static block adds these methods. */
// eslint-disable-next-line @typescript-eslint/no-unused-vars, @typescript-eslint/no-empty-object-type -- It merges with the class.
export interface AsyncRecursiveDirectoryIterator<V> extends Pick<SplFileInfo, EntryMethod> {}

/**
 * A {@link RecursiveDirectoryIterator} that makes no blocking call while it iterates. It has the same entries, order, keys
 * and flags, and the methods of {@link SplFileInfo} for the entry that it is on. Those that ask the disk, such as
 * `getSize()`, do block.
 *
 * The constructor reads nothing: if the directory cannot be read, the loop rejects with an `UnexpectedValueException`.
 *
 * @typeParam V - The elements, as for {@link FilesystemIterator}.
 * @example
 * ```ts
 * const tree = new AsyncRecursiveDirectoryIterator('site', FilesystemIterator.SKIP_DOTS);
 * const files = await new AsyncRecursiveIteratorIterator(tree).toArray();
 * console.log(files.map(String)); // → [ 'site/css/main.css', 'site/index.html' ]
 * ```
 * @category Async files
 */
export class AsyncRecursiveDirectoryIterator<V extends SplFileInfo | string = SplFileInfo>
  extends BuiltIterator<V, string>
  implements AsyncRecursiveIterator<V, string>
{
  /** The bits that choose the value. */
  static readonly CURRENT_MODE_MASK = FilesystemIterator.CURRENT_MODE_MASK;
  /** The value is the path. */
  static readonly CURRENT_AS_PATHNAME = FilesystemIterator.CURRENT_AS_PATHNAME;
  /** The value is an info object. This is the default. */
  static readonly CURRENT_AS_FILEINFO = FilesystemIterator.CURRENT_AS_FILEINFO;
  /** The value is the iterator itself. */
  static readonly CURRENT_AS_SELF = FilesystemIterator.CURRENT_AS_SELF;
  /** The bits that choose the key. */
  static readonly KEY_MODE_MASK = FilesystemIterator.KEY_MODE_MASK;
  /** The key is the path. This is the default. */
  static readonly KEY_AS_PATHNAME = FilesystemIterator.KEY_AS_PATHNAME;
  /** A recursive iterator enters links to directories, except those that it is already within. */
  static readonly FOLLOW_SYMLINKS = FilesystemIterator.FOLLOW_SYMLINKS;
  /** The key is the name. */
  static readonly KEY_AS_FILENAME = FilesystemIterator.KEY_AS_FILENAME;
  /** `KEY_AS_FILENAME` with `CURRENT_AS_FILEINFO`. */
  static readonly NEW_CURRENT_AND_KEY = FilesystemIterator.NEW_CURRENT_AND_KEY;
  /** The remaining bits. */
  static readonly OTHER_MODE_MASK = FilesystemIterator.OTHER_MODE_MASK;
  /** Leave out `.` and `..`. */
  static readonly SKIP_DOTS = FilesystemIterator.SKIP_DOTS;
  /** Join paths with `/` on Windows too. */
  static readonly UNIX_PATHS = FilesystemIterator.UNIX_PATHS;

  static {
    for (const name of Object.getOwnPropertyNames(SplFileInfo.prototype)) {
      if (name in this.prototype || name === 'clone') continue;
      const value = function (this: AsyncRecursiveDirectoryIterator, ...args: unknown[]): unknown {
        const { info } = this[ASYNC_CURSOR];
        return Reflect.apply(info[name as EntryMethod], info, args);
      };
      Object.defineProperty(this.prototype, name, { value, writable: true, configurable: true });
    }
  }

  /** @internal */
  declare [ASYNC_CURSOR]: AsyncDirectoryCursor;

  constructor(directory: StringPath<V>, flags: typeof FilesystemIterator.CURRENT_AS_PATHNAME);
  constructor(directory: PathSource, flags?: number);
  constructor(directory: PathSource | StringPath<V>, flags: number = 0) {
    super();
    const position = DirectoryCursor.over('AsyncRecursiveDirectoryIterator', directory as PathSource, flags, 'unread');
    this[SETTINGS] = { directory: position.listing.directory, flags };
    this[ASYNC_CURSOR] = new AsyncDirectoryCursor(position, this);
  }

  /**
   * Whether the entry is a directory other than `.` and `..`. A link counts under `allowLinks` or `FOLLOW_SYMLINKS`. This
   * class answers at once, and an override may be `async`.
   */
  hasChildren(allowLinks = false): Awaitable<boolean> {
    const { info, position, leadsOn } = this[ASYNC_CURSOR];
    return isParent(info[ENTRY], position.flags, allowLinks) ?? leadsOn;
  }

  /**
   * An iterator of this class over the entry, with the same flags and classes. It is on its first entry.
   *
   * @throws `UnexpectedValueException` if it cannot be read, or if the top of the walk has been replaced.
   */
  async getChildren(): Promise<AsyncRecursiveDirectoryIterator<V>> {
    const { info, position } = this[ASYNC_CURSOR];
    const { listing, flags } = position;
    const entry = info[ENTRY];
    const child = newStatic(this, entry.pathname || listing.directory, flags);
    const cursor = child[ASYNC_CURSOR];
    cursor.position.listing.subPath = listing.subPathOf(entry);
    cursor.info[CLASSES] = info[CLASSES];
    await move(cursor, cursor.openBelow(listing));
    return child;
  }

  /** The directory of the entry, from where the walk began. */
  getSubPath(): string {
    return this[ASYNC_CURSOR].position.listing.subPath;
  }

  /** The path of the entry, from where the walk began. */
  getSubPathname(): string {
    const { info, position } = this[ASYNC_CURSOR];
    return position.listing.subPathOf(info[ENTRY]);
  }

  /** Whether the entry is `.` or `..`. */
  isDot(): boolean {
    return this[ASYNC_CURSOR].info[ENTRY].isDot;
  }

  /** The flags in force. */
  getFlags(): number {
    return flagsOf(this[ASYNC_CURSOR].position);
  }

  /** Replaces the flags. The element type stays that of the constructor's. */
  setFlags(flags: number): void {
    const cursor = this[ASYNC_CURSOR];
    cursor.position.flags = this[SETTINGS].flags = requireInteger(
      'AsyncRecursiveDirectoryIterator.setFlags: flags',
      flags,
    );
    if (cursor.valid) cursor.show();
  }

  /** Sets the class of the elements, here and in the subdirectories. */
  setInfoClass(infoClass?: InfoClass): void {
    const cursor = this[ASYNC_CURSOR];
    cursor.info.setInfoClass(infoClass);
    if (cursor.valid) cursor.show();
  }

  /** The name of the entry. */
  override toString(): string {
    return this[ASYNC_CURSOR].info[ENTRY].name;
  }
}
