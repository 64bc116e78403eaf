import { OverflowException } from '../../core/exceptions/OverflowException';
import { UnexpectedValueException } from '../../core/exceptions/UnexpectedValueException';
import type { ByteFile } from '../bytes/ByteFile';
import { orFalse } from '../paths/paths';
import { Codec, LONGEST_CHARACTER } from './Codec';
import { endsLinesWithCr, looksLikeUtf16, mayBecomeMark, readMark } from './sniffing';

const BLOCK_SIZE = 64 * 1024;
const MAX_RECORD_SIZE = 64 * 1024 * 1024;
const NO_BYTES = new Uint8Array(0);

/** Reads a file as text or as bytes, at one position, holding one block. */
export class TextFile {
  readonly file: ByteFile;
  /** As in PHP, the end is only known once a read has tried to go past it. */
  atEnd = false;

  readonly #given: Codec | undefined;
  /** The codec in force, once the start of the file has been seen. */
  #codec: Codec | undefined;
  #writing: Codec | undefined;
  #pipeStart: Uint8Array | undefined;
  #markLength = 0;
  #crEndsLines: boolean | undefined;

  /** The bytes in hand, from the file offset `#offset` on. */
  #bytes: Uint8Array = NO_BYTES;
  #offset = 0;
  /** The text of the first `#decoded` of those bytes, and how much of it has been read. */
  #text = '';
  #decoded = 0;
  #index = 0;

  /** The number of the line being read, or `NaN` after a jump. */
  #line = 1;
  /** The characters of the line or record being read, and the offset at which it first ran into a new block. */
  #recordLength = 0;
  #recordOffset: number | undefined;
  #recordLine = 1;

  constructor(file: ByteFile, encoding: string | undefined) {
    this.#given = encoding === undefined ? undefined : new Codec(encoding);
    this.file = file;
  }

  /** The number of the line about to be read, from 1, or `NaN` after a jump. */
  get line(): number {
    return this.#line;
  }

