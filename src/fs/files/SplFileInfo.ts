import { accessSync, constants, lstatSync, type Stats, statSync } from 'node:fs';
import { mustBe, requireType } from '../../core/internal/checks';
import { cloneAs } from '../../core/internal/cloning';
import { honourJsonSerialize } from '../../core/internal/json';
import { RuntimeException } from '../../core/exceptions/RuntimeException';
import { DESCRIBE, type Description, makeShowable } from '../../core/internal/showing';
import type { CsvRow } from '../csv/CsvDialect';
import { ENTRY, PathEntry, type FileType } from '../paths/PathEntry';
import {
  attempt,
  lastSeparator,
  linkTarget,
  orFalse,
  parentOf,
  type PathSource,
  realPath,
  systemPath,
  toPath,
} from '../paths/paths';
import {
  defaultFileClass,
  type FileClass,
  type FileOptions,
  optionsOf,
  type SplFileObject,
} from './internal/fileClass';

/** The key of the classes that an `SplFileInfo` builds, which it hands on to what it builds. */
export const CLASSES = Symbol('classes');

/**
 * A path, and what the file system says of it. Nothing is cached, except that an entry of a directory listing remembers
 * its type. Methods that need the file throw a `RuntimeException` if it is missing; the `is…` methods say `false`.
 *
 * @example
 * ```ts
 * const file = new SplFileInfo('logs/app.tar.gz');
 * console.log(file.getPath(), file.getBasename('.gz'), file.getExtension()); // → logs app.tar gz
 * ```
 * @category Files
 */
export class SplFileInfo {
  static {
    makeShowable(this.prototype, 'SplFileInfo');
  }

  /** @internal */
  declare [ENTRY]: PathEntry;
  /** @internal */
  declare [CLASSES]: Classes;

  constructor(filename: PathSource) {
    this[ENTRY] = filename instanceof PathEntry ? filename : PathEntry.of(toPath('SplFileInfo: filename', filename));
    this[CLASSES] = DEFAULT_CLASSES;
    honourJsonSerialize(this);
  }

  /** The whole path, without a slash at its end. */
  getPathname(): string {
    return this[ENTRY].pathname;
  }

  /** The path without the file name. */
  getPath(): string {
    return this[ENTRY].directory;
  }

  /** The last part of the path. As in PHP, `/etc` keeps its slash. */
  getFilename(): string {
    return this[ENTRY].name;
  }

  /** The last part of the path, without `suffix` unless that is all of it. */
  getBasename(suffix = ''): string {
    const name = this.#basename();
    const hasSuffix =
      name.endsWith(requireType('SplFileInfo.getBasename: suffix', suffix, 'string')) && name !== suffix;
    return hasSuffix ? name.slice(0, name.length - suffix.length) : name;
  }

  /** What follows the last dot of the name, even a leading one. */
  getExtension(): string {
    const name = this.#basename();
    return name.includes('.') ? name.slice(name.lastIndexOf('.') + 1) : '';
  }

  /** The mode, with its type bits. */
  getPerms(): number {
    return this.#stat().mode;
  }

  /** The inode number. */
  getInode(): number {
    return this.#stat().ino;
  }

  /** The size in bytes. */
  getSize(): number {
    return this.#stat().size;
  }

  /** The user id of the owner. */
  getOwner(): number {
    return this.#stat().uid;
  }

  /** The group id. */
  getGroup(): number {
    return this.#stat().gid;
  }

