import { constants, type Stats } from 'node:fs';
import type { FileHandle } from 'node:fs/promises';
import { LogicException } from '../../../core/exceptions/LogicException';
import { AsyncPath } from '../AsyncPath';
import { isBeingRead } from '../beingRead';
import { contentsOf } from './contentsOf';
import { WHERE } from './options';
import type { Contents, Sink } from './Sink';

/** Writes to a path. The file is emptied only once the source has answered, so a mistyped input cannot destroy it. */
export class FileSink implements Sink {
  mayStall = false;
  readonly #path: AsyncPath;
  #handle: FileHandle | undefined;
  /** Set from opening until {@link begin}. */
  #untouched: Stats | undefined;

  constructor(
    readonly name: string,
    private readonly appends: boolean,
  ) {
    this.#path = new AsyncPath(WHERE, name);
  }

  async open(encoding: string | undefined, separator: string | undefined): Promise<Contents | undefined> {
    const path = this.#path;
    this.#handle = await path.open(this.appends ? 'a' : constants.O_WRONLY | constants.O_CREAT);
    const status = (this.#untouched = await path.attempt('examine', this.#handle.stat()));
    this.mayStall = !status.isFile();
    if (!this.appends || !status.isFile() || !status.size) return undefined;
    return path.attempt('read', contentsOf(path, status.size, encoding, separator));
  }

  async begin(): Promise<void> {
    const status = this.#untouched!;
    if (status.size && isBeingRead(status)) {
      throw new LogicException(
        `${WHERE}: "${this.name}" is still being read; write to another file, and then rename that`,
      );
    }
    if (!this.appends && status.isFile()) await this.#path.attempt('truncate', this.#handle!.truncate());
    this.#untouched = undefined;
  }

  async write(bytes: Uint8Array): Promise<void> {
    // The source has failed at its start, and this is only a header.
    if (this.#untouched?.size) return;
    for (let offset = 0; offset < bytes.length;) {
      offset += (await this.#path.attempt('write', this.#handle!.write(bytes, offset))).bytesWritten;
    }
  }

  async close(): Promise<void> {
    if (this.#handle) await this.#path.attempt('close', this.#handle.close());
  }

  abort(): Promise<void> {
    return this.close();
  }
}
