import { mustBe } from '../../core/checks';
import { ValueError } from '../../core/exceptions/ValueError';
import { orFalse } from '../paths/paths';

/** No character of a supported encoding is longer. */
export const LONGEST_CHARACTER = 4;

/** Strict decoding of one encoding, block by block. */
export class Codec {
  /** The canonical label. */
  readonly name: string;

  constructor(label: string) {
    const name = typeof label === 'string' && orFalse(() => new TextDecoder(label).encoding);
    // ISO-2022-JP has shift states, so it cannot be read from the middle.
    if (!name || name === 'iso-2022-jp') {
      throw new ValueError(
        mustBe('SplFileObject: encoding', 'a label such as "utf-8", "utf-16le" or "windows-1252"', label),
      );
    }
    this.name = name;
  }

  /** The text of as many whole, valid characters as `bytes` starts with, and the number of bytes that they take. */
  decodeStart(bytes: Uint8Array): [text: string, length: number] {
    return this.#decodeWhole(bytes) ?? this.#decodeWhole(bytes.subarray(0, this.#validLength(bytes)))!;
  }

  /** The number of bytes that `text` takes, given that `bytes` starts with it. */
  byteLength(text: string, bytes: Uint8Array): number {
    if (this.name === 'utf-8') return Buffer.byteLength(text);
    if (this.name.startsWith('utf-16')) return 2 * text.length;
    const decoder = this.#decoder();
    let length = 0;
    for (let decoded = 0; decoded < text.length; length++) {
      decoded += decoder.decode(bytes.subarray(length, length + 1), { stream: true }).length;
    }
    return length;
  }

  /** The bytes of `text`, which is to be written to `path`. */
  encode(text: string, path: string): Uint8Array {
    const isUnicode = this.name.startsWith('utf-');
    const lacking = (isUnicode ? /\p{Surrogate}/u : /[^\0-\x7f]/u).exec(text);
    if (lacking) throw new ValueError(`Cannot write ${JSON.stringify(lacking[0])} to "${path}" in ${this.name}`);
    if (!this.name.startsWith('utf-16')) return Buffer.from(text);
    const bytes = Buffer.from(text, 'utf16le');
    return this.name === 'utf-16be' ? bytes.swap16() : bytes;
  }

  #decoder(): InstanceType<typeof TextDecoder> {
    return new TextDecoder(this.name, { fatal: true, ignoreBOM: true });
  }

  /** Decodes all but a character that is cut off at the end. */
  #decodeWhole(bytes: Uint8Array): [string, number] | undefined {
    for (let length = bytes.length; length > bytes.length - LONGEST_CHARACTER && length >= 0; length--) {
      const decoder = this.#decoder();
      // Unless it streams, Node 20 reads windows-1252 as Latin-1, which has no euro sign.
      const text = orFalse(
        () => decoder.decode(bytes.subarray(0, length), { stream: this.name !== 'utf-8' }) + decoder.decode(),
      );
      if (text !== false) return [text, length];
    }
    return undefined;
  }

  /** The length of the longest start that holds no invalid sequence. */
  #validLength(bytes: Uint8Array): number {
    let valid = 0;
    for (let invalid = bytes.length; invalid - valid > 1;) {
      const middle = (valid + invalid) >> 1;
      if (orFalse(() => this.#decoder().decode(bytes.subarray(0, middle), { stream: true })) === false)
        invalid = middle;
      else valid = middle;
    }
    return valid;
  }
}
