import { isUint8Array } from 'node:util/types';
import { COMPARED, DESCRIBE } from '../../core/internal/showing';
import type { Rewinding } from '../../core/internal/rewinding';
import { recordMethods } from '../../core/internal/overrides';
import { mustBe, requireInteger, requireType } from '../../core/internal/checks';
import type { RecursiveIterator, SeekableIterator, Source } from '../../core/interfaces';
import type { IteratorBase } from '../../core/IteratorBase';
import { RELEASE, REWINDING } from '../../core/internal/symbols';
import type { Traversable } from '../../core/Traversable';
import type { ByteFile } from '../bytes/ByteFile';
import { byteFileAt } from '../bytes/byteFileAt';
import { parseMode } from '../bytes/Mode';
import { CsvDialect, type CsvRow } from '../csv/CsvDialect';
import { type CsvField, fieldsOf, formatRow } from '../csv/format';
import { ENTRY } from '../paths/PathEntry';
import { checkReadOptions, type ReadRecordsOptions, type WriteRecordsOptions } from '../records/options';
import { FileRecords, type RecordIterator } from '../records/RecordIterator';
import { writeRecords } from '../records/writeRecords';
import { ByteCursor, SEEK_SET } from './internal/ByteCursor';
import { type FileOptions, optionsOf, setDefaultFileClass } from './internal/fileClass';
import { type FileStatus, toFileStatus } from './FileStatus';
import { LineCursor } from './internal/LineCursor';
import { addTraversableMembers } from './internal/addTraversableMembers';
import { type PathSource, toNonEmptyPath } from '../paths/paths';
import { SplFileInfo } from './SplFileInfo';
import { textOf } from './internal/TempText';
import type { TextFile } from '../text/TextFile';

export interface SplFileObject<V> extends Traversable<V, number> {}

/**
 * Reads a file line by line, or as CSV, in constant memory, and writes it. Keys are line numbers from 0. As in PHP, a
 * file that ends in a newline has an empty last line unless `READ_AHEAD`, `SKIP_EMPTY` and `DROP_NEW_LINE` are set.
 *
 * The text is decoded strictly, and a byte-order mark is dropped. A regular file is open until a pass ends, and is opened
 * again when needed. A pipe, or `php://stdin`, allows one pass and is open until its end or `close()`. Writes are not
 * buffered, so no file has to be closed.
 *
 * @typeParam V - `string` for lines, or {@link CsvRow} if you set `READ_CSV` yourself. {@link readCsv} does both. A
 *   subclass that overrides `current()` names what it returns.
 * @example
 * ```ts
 * for (const [name, price] of new SplFileObject('prices.csv').readCsv()) console.log(name, price); // → tea, green 2
 * ```
 * @category Files
 */