  /** When it was last read, in seconds since 1970. */
  getATime(): number {
    return Math.floor(this.#stat().atimeMs / 1000);
  }

  /** When it was last written, in seconds since 1970. */
  getMTime(): number {
    return Math.floor(this.#stat().mtimeMs / 1000);
  }

  /** When its inode last changed, in seconds since 1970. */
  getCTime(): number {
    return Math.floor(this.#stat().ctimeMs / 1000);
  }

  /** `file`, `dir`, `link`, `fifo`, `char`, `block`, `socket` or `unknown`. A link is not followed. */
  getType(): string {
    const { pathname } = this[ENTRY];
    const kind =
      this[ENTRY].kind ?? attempt(RuntimeException, 'examine', pathname, () => lstatSync(systemPath(pathname)));
    return TYPES.find(([test]) => kind[test]())?.[1] ?? 'unknown';
  }

  /** Whether this process may write it. */
  isWritable(): boolean {
    return this.#allows(constants.W_OK);
  }

  /** Whether this process may read it. */
  isReadable(): boolean {
    return this.#allows(constants.R_OK);
  }

  /** Whether this process may run it, or enter it. */
  isExecutable(): boolean {
    return this.#allows(constants.X_OK);
  }

  /** Whether it is a regular file, or a link to one. */
  isFile(): boolean {
    const kind = this.#targetKind();
    return kind && kind.isFile();
  }

  /** Whether it is a directory, or a link to one. */
  isDir(): boolean {
    const kind = this.#targetKind();
    return kind && kind.isDirectory();
  }

  /** Whether it is a symbolic link, even a dangling one. */
  isLink(): boolean {
    const { kind, pathname } = this[ENTRY];
    return kind?.isSymbolicLink() ?? orFalse(() => lstatSync(systemPath(pathname)).isSymbolicLink());
  }

  /** What the link points to, as it was written. */
  getLinkTarget(): string {
    const { pathname } = this[ENTRY];
    return attempt(RuntimeException, 'read the link', pathname, () => linkTarget(pathname));
  }

  /** The absolute path with all links resolved, or `false` if it leads nowhere. */
  getRealPath(): string | false {
    return orFalse(() => realPath(this[ENTRY].pathname));
  }

  /** A new info object for this path, of the class given here or to `setInfoClass()`. */
  getFileInfo<T extends SplFileInfo = SplFileInfo>(infoClass: InfoClass<T> | null = null): T {
    return this.#info(this[ENTRY], infoClass);
  }

  /** Likewise for the directory that holds it; `null` for an empty path. */
  getPathInfo<T extends SplFileInfo = SplFileInfo>(infoClass: InfoClass<T> | null = null): T | null {
    const { pathname } = this[ENTRY];
    return pathname ? this.#info(PathEntry.of(parentOf(pathname)), infoClass) : null;
  }

  /** Opens it, as an object of the class given to `setFileClass()`. PHP's defaults, `false` and `null`, may follow the mode. */
  openFile<V extends string | CsvRow = string>(
    mode = 'r',
    options?: FileOptions | false,
    context?: null,
  ): SplFileObject<V> {
    const File = this[CLASSES].file ?? defaultFileClass;
    optionsOf('SplFileInfo.openFile', options, context);
    // A subclass's constructor gets the argument as it was given.
    return new File(this[ENTRY].pathname, mode, options as FileOptions) as SplFileObject<V>;
  }

  /** Sets the class that `openFile()` builds. */
  setFileClass(fileClass: FileClass = defaultFileClass): void {
    this[CLASSES] = {
      ...this[CLASSES],
      file: requireSubclass('SplFileInfo.setFileClass: class', fileClass, defaultFileClass),
    };
  }

  /** Sets the class of the info objects that this one builds. */
  setInfoClass(infoClass: InfoClass = SplFileInfo): void {
    this[CLASSES] = {
      ...this[CLASSES],
      info: requireSubclass('SplFileInfo.setInfoClass: class', infoClass, SplFileInfo),
    };
  }

  /** The whole path. */
  toString(): string {
    return this[ENTRY].pathname;
  }

  /** PHP's `clone`. */
  clone(): this {
    const copy = cloneAs(this, SplFileInfo, this[ENTRY] as never);
    copy[CLASSES] = this[CLASSES];
    return copy;
  }

  /** @internal */
  [DESCRIBE](): Description {
    return this[ENTRY].pathname;
  }

  #basename(): string {
    const { name } = this[ENTRY];
    return name.slice(lastSeparator(name) + 1);
  }

  #stat(): Stats {
    const { pathname } = this[ENTRY];
    return attempt(RuntimeException, 'examine', pathname, () => statSync(systemPath(pathname)));
  }

  #allows(access: number): boolean {
    return orFalse(() => accessSync(systemPath(this[ENTRY].pathname), access)) !== false;
  }

  #targetKind(): FileType | false {
    const { kind, targetKind, pathname } = this[ENTRY];
    return kind && !kind.isSymbolicLink() ? kind : (targetKind ?? orFalse(() => statSync(systemPath(pathname))));
  }

  #info<T extends SplFileInfo>(entry: PathEntry, infoClass: InfoClass<T> | null): T {
    const Info = infoClass === null ? undefined : requireSubclass('SplFileInfo: class', infoClass, SplFileInfo);
    return makeInfo(entry, this[CLASSES], Info) as T;
  }
}

/**
 * `SplFileInfo` or a subclass.
 *
 * @category Files
 */
export type InfoClass<T extends SplFileInfo = SplFileInfo> = new (filename: string) => T;

/** The classes chosen with {@link SplFileInfo.setInfoClass} and {@link SplFileInfo.setFileClass}. */
export interface Classes {
  readonly info?: InfoClass;
  readonly file?: FileClass;
}

const DEFAULT_CLASSES: Classes = {};

const TYPES: [keyof FileType, string][] = [
  ['isFile', 'file'],
  ['isDirectory', 'dir'],
  ['isSymbolicLink', 'link'],
  ['isFIFO', 'fifo'],
  ['isCharacterDevice', 'char'],
  ['isBlockDevice', 'block'],
  ['isSocket', 'socket'],
];

function requireSubclass<C extends { prototype: unknown }>(where: string, candidate: C, base: InfoClass): C {
  if ((candidate as unknown) === base || candidate?.prototype instanceof base) return candidate;
  throw new TypeError(mustBe(where, `the class ${base.name} or a subclass`, candidate));
}

/** An info object for an entry. A subclass's constructor gets the path, as in PHP. */
export function makeInfo(entry: PathEntry, classes: Classes, Info = classes.info ?? SplFileInfo): SplFileInfo {
  const info = new Info(Info === SplFileInfo ? entry : entry.pathname);
  if (info[ENTRY].pathname === entry.pathname) info[ENTRY] = entry;
  info[CLASSES] = classes;
  return info;
}
