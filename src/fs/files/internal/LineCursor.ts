import { RuntimeException } from '../../../core/exceptions/RuntimeException';
import { CsvDialect, type CsvRow } from '../../csv/CsvDialect';
import { beforeLineEnd, excerpt } from '../../text/strings';
import type { LineSpan, TextFile } from '../../text/TextFile';

export const DROP_NEW_LINE = 1;
export const READ_AHEAD = 2;
export const SKIP_EMPTY = 4;
export const READ_CSV = 8;

/** The iterator side of an `SplFileObject`: which line or row it is on, by PHP's rules. */
export class LineCursor {
  flags = 0;
  maxLineLength = 0;
  dialect = new CsvDialect();
  key = 0;
  /** The key after `rewind()`, which skipped lines may have raised. */
  #firstKey = 0;
  /** The element under the cursor, once it has been read. */
  current: string | CsvRow | undefined;
  /** The line that the last row began with. */
  #rowLine: LineSpan = { text: '', start: 0, end: 0 };
  readonly #text: TextFile;
  readonly #getOverride: () => (() => string) | undefined;

  /** @param getOverride - Gives a subclass's `getCurrentLine()`, if there is one. */
  constructor(text: TextFile, getOverride: () => (() => string) | undefined) {
    this.#text = text;
    this.#getOverride = getOverride;
  }

  get rowLine(): string {
    const { text, start, end } = this.#rowLine;
    return excerpt(text, start, end);
  }

  valid(): boolean {
    return this.flags & READ_AHEAD ? this.current !== undefined : !this.#text.atEnd;
  }

  next(): void {
    if (this.current === undefined && !this.readElement()) return;
    this.current = undefined;
    if (this.flags & READ_AHEAD) this.readElement();
    this.key++;
  }

  seek(line: number): void {
    const readsAhead = this.flags & READ_AHEAD;
    this.rewind();
    for (let index = 0; index < line; index++) if (!this.readElement()) return;
    if (!line || readsAhead) return;
    this.key++;
    this.current = undefined;
  }

  rewind(): void {
    const { file } = this.#text;
    // A pipe that is on its first element can stay there.
    if (!file.isSeekable && this.#text.tell() && this.current !== undefined && this.key === this.#firstKey) return;
    this.toStart();
    if (this.flags & READ_AHEAD) this.readElement();
    this.#firstKey = this.key;
  }

  /** Goes to the first byte, and reads nothing. */
  toStart(): void {
    const text = this.#text;
    if (text.file.isSeekable) text.seek(0);
    else if (text.tell()) {
      throw new RuntimeException(`Cannot rewind "${text.file.path}", which is a pipe; use NoRewindIterator to go on`);
    }
    this.current = undefined;
    this.key = 0;
  }

  /**
   * Reads the next line and adds `keyStep` to the key. As in PHP, callers pass 1 when the read replaces a current line.
   */
  #readSpan(keyStep: number): LineSpan | undefined {
    this.current = undefined;
    if (this.#text.atEnd) return undefined;
    const span = this.#text.readSpan(this.maxLineLength);
    this.key += keyStep;
    return span;
  }

  #readLine(keepsLineEnd: boolean, keyStep = Number(this.current !== undefined)): string | undefined {
    const span = this.#readSpan(keyStep);
    if (!span) return undefined;
    const { text, start, end } = span;
    const textEnd = keepsLineEnd || !this.#text.endsLine(text, end) ? end : beforeLineEnd(text, start, end);
    return (this.current = excerpt(text, start, textEnd));
  }

  requireLine(): string {
    const line = this.#readLine(!(this.flags & DROP_NEW_LINE), 1);
    if (line === undefined) throw this.pastEnd();
    return line;
  }

  pastEnd(): Error {
    return new RuntimeException(`Cannot read past the end of "${this.#text.file.path}"; check eof() first`);
  }

  readRow(dialect: CsvDialect): CsvRow | false {
    const flags = this.flags;
    for (let span, keyStep = this.current === undefined ? 0 : 1; (span = this.#readSpan(keyStep)); keyStep = 1) {
      const { text, start, end } = span;
      const isEmpty =
        start === end || (flags & READ_CSV && flags & DROP_NEW_LINE && this.#text.isBlank(text, start, end));
      if (isEmpty && flags & SKIP_EMPTY) continue;
      const row = dialect.parse(text, this.#text, start, end);
      this.#rowLine = span;
      this.current = flags & READ_CSV ? row : this.rowLine;
      return row;
    }
    return false;
  }

  /** Reads the next line or row into `current`, as the flags say. Gives `false` at the end of the file. */
  readElement(): boolean {
    const flags = this.flags;
    if (flags & READ_CSV) return this.readRow(this.dialect) !== false;
    for (;;) {
      const override = this.#getOverride();
      const line = override ? this.#readFromOverride(override) : this.#readLine(!(flags & DROP_NEW_LINE));
      if (line !== '' || !(flags & SKIP_EMPTY)) return line !== undefined;
      this.current = undefined;
    }
  }

  #readFromOverride(override: () => string): string | undefined {
    this.current = undefined;
    if (this.#text.atEnd) return undefined;
    const line = override();
    if (this.current !== undefined) this.key++;
    return (this.current = line);
  }
}
