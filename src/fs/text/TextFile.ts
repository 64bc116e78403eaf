import { OverflowException } from '../../core/exceptions/OverflowException';
import { UnexpectedValueException } from '../../core/exceptions/UnexpectedValueException';
import { type ByteFile, type ByteSource, NOT_YET } from '../bytes/ByteFile';
import { orFalse } from '../paths/paths';
import { BomWriter } from './BomWriter';
import { ByteWindow } from './ByteWindow';
import { type Codec, LONGEST_CHARACTER } from './Codec';
import { asksForBom, codecFor } from './labels';
import { LineEndDetector } from './LineEndDetector';
import { guessUtf16, mayBecomeBom, readBom, SAMPLE_SIZE } from './sniffing';
import { excerpt } from './strings';
import { UTF_8 } from './unicode';

export const MAX_RECORD_SIZE = 64 * 1024 * 1024;
const ANY_LINE_END = /\r\n?|\n/g;

const adviseOption = (encoding: string): string =>
  `Pass the file's encoding as an option, such as { encoding: '${encoding}' }`;

const isWritable = (file: ByteSource): file is ByteFile => (file as Partial<ByteFile>).mode?.writes === true;

/** A line as a range of a longer text, which saves copying it. */
export interface LineSpan {
  text: string;
  start: number;
  end: number;
}

/**
 * Decodes a `ByteFile` block by block and splits it into lines. Reads of text and of raw bytes share one position,
 * which `tell()` works out in bytes only when it is asked.
 */
export class TextFile<F extends ByteSource = ByteFile> {
  readonly file: F;
  /** As in PHP, the end is only known once a read has tried to go past it. */
  atEnd = false;

  readonly #window: ByteWindow;
  readonly #encoding: string | undefined;
  /** The codec that the `encoding` option names. */
  #given: Codec | undefined;
  /** The codec in force, once the start of the file has been seen. */
  #codec: Codec | undefined;
  /** The codec for writing, once `encode()` has chosen it. */
  #writing: Codec | undefined;
  /** Set if the `encoding` option asks for a byte-order mark to be written. */
  readonly #bomWriter: BomWriter | undefined;
  #bomLength = 0;
  #mayBeUtf16 = false;
  #lineEnds = new LineEndDetector();
  /** Set if a seek or a read of raw bytes has moved the position since text was last decoded. */
  #jump: 'seek' | 'bytes' | undefined;

  /** The text of the first `#decoded` bytes of the window, and how much of it has been read. */
  #text = '';
  #decoded = 0;
  #index = 0;
  /** How much of the coming block `#lineEnds` has seen. */
  #scanned = 0;
  /** The start of the line that was being read when a stream ran out of bytes. */
  #unfinished = '';

  #line = 1;
  /** The characters of the line or record being read, and the offset at which it first ran into a new block. */
  #recordLength = 0;
  #recordOffset: number | undefined;
  #recordLine = 1;

  constructor(file: F, encoding: string | undefined) {
    this.#given = encoding === undefined ? undefined : codecFor(encoding);
    this.#encoding = encoding;
    this.file = file;
    this.#window = new ByteWindow(file);
    if (encoding && asksForBom(encoding) && isWritable(file)) this.#bomWriter = new BomWriter(file);
  }

  /** The number of the line about to be read, from 1, or `NaN` after a jump. */
  get line(): number {
    return this.#line;
  }

