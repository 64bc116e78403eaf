import type { Stats } from 'node:fs';
import { isAbsolute, resolve, sep } from 'node:path';
import { isSameDirectory } from './isSameDirectory';
import { IS_WINDOWS, orFalse } from './paths';
import { type Calls, realpath, resultOrFalse, runSync, stat } from './systemCalls';

/** The directory that a relative path starts from, with the path that it was last known by. */
interface Base {
  path: string;
  readonly status: Stats | false;
  /** What `process.cwd()` gave there, if that is known. */
  readonly cwd?: string;
}

/** Asks the system, since `process.cwd()` keeps its answer after a rename. A removed directory has no path but `.`. */
function* workingDirectory(): Calls<string> {
  return (yield* resultOrFalse(realpath('.'))) || '.';
}

function* baseAt(directory: string): Calls<Base> {
  const path = (yield* resultOrFalse(realpath(directory))) || directory;
  return { path, status: yield* resultOrFalse(stat(directory)) };
}

/** Whether the path needs no {@link Base}. Windows does not let a working directory be renamed. */
const isFixed = (path: string): boolean => IS_WINDOWS || isAbsolute(path);

/** A path that needs no {@link Base}, made absolute as of now. */
function fixedPath(path: string): string {
  // Windows has a working directory for each drive, and drops `link\..` unread. Elsewhere `resolve()` would misread that.
  return IS_WINDOWS && !path.startsWith('\\\\?\\') ? resolve(path) : path;
}

/**
 * Where a path leads. A relative one stays with the directory that it was given in: after the process moves to another,
 * and after that directory is renamed while the process is in it.
 */
export class Location {
  readonly #given: string;
  readonly #path: string;
  readonly #base: Base | undefined;

  /** It makes blocking calls for a relative path, unless it is given the base. */
  constructor(path: string, base?: Base) {
    this.#given = path;
    this.#path = fixedPath(path);
    if (!isFixed(path)) this.#base = base ?? { ...runSync(baseAt('.')), cwd: cwd() };
  }

  /** For a constructor that must not block: notes the working directory now, and leaves the calls for later. */
  static deferred(path: string): () => Calls<Location> {
    const fixed = isFixed(path) && new Location(path);
    const givenIn = fixed ? '' : cwd();
    return () => locate(fixed || path, givenIn);
  }

  /** The location of another path that was given in the same working directory, if that takes no call. */
  sibling(path: string): Location | undefined {
    return this.#base || isFixed(path) ? new Location(path, this.#base) : undefined;
  }

  /** The absolute path that led there when it was last looked for. */
  get lastPath(): string {
    return this.#base ? this.#base.path + sep + this.#path : this.#path;
  }

  /** Whether the process has stayed in the directory that a relative path starts from. It makes no call, and may miss a yes. */
  get hasStayed(): boolean {
    return this.#base?.cwd === cwd();
  }

  /** {@link find}, with blocking calls. */
  get path(): string {
    return runSync(this.find());
  }

  /** The absolute path that leads there now. */
  *find(): Calls<string> {
    yield* this.hasSameStart();
    return this.lastPath;
  }

  /** Whether the path, as it was given, still starts from the same directory. This brings `lastPath` up to date. */
  *hasSameStart(): Calls<boolean> {
    const base = this.#base;
    if (!base) return fixedPath(this.#given) === this.#path;
    const { status } = base;
    const now = yield* workingDirectory();
    if (now !== base.path && now !== '.' && status && (yield* resultOrFalse(isSameDirectory('.', status))))
      base.path = now;
    return now === base.path;
  }
}

const cwd = (): string => orFalse(() => process.cwd()) || '.';

/** The location of a path that was given while `process.cwd()` was `givenIn`. */
function* locate(path: Location | string, givenIn: string): Calls<Location> {
  if (path instanceof Location) return path;
  const here = yield* baseAt('.');
  // Asked afterwards, since the process may move while a call that does not block is under way.
  return new Location(path, cwd() === givenIn ? here : yield* baseAt(givenIn));
}
