// Checks and splits paths on POSIX and Windows, and turns the errors of system calls into the library's exceptions.

import { readlinkSync, realpathSync } from 'node:fs';
import { dirname, parse, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import { mustBe } from '../../core/internal/checks';
import type { Exception } from '../../core/exceptions/Exception';
import { ValueError } from '../../core/exceptions/ValueError';
import { hasMethod, type Members } from '../../core/guards';
import { decodeName, encodeName, hasEscapes } from './names';

export const IS_WINDOWS = sep === '\\';

/**
 * A path, or a `file:` URL as a string or a `URL` object.
 *
 * @category Files
 */
export type PathLike = string | { readonly href: string };

/**
 * What is taken for a path: a {@link PathLike}, or an object with a `toString()` of its own, such as an `SplFileInfo`.
 *
 * @category Files
 */
export type PathSource =
  PathLike | { getPathname(): string } | (object & { toString(): string; length?: never; then?: never });

/** A {@link PathSource} from which TypeScript infers `string` for `V`. It types the elements under `CURRENT_AS_PATHNAME`. */
export type StringPath<V> = { charAt(index: number): V } | { readonly href: V } | (object & { toString(): V });

/** The text of a string, a `file:` URL or a stringable object. Lists and bytes have a `toString()`, but are no paths. */
function textOf(where: string, path: unknown): string {
  if (typeof path === 'string') return path;
  const href = (path as Members)?.href;
  if (typeof href === 'string') {
    if (href.startsWith('file:')) return href;
  } else if (typeof path === 'object' && !Array.isArray(path) && !ArrayBuffer.isView(path)) {
    const text = hasMethod(path, 'toString') && (path as { toString(): unknown }).toString();
    if (typeof text === 'string' && text !== Object.prototype.toString.call(path)) return text;
  }
  throw new TypeError(mustBe(where, 'a string or a file: URL, or an object with a toString()', href ?? path));
}

/** The path that an argument stands for. `where` is "Class: argument". */
export function toPath(where: string, path: PathSource): string {
  const text = textOf(where, path);
  if (text.includes('\0')) throw new ValueError(mustBe(where, 'free of NUL characters', text));
  return text.startsWith('file://') ? fileURLToPath(text) : text;
}

/** Like {@link toPath}, for an argument that is opened. */
export function toNonEmptyPath(where: string, path: PathSource): string {
  const text = toPath(where, path);
  if (!text) throw new ValueError(mustBe(where, 'a path such as "."', text));
  return text;
}

/** What to give `node:fs` for a path: the path itself, or its bytes if some are not UTF-8. */
export function systemPath(path: string): string | Buffer {
  // Some versions of Node drop the last backslash of `\\?\C:\`, which leaves the name of the raw device.
  if (IS_WINDOWS && /^\\\\\?\\[a-z]:\\$/i.test(path)) return path.slice(4);
  return hasEscapes(path) ? encodeName(path) : path;
}

/** The absolute path with all links resolved. The empty path is the working directory. Throws the system's error. */
export function realPath(path: string): string {
  return decodeName(realpathSync.native(systemPath(path || '.'), 'buffer'));
}

/** What a link points to, as it was written. Throws the system's error. */
export function linkTarget(path: string): string {
  return decodeName(readlinkSync(systemPath(path), 'buffer'));
}

/** The directory that holds a path. A root holds itself. */
export function parentOf(path: string): string {
  return trimSeparators(dirname(path));
}

/** The length of the `C:\`, `C:`, `\\server\share\` or `\\?\C:\` that starts a Windows path, or 0. */
export function volumeLength(path: string): number {
  const length = IS_WINDOWS ? parse(path).root.length : 0;
  return length > 1 ? length : 0;
}

/** Whether a character separates names on this system. */
export function isSeparator(character: string | undefined): boolean {
  return character === '/' || character === sep;
}

/** What goes before the names in a directory. As in PHP, `/` gives `//`; on Windows that would name a server. */
export function prefixOf(directory: string, separator: string): string {
  if (!IS_WINDOWS) return directory + separator;
  return isSeparator(directory.at(-1)) || /^[a-z]:$/i.test(directory) ? directory : directory + separator;
}

/** The index of the last separator, or -1. */
export function lastSeparator(path: string): number {
  return Math.max(path.lastIndexOf('/'), path.lastIndexOf(sep));
}

/** The path without separators at its end, unless it is a root: `C:` is not `C:\`. */
export function trimSeparators(path: string): string {
  const shortest = volumeLength(path) || 1;
  let end = path.length;
  while (end > shortest && isSeparator(path[end - 1])) end--;
  return path.slice(0, end);
}

/** The library's exception for an error of the system. */
export function failureOf(Failure: typeof Exception, action: string, path: string, error: unknown): Exception {
  return new Failure(`Cannot ${action} "${path}": ${(error as Error).message.split(',')[0]}`, 0, error as Error);
}

/** Runs a system call. If it fails, the error names the path and has the system's as its cause. */
export function attempt<T>(Failure: typeof Exception, action: string, path: string, call: () => T): T {
  try {
    return call();
  } catch (error) {
    throw failureOf(Failure, action, path, error);
  }
}

/** The result of a system call, or `false` if it fails. */
export function orFalse<T>(call: () => T): T | false {
  try {
    return call();
  } catch {
    return false;
  }
}