  /**
   * The bytes of `text` in the encoding that the file's byte-order mark names, or else the option. If that is
   * `utf-8-sig` and the text would start the file, this writes the mark and moves past it; the bytes never include it.
   *
   * @throws `ValueError` if the encoding lacks one of the characters.
   */
  encode(text: string): Uint8Array {
    if (!this.#writing) {
      // The byte-order mark of a write-only file cannot be read, so the option decides.
      const start = this.file.isSeekable && orFalse(() => this.#window.peek(0, LONGEST_CHARACTER));
      this.#writing = this.#codec ?? this.#encodingOf(start || new Uint8Array(0))[0];
    }
    const bytes = this.#writing.encode(text, this.file.path);
    if (this.#bomWriter && this.#writing === UTF_8) {
      const length = this.#bomWriter.writeBefore(text, this.tell());
      const { atEnd } = this;
      if (length && this.file.isSeekable) this.seek(length);
      this.atEnd = atEnd;
    }
    return bytes;
  }

  /** Overrules the `encoding` option, before the first read: the bytes were made of strings. */
  assumeUtf8(): void {
    this.#given = UTF_8;
  }

  /** Another reader of the same text, at its start. `file` is for one that cannot be read through its own descriptor. */
  fromStart(file = this.file): TextFile<F> {
    return new TextFile(file, this.#encoding);
  }

  /** The offset in bytes. */
  tell(): number {
    if (this.#index) {
      const length =
        this.#index === this.#text.length
          ? this.#decoded
          : this.#decoded === this.#text.length
            ? this.#index
            : this.#codec!.byteLength(this.#text.slice(0, this.#index), this.#window.bytes);
      this.#text = this.#text.slice(this.#index);
      this.#index = 0;
      this.#decoded -= length;
      this.#window.drop(length);
    }
    return this.#window.offset;
  }

  /** Goes to an offset in bytes. At 0 the file is looked at anew. */
  seek(offset: number): void {
    this.#leaveText('seek');
    this.#window.moveTo(offset);
    this.atEnd = false;
    if (offset) return;
    this.#line = 1;
    this.#codec = this.#writing = this.#jump = undefined;
    this.#lineEnds = new LineEndDetector();
    this.file.restart();
  }

  /** Up to `length` raw bytes. */
  readBytes(length: number): Uint8Array {
    const window = this.#window;
    this.tell();
    this.#leaveText('bytes');
    const parts: Uint8Array[] = [];
    for (let left = length; left > 0 && !(this.atEnd = !window.bytes.length && !window.extend());) {
      const part = window.bytes.subarray(0, left);
      parts.push(part);
      left -= part.length;
      window.drop(part.length);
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
    const { text, start, end } = this.readSpan(limit, continues);
    return start < end ? excerpt(text, start, end) : undefined;
  }

  /** Like `readLine()`, without a copy. The span is empty at the end. */
  readSpan(limit: number, continues = false): LineSpan {
    let earlier = this.#unfinished;
    if (!continues && !earlier) {
      this.#recordLength = 0;
      this.#recordOffset = undefined;
      this.#recordLine = this.#line;
    }
    while (this.#index < this.#text.length || this.#decodeBlockAfter(earlier)) {
      const text = this.#text;
      const start = this.#index;
      const room = limit ? start + limit - earlier.length : text.length + 1;
      const cut = room < text.length ? room + Number(text.codePointAt(room - 1)! > 0xffff) : text.length;
      const lineEnd = this.#lineEnd(cut < text.length ? text.slice(0, cut + 1) : text, start);
      const isComplete = lineEnd > 0 && lineEnd <= cut;
      const end = (this.#index = isComplete ? lineEnd : cut);
      this.#recordLength += end - start;
      if (this.#recordLength > MAX_RECORD_SIZE) throw this.#tooLong();
      if (isComplete) this.#line++;
      const isLast = isComplete || end >= room;
      if (isLast && !earlier) return { text, start, end };
      earlier += text.slice(start, end);
      if (isLast) break;
    }
    return { text: earlier, start: 0, end: earlier.length };
  }

  /** Whether `line`, up to `end`, has a line end. */
  endsLine(line: string, end = line.length): boolean {
    const last = line[end - 1];
    return last === '\n' || (last === '\r' && this.#lineEnds.crEndsLines === true);
  }

  /** Whether `line`, from `start` to `end`, is a line end and nothing else. */
  isBlank(line: string, start = 0, end = line.length): boolean {
    return end - start === 1 ? this.endsLine(line, end) : end - start === 2 && line.startsWith('\r\n', start);
  }

  /** The index after the next line end, or 0. */
  #lineEnd(text: string, start: number): number {
    if (!this.#lineEnds.crEndsLines) return text.indexOf('\n', start) + 1;
    ANY_LINE_END.lastIndex = start;
    return ANY_LINE_END.test(text) ? ANY_LINE_END.lastIndex : 0;
  }

  #decodeBlockAfter(earlier: string): boolean {
    this.#unfinished = '';
    try {
      return this.#decodeBlock();
    } catch (error) {
      if (error === NOT_YET) this.#unfinished = earlier;
      throw error;
    }
  }

  /** Decodes the next block once all of `#text` has been read. Gives `false` at the end of the file. */
  #decodeBlock(): boolean {
    const window = this.#window;
    const offset = this.tell();
    if (offset - (this.#recordOffset ??= offset) > MAX_RECORD_SIZE) throw this.#tooLong();
    const codec = this.#codec ?? this.#detectCodec();
    this.#skip(offset < this.#bomLength ? this.#bomLength - offset : this.#restOfCharacter(codec));
    if (this.#jump && this.#lineEnds.crEndsLines === undefined) this.#catchUpOnLineEnds(codec);
    this.#jump = undefined;

    const [text, length] = this.#decodeEnough(codec);
    if (this.#mayBeUtf16) this.#refuseUtf16();
    this.#scanned = 0;
    if (!text && window.bytes.length) throw this.#invalid(codec);
    this.#text = text;
    this.#decoded = length;
    this.atEnd = !text;
    return !this.atEnd;
  }

  /** Reads until there is text that can be split into lines, and no further, since a pipe would wait. */
  #decodeEnough(codec: Codec): [text: string, length: number] {
    const window = this.#window;
    const lineEnds = this.#lineEnds;
    for (;;) {
      const [text, length] = codec.decodeStart(window.bytes);
      lineEnds.scan(text.slice(this.#scanned));
      this.#scanned = text.length;
      // A CR at the end may be half of a CRLF.
      const isUnsure = lineEnds.crEndsLines && text.endsWith('\r');
      if (isUnsure && text.length > 1) return [text.slice(0, -1), length - codec.encode('\r', '').length];
      if (text && !isUnsure && !lineEnds.isWaiting) return [text, length];
      if (window.bytes.length - length >= LONGEST_CHARACTER || !window.extend()) {
        if (lineEnds.isWaiting) lineEnds.settle();
        return [text, length];
      }
    }
  }

  #detectCodec(): Codec {
    const window = this.#window;
    if (!this.file.isSeekable || !window.offset) while (mayBecomeBom(window.start()) && window.extend());
    const start = window.start();
    const [codec, bomLength] = this.#encodingOf(start);
    this.#bomLength = bomLength;
    this.#mayBeUtf16 = !bomLength && !this.#given;
    if (this.#mayBeUtf16) this.#refuseUtf16(start);
    return (this.#codec = codec);
  }

  #encodingOf(start: Uint8Array): [codec: Codec, bomLength: number] {
    const [codec, bom] = readBom(start) ?? [this.#given ?? UTF_8, []];
    if (codec === 'utf-32') throw this.#undecodable('is UTF-32, which is not supported', 'Convert it to UTF-8');
    return [codec, bom.length];
  }

  /**
   * Throws if a file without a byte-order mark looks like UTF-16. That takes a full sample, which a pipe may not have
   * delivered yet: if what has come looks like UTF-16 this waits for more, and otherwise the next block checks again.
   */
  #refuseUtf16(start = this.#window.start()): void {
    const window = this.#window;
    for (; ; start = window.start()) {
      const isFull = this.file.isSeekable || window.isDrained || start.length >= SAMPLE_SIZE;
      const guess = guessUtf16(start, isFull);
      if (guess && isFull)
        throw this.#undecodable('looks like UTF-16 without a byte-order mark', adviseOption(guess.name));
      this.#mayBeUtf16 = !isFull;
      if (!guess) return;
      window.extend();
    }
  }

  /** How much is left of the character that a seek has landed in. */
  #restOfCharacter(codec: Codec): number {
    if (this.#jump !== 'seek') return 0;
    const { offset } = this.#window;
    for (let reach = 64 + (offset % 2); reach < MAX_RECORD_SIZE; reach += 2 * reach) {
      const from = Math.max(this.#bomLength, offset - reach);
      const around = this.#window.peek(from, offset - from + LONGEST_CHARACTER);
      if (around.length <= offset - from) return 0;
      const rest = codec.restOfCharacter(around, offset - from, from === this.#bomLength);
      if (rest !== undefined) return rest;
    }
    throw this.#tooLong();
  }

  /** The start of the file decides what ends a line, even if it has been jumped over. */
  #catchUpOnLineEnds(codec: Codec): void {
    const { offset } = this.#window;
    const start = this.#window.start();
    const lineEnds = (this.#lineEnds = new LineEndDetector());
    lineEnds.scan(codec.decodeStart(start.subarray(this.#bomLength, offset))[0]);
    if (offset > start.length && lineEnds.isWaiting) lineEnds.settle();
  }

  #skip(length: number): void {
    while (this.#window.bytes.length < length && this.#window.extend());
    this.#window.drop(length);
  }

  #leaveText(jump: 'seek' | 'bytes'): void {
    this.#text = '';
    this.#index = this.#decoded = this.#scanned = 0;
    this.#line = NaN;
    this.#jump = jump;
  }

  #describePosition(line: number): string {
    return `"${this.file.path}", ${line ? `line ${line}` : `byte ${this.#window.offset}`}`;
  }

  #tooLong(): Error {
    return new OverflowException(
      `${this.#describePosition(this.#recordLine)}: a line or record is over 64 MiB; is a quote left unclosed?`,
    );
  }

  #invalid(codec: Codec): Error {
    const advice = this.#bomLength
      ? 'Its byte-order mark names that encoding and overrules any option, so correct the bytes or remove the mark'
      : adviseOption('windows-1252');
    return this.#undecodable(`is not valid ${codec.name}`, advice);
  }

  #undecodable(problem: string, advice: string): Error {
    return new UnexpectedValueException(`${this.#describePosition(this.#line)}: the text ${problem}. ${advice}`);
  }
}
