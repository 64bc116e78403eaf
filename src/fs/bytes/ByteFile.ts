import type { Stats } from 'node:fs';
import type { Mode } from './Mode';

/**
 * The bytes behind an `SplFileObject`: a `DiskFile`, a `Pipe` or a `TempFile`. No write is lost when the program
 * ends: none is buffered, except as `StandardOutput` describes.
 */
export interface ByteFile {
  /** The name to give in messages. */
  readonly path: string;
  /** Where a file on disk is now, whatever the working directory has become. */
  readonly absolutePath?: string;
  readonly isSeekable: boolean;
  readonly mode: Mode;
  /** Whether a pipe has been written to, which its size does not tell. */
  readonly hasWritten?: boolean;
  /** Opens it, which may create or empty a file. It is apart from construction so that other checks can come first. */
  open(): void;
  /** Reads into `buffer`, and gives the number of bytes; 0 at the end. A pipe ignores `position`. */
  read(buffer: Uint8Array, position: number): number;
  /** Writes all of `bytes`. A pipe, or a file opened for appending, ignores `position`. */
  write(bytes: Uint8Array, position: number): void;
  /** Sets the size, and gives what becomes of `position`; `undefined` if this kind of file has no size. */
  truncate(size: number, position: number): number | undefined;
  stat(): Status;
  /** Called when reading starts again at the first byte. Only then may a reader switch to a file that replaced its own. */
  restart(): void;
  /** Called when a loop ends. Closes the descriptor if the file can be opened again. */
  release(): void;
  /** Closes the descriptor in any case, and discards a temporary file. */
  close(): void;
}

/** What is known of a file, on a disk or not. */
export type Status = Pick<
  Stats,
  'dev' | 'ino' | 'mode' | 'nlink' | 'uid' | 'gid' | 'rdev' | 'size' | 'blksize' | 'blocks' | `${'a' | 'm' | 'c'}timeMs`
>;

/** All that decoding needs of a file, or of a stream. */
export interface ByteSource extends Pick<ByteFile, 'path' | 'isSeekable' | 'restart'>, Partial<Pick<ByteFile, 'read'>> {
  /** For a stream, in place of `read()`: up to so many bytes, or none at the end. They are good until the next call. */
  borrow?(length: number): Buffer;
}

/**
 * What `borrow()` of a stream throws when its next bytes have not come yet. The decoder and the parsers keep their place, so
 * the call that it passes through can be made again.
 */
export const NOT_YET = new Error('The next bytes have not come yet');
