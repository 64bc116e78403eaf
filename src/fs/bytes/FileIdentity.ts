import { createHash } from 'node:crypto';
import { type BigIntStats, closeSync, constants, fstatSync, openSync, readSync } from 'node:fs';
import { lacksBirthTime } from '../paths/birthTimes';
import { orFalse } from '../paths/paths';

/** Birth times come from a clock that ticks at least this often. */
const TICK_MS = 20;
const SAMPLE_SIZE = 256;
/** How much of each end of a file stands in for its birth time. */
const END_SIZE = 4096;

function bytesAt(descriptor: number, position: number, length: number): Buffer {
  const bytes = Buffer.alloc(length);
  return bytes.subarray(0, readSync(descriptor, bytes, 0, length, position));
}

/**
 * Recognises a file after it has been closed, so that another with the same path is not taken for it. The inode number
 * is not enough: ext4 gives a deleted file's number to the next new file.
 */
export class FileIdentity {
  readonly #device: bigint;
  readonly #inode: bigint;
  readonly #birth: bigint;
  readonly #size: number;
  /** The first bytes of a file so young that its successor could have the same birth time. */
  readonly #start: Buffer | undefined;
  /** Where the system tells no birth times: a digest of both ends of the file, which appending leaves as they are. */
  readonly #ends: string | false;

  constructor(descriptor: number, path: string | Buffer, isReadOnly: boolean) {
    const status = fstatSync(descriptor, { bigint: true });
    this.#device = status.dev;
    this.#inode = status.ino;
    this.#birth = status.birthtimeNs;
    this.#size = Number(status.size);
    const isYoung = Math.abs(Date.now() - Number(status.birthtimeMs)) <= TICK_MS;
    if (isYoung && isReadOnly && status.isFile()) this.#start = bytesAt(descriptor, 0, SAMPLE_SIZE);
    this.#ends = status.isFile() && lacksBirthTime(status) && this.#endsAt(path);
  }

  /**
   * Whether a status describes this file. That is certain only while the file is open, when its inode cannot be reused.
   */
  matchesStatus(status: BigIntStats): boolean {
    return this.#hasInodeOf(status) && (status.birthtimeNs === this.#birth || this.#ends !== false);
  }

  /** Whether a new descriptor, opened at `path`, is of the same file. */
  matchesDescriptor(descriptor: number, path: string | Buffer): boolean {
    const status = fstatSync(descriptor, { bigint: true });
    if (!this.matchesStatus(status)) return false;
    if (status.birthtimeNs !== this.#birth) return this.#ends === this.#endsAt(path);
    return !this.#start || this.#start.equals(bytesAt(descriptor, 0, this.#start.length));
  }

  #hasInodeOf({ dev, ino }: BigIntStats): boolean {
    return dev === this.#device && ino === this.#inode;
  }

  /** Digests both ends of the first `#size` bytes. It opens the path, since a writer's descriptor may not read. */
  #endsAt(path: string | Buffer): string | false {
    return orFalse(() => {
      const descriptor = openSync(path, constants.O_RDONLY | constants.O_NONBLOCK);
      try {
        if (!this.#hasInodeOf(fstatSync(descriptor, { bigint: true }))) return false;
        const length = Math.min(this.#size, END_SIZE);
        const ends = [0, this.#size - length].map((position) => bytesAt(descriptor, position, length));
        return createHash('sha256').update(Buffer.concat(ends)).digest('base64');
      } finally {
        closeSync(descriptor);
      }
    });
  }
}