export class SplFileObject<V = string>
  extends SplFileInfo
  implements RecursiveIterator<V, number>, SeekableIterator<V, number>
{
  static {
    addTraversableMembers(this.prototype);
    setDefaultFileClass(this);
  }

  /** Leave the line end off each line. */
  static readonly DROP_NEW_LINE = 1;
  /** Read each line as the cursor moves to it. `SKIP_EMPTY` needs this to skip the last line. */
  static readonly READ_AHEAD = 2;
  /** Skip lines that are empty, which takes `DROP_NEW_LINE` for all but the last. */
  static readonly SKIP_EMPTY = 4;
  /** Yield the fields of each record. */
  static readonly READ_CSV = 8;

  readonly #file: ByteFile;
  readonly #text: TextFile;
  readonly #bytes: ByteCursor;
  readonly #lines: LineCursor;

  /** PHP's arguments. There is no include path, so `useIncludePath` must be `false`. */
  constructor(filename: PathSource, mode: string | undefined, useIncludePath: false | undefined, context?: null);
  /**
   * @param mode - `r` reads, `w` empties or creates, `a` appends, `x` only creates, and `c` creates or keeps. With a `+`,
   *   each both reads and writes.
   * @throws `RuntimeException` if the file cannot be opened, and `LogicException` for a directory.
   */
  constructor(filename: PathSource, mode?: string, options?: FileOptions);
  constructor(filename: PathSource, mode = 'r', given: FileOptions | boolean = {}, context?: null) {
    super(toNonEmptyPath('SplFileObject: filename', filename));
    const options = optionsOf('SplFileObject', given, context);
    if (typeof options !== 'object' || !options)
      throw new TypeError(mustBe('SplFileObject: options', '{ encoding }', options));
    this.#file = byteFileAt(this[ENTRY].pathname, parseMode(mode));
    this.#text = textOf(this.#file, options.encoding);
    // Opening may empty the file, so it comes after every check.
    this.#file.open();
    this.#bytes = new ByteCursor(this.#file, this.#text);
    this.#lines = new LineCursor(this.#text, () =>
      this.getCurrentLine === BUILT.getCurrentLine ? undefined : () => this.getCurrentLine(),
    );
  }

  /** @throws `RuntimeException` on a pipe that has gone past its first line. */
  rewind(): void {
    this.#bytes.rewinding();
    this.#lines.rewind();
  }

  valid(): boolean {
    const isValid = this.#lines.valid();
    if (!isValid) this.#reachedEnd();
    return isValid;
  }

  /** The line or row; `false` off the end. */
  current(): V {
    if (this.#lines.current === undefined) this.#lines.readElement();
    return (this.#lines.current ?? false) as V;
  }

  key(): number {
    return this.#lines.key;
  }

  next(): void {
    this.#lines.next();
  }

  /** Goes to an element by reading from the start, and stops at the end. */
  seek(line: number): void {
    requireInteger('SplFileObject.seek: line', line, 0);
    this.#bytes.rewinding();
    this.#lines.seek(line);
  }

  /** Whether a read has gone past the end. */
  eof(): boolean {
    const { atEnd } = this.#text;
    if (atEnd) this.#reachedEnd();
    return atEnd;
  }

  /**
   * The next line.
   *
   * @throws `RuntimeException` once `eof()` is true.
   */
  fgets(): string {
    return this.#lines.requireLine();
  }

  /** The same as `fgets()`. If you override it, loops get their lines from it. */
  getCurrentLine(): string {
    return this.#lines.requireLine();
  }

  /** The next character, or `false` at the end. */
  fgetc(): string | false {
    this.#lines.current = undefined;
    const character = this.#text.readCharacter();
    if (character === '\n') this.#lines.key++;
    return character ?? false;
  }

  /** Up to `length` bytes, as they are in the file. */
  fread(length: number): Uint8Array {
    return this.#text.readBytes(requireInteger('SplFileObject.fread: length', length, 1));
  }

  /** The next record, or `false` at the end. Arguments that are left out are those of `setCsvControl()`. */
  fgetcsv(separator?: string, enclosure?: string, escape?: string): CsvRow | false {
    return this.#lines.readRow(this.#dialect(separator, enclosure, escape));
  }

  /**
   * Writes text in the file's encoding, or bytes as they are, and gives the number of bytes written.
   *
   * @param length - The most bytes to write.
   * @throws `RuntimeException` if not all of them can be written.
   */
  fwrite(data: string | Uint8Array, length?: number): number {
    const bytes = typeof data === 'string' ? this.#text.encode(data) : data;
    if (!isUint8Array(bytes))
      throw new TypeError(mustBe('SplFileObject.fwrite: data', 'a string or a Uint8Array', data));
    if (length === undefined) return this.#bytes.write(bytes);
    return this.#bytes.write(bytes.subarray(0, Math.max(0, requireInteger('SplFileObject.fwrite: length', length))));
  }

  /**
   * Writes a record, and gives the number of bytes written. Characters that are left out are those of `setCsvControl()`.
   * As in PHP, a field that a spreadsheet would run as a formula is written as it is.
   */
  fputcsv(
    fields: readonly CsvField[] | ReadonlyMap<unknown, CsvField> | Readonly<Record<string, CsvField>>,
    separator?: string,
    enclosure?: string,
    escape?: string,
    eol = '\n',
  ): number {
    const row = formatRow(fieldsOf(fields), this.#dialect(separator, enclosure, escape));
    return this.#bytes.write(this.#text.encode(row + requireType('SplFileObject.fputcsv: eol', eol, 'string')));
  }

  /** Always `true`: each write has reached the system by the time it returns. */
  fflush(): boolean {
    return true;
  }

  /** Cuts the file to `size` bytes or pads it with zeros, without moving. It gives `false` for a pipe or the mode `r`. */
  ftruncate(size: number): boolean {
    return this.#bytes.truncate(requireInteger('SplFileObject.ftruncate: size', size, 0));
  }

  /** Sets the flags for reading rows without blank lines, and gives this object typed for them. */
  readCsv(separator?: string, enclosure?: string, escape?: string): SplFileObject<string[]> {
    const own = this.#lines.dialect;
    this.setCsvControl(separator ?? own.separator, enclosure ?? own.enclosure, escape ?? own.escape);
    this.setFlags(
      SplFileObject.READ_CSV | SplFileObject.READ_AHEAD | SplFileObject.SKIP_EMPTY | SplFileObject.DROP_NEW_LINE,
    );
    return this as unknown as SplFileObject<string[]>;
  }

  /**
   * The rows of a spreadsheet export, as objects keyed by its header. Each loop starts at the top of the file, finds the
   * separator, and passes over titles and empty rows. Values stay strings.
   *
   * @throws `UnexpectedValueException` from the loop, if the file can be read in two ways or a row does not fit.
   */
  readRecords<Erased = never>(
    options?: ReadRecordsOptions,
  ): [Erased] extends [never] ? RecordIterator : IteratorBase<Record<string, string>, number>;
  /** The same without `getHeader()`, which is all that an override has to give. */
  readRecords(options?: ReadRecordsOptions): IteratorBase<Record<string, string>, number>;
  // The compiler takes `Erased` for `any` when it checks an override, so that one need not have `getHeader()`.
  readRecords(options: ReadRecordsOptions = {}): RecordIterator {
    return new FileRecords(this, this.#text, checkReadOptions('SplFileObject.readRecords', options), () => {
      this.#bytes.rewinding();
      this.#lines.toStart();
    });
  }

  /**
   * Writes a header and a row for each object or Map, and gives the number of rows. A string that a spreadsheet would run
   * as a formula gets a leading `'`.
   */
  writeRecords(source: Source<object>, options: WriteRecordsOptions = {}): number {
    return writeRecords(source, options, this.#text, (bytes) => this.#bytes.write(bytes));
  }

  /** Sets the characters of CSV. There is no escape character by default; pass `'\\'` for PHP's old reading. */
  setCsvControl(separator = ',', enclosure = '"', escape = ''): void {
    this.#lines.dialect = new CsvDialect(separator, enclosure, escape);
  }

  /** The characters of CSV. */
  getCsvControl(): [separator: string, enclosure: string, escape: string] {
    return [this.#lines.dialect.separator, this.#lines.dialect.enclosure, this.#lines.dialect.escape];
  }

  /** The position in bytes. */
  ftell(): number {
    return this.#bytes.tell();
  }

  /** Goes to a position in bytes. It gives 0, or -1 for a position before the start or on a pipe. */
  fseek(offset: number, whence = SEEK_SET): number {
    requireInteger('SplFileObject.fseek: offset', offset);
    requireInteger('SplFileObject.fseek: whence', whence);
    this.#lines.current = undefined;
    return this.#bytes.seek(offset, whence) ? 0 : -1;
  }

  /** What the file system says of the file. */
  fstat(): FileStatus {
    return toFileStatus(this.#file.stat());
  }

  /** The flags in force. */
  getFlags(): number {
    return this.#lines.flags & 0b1111;
  }

  /** Replaces the flags. */
  setFlags(flags: number): void {
    this.#lines.flags = requireInteger('SplFileObject.setFlags: flags', flags);
  }

  /** The limit on a line, or 0. */
  getMaxLineLen(): number {
    return this.#lines.maxLineLength;
  }

  /** Cuts lines into pieces of at most `maxLength` UTF-16 units, without halving a character; 0 lifts the limit. */
  setMaxLineLen(maxLength: number): void {
    this.#lines.maxLineLength = requireInteger('SplFileObject.setMaxLineLen: maxLength', maxLength, 0);
  }

  /** Always `false`. */
  hasChildren(): boolean {
    return false;
  }

  /** Always `null`. */
  getChildren(): null {
    return null;
  }

  /** The current line, which is read if need be. */
  override toString(): string {
    if (this.#lines.current === undefined && !this.#lines.readElement()) throw this.#lines.pastEnd();
    return typeof this.#lines.current === 'string' ? this.#lines.current : this.#lines.rowLine;
  }

  /** @throws `Error` always, as in PHP. */
  override clone(): never {
    throw new Error('An SplFileObject cannot be cloned; open the file again');
  }

  /** Closes the descriptor. A regular file can still be used, a pipe cannot, and a temporary file is discarded. */
  close(): void {
    this.#file.close();
  }

  /** @internal */
  get [REWINDING](): Rewinding {
    return this.#file.isSeekable ? 'restarts' : 'refuses';
  }

  /** @internal */
  [RELEASE](): void {
    this.#file.release();
  }

  /** @internal The name of a temporary file or a standard stream says nothing of what is in it. */
  [COMPARED](): unknown[] | null {
    const { flags, dialect, maxLineLength } = this.#lines;
    const path = this[DESCRIBE]() as string;
    return path.startsWith('php://')
      ? null
      : [path, flags, dialect.separator, dialect.enclosure, dialect.escape, maxLineLength];
  }

  /**
   * Frees the descriptor at the end of the file, since a loop that calls `valid()` or `eof()` by hand never calls
   * `[RELEASE]`. A writable file stays open, as a write is likely to follow.
   */
  #reachedEnd(): void {
    if (!this.#file.mode.writes) this.#file.release();
  }

  /** The characters given, and those of `setCsvControl()` for the rest. */
  #dialect(separator?: string, enclosure?: string, escape?: string): CsvDialect {
    const own = this.#lines.dialect;
    if ((separator ?? enclosure ?? escape) === undefined) return own;
    return new CsvDialect(separator ?? own.separator, enclosure ?? own.enclosure, escape ?? own.escape);
  }
}

const BUILT = recordMethods(SplFileObject.prototype, 'getCurrentLine');
