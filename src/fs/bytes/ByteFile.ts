import { closeSync, fstatSync, openSync, readSync, type Stats, statSync } from 'node:fs';
import { LogicException } from '../../core/exceptions/LogicException';
import { RuntimeException } from '../../core/exceptions/RuntimeException';
import { anchored, attempt } from '../paths/paths';
import type { ByteSource } from './ByteSource';

const STANDARD_INPUT = 0;

/** Reads what a pipe has. If another part of the program has made it non-blocking, this waits all the same. */
function readWaiting(descriptor: number, buffer: Uint8Array): number {
  for (;;) {
    try {
      return readSync(descriptor, buffer, 0, buffer.length, null);
    } catch (error) {
      if ((error as { code: string }).code !== 'EAGAIN') throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 2);
    }
  }
}

/**
 * The bytes of a file. A regular file is opened for each read, so that no descriptor outlives a call. A pipe cannot be
 * opened twice, and stays open until its end or `close()`.
 */
export class ByteFile implements ByteSource {
  readonly isSeekable: boolean;
  readonly #location: string;
  #descriptor: number | undefined;
  #pipeEnding: 'drained' | 'closed' | undefined;
  /** The file that this pass began in. */
  #inode: number | undefined;

  constructor(readonly path: string) {
    this.#location = anchored(path);
    // Standard input may be a socket, which cannot be opened by name.
    if (path === 'php://stdin' || path === '/dev/stdin') this.#descriptor = STANDARD_INPUT;
    const status = this.stat('open');
    if (status.isDirectory())
      throw new LogicException(`SplFileObject: "${path}" is a directory; use a DirectoryIterator`);
    this.isSeekable = status.isFile() && this.#descriptor === undefined;
    // Opening a pipe would wait for its writer.
    if (this.isSeekable) attempt(RuntimeException, 'open', path, () => closeSync(openSync(this.#location, 'r')));
  }

  stat(action = 'examine'): Stats {
    const descriptor = this.#descriptor;
    return attempt(RuntimeException, action, this.path, () =>
      descriptor === undefined ? statSync(this.#location) : fstatSync(descriptor),
    );
  }

  /** Reads into `buffer`, and gives the number of bytes; 0 at the end. A pipe ignores `position`. */
  read(buffer: Uint8Array, position: number): number {
    return attempt(RuntimeException, 'read', this.path, () =>
      this.isSeekable ? this.#readAt(buffer, position) : this.#readOn(buffer),
    );
  }

  /** Accepts whichever file the path names from now on. */
  restart(): void {
    this.#inode = undefined;
  }

  close(): void {
    this.#pipeEnding ??= 'closed';
    if (!this.#descriptor) return;
    closeSync(this.#descriptor);
    this.#descriptor = undefined;
  }

  #readAt(buffer: Uint8Array, position: number): number {
    const descriptor = openSync(this.#location, 'r');
    try {
      const { ino } = fstatSync(descriptor);
      if (ino !== (this.#inode ??= ino)) throw new Error('it has been replaced by another file; rewind to read that');
      return readSync(descriptor, buffer, 0, buffer.length, position);
    } finally {
      closeSync(descriptor);
    }
  }

  #readOn(buffer: Uint8Array): number {
    if (this.#pipeEnding === 'closed') throw new Error('the pipe has been closed');
    const count = this.#pipeEnding ? 0 : readWaiting((this.#descriptor ??= openSync(this.#location, 'r')), buffer);
    if (!count) {
      this.#pipeEnding = 'drained';
      this.close();
    }
    return count;
  }
}
