import { fstatSync, readSync, statSync } from 'node:fs';
import { RuntimeException } from '../../core/exceptions/RuntimeException';
import { attempt } from '../paths/paths';
import type { ByteFile, Status } from './ByteFile';
import { Handle } from './Handle';
import { type Mode, requireReadable } from './Mode';
import { writeAll } from './blockingIo';

/** A regular file. Its descriptor is closed when a loop ends, and opened again when the file is next used. */
export class DiskFile implements ByteFile {
  readonly isSeekable = true;
  readonly #handle: Handle;
  /** Whether a pass has ended and nothing has been read since. */
  #hasEnded = false;

  constructor(
    readonly path: string,
    readonly mode: Mode,
  ) {
    this.#handle = new Handle(this, path, mode);
  }

  get absolutePath(): string {
    return this.#handle.absolutePath;
  }

  open(): void {
    this.#attempt('open', () => this.#handle.open());
  }

  read(buffer: Uint8Array, position: number): number {
    return this.#attempt('read', () => {
      requireReadable(this.mode);
      const count = readSync(this.#handle.descriptor, buffer, 0, buffer.length, position);
      this.#hasEnded = false;
      return count;
    });
  }

  write(bytes: Uint8Array, position: number): void {
    this.#attempt('write', () => writeAll(this.#handle.descriptor, bytes, this.mode.appends ? null : position));
  }

  truncate(size: number, position: number): number {
    this.#attempt('truncate', () => this.#handle.truncate(size));
    return position;
  }

  stat(): Status {
    const handle = this.#handle;
    return this.#attempt('examine', () => {
      if (this.#isBetweenPasses) return statSync(handle.location);
      const wasOpen = handle.isOpen;
      const status = fstatSync(handle.descriptor);
      if (!wasOpen) handle.park();
      return status;
    });
  }

  restart(): void {
    if (this.#isBetweenPasses) this.#handle.followPath();
  }

  release(): void {
    this.#hasEnded = true;
    this.#attempt('close', () => this.#handle.park());
  }

  close(): void {
    this.#hasEnded = true;
    this.#attempt('close', () => this.#handle.close());
  }

  /**
   * Whether this is a read-only file whose descriptor was closed at the end of a pass. It then means whichever file its
   * path names now. A writable one always stays with the file that it opened, so that it never damages another.
   */
  get #isBetweenPasses(): boolean {
    return this.#hasEnded && !this.#handle.isOpen && !this.mode.writes;
  }

  #attempt<T>(action: string, call: () => T): T {
    return attempt(RuntimeException, action, this.path, call);
  }
}
