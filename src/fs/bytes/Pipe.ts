import { fstatSync, statSync } from 'node:fs';
import { RuntimeException } from '../../core/exceptions/RuntimeException';
import { attempt } from '../paths/paths';
import type { ByteFile, Status } from './ByteFile';
import { Handle } from './Handle';
import { type Mode, requireReadable } from './Mode';
import { StandardOutput } from './StandardOutput';
import { readWaiting, writeAll } from './blockingIo';

/** A pipe, a device or a standard stream: bytes without positions. It is open until its end or `close()`. */
export class Pipe implements ByteFile {
  readonly isSeekable = false;
  hasWritten = false;
  /** A number is a standard stream, which belongs to the process and is never closed. */
  readonly #end: Handle | number;
  #output: StandardOutput | undefined;
  #state: 'unopened' | 'open' | 'drained' | 'closed' = 'unopened';

  constructor(
    readonly path: string,
    readonly mode: Mode,
    standardStream?: number,
  ) {
    this.#end = standardStream ?? new Handle(this, path, mode);
  }

  /** A reader is opened by its first read, since opening waits for a writer. */
  open(): void {
    if (this.mode.writes) this.#attempt('open', () => this.#descriptor());
    if (this.#end === 1 || this.#end === 2) this.#output = new StandardOutput(this.#end);
  }

  read(buffer: Uint8Array): number {
    if (this.#state === 'drained') return 0;
    const count = this.#attempt('read', () => {
      requireReadable(this.mode);
      return readWaiting(this.#descriptor(), buffer);
    });
    if (!count && !this.mode.writes) {
      this.close();
      this.#state = 'drained';
    }
    return count;
  }

  write(bytes: Uint8Array): void {
    this.#attempt('write', () => {
      const descriptor = this.#descriptor();
      if (this.#output) this.#output.write(bytes);
      else writeAll(descriptor, bytes, null);
    });
    this.hasWritten = true;
  }

  truncate(): undefined {
    return undefined;
  }

  stat(): Status {
    const end = this.#end;
    return this.#attempt('examine', () => {
      if (typeof end === 'number') return fstatSync(end);
      return end.isOpen ? fstatSync(end.descriptor) : statSync(end.location);
    });
  }

  restart(): void {}

  release(): void {}

  close(): void {
    const end = this.#end;
    if (this.#state !== 'drained') this.#state = 'closed';
    if (typeof end !== 'number') this.#attempt('close', () => end.close());
  }

  #descriptor(): number {
    const end = this.#end;
    if (this.#state === 'closed') throw new Error('the pipe has been closed');
    if (typeof end === 'number') return end;
    if (this.#state === 'unopened') {
      // Pin a pipe, since the program at its other end would take a close for the end of the data. A device such as
      // /dev/null can be closed and opened again.
      end.open(!statSync(end.location).isCharacterDevice());
      this.#state = 'open';
    }
    return end.descriptor;
  }

  #attempt<T>(action: string, call: () => T): T {
    return attempt(RuntimeException, action, this.path, call);
  }
}
