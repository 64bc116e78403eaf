import { type BigIntStats, fstatSync, readSync } from 'node:fs';

/** Birth times come from a clock that ticks at least this often. */
const TICK_MS = 20;
const SAMPLE_SIZE = 256;

function startOf(descriptor: number, length: number): Buffer {
  const start = Buffer.alloc(length);
  return start.subarray(0, readSync(descriptor, start, 0, length, 0));
}

/**
 * Recognises a file after it has been closed, so that another with the same path is not taken for it. The inode number
 * is not enough: ext4 gives a deleted file's number to the next new file.
 */
export class FileIdentity {
  readonly #device: bigint;
  readonly #inode: bigint;
  readonly #birth: bigint;
  /** The first bytes of a file so young that its successor could have the same birth time. */
  readonly #start: Buffer | undefined;

  constructor(descriptor: number, isReadOnly: boolean) {
    const status = fstatSync(descriptor, { bigint: true });
    this.#device = status.dev;
    this.#inode = status.ino;
    this.#birth = status.birthtimeNs;
    const isYoung = Math.abs(Date.now() - Number(status.birthtimeMs)) <= TICK_MS;
    if (isYoung && isReadOnly && status.isFile()) this.#start = startOf(descriptor, SAMPLE_SIZE);
  }

  /**
   * Whether a status describes this file. That is certain only while the file is open, when its inode cannot be reused.
   */
  matchesStatus({ dev, ino, birthtimeNs }: BigIntStats): boolean {
    return dev === this.#device && ino === this.#inode && birthtimeNs === this.#birth;
  }

  /** Whether a new descriptor is of the same file. */
  matchesDescriptor(descriptor: number): boolean {
    if (!this.matchesStatus(fstatSync(descriptor, { bigint: true }))) return false;
    return !this.#start || this.#start.equals(startOf(descriptor, this.#start.length));
  }
}
