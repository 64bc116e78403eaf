import { isAnyArrayBuffer } from 'node:util/types';
import { UnexpectedValueException } from '../../../core/exceptions/UnexpectedValueException';
import { mustBe } from '../../../core/internal/checks';
import { type ByteSource, NOT_YET } from '../../bytes/ByteFile';
import { loneSurrogate } from '../../text/unicode';

const NO_BYTES = Buffer.alloc(0);

/** The chunks of a stream, as a pipe that throws `NOT_YET` where a real one would wait. Strings become UTF-8. */
export class StreamBytes implements ByteSource {
  readonly isSeekable = false;
  #chunk: Buffer = NO_BYTES;
  #hasEnded = false;
  /** The text from the first half character on. It waits for its other half, which may start the next string. */
  #held = '';

  constructor(readonly path: string) {}

  /** Takes the next chunk, once `borrow()` has used up the last. */
  add(chunk: unknown): void {
    if (typeof chunk === 'string') return this.#addText(this.#held + chunk);
    if (this.#held) throw this.#halfCharacter();
    if (ArrayBuffer.isView(chunk)) this.#chunk = Buffer.from(chunk.buffer, chunk.byteOffset, chunk.byteLength);
    else if (isAnyArrayBuffer(chunk)) this.#chunk = Buffer.from(chunk);
    else throw new TypeError(mustBe(`"${this.path}": each chunk`, 'a Uint8Array or a string', chunk));
  }

  end(): void {
    this.#hasEnded = true;
  }

  borrow(length: number): Buffer {
    const part = this.#chunk.subarray(0, length);
    if (!part.length) {
      if (this.#held.length > (this.#hasEnded ? 0 : 1)) throw this.#halfCharacter();
      if (!this.#hasEnded) throw NOT_YET;
    }
    this.#chunk = this.#chunk.subarray(part.length);
    return part;
  }

  restart(): void {}

  #addText(text: string): void {
    const lone = loneSurrogate(text);
    this.#held = lone < 0 ? '' : text.slice(lone);
    this.#chunk = Buffer.from(lone < 0 ? text : text.slice(0, lone));
  }

  #halfCharacter(): Error {
    return new UnexpectedValueException(`"${this.path}": a string has half of a character, a lone surrogate`);
  }
}
