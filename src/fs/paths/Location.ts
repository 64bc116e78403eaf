import { type Stats, statSync } from 'node:fs';
import { isAbsolute, resolve, sep } from 'node:path';
import { isSameDirectory } from './isSameDirectory';
import { IS_WINDOWS, orFalse, realPath } from './paths';

/** Asks the system, since `process.cwd()` keeps its answer after a rename. A removed directory has no path but `.`. */
function workingDirectory(): string {
  return orFalse(() => realPath('.')) || '.';
}

/** The path made absolute, as of now. */
export function absolutePath(path: string): string {
  // Windows has a working directory for each drive, and drops `link\..` unread. Elsewhere `resolve()` would misread that.
  if (IS_WINDOWS) return path.startsWith('\\\\?\\') ? path : resolve(path);
  return isAbsolute(path) ? path : workingDirectory() + sep + path;
}

/**
 * Where a path leads. A relative one stays with the directory that it was given in: after the process moves to another,
 * and after that directory is renamed while the process is in it.
 */
export class Location {
  readonly #path: string;
  /** The directory that a relative path starts from, with the path that it was last known by. */
  readonly #base: { path: string; readonly status: Stats | false } | undefined;

  /** @param sibling - A location that was given in the same working directory. It saves a `stat`. */
  constructor(path: string, sibling?: Location) {
    // Windows does not let a working directory be renamed.
    const isFixed = IS_WINDOWS || isAbsolute(path);
    this.#path = isFixed ? absolutePath(path) : path;
    if (isFixed) return;
    this.#base = (sibling && sibling.#base) ?? { path: workingDirectory(), status: orFalse(() => statSync('.')) };
  }

  /** The absolute path that leads there now. */
  get path(): string {
    const base = this.#base;
    if (!base) return this.#path;
    const { status } = base;
    const now = workingDirectory();
    if (now !== base.path && now !== '.' && status && orFalse(() => isSameDirectory('.', status))) base.path = now;
    return base.path + sep + this.#path;
  }
}
