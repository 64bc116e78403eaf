import type { ByteSource } from './ByteSource';
import type { Mode } from './Mode';

/** The bytes behind an `SplFileObject`. No write is buffered, so none can be lost when the program ends. */
export interface ByteFile extends ByteSource {
  readonly mode: Mode;
  /** Opens it, which may create or empty a file. It is apart from construction so that other checks can come first. */
  open(): void;
  /** Writes all of `bytes`. A pipe, or a file opened for appending, ignores `position`. */
  write(bytes: Uint8Array, position: number): void;
  /** Sets the size, and gives what becomes of `position`; `undefined` if this kind of file has no size. */
  truncate(size: number, position: number): number | undefined;
  /** Tells that a pass is over: lets go of what can be had again. */
  release(): void;
  /** Lets go of everything. */
  close(): void;
}
