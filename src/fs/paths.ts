import { isAbsolute, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import { mustBe } from '../core/checks';
import type { Exception } from '../core/exceptions/Exception';
import { ValueError } from '../core/exceptions/ValueError';

/**
 * A path, or a `file:` URL as a string or a `URL` object.
 *
 * @category Files
 */
export type PathLike = string | { readonly href: string };

/** A {@link PathLike} from which TypeScript infers `string` for `V`. It types the elements under `CURRENT_AS_PATHNAME`. */
export type StringPath<V> = { charAt(index: number): V } | { readonly href: V };

/** The path that an argument stands for. `where` is "Class: argument". */
export function toPath(where: string, path: PathLike): string {
  const text = typeof path === 'string' ? path : path?.href;
  if (typeof text !== 'string' || (text !== path && !text.startsWith('file:'))) {
    throw new TypeError(mustBe(where, 'a string or a file: URL', text ?? path));
  }
  if (text.includes('\0')) throw new ValueError(mustBe(where, 'free of NUL characters', text));
  return text.startsWith('file://') ? fileURLToPath(text) : text;
}

/** Like {@link toPath}, for an argument that is opened. */
export function toNonEmptyPath(where: string, path: PathLike): string {
  const text = toPath(where, path);
  if (!text) throw new ValueError(mustBe(where, 'a path such as "."', text));
  return text;
}

/** The path, made proof against a change of the working directory. `resolve()` would misread `link/..`. */
export function anchored(path: string): string {
  return isAbsolute(path) ? path : process.cwd() + sep + path;
}

/** The index of the last separator, or -1. */
export function lastSeparator(path: string): number {
  return Math.max(path.lastIndexOf('/'), path.lastIndexOf(sep));
}

/** The path without separators at its end, unless it is the root. */
export function trimSeparators(path: string): string {
  let end = path.length;
  while (end > 1 && (path[end - 1] === '/' || path[end - 1] === sep)) end--;
  return path.slice(0, end);
}

/** Runs a system call. If it fails, the error names the path and has the system's as its cause. */
export function attempt<T>(Failure: typeof Exception, action: string, path: string, call: () => T): T {
  try {
    return call();
  } catch (error) {
    throw new Failure(`Cannot ${action} "${path}": ${(error as Error).message.split(',')[0]}`, 0, error as Error);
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
