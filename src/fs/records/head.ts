// Reads what stands above the first record, and finds out from it how the file is written.

import { ColumnNames } from './ColumnNames';
import { findHeader, hasRowNames } from './header';
import type { ReadRecordsOptions } from './options';
import type { LineSource, PeekableLines } from './PeekableLines';
import { requireSound, requireWithinLimit } from './refusals';
import { extentOf, isEmpty, isProse, MAX_FIELDS, readRow, type Row, rowsOf, type Syntax } from './rows';
import { findSeparator } from './separator';
import { skipLongComment } from './titles';
import { isUnits } from './unitsAndTotals';

/** What has been found out about a file, once its header has been read. */
export interface TableFormat {
  readonly syntax: Syntax;
  readonly names: ColumnNames;
  /** The number of cells in the header, with the blank ones at its end. */
  readonly width: number;
  /** Whether it stands in a Markdown code fence, whose last line is no row. */
  readonly isFenced: boolean;
  /** The line of a row that looks like units. */
  readonly unitsLine?: number | undefined;
}

const isEmptyLine = (line = ''): boolean => line.length <= MAX_FIELDS && /^[\s,;|]+$/.test(line);

/** Blank cells at the end of the header are columns only if a row below has a value there. */
function namesOf(header: Row, below: readonly Row[]): string[] {
  const { cells, quoted } = header;
  const extents = below.filter((row) => row.cells.length <= cells.length).map(extentOf);
  const count = Math.max(1, extentOf(header), ...extents);
  const names = cells.slice(0, count).map((cell, column) => (quoted[column] ? cell : cell.trim()));
  return hasRowNames(header, below) ? ['', ...names] : names;
}

/** What the first line says of the file. */
interface Opening {
  readonly isFenced: boolean;
  /** The separator of a `sep=` line. */
  readonly declared: string | undefined;
}

/** What the first lines say of the file. */
interface Survey {
  readonly syntax: Syntax;
  /** The rows that were looked at. */
  readonly rows: Row[];
}

function openingOf(line = ''): Opening {
  return { isFenced: /^```\w*\s*$/.test(line), declared: /^sep=([^\r\n])[\r\n]*$/i.exec(line)?.[1] };
}

function skipPreamble(lines: PeekableLines, { isFenced, declared }: Opening, options: ReadRecordsOptions): void {
  const { header, skipLines = 0 } = options;
  if ((declared || isFenced) && header !== 1) lines.skipTo(2);
  lines.skipTo(typeof header === 'number' ? header : skipLines + 1);
  if (typeof header !== 'number') while (isEmptyLine(lines.peek())) lines.read();
  if (header === undefined) skipLongComment(lines);
}

/** Finds the separator, and goes to the header. */
function surveyOf(lines: PeekableLines, opening: Opening, options: ReadRecordsOptions): Survey {
  const { header, enclosure = '"', escape = '' } = options;
  skipPreamble(lines, opening, options);
  // With everything given nothing is read ahead, so a pipe's records come as they arrive.
  let sampler: (() => LineSource) | undefined;
  const sample = (): LineSource => (sampler ??= lines.sample())();
  const quoting = { enclosure, escape: escape === enclosure ? '' : escape, keepsStrayQuotes: !!options.strayQuotes };
  const separator = options.separator ?? opening.declared ?? findSeparator(lines, sample, quoting, header);
  const syntax = { ...quoting, separator };
  const rows = header === undefined || (sampler && typeof header === 'number') ? rowsOf(sample(), syntax) : [];
  for (const row of rows) requireWithinLimit(lines, row);
  if (header === undefined && rows.length) lines.skipTo(findHeader(lines, rows));
  return { syntax, rows };
}

/**
 * Gives the function that reads up to the first record; that gives `undefined` for a file without rows. If a stream runs
 * out of bytes, the function can be called again.
 */
export function headReader(lines: PeekableLines, options: ReadRecordsOptions): () => TableFormat | undefined {
  const { header } = options;
  let opening: Opening | undefined;
  let survey: Survey | undefined;
  return () => {
    const { isFenced } = (opening ??= openingOf(lines.peek()));
    const { syntax, rows } = (survey ??= surveyOf(lines, opening, options));
    if (typeof header === 'object') return { syntax, names: new ColumnNames(header), width: header.length, isFenced };
    if (header === undefined && !rows.length) return undefined;
    const row = readRow(lines, syntax);
    if (!row || isEmpty(row)) throw lines.fault(header!, 'there are no names on this line; pass another as { header }');
    requireSound(lines, row, syntax);
    const below = rows.filter(({ line }) => line > row.line);
    const names = new ColumnNames(namesOf(row, below));
    const unitsLine = below.length > 1 && isUnits(below[0], below[1]) ? below[0].line : undefined;
    const width = Math.max(row.cells.length, names.list.length);
    return { syntax: { ...syntax, isSpaced: isProse(row) }, names, width, isFenced, unitsLine };
  };
}
