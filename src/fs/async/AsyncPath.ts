import { type FileHandle, open } from 'node:fs/promises';
import { LogicException } from '../../core/exceptions/LogicException';
import { RuntimeException } from '../../core/exceptions/RuntimeException';
import { Location } from '../paths/Location';
import { failureOf, systemPath } from '../paths/paths';
import { type Calls, runAsync } from '../paths/systemCalls';

/** The path of a file that is used without blocking. A relative one stays with the directory that it was given in. */
export class AsyncPath {
  readonly #locate: () => Calls<Location>;
  #location: Location | undefined;

  /** @param caller - The class or function to name in errors. */
  constructor(
    private readonly caller: string,
    readonly name: string,
  ) {
    this.#locate = Location.deferred(name);
  }

  async open(flags: string | number): Promise<FileHandle> {
    const location = this.#location;
    const place = await (location
      ? runAsync(location.find())
      : (this.#location = await runAsync(this.#locate())).lastPath);
    return this.attempt('open', open(systemPath(place), flags));
  }

  /** The result of a call on the file. Its errors are those of `SplFileObject`. */
  attempt<T>(action: string, call: Promise<T>): Promise<T> {
    return call.catch((error: NodeJS.ErrnoException) => {
      if (error.code !== 'EISDIR') throw failureOf(RuntimeException, action, this.name, error);
      throw new LogicException(`${this.caller}: "${this.name}" is a directory; pass the path of a file`);
    });
  }
}
