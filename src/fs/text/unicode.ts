// The codecs for UTF-8 and UTF-16, which need no library.

import { isAscii, isUtf8 } from 'node:buffer';
import { Codec } from './Codec';

const LONE_SURROGATE = /\p{Surrogate}/u;

/** The index of the first half of a character that lacks its other half, or -1. */
export function loneSurrogate(text: string): number {
  // Node 20 has the method; the ES2022 types do not.
  return (text as string & { isWellFormed(): boolean }).isWellFormed() ? -1 : text.search(LONE_SURROGATE);
}

class Utf8 extends Codec {
  decodeStart(bytes: Buffer): [string, number] {
    if (isAscii(bytes)) return [bytes.toString('latin1'), bytes.length];
    let length = this.#wholeLength(bytes, bytes.length);
    if (!isUtf8(bytes.subarray(0, length))) {
      length = 0;
      for (let next; (next = length + this.lengthAt(bytes, length)) <= bytes.length; length = next) {
        if (bytes[length] > 0x7f && !isUtf8(bytes.subarray(length, next))) break;
      }
    }
    return [bytes.toString('utf8', 0, length), length];
  }

  byteLength(text: string): number {
    return Buffer.byteLength(text);
  }

  encode(text: string, path: string): Uint8Array {
    const lone = loneSurrogate(text);
    if (lone >= 0) throw this.lacks(text[lone], path);
    return Buffer.from(text);
  }

  protected lengthAt(bytes: Buffer, index: number): number {
    const lead = bytes[index];
    return lead >= 0xf0 ? 4 : lead >= 0xe0 ? 3 : lead >= 0xc0 ? 2 : 1;
  }

  protected surelyStartsAt(bytes: Buffer, index: number): boolean {
    return (bytes[index] & 0xc0) !== 0x80;
  }

  /** The length without a character that is cut off at `end`. */
  #wholeLength(bytes: Buffer, end: number): number {
    let last = end - 1;
    while (last > 0 && !this.surelyStartsAt(bytes, last)) last--;
    return last + this.lengthAt(bytes, last) > end ? last : end;
  }
}

class Utf16 extends Codec {
  /** Which byte of a unit is the high one. */
  readonly #high = this.name === 'utf-16le' ? 1 : 0;

  decodeStart(bytes: Buffer): [string, number] {
    const units = bytes.subarray(0, bytes.length & ~1);
    const text = (this.#high ? units : Buffer.from(units).swap16()).toString('utf16le');
    const lone = loneSurrogate(text);
    return lone < 0 ? [text, units.length] : [text.slice(0, lone), 2 * lone];
  }

  byteLength(text: string): number {
    return 2 * text.length;
  }

  encode(text: string, path: string): Uint8Array {
    const lone = loneSurrogate(text);
    if (lone >= 0) throw this.lacks(text[lone], path);
    const bytes = Buffer.from(text, 'utf16le');
    return this.#high ? bytes : bytes.swap16();
  }

  protected lengthAt(bytes: Buffer, index: number): number {
    return (bytes[index + this.#high] & 0xfc) === 0xd8 ? 4 : 2;
  }

  protected surelyStartsAt(bytes: Buffer, index: number): boolean {
    return index % 2 === 0 && (bytes[index + this.#high] & 0xfc) !== 0xdc;
  }
}

export const UTF_8: Codec = new Utf8('utf-8');
export const UTF_16LE: Codec = new Utf16('utf-16le');
export const UTF_16BE: Codec = new Utf16('utf-16be');
