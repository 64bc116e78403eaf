// Splits an export into rows. Unlike PHP's rules, which accept any text, these report a quote that is out of place.

import { beforeLineEnd } from '../text/strings';
import type { LineSource } from './PeekableLines';
import { type QuoteFault, readQuoted } from './quotes';

export interface Syntax {
  /** Empty for a file of one column. */
  readonly separator: string;
  /** Empty if nothing is quoted. */
  readonly enclosure: string;
  /** Empty if a quote in a quoted value can only be doubled. */
  readonly escape: string;
  readonly keepsStrayQuotes: boolean;
  /** Whether a space follows each separator, and is no part of the value. */
  readonly isSpaced?: boolean;
}

export interface Row {
  /** The number of its first line. */
  line: number;
  lastLine: number;
  readonly cells: string[];
  /** `true` at the index of each cell that was quoted, and unset elsewhere. */
  quoted: (true | undefined)[];
  /** The first quote that is out of place, with the line where its value began. */
  fault: { readonly problem: QuoteFault; readonly line: number } | undefined;
}

const SPACE = 32;

/** A row is cut off one field after this, before it can fill the heap. */
export const MAX_FIELDS = 500_000;

/** Joining pieces one by one is quickest, but in a longer line it could take far more memory than their text. */
const SHORT_LINE = 4096;

export const newRow = (): Row => ({ line: 0, lastLine: 0, cells: [], quoted: [], fault: undefined });

/**
 * The next row, or `undefined` at the end.
 *
 * @param row - The object to fill. A reader of many rows passes the same one, which spares the garbage collector.
 */
export function readRow(lines: LineSource, syntax: Syntax, row = newRow()): Row | undefined {
  let text = lines.read();
  if (text === undefined) return undefined;
  const { separator, enclosure, escape, isSpaced } = syntax;
  const { cells } = row;
  row.line = row.lastLine = lines.number;
  row.fault = undefined;
  if (row.quoted.length) row.quoted = [];
  let count = 0;
  let end = beforeLineEnd(text, 0, text.length);
  let index = 0;
  // Without quotes or padding, every cell but the last is simply the text up to the next separator.
  if (separator && !isSpaced && !(enclosure && text.includes(enclosure))) {
    for (let stop; count < MAX_FIELDS && (stop = text.indexOf(separator, index)) >= 0; index = stop + 1) {
      cells[count++] = text.slice(index, stop);
    }
  }
  for (let stop; index <= end && count <= MAX_FIELDS; index = stop + 1) {
    let opening = index;
    while (opening < end && text.charCodeAt(opening) === SPACE && separator !== ' ') opening++;
    if (opening === end || text.charCodeAt(opening) !== enclosure.charCodeAt(0)) {
      const found = separator ? text.indexOf(separator, index) : -1;
      stop = found < 0 ? end : found;
      cells[count++] = text.slice(isSpaced && index > 0 && opening > index ? index + 1 : index, stop);
      continue;
    }
    row.quoted[count] = true;
    // Most quoted values end on their line, with nothing in them but doubled quotes.
    let value = '';
    let start = opening + 1;
    stop = text.indexOf(enclosure, start) + 1;
    for (
      ;
      stop && stop < end && end < SHORT_LINE && text[stop] === enclosure;
      stop = text.indexOf(enclosure, start) + 1
    ) {
      value += text.slice(start, stop);
      start = stop + 1;
    }
    if (stop && !escape && (stop === end || text[stop] === separator)) {
      cells[count++] = value + text.slice(start, stop - 1);
      continue;
    }
    const quoted = readQuoted(lines, text, opening, syntax);
    if (quoted.fault) row.fault ??= { problem: quoted.fault, line: row.lastLine };
    cells[count++] = quoted.value;
    ({ text, stop } = quoted);
    end = beforeLineEnd(text, 0, text.length);
    row.lastLine = lines.number;
  }
  if (cells.length !== count) cells.length = count;
  return row;
}

/** Whether a line that starts within a quoted value ends within one too. */
export function endsInQuote(line: string, syntax: Syntax): boolean {
  let reads = 0;
  readRow({ number: 0, read: () => (reads++ ? undefined : syntax.enclosure + line), unread: () => {} }, syntax);
  return reads > 1;
}

/** The rows of a sample that are not empty. The last may be cut off within a quote. */
export function rowsOf(sample: LineSource, syntax: Syntax): Row[] {
  const rows: Row[] = [];
  for (let row; (row = readRow(sample, syntax));) if (!isEmpty(row)) rows.push(row);
  return rows;
}

export const isBlank = (cell = ''): boolean => !cell.trim();

export const isAllQuoted = ({ cells, quoted }: Row): boolean => cells.every((_, column) => quoted[column]);

/**
 * Whether the row only takes up room: white space and separators, or empty cells that are all quoted. Quoting some cells
 * is how `writeRecords()` keeps a record of blank values.
 */
export function isEmpty(row: Row): boolean {
  const { cells } = row;
  if (row.fault || cells[0].trim() || cells.some((cell) => cell.trim()) || cells.length > MAX_FIELDS) return false;
  return !row.quoted.length || (cells.length > 1 && isAllQuoted(row) && cells.every((cell) => !cell));
}

/** The number of cells up to the last that is not blank. */
export function extentOf({ cells }: Row): number {
  let extent = cells.length;
  while (extent && isBlank(cells[extent - 1])) extent--;
  return extent;
}

/** Whether a space follows each separator, as it does in a sentence. */
export function isProse({ cells }: Row): boolean {
  return cells.length > 1 && cells.every((cell, column) => !column || cell[0] === ' ');
}

/** Whether an empty row stands above the row at `index`. */
export function isSetOff(rows: readonly Row[], index: number): boolean {
  return index > 0 && rows[index].line > rows[index - 1].lastLine + 1;
}

/** The most frequent number; of several, the largest. */
export function usual(numbers: number[]): number {
  const frequency = (number: number): number => numbers.filter((other) => other === number).length;
  return [...new Set(numbers)].sort((a, b) => frequency(b) - frequency(a) || b - a)[0] ?? 0;
}
