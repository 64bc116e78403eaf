import { Codec } from './Codec';
import { correctionsOf } from './corrections';
import { loadIconv } from './iconv';

type Length = (lead: number, next: number) => number;

const isDigit = (byte: number): boolean => byte >= 0x30 && byte <= 0x39;
const doubleByte: Length = (lead) => (lead > 0x80 && lead < 0xff ? 2 : 1);
const chinese: Length = (lead, next) => (doubleByte(lead, next) === 1 ? 1 : isDigit(next) ? 4 : 2);

/** The gaps among the four-byte codes of GB18030, which the library reads as if they went on from the last range. */
const isUnassigned = (code: number): boolean => (code > 0x8431a439 && code < 0x90308130) || code > 0xe3329a35;

/** The length of a character by its first two bytes, in the encodings where it varies. */
const LENGTHS: Record<string, Length | undefined> = {
  big5: doubleByte,
  'euc-jp': (lead) => (lead === 0x8f ? 3 : lead > 0x7f ? 2 : 1),
  'euc-kr': doubleByte,
  gb18030: chinese,
  gbk: chinese,
  shift_jis: (lead, next) => (lead >= 0xa0 && lead < 0xe0 ? 1 : doubleByte(lead, next)),
};

const LIBRARY_NAMES: Record<string, string | undefined> = {
  'iso-8859-8-i': 'iso-8859-8',
  'x-mac-cyrillic': 'maccyrillic',
};

/**
 * An encoding from before Unicode. The library replaces what it cannot convert and tells no positions, so it is asked
 * about one character at a time, and its answers are kept.
 */
export class LegacyCodec extends Codec {
  readonly #iconv = loadIconv();
  readonly #libraryName = LIBRARY_NAMES[this.name] ?? this.name;
  readonly #length = LENGTHS[this.name];
  readonly #corrections = correctionsOf(this.name);
  /** The text of each code met so far; it is empty if the code is not valid. */
  readonly #characters = new Map(this.#corrections);

  decodeStart(bytes: Buffer): [string, number] {
    // No code has more UTF-16 units than bytes.
    const units = Buffer.allocUnsafe(2 * bytes.length);
    let filled = 0;
    let index = 0;
    while (index < bytes.length) {
      const length = this.lengthAt(bytes, index);
      const character = index + length <= bytes.length && this.#characterAt(bytes, index, length);
      if (!character) break;
      for (let unit = 0; unit < character.length; unit++) {
        const code = character.charCodeAt(unit);
        units[filled++] = code;
        units[filled++] = code >> 8;
      }
      index += length;
    }
    return [units.toString('utf16le', 0, filled), index];
  }

  byteLength(text: string, bytes: Buffer): number {
    let index = 0;
    for (let units = 0, length; units < text.length; index += length) {
      units += this.#characterAt(bytes, index, (length = this.lengthAt(bytes, index))).length;
    }
    return index;
  }

  encode(text: string, path: string): Uint8Array {
    return (
      this.#encodeExactly(text) ??
      Buffer.concat(
        Array.from(text, (character) => {
          const bytes = this.#encodeExactly(character) ?? this.#encodeCorrected(character);
          if (!bytes) throw this.lacks(character, path);
          return bytes;
        }),
      )
    );
  }

  protected lengthAt(bytes: Buffer, index: number): number {
    return this.#length && bytes[index] > 0x7f ? this.#length(bytes[index], bytes[index + 1]) : 1;
  }

  protected surelyStartsAt(bytes: Buffer, index: number): boolean {
    // An ASCII byte is a character or the end of one, but for a digit in GB18030.
    return !this.#length || (bytes[index - 1] < 0x80 && !isDigit(bytes[index - 1]));
  }

  #characterAt(bytes: Buffer, index: number, length: number): string {
    const code = length === 1 ? bytes[index] : bytes.readUIntBE(index, length);
    if (code < 0x80) return String.fromCharCode(code);
    let character = this.#characters.get(code);
    if (character === undefined) {
      // GBK is read as its superset.
      const table = this.name === 'gbk' ? 'gb18030' : this.#libraryName;
      character = this.#iconv.decode(bytes.subarray(index, index + length), table, { stripBOM: false });
      // Windows reads the gaps of its code pages from 0x80 to 0x9F as control characters.
      const isControl = code < 0xa0 && this.name.startsWith('windows-');
      if (character.includes('\ufffd') || isUnassigned(code)) character = isControl ? String.fromCharCode(code) : '';
      // There are over a million codes of four bytes.
      if (length < 4) this.#characters.set(code, character);
    }
    return character;
  }

  #encodeExactly(text: string): Buffer | undefined {
    return this.#ifReadAs(text, this.#iconv.encode(text, this.#libraryName));
  }

  #encodeCorrected(character: string): Buffer | undefined {
    const code = this.#corrections.find(([, known]) => known === character)?.[0];
    if (code === undefined) return this.#ifReadAs(character, Buffer.from(character, 'latin1'));
    return Buffer.from(code.toString(16), 'hex');
  }

  #ifReadAs(text: string, bytes: Buffer): Buffer | undefined {
    return this.decodeStart(bytes)[0] === text ? bytes : undefined;
  }
}