  /**
   * The bytes of `text` in the encoding that the file's byte-order mark names, or else the option.
   *
   * @throws `ValueError` if the encoding lacks one of the characters.
   */
  encode(text: string): Uint8Array {
    return (this.#writing ??= this.#codec ?? this.#codecForWriting()).encode(text, this.file.path);
  }

  #codecForWriting(): Codec {
    const start = new Uint8Array(LONGEST_CHARACTER);
    // A file that may only be written shows no mark.
    const length = (this.file.isSeekable && orFalse(() => this.file.read(start, 0))) || 0;
    const [marked] = readMark(start.subarray(0, length)) ?? [];
    if (marked === 'utf-32') throw this.#undecodable('is UTF-32, which is not supported; convert it', 'utf-8');
    return marked ? new Codec(marked) : (this.#given ?? new Codec('utf-8'));
  }

  /** The offset in bytes. */
  tell(): number {
    if (this.#index) {
      const read = this.#text.slice(0, this.#index);
      const isWhole = read.length === this.#text.length;
      const length = isWhole
        ? this.#decoded
        : this.#decoded === this.#text.length
          ? read.length
          : this.#codec!.byteLength(read, this.#bytes);
      this.#text = this.#text.slice(this.#index);
      this.#index = 0;
      this.#decoded -= length;
      this.#drop(length);
    }
    return this.#offset;
  }

  /** Goes to an offset in bytes. At 0 the file is looked at anew. */
  seek(offset: number): void {
    this.#forgetText();
    this.#bytes = NO_BYTES;
    this.#offset = offset;
    this.#line = offset ? NaN : 1;
    this.atEnd = false;
    if (offset) return;
    this.#codec = this.#writing = this.#crEndsLines = undefined;
    this.file.restart();
  }

  /** Up to `length` raw bytes. */
  readBytes(length: number): Uint8Array {
    // The start of a pipe cannot be looked at later.
    if (!this.file.isSeekable && !this.#codec) this.#readStart();
    this.tell();
    this.#forgetText();
    this.#line = NaN;
    const parts: Uint8Array[] = [];
    for (let left = length; left > 0 && !(this.atEnd = !this.#bytes.length && !this.#readBlock());) {
      const part = this.#bytes.subarray(0, left);
      parts.push(part);
      left -= part.length;
      this.#drop(part.length);
    }
    return Buffer.concat(parts);
  }

  /** One character, or `undefined` at the end. */
  readCharacter(): string | undefined {
    return this.readLine(1);
  }

  /**
   * The next line with its line end, cut at `limit` characters unless that is 0. It is `undefined` at the end.
   *
   * @param continues - Whether it belongs to the same record as the last one.
   */
  readLine(limit: number, continues = false): string | undefined {
    if (!continues) {
      this.#recordLength = 0;
      this.#recordOffset = undefined;
      this.#recordLine = this.#line;
    }
    let line = '';
    while (this.#index < this.#text.length || this.#decodeBlock()) {
      const text = this.#text;
      const start = this.#index;
      const room = limit ? start + limit - line.length : Infinity;
      const cut = limit && room < text.length ? room + Number(text.codePointAt(room - 1)! > 0xffff) : text.length;
      const end = this.#lineEnd(cut < text.length ? text.slice(0, cut + 1) : text, start);
      const isComplete = end > 0 && end <= cut;
      this.#index = isComplete ? end : cut;
      line += text.slice(start, this.#index);
      this.#recordLength += this.#index - start;
      if (this.#recordLength > MAX_RECORD_SIZE) throw this.#tooLong();
      if (isComplete) this.#line++;
      if (isComplete || this.#index >= room) return line;
    }
    return line || undefined;
  }

  /** Whether `line` has a line end. */
  endsLine(line: string): boolean {
    return line.endsWith('\n') || (this.#crEndsLines === true && line.endsWith('\r'));
  }

  /** Whether `line` is a line end and nothing else. */
  isBlank(line: string): boolean {
    return line.length === 1 ? this.endsLine(line) : line === '\r\n';
  }

  /** The index after the next line end, or 0. */
  #lineEnd(text: string, start: number): number {
    if (!this.#crEndsLines) return text.indexOf('\n', start) + 1;
    const lineEnd = /\r\n?|\n/g;
    lineEnd.lastIndex = start;
    return lineEnd.test(text) ? lineEnd.lastIndex : 0;
  }

  /** Replaces the text, all of which has been read, with the next. */
  #decodeBlock(): boolean {
    const offset = this.tell();
    if (offset - (this.#recordOffset ??= offset) > MAX_RECORD_SIZE) throw this.#tooLong();
    const codec = this.#codec ?? this.#detectCodec();
    if (this.#offset < this.#markLength) {
      while (this.#bytes.length < this.#markLength - this.#offset && this.#readBlock());
      this.#drop(this.#markLength - this.#offset);
    }
    let [text, length] = codec.decodeStart(this.#bytes);
    // A CR at the end may be half of a CRLF.
    const isUnsure = (): boolean => text.endsWith('\r') && this.#crEndsLines !== false;
    while (
      (!text || (text === '\r' && isUnsure())) &&
      this.#bytes.length - length < LONGEST_CHARACTER &&
      this.#readBlock()
    ) {
      [text, length] = codec.decodeStart(this.#bytes);
    }
    if (text.length > 1 && isUnsure()) {
      text = text.slice(0, -1);
      length -= codec.name.startsWith('utf-16') ? 2 : 1;
    }
    if (!text && this.#bytes.length) throw this.#undecodable(`is not valid ${codec.name}`, 'windows-1252');

    this.#crEndsLines ??= endsLinesWithCr(text);
    this.#text = text;
    this.#decoded = length;
    this.atEnd = !text;
    return !this.atEnd;
  }

  #detectCodec(): Codec {
    const start = this.#readStart();
    const [marked, markLength] = readMark(start) ?? [undefined, 0];
    if (marked === 'utf-32') throw this.#undecodable('is UTF-32, which is not supported; convert it', 'utf-8');
    if (!marked && !this.#given && looksLikeUtf16(start)) {
      throw this.#undecodable('looks like UTF-16 without a byte-order mark', start[0] ? 'utf-16le' : 'utf-16be');
    }
    this.#markLength = markLength;
    const codec = marked ? new Codec(marked) : (this.#given ?? new Codec('utf-8'));
    if (this.#offset) this.#crEndsLines = endsLinesWithCr(codec.decodeStart(start)[0].replace(/(?<=[^])\r$/, ''));
    return (this.#codec = codec);
  }

  /** The first block of the file, without moving. */
  #readStart(): Uint8Array {
    if (this.file.isSeekable && this.#offset) {
      const start = new Uint8Array(BLOCK_SIZE);
      return start.subarray(0, this.file.read(start, 0));
    }
    if (this.#offset) return this.#pipeStart!;
    while (mayBecomeMark(this.#bytes) && this.#readBlock());
    return (this.#pipeStart = this.#bytes);
  }

  /** Adds a block to the bytes in hand, and tells whether there was one. */
  #readBlock(): boolean {
    const kept = this.#bytes;
    const buffer = Buffer.allocUnsafeSlow(kept.length + BLOCK_SIZE);
    buffer.set(kept);
    const count = this.file.read(buffer.subarray(kept.length), this.#offset + kept.length);
    if (count) this.#bytes = buffer.subarray(0, kept.length + count);
    return count > 0;
  }

  #drop(length: number): void {
    this.#bytes = this.#bytes.subarray(length);
    this.#offset += length;
  }

  #forgetText(): void {
    this.#text = '';
    this.#index = this.#decoded = 0;
  }

  #place(line: number): string {
    return `"${this.file.path}", ${line ? `line ${line}` : `byte ${this.#offset}`}`;
  }

  #tooLong(): Error {
    return new OverflowException(
      `${this.#place(this.#recordLine)}: a line or record is over 64 MiB; is a quote left unclosed?`,
    );
  }

  #undecodable(problem: string, suggestion: string): Error {
    return new UnexpectedValueException(
      `${this.#place(this.#line)}: the text ${problem}. Pass the file's encoding as an option, such as { encoding: '${suggestion}' }`,
    );
  }
}
