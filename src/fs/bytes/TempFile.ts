import { randomUUID } from 'node:crypto';
import { ftruncateSync, readSync, unlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { RuntimeException } from '../../core/exceptions/RuntimeException';
import { attempt } from '../paths/paths';
import type { ByteFile, Status } from './ByteFile';
import { Handle } from './Handle';
import { type Mode, parseMode } from './Mode';
import { mayPin } from './descriptorPool';
import { writeAll } from './blockingIo';

const NO_BYTES = new Uint8Array(0);
const OWNER_ONLY = 0o600;

/** What PHP makes up for a file in memory. */
const STATUS = {
  ...{ dev: 12, ino: 0, nlink: 1, uid: 0, gid: 0, rdev: -1 },
  ...{ atimeMs: 0, mtimeMs: 0, ctimeMs: 0, blksize: -1, blocks: -1 },
};

/** `php://memory` and `php://temp`: bytes in memory, which move to a nameless file when they outgrow a limit. */
export class TempFile implements ByteFile {
  readonly isSeekable = true;
  /** The bytes in memory (all zero past `#size`), or the file that they have moved to. Unset after `close()`. */
  #store: Uint8Array | Handle | undefined = NO_BYTES;
  #size = 0;
  /** Whether PHP would have moved the bytes to disk, wherever they are here. */
  #hasReachedLimit = false;

  constructor(
    readonly path: string,
    readonly mode: Mode,
    readonly maxMemory: number,
  ) {}

  get size(): number {
    return this.#size;
  }

  open(): void {}

  read(buffer: Uint8Array, position: number): number {
    return this.#use('read', 0, (store) => {
      if (store instanceof Handle) return readSync(store.descriptor, buffer, 0, buffer.length, position);
      const part = store.subarray(position, Math.min(this.#size, position + buffer.length));
      buffer.set(part);
      return part.length;
    });
  }

  write(bytes: Uint8Array, position: number): void {
    const start = this.mode.appends ? this.#size : position;
    this.#use('write', start + bytes.length, (store) => {
      if (store instanceof Handle) writeAll(store.descriptor, bytes, start);
      else store.set(bytes, start);
      this.#size = Math.max(this.#size, start + bytes.length);
    });
    this.#hasReachedLimit ||= position + bytes.length >= this.maxMemory;
  }

  truncate(size: number, position: number): number {
    // As in PHP, truncating moves a position past the new end back to that end, but only while the file is in memory.
    const limit = size <= this.#size && !this.#hasReachedLimit ? size : Infinity;
    this.#use('truncate', size, (store) => {
      if (store instanceof Handle) ftruncateSync(store.descriptor, size);
      else store.fill(0, size, this.#size);
      this.#size = size;
    });
    return Math.min(position, limit);
  }

  stat(): Status {
    return this.#use('examine', 0, () => ({
      ...STATUS,
      mode: this.mode.writes ? 0o100666 : 0o100444,
      size: this.#size,
    }));
  }

  restart(): void {}

  release(): void {}

  close(): void {
    const store = this.#store;
    this.#store = undefined;
    if (store instanceof Handle) attempt(RuntimeException, 'close', this.path, () => store.close());
  }

  /** Acts on the store, once that has room for `size` bytes. */
  #use<T>(action: string, size: number, call: (store: Uint8Array | Handle) => T): T {
    return attempt(RuntimeException, action, this.path, () => {
      const store = this.#store;
      if (!store) throw new Error('close() has discarded its contents');
      return call(store instanceof Handle || size <= store.length ? store : (this.#store = this.#grow(store, size)));
    });
  }

  /**
   * Gives a store with room for `size` bytes. If no descriptor can be spared, it stays in memory even past the limit.
   */
  #grow(bytes: Uint8Array, size: number): Uint8Array | Handle {
    const fits = size <= this.maxMemory;
    if (!fits && mayPin()) return this.#spill(bytes.subarray(0, this.#size));
    const grown = new Uint8Array(Math.min(Math.max(size, 2 * bytes.length), fits ? this.maxMemory : Infinity));
    grown.set(bytes);
    return grown;
  }

  /** Moves the bytes to a file. Its name is removed at once, so that it disappears however the process ends. */
  #spill(bytes: Uint8Array): Handle {
    const handle = new Handle(this, `${tmpdir()}/spl-${randomUUID()}`, parseMode('x+'));
    handle.open(true, OWNER_ONLY);
    try {
      unlinkSync(handle.location);
      writeAll(handle.descriptor, bytes, 0);
    } catch (error) {
      handle.close();
      throw error;
    }
    return handle;
  }
}
