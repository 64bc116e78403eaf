import type { Rewinding } from '../../core/rewinding';
import { noteBuilt } from '../../core/overrides';
import { mustBe, requireInteger, requireType } from '../../core/checks';
import { LogicException } from '../../core/exceptions/LogicException';
import type { RecursiveIterator, SeekableIterator } from '../../core/interfaces';
import { REWINDING } from '../../core/symbols';
import type { Traversable } from '../../core/Traversable';
import { ByteFile } from '../bytes/ByteFile';
import { CsvDialect, type CsvRow } from '../csv/csv';
import { ENTRY } from '../paths/Entry';
import { DROP_NEW_LINE, LineCursor, READ_AHEAD, READ_CSV, SKIP_EMPTY } from './LineCursor';
import { addLoops } from './loops';
import { type PathSource, toNonEmptyPath } from '../paths/paths';
import { type FileOptions, setDefaultFileClass, SplFileInfo } from './SplFileInfo';
import { TextFile } from '../text/TextFile';

/** `fseek()` counts from the start. @category Constants */
export const SEEK_SET = 0;
/** `fseek()` counts from the current position. @category Constants */
export const SEEK_CUR = 1;
/** `fseek()` counts from the end. @category Constants */
export const SEEK_END = 2;

/**
 * What `fstat()` tells, under PHP's names. Times are in seconds since 1970.
 *
 * @category Files
 */
export type FileStatus = Record<
  | 'dev'
  | 'ino'
  | 'mode'
  | 'nlink'
  | 'uid'
  | 'gid'
  | 'rdev'
  | 'size'
  | 'atime'
  | 'mtime'
  | 'ctime'
  | 'blksize'
  | 'blocks',
  number
>;

export interface SplFileObject<V> extends Traversable<V, number> {}

/**
 * Reads a file line by line, or as CSV, in constant memory. Keys are line numbers from 0. As in PHP, a file that ends in
 * a newline has an empty last line unless `READ_AHEAD`, `SKIP_EMPTY` and `DROP_NEW_LINE` are set.
 *
 * The text is decoded strictly, and a byte-order mark is dropped. A regular file is open only during a read. A pipe, or
 * `php://stdin`, allows one pass and is open until its end or `close()`.
 *
 * @typeParam V - `string` for lines, or {@link CsvRow} if you set `READ_CSV` yourself. {@link readCsv} does both.
 * @example
 * ```ts
 * for (const [name, price] of new SplFileObject('prices.csv').readCsv()) console.log(name, price); // → tea, green 2
 * ```
 * @category Files
 */
export class SplFileObject<V extends string | CsvRow = string>
  extends SplFileInfo
  implements RecursiveIterator<V, number>, SeekableIterator<V, number>
{
  static {
    addLoops(this.prototype);
    setDefaultFileClass(this);
  }

  /** Leave the line end off each line. */
  static readonly DROP_NEW_LINE: 1 = DROP_NEW_LINE;
  /** Read each line as the cursor moves to it. `SKIP_EMPTY` needs this to skip the last line. */
  static readonly READ_AHEAD: 2 = READ_AHEAD;
  /** Skip lines that are empty, which takes `DROP_NEW_LINE` for all but the last. */
  static readonly SKIP_EMPTY: 4 = SKIP_EMPTY;
  /** Yield the fields of each record. */
  static readonly READ_CSV: 8 = READ_CSV;

  readonly #text: TextFile;
  readonly #lines: LineCursor;

  /** @throws `RuntimeException` if the file cannot be read, and `LogicException` for a directory or a write mode. */
  constructor(filename: PathSource, mode = 'r', options: FileOptions = {}) {
    super(toNonEmptyPath('SplFileObject: filename', filename));
    if (!/^r[bt]?$/.test(requireType('SplFileObject: mode', mode, 'string'))) {
      throw new LogicException(
        `${mustBe('SplFileObject: mode', '"r"', mode)}; this class only reads, so write with node:fs`,
      );
    }
    if (typeof options !== 'object' || !options)
      throw new TypeError(mustBe('SplFileObject: options', '{ encoding }', options));
    this.#text = new TextFile(new ByteFile(this[ENTRY].pathname), options.encoding);
    this.#lines = new LineCursor(this.#text, () =>
      this.getCurrentLine === getCurrentLine ? undefined : () => this.getCurrentLine(),
    );
  }

  /** @throws `RuntimeException` on a pipe that has gone past its first line. */
  rewind(): void {
    this.#lines.rewind();
  }

  valid(): boolean {
    return this.#lines.valid();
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
    this.#lines.seek(requireInteger('SplFileObject.seek: line', line, 0));
  }

  /** Whether a read has gone past the end. */
  eof(): boolean {
    return this.#text.atEnd;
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
    const own = this.#lines.dialect;
    return this.#lines.readRow(
      new CsvDialect(separator ?? own.separator, enclosure ?? own.enclosure, escape ?? own.escape),
    );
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
    return this.#text.tell();
  }

  /** Goes to a position in bytes. It gives 0, or -1 for a position before the start or on a pipe. */
  fseek(offset: number, whence = SEEK_SET): number {
    const text = this.#text;
    requireInteger('SplFileObject.fseek: offset', offset);
    const origins = [(): number => 0, (): number => text.tell(), (): number => text.file.stat().size];
    const position = offset + (origins[requireInteger('SplFileObject.fseek: whence', whence)]?.() ?? -Infinity);
    this.#lines.current = undefined;
    if (position < 0 || !text.file.isSeekable) return -1;
    text.seek(position);
    return 0;
  }

  /** What the file system says of the file. */
  fstat(): FileStatus {
    const { dev, ino, mode, nlink, uid, gid, rdev, size, atimeMs, mtimeMs, ctimeMs, blksize, blocks } =
      this.#text.file.stat();
    const [atime, mtime, ctime] = [atimeMs, mtimeMs, ctimeMs].map((time) => Math.floor(time / 1000));
    return { dev, ino, mode, nlink, uid, gid, rdev, size, atime, mtime, ctime, blksize, blocks };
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

  /** Lets go of a pipe. A regular file holds nothing, and can still be read. */
  close(): void {
    this.#text.file.close();
  }

  /** @internal */
  get [REWINDING](): Rewinding {
    return this.#text.file.isSeekable ? 'restarts' : 'refuses';
  }
}

const { getCurrentLine } = SplFileObject.prototype;

noteBuilt(SplFileObject.prototype);
