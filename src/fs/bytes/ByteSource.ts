import type { Stats } from 'node:fs';

/** What is known of a file, on a disk or not. */
export type Status = Pick<
  Stats,
  'dev' | 'ino' | 'mode' | 'nlink' | 'uid' | 'gid' | 'rdev' | 'size' | 'blksize' | 'blocks' | `${'a' | 'm' | 'c'}timeMs`
>;

/** The bytes that text is read from: a file, a pipe or memory. */
export interface ByteSource {
  /** The name to give in messages. */
  readonly path: string;
  readonly isSeekable: boolean;
  /** Reads into `buffer`, and gives the number of bytes; 0 at the end. A pipe ignores `position`. */
  read(buffer: Uint8Array, position: number): number;
  stat(): Status;
  /** Tells that a new pass begins, so that nothing read so far will be joined to what is read next. */
  restart(): void;
}
