// `SplFileObject.writeRecords()`: writes objects as rows that `readRecords()` reads back.

import { open } from '../../core/conversion/internal/toIterator';
import { describe, mustBe, requireType } from '../../core/internal/checks';
import { UnexpectedValueException } from '../../core/exceptions/UnexpectedValueException';
import { ValueError } from '../../core/exceptions/ValueError';
import { isTagged } from '../../core/guards';
import type { Source } from '../../core/interfaces';
import { Loop } from '../../core/internal/Loop';
import { isTextless, stringOf } from '../../core/internal/text';
import { TOTAL } from './unitsAndTotals';
import { requireNames, requireOptions, requireSeparator, type WriteRecordsOptions } from './options';

const WHERE = 'SplFileObject.writeRecords';
/** How many characters are gathered for one write. */
const BATCH_SIZE = 64 * 1024;

const FORMULA = /^[=+\-@\t\r]/;
const PLAIN_NUMBER = /^[+-](\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;
/** What a reader could take for a separator, a line end, padding, a byte-order mark or a `sep=` or fence line. */
const NEEDS_QUOTES = /[",;\t|\r\n]|^\s|\s$|^sep=|^```/i;

/** Makes lines of values. */
class Formatter {
  constructor(
    readonly separator: string,
    readonly eol: string,
    readonly escapesFormulas: boolean,
  ) {}

  /** `describeColumn` names a column for an error. `isFirst` is for the row under the header. */
  line(values: readonly unknown[], describeColumn: (column: number) => string, isFirst = false): string {
    let first = '';
    let rest = '';
    for (let column = 0; column < values.length; column++) {
      const value = values[column];
      const text = typeof value === 'string' ? value : textOf(value, describeColumn, column);
      if (column) rest += this.separator + this.#field(text, typeof value === 'number');
      else first = this.#field(text, typeof value === 'number');
    }
    // Unquoted, these would be read as an empty row, as units or as totals.
    const isMistakable = first ? TOTAL.test(first) : isFirst || rest.length < values.length;
    return (isMistakable ? `"${first}"` : first) + rest + this.eol;
  }

  #field(text: string, isNumber: boolean): string {
    const isFormula = this.escapesFormulas && !isNumber && FORMULA.test(text) && !PLAIN_NUMBER.test(text);
    const field = isFormula ? `'${text}` : text;
    return NEEDS_QUOTES.test(field) || field.includes(this.separator) ? `"${field.replaceAll('"', '""')}"` : field;
  }
}

function textOf(value: unknown, describeColumn: (column: number) => string, column: number): string {
  if (value === null || value === undefined) return '';
  if (typeof value === 'number' || typeof value === 'bigint' || typeof value === 'boolean') return String(value);
  try {
    if (Object.prototype.toString.call(value) === '[object Date]') return (value as Date).toISOString();
    if (typeof value === 'object' && !isTextless(value)) return stringOf(value);
  } catch {
    // An invalid date, or a `toString()` that throws, gets the error below.
  }
  throw new TypeError(
    `${WHERE}: ${describeColumn(column)} has no text, being ${describe(value)}; make a string of it first`,
  );
}

function namesIn(record: object): unknown[] {
  return isTagged(record, 'Map') ? [...(record as Map<unknown, unknown>).keys()] : Object.keys(record);
}

function valuesOf(record: object, names: readonly string[]): unknown[] {
  if (isTagged(record, 'Map')) return names.map((name) => (record as Map<string, unknown>).get(name));
  // A getter of a class counts, but not what every object inherits.
  const has = (name: string): boolean => Object.hasOwn(record, name) || !(name in Object.prototype);
  return names.map((name) => (has(name) ? (record as Record<string, unknown>)[name] : undefined));
}

function requireRecord(record: unknown, index: number): object {
  const isList = Symbol.iterator in Object(record) && !isTagged(record, 'Map');
  if (typeof record === 'object' && record && !isList && !('then' in record && typeof record.then === 'function')) {
    return record;
  }
  throw new TypeError(`${mustBe(`${WHERE}: record ${index}`, 'an object or a Map', record)}; fputcsv() writes lists`);
}

/** Writes a header and the records, and tells how many those were. What came before an error has been written. */
export function writeRecords(
  source: Source<object>,
  options: WriteRecordsOptions,
  write: (text: string) => void,
  isInMidLine: boolean,
): number {
  const method = 'writeRecords';
  requireOptions(method, options, ['separator', 'header', 'writeHeader', 'escapeFormulas', 'eol']);
  const { separator = ',', header, writeHeader = true, escapeFormulas = true, eol = '\n' } = options;
  if (eol !== '\n' && eol !== '\r\n') throw new ValueError(mustBe(`${WHERE}: eol`, '"\\n" or "\\r\\n"', eol));
  requireType(`${WHERE}: writeHeader`, writeHeader, 'boolean');
  requireType(`${WHERE}: escapeFormulas`, escapeFormulas, 'boolean');
  const formatter = new Formatter(requireSeparator(method, separator, '"'), eol, escapeFormulas);

  let names = header === undefined ? undefined : requireNames(method, header);
  let known: Set<unknown> | undefined;
  let count = 0;
  const describeColumn = (column: number): string => `${JSON.stringify(names![column])} of record ${count}`;
  const headerLine = (): string => (names && writeHeader ? formatter.line(names, describeColumn) : '');
  const loop = new Loop(open(source), 'values') as unknown as Iterable<unknown>;
  let batch = (isInMidLine ? eol : '') + headerLine();
  try {
    for (const element of loop) {
      const record = requireRecord(element, count);
      if (!names) {
        const first = namesIn(record);
        if (!first.length || first.some((name) => typeof name !== 'string')) {
          throw new TypeError(`${WHERE}: the first record must have names, all strings; or pass them as { header }`);
        }
        known = new Set((names = first as string[]));
        batch += headerLine();
      }
      const extra = known && namesIn(record).find((name) => !known!.has(name));
      if (extra !== undefined) {
        throw new UnexpectedValueException(
          `${WHERE}: record ${count} has the name ${describe(extra)}, which the first lacks; pass the columns as { header }`,
        );
      }
      batch += formatter.line(valuesOf(record, names), describeColumn, count === 0);
      count++;
      if (batch.length < BATCH_SIZE) continue;
      const full = batch;
      batch = '';
      write(full);
    }
  } finally {
    if (batch) write(batch);
  }
  return count;
}
