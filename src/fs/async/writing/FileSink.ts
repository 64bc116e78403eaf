import { type FileHandle, open } from 'node:fs/promises';
import { LogicException } from '../../../core/exceptions/LogicException';
import { RuntimeException } from '../../../core/exceptions/RuntimeException';
import { attempt, systemPath } from '../../paths/paths';
import { contentsOf } from './contentsOf';
import type { Contents, Sink } from './Sink';

/** Writes to a path. */
export class FileSink implements Sink {
  mayStall = false;
  #handle: FileHandle | undefined;

  constructor(
    readonly name: string,
    private readonly appends: boolean,
  ) {}

  async open(encoding: string | undefined, separator: string | undefined): Promise<Contents | undefined> {
    this.#handle = await this.#attempt('open', open(systemPath(this.name), this.appends ? 'a' : 'w'));
    const status = await this.#attempt('examine', this.#handle.stat());
    this.mayStall = !status.isFile();
    if (!status.isFile() || !status.size) return undefined;
    return this.#attempt('read', contentsOf(this.name, status.size, encoding, separator));
  }

  async write(bytes: Uint8Array): Promise<void> {
    for (let offset = 0; offset < bytes.length;) {
      offset += (await this.#attempt('write', this.#handle!.write(bytes, offset))).bytesWritten;
    }
  }

  async close(): Promise<void> {
    if (this.#handle) await this.#attempt('close', this.#handle.close());
  }

  abort(): Promise<void> {
    return this.close();
  }

  /** Gives the system's errors as `SplFileObject` does. */
  #attempt<T>(action: string, call: Promise<T>): Promise<T> {
    return call.catch((error: NodeJS.ErrnoException) => {
      if (error.code === 'EISDIR') {
        throw new LogicException(`writeRecordsAsync: "${this.name}" is a directory; pass the path of a file`);
      }
      return attempt(RuntimeException, action, this.name, () => {
        throw error;
      });
    });
  }
}
