// `SplFileObject.readRecords()`: finds the separator and the header, then makes an object of each row.

import { mustBe, requireInteger, requireType } from '../../core/internal/checks';
import { ValueError } from '../../core/exceptions/ValueError';
import { findHeader } from './header';
import { PeekableLines, type LineSource, type TextSource } from './PeekableLines';
import { isTotals, isUnits } from './unitsAndTotals';
import { type ReadRecordsOptions, repeatedIn, requireNames, requireOptions, requireSeparator } from './options';
import { extentOf, isEmpty, readRow, type Row, type Syntax } from './rows';
import { findSeparator, rowsOf } from './separator';

/** What has been found out about a file, once its header has been read. */
interface TableFormat {
  readonly syntax: Syntax;
  readonly names: readonly string[];
  /** Whether it stands in a Markdown code fence, whose last line is no row. */
  readonly isFenced: boolean;
  /** The line of a row that looks like units. */
  readonly unitsLine?: number;
}

/** The options, checked and copied. */
export function checkReadOptions(options: ReadRecordsOptions): ReadRecordsOptions {
  const method = 'readRecords';
  const {
    separator,
    header,
    enclosure = '"',
    notes,
  } = requireOptions(method, options, ['separator', 'header', 'enclosure', 'notes']);
  const where = `SplFileObject.${method}`;
  if (!/^[^\r\n ]?$/.test(requireType(`${where}: enclosure`, enclosure, 'string'))) {
    throw new ValueError(mustBe(`${where}: enclosure`, "one character, or '' for none", enclosure));
  }
  if (separator !== undefined) requireSeparator(method, separator, enclosure);
  if (typeof header === 'number') requireInteger(`${where}: header`, header, 1);
  if (notes !== undefined && notes !== 'skip' && notes !== 'keep')
    throw new ValueError(mustBe(`${where}: notes`, "'skip' or 'keep'", notes));
  const isList = header !== undefined && typeof header !== 'number';
  return { separator, enclosure, notes, header: isList ? requireNames(method, header) : header };
}

function requireSound(lines: PeekableLines, row: Row): Row {
  if (!row.fault) return row;
  throw lines.fault(row.line, `${row.fault}; if quotes are ordinary text in this file, pass { enclosure: '' }`);
}

function namesOf(lines: PeekableLines, row: Row): string[] {
  const names = row.cells
    .slice(0, extentOf(row))
    .map((cell, index) => (row.quoted.includes(index) ? cell : cell.trim()));
  const repeated = repeatedIn(names);
  if (repeated === undefined) return names;
  const problem = repeated ? `the name ${JSON.stringify(repeated)} stands twice` : 'several columns have no name';
  throw lines.fault(
    row.line,
    `${problem}; if this is not the header, pass its line as { header }, or else pass a list of names and skip this row`,
  );
}

/** Reads up to the first record. It gives `undefined` for a file without rows. */
function readHead(
  lines: PeekableLines,
  { separator, header, enclosure = '"' }: ReadRecordsOptions,
): TableFormat | undefined {
  const isFenced = /^```\w*\s*$/.test(lines.peek() ?? '');
  const declared = /^sep=([^\r\n])[\r\n]*$/i.exec(lines.peek() ?? '')?.[1];
  if ((declared || isFenced) && header !== 1) lines.read(false);
  const skipTo = (line: number): void => {
    while (lines.number < line - 1 && lines.read(false) !== undefined);
  };
  if (typeof header === 'number') skipTo(header);
  else while (/^[\s,;|]+$/.test(lines.peek() ?? '')) lines.read(false);

  // With everything given nothing is read ahead, so a pipe's records come as they arrive.
  let sampler: (() => LineSource) | undefined;
  const sample = (): LineSource => (sampler ??= lines.sample())();
  const syntax = { separator: separator ?? declared ?? findSeparator(lines, sample, enclosure, header), enclosure };
  if (typeof header === 'object') return { syntax, names: header, isFenced };

  if (header === undefined) {
    const rows = rowsOf(sample(), syntax);
    if (!rows.length) return undefined;
    skipTo(findHeader(lines, rows));
  }
  const row = readRow(lines, syntax);
  if (!row || isEmpty(row)) throw lines.fault(header!, 'there are no names on this line; pass another as { header }');
  const isSpaced = row.cells.length > 1 && row.cells.every((cell, index) => !index || cell[0] === ' ');
  const [first, second] = sampler ? rowsOf(sampler(), syntax).filter(({ line }) => line > row.line) : [];
  const unitsLine = second && isUnits(first, second) ? first.line : undefined;
  return { syntax: { ...syntax, isSpaced }, names: namesOf(lines, requireSound(lines, row)), isFenced, unitsLine };
}

function recordOf(
  lines: PeekableLines,
  row: Row,
  names: readonly string[],
  blank: Record<string, string>,
): Record<string, string> {
  const { cells } = requireSound(lines, row);
  if (cells.length > names.length && extentOf(row) > names.length) {
    throw lines.fault(
      row.line,
      `the row has ${extentOf(row)} fields for ${names.length} names; check the { separator } and { header } options, ` +
        'and that a value with the separator in it is quoted',
    );
  }
  const record = { ...blank };
  const count = Math.min(cells.length, names.length);
  for (let index = 0; index < count; index++) record[names[index]] = cells[index];
  return record;
}

/** A file whose header has been read. */
export interface Table {
  /** Empty for a file without rows. */
  readonly names: readonly string[];
  /** Empty for a file of one column, unless it was given. */
  readonly separator: string;
  /** The next record, or `undefined` at the end. */
  read(): Record<string, string> | undefined;
}

/** Reads the header of a file that is at its start. */
export function openTable(text: TextSource, options: ReadRecordsOptions): Table {
  const lines = new PeekableLines(text);
  const table = readHead(lines, options);
  if (!table) return { names: [], separator: options.separator ?? '', read: () => undefined };
  const { syntax, names, isFenced, unitsLine } = table;
  // Each record starts as a copy of this, so that every name is an own property, even `__proto__`.
  const blank = Object.fromEntries(names.map((name) => [name, '']));
  const read = (): Record<string, string> | undefined => {
    for (let row; (row = readRow(lines, syntax));) {
      if (isEmpty(row) || (isFenced && row.cells.length === 1 && row.cells[0].trim() === '```')) continue;
      if (options.notes !== 'keep' && (row.line === unitsLine || isTotals(row))) {
        if (options.notes) continue;
        const kind = row.line === unitsLine ? 'units' : 'totals';
        throw lines.fault(row.line, `this row looks like ${kind}; pass { notes: 'skip' } or { notes: 'keep' }`);
      }
      return recordOf(lines, row, names, blank);
    }
    return undefined;
  };
  return { names, separator: syntax.separator, read };
}
