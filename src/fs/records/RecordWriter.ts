import { UnexpectedValueException } from '../../core/exceptions/UnexpectedValueException';
import { ValueError } from '../../core/exceptions/ValueError';
import { hasMethod } from '../../core/guards';
import { describe, mustBe, requireType } from '../../core/internal/checks';
import { headerOfSource, inOrderOf, namesIn, requireRecord, valuesInOrder, valuesOf } from './columns';
import type { EarlierText, Table } from './earlierText';
import { headerLine } from './headerLine';
import { LineFormatter } from './LineFormatter';
import { requireNames, requireSeparator, type WriteRecordsOptions } from './options';

/** How many characters are gathered for one write. */
const BATCH_SIZE = 64 * 1024;

/** The names of the options that a `RecordWriter` takes. */
export const WRITE_OPTIONS = ['separator', 'header', 'writeHeader', 'escapeFormulas', 'eol'];

/** Turns records into batches of lines that `readRecords()` reads back. It writes nothing itself. */
export class RecordWriter {
  /** How many records have been added. */
  count = 0;
  /** The table that the records go into: the one that the file has already, or the one whose header is written. */
  table: Table | undefined;
  readonly #where: string;
  readonly #source: object;
  readonly #options: WriteRecordsOptions;
  #formatter: LineFormatter;
  /** The name to write in each column, once that is settled. A column without one stays empty. */
  #columns: readonly (string | undefined)[] | undefined;
  /** The names that a record may have. Unset if the `header` option picks some of them. */
  #allowed: Set<unknown> | undefined;
  /** The header waits for the first record, which decides how it is quoted. */
  #unwrittenHeader: readonly string[] | undefined;
  #lines: string[] = [];
  #size = 0;

  /**
   * @param where - The function to name in errors.
   * @param source - Where the records will come from. It is only asked for its header.
   */
  constructor(where: string, source: object, options: WriteRecordsOptions) {
    const { separator, header, writeHeader = true, escapeFormulas = true, eol = '\n' } = options;
    if (eol !== '\n' && eol !== '\r\n') throw new ValueError(mustBe(`${where}: eol`, '"\\n" or "\\r\\n"', eol));
    requireType(`${where}: writeHeader`, writeHeader, 'boolean');
    requireType(`${where}: escapeFormulas`, escapeFormulas, 'boolean');
    if (separator !== undefined) requireSeparator(where, separator, '"');
    this.#where = where;
    this.#source = source;
    this.#options = {
      separator,
      writeHeader,
      header:
        header === undefined || (Array.isArray(header) && !header.length) ? undefined : requireNames(where, header),
    };
    this.#formatter = new LineFormatter(where, separator ?? ',', eol, escapeFormulas);
  }

  /** Whether enough has been gathered for a write. */
  get isFull(): boolean {
    return this.#size >= BATCH_SIZE;
  }

  /** Begins after what the file already has. */
  start(earlier?: EarlierText): void {
    const { separator, header, writeHeader } = this.#options;
    if (earlier?.endsInMidLine()) this.#push(this.#formatter.eol);
    if (!writeHeader) this.table = earlier?.table(separator);
    if (header) this.#settleColumns(header);
  }

  add(element: unknown): void {
    const record = requireRecord(this.#where, element, this.count);
    if (!this.#columns) this.#takeColumnsFrom(record);
    const values = valuesInOrder(record, this.#columns!) ?? this.#valuesByName(record);
    const line = this.#formatter.line(values, this.#describeColumn, this.count === 0);
    if (this.#unwrittenHeader) this.#pushHeader(this.#unwrittenHeader, line);
    this.#push(line);
    this.count++;
  }

  /** Says that the source has ended well. If it had no records, its header is still written. */
  end(): void {
    const header = !this.#columns && this.#options.writeHeader && headerOfSource(this.#source);
    if (header) this.#settleColumns(header);
  }

  /** Takes out the lines so far, as bytes. If one cannot be encoded, those before it come first, and then the error. */
  *take(encode: (text: string) => Uint8Array): Generator<Uint8Array, void> {
    if (this.#unwrittenHeader) this.#pushHeader(this.#unwrittenHeader);
    const lines = this.#lines;
    this.#lines = [];
    this.#size = 0;
    if (!lines.length) return;
    let bytes: Uint8Array | undefined;
    try {
      bytes = encode(lines.join(''));
    } catch {
      for (const line of lines) yield encode(line);
    }
    if (bytes) yield bytes;
  }

  readonly #describeColumn = (column: number): string =>
    `${JSON.stringify(this.#columns![column])} of record ${this.count}`;

  #valuesByName(record: object): unknown[] {
    const allowed = this.#allowed;
    const extra = allowed && namesIn(record).find((name) => !allowed.has(name));
    if (extra !== undefined) {
      const advice = headerOfSource(this.#source)?.includes(extra as string)
        ? 'loop over the source once, and then pass its getHeader() as { header }'
        : 'pass the columns as { header }';
      throw new UnexpectedValueException(
        `${this.#where}: record ${this.count} has the name ${describe(extra)}, which the first lacks; ${advice}`,
      );
    }
    return valuesOf(record, this.#columns!);
  }

  #push(line: string): void {
    this.#lines.push(line);
    this.#size += line.length;
  }

  #pushHeader(names: readonly string[], first?: string): void {
    this.#unwrittenHeader = undefined;
    // Whole numbers stay bare, as programs expect, unless a file is being copied and has to read back as it did.
    const isBare = !first || (names.some((name) => /^\d+$/.test(name)) && !hasMethod(this.#source, 'getHeader'));
    this.#push(isBare ? this.#formatter.line(names, String) : headerLine(this.#formatter, names, first));
  }

  #takeColumnsFrom(first: object): void {
    const names = namesIn(first);
    if (!names.length || names.some((name) => typeof name !== 'string')) {
      throw new TypeError(`${this.#where}: the first record must have names, all strings; or pass them as { header }`);
    }
    this.#settleColumns(inOrderOf(headerOfSource(this.#source) ?? [], names as string[]));
    this.#allowed = new Set(this.#columns);
  }

  #settleColumns(names: readonly string[]): void {
    this.#columns = this.table ? this.#columnsIn(this.table, names) : names;
    if (!this.#options.writeHeader) return;
    this.#unwrittenHeader = names;
    this.table = { names, separator: this.#formatter.separator };
  }

  /** The columns for adding to a table: its own, if it has all of the names. */
  #columnsIn(table: Table, names: readonly string[]): readonly (string | undefined)[] {
    const places = new Map(table.names.map((name, column) => [name, column]));
    const missing = names.find((name) => !places.has(name));
    const isPicked = this.#options.header !== undefined;
    if (table.separator && names.some((name) => places.has(name))) {
      this.#formatter = this.#formatter.withSeparator(table.separator);
    }
    if (missing === undefined) {
      const wanted = new Set(names);
      return table.names.map((name) => (!isPicked || wanted.has(name) ? name : undefined));
    }
    // The first row may be data, or spell some names another way. Then the values go in their own order.
    if (isPicked || names.every((name, column) => (places.get(name) ?? column) === column)) return names;
    throw new UnexpectedValueException(
      `${this.#where}: the file's header lacks the name ${JSON.stringify(missing)}, and has the others in another order; pass the columns as { header }`,
    );
  }
}
