import { RuntimeException } from '../../../core/exceptions/RuntimeException';
import type { ByteFile } from '../../bytes/ByteFile';
import type { TextFile } from '../../text/TextFile';

/** `fseek()` counts from the start. @category Constants */
export const SEEK_SET = 0;
/** `fseek()` counts from the current position. @category Constants */
export const SEEK_CUR = 1;
/** `fseek()` counts from the end. @category Constants */
export const SEEK_END = 2;

/** The stream side of an `SplFileObject`: the one position in bytes that its reads and writes share. */
export class ByteCursor {
  readonly #file: ByteFile;
  readonly #text: TextFile;
  /**
   * What `ftell()` adds to the offset of the next read. PHP's `ftell()` does not notice when an append, or truncating a
   * file in memory, moves the real position, and this reproduces the difference.
   */
  #skew = 0;

  constructor(file: ByteFile, text: TextFile) {
    this.#file = file;
    this.#text = text;
  }

  tell(): number {
    return this.#text.tell() + this.#skew;
  }

  /** Moves, and tells whether it could. */
  seek(offset: number, whence: number): boolean {
    const position = offset + this.#origin(whence);
    if (position < 0 || !this.#file.isSeekable) return false;
    this.#text.seek(position);
    this.#skew = 0;
    return true;
  }

  /** Tells that the line cursor is about to go back to the start. */
  rewinding(): void {
    if (this.#file.isSeekable) this.#skew = 0;
  }

  /** Writes all of `bytes`, and gives their number. */
  write(bytes: Uint8Array): number {
    if (!bytes.length) return 0;
    const file = this.#file;
    if (!file.mode.writes) {
      throw new RuntimeException(
        `Cannot write "${file.path}": the mode "${file.mode.name}" only reads; open it with "r+", "w" or "a"`,
      );
    }
    const start = this.#text.tell();
    const end = start + bytes.length;
    file.write(bytes, start);
    if (file.isSeekable) this.#readFrom(file.mode.appends && file.mode.reads ? file.stat().size : end);
    this.#skew += end - this.#text.tell();
    return bytes.length;
  }

  /** Sets the size, and tells whether it could. */
  truncate(size: number): boolean {
    const before = this.#text.tell();
    const after = this.#file.mode.writes ? this.#file.truncate(size, before) : undefined;
    if (after === undefined) return false;
    this.#readFrom(after);
    this.#skew += before - after;
    return true;
  }

  #origin(whence: number): number {
    if (whence === SEEK_SET) return 0;
    if (whence === SEEK_CUR) return this.tell();
    return whence === SEEK_END ? this.#file.stat().size : -Infinity;
  }

  /**
   * Drops the read buffer, which a write may have outdated. As in PHP, `eof()` stays as it is: only a seek resets it.
   */
  #readFrom(position: number): void {
    const { atEnd } = this.#text;
    this.#text.seek(position);
    this.#text.atEnd = atEnd;
  }
}
