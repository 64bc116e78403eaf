import type { ByteSource } from '../bytes/ByteFile';

export const BLOCK_SIZE = 64 * 1024;
const NO_BYTES = Buffer.alloc(0);

/** The read buffer of a `TextFile`: the bytes that have been read from the file and not yet consumed. */
export class ByteWindow {
  /** The buffered bytes. The first of them is at `offset` in the file. */
  bytes: Buffer = NO_BYTES;
  offset = 0;
  /** Whether the last read found nothing. */
  isDrained = false;

  readonly #file: ByteSource;
  /** The start of a pipe cannot be read again, so it is kept. */
  #pipeStart: Buffer = NO_BYTES;
  /** Whether `bytes` lies in a chunk of a stream, and is no copy. */
  #isBorrowed = false;

  constructor(file: ByteSource) {
    this.#file = file;
  }

  moveTo(offset: number): void {
    this.bytes = NO_BYTES;
    this.offset = offset;
  }

  /** Adds a block, and tells whether there was one. */
  extend(): boolean {
    const { length } = this.bytes;
    const bytes = this.#file.borrow ? this.#withBorrowed() : this.#withRead();
    this.isDrained = bytes.length === length;
    if (this.isDrained) return false;
    this.bytes = bytes;
    if (!this.#file.isSeekable && this.#pipeStart.length < BLOCK_SIZE) {
      this.#pipeStart = Buffer.concat([this.#pipeStart, bytes.subarray(length)]).subarray(0, BLOCK_SIZE);
    }
    return true;
  }

  drop(length: number): void {
    this.bytes = this.bytes.subarray(length);
    this.offset += length;
  }

  /** The first block of the file, or as much of it as has been read. */
  start(): Buffer {
    if (!this.#file.isSeekable) return this.#pipeStart;
    return this.offset ? this.peek(0, BLOCK_SIZE) : this.bytes;
  }

  /** Bytes from anywhere in a regular file, without moving. */
  peek(offset: number, length: number): Buffer {
    const buffer = Buffer.allocUnsafe(length);
    return buffer.subarray(0, this.#file.read!(buffer, offset));
  }

  #withRead(): Buffer {
    const kept = this.bytes;
    const buffer = Buffer.allocUnsafeSlow(kept.length + BLOCK_SIZE);
    buffer.set(kept);
    return buffer.subarray(0, kept.length + this.#file.read!(buffer.subarray(kept.length), this.offset + kept.length));
  }

  #withBorrowed(): Buffer {
    // The stream may use its chunk again once it is asked for the next.
    if (this.#isBorrowed) this.bytes = Buffer.from(this.bytes);
    this.#isBorrowed = false;
    const block = this.#file.borrow!(BLOCK_SIZE);
    this.#isBorrowed = this.bytes.length === 0;
    return this.#isBorrowed ? block : Buffer.concat([this.bytes, block]);
  }
}
