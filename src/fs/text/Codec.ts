import { ValueError } from '../../core/exceptions/ValueError';

/** No character of a supported encoding is longer. */
export const LONGEST_CHARACTER = 4;

/** Strict decoding and encoding of one encoding, block by block. */
export abstract class Codec {
  /** @param name - The canonical label. */
  constructor(readonly name: string) {}

  /** The text of as many whole, valid characters as `bytes` starts with, and the number of bytes that they take. */
  abstract decodeStart(bytes: Buffer): [text: string, length: number];

  /** The number of bytes that `text` takes, given that `bytes` starts with it. */
  abstract byteLength(text: string, bytes: Buffer): number;

  /** The bytes of `text`, which is to be written to `path`. */
  abstract encode(text: string, path: string): Uint8Array;

  /** The length that the character at `index` claims to have. */
  protected abstract lengthAt(bytes: Buffer, index: number): number;

  /** Whether a character starts at `index`, whatever came before `bytes`. */
  protected abstract surelyStartsAt(bytes: Buffer, index: number): boolean;

  /**
   * How many bytes from `index` on are the rest of a character, or `undefined` if it takes earlier bytes to tell.
   *
   * @param bytes - A part of a file, from an even offset.
   * @param isFirst - Whether the text starts with it.
   */
  restOfCharacter(bytes: Buffer, index: number, isFirst: boolean): number | undefined {
    let start = index;
    while (start > 0 && !this.surelyStartsAt(bytes, start)) start--;
    if (!start && !isFirst) return undefined;
    let end = start;
    while (end < index) end = (start = end) + this.lengthAt(bytes, start);
    return end > index && this.decodeStart(bytes.subarray(start, end))[1] === end - start ? end - index : 0;
  }

  protected lacks(character: string, path: string): Error {
    const code = character.codePointAt(0)!.toString(16).toUpperCase().padStart(4, '0');
    const advice = /\p{Surrogate}/u.test(character) ? 'it is half of a character' : 'leave it out, or write UTF-8';
    return new ValueError(
      `Cannot write ${JSON.stringify(character)} (U+${code}) to "${path}" in ${this.name}; ${advice}`,
    );
  }
}
