// Finds the separator and the header in the first lines of an export. Where two readings fit, it refuses to choose.

import type { Lines, LineSource } from './Lines';
import { SEPARATORS } from './options';
import { extentOf, isEmpty, readRow, type Row, type Syntax } from './rows';

/** The rows of a sample that are not empty. The last may be cut off within a quote. */
export function rowsOf(sample: LineSource, syntax: Syntax): Row[] {
  const rows: Row[] = [];
  for (let row; (row = readRow(sample, syntax));) if (!isEmpty(row)) rows.push(row);
  return rows;
}

const filledIn = ({ cells }: Row): number => cells.filter((cell) => cell.trim()).length;

/** The most frequent number; of several, the largest. */
function usual(numbers: number[]): number {
  const frequency = (number: number): number => numbers.filter((other) => other === number).length;
  return [...new Set(numbers)].sort((a, b) => frequency(b) - frequency(a) || b - a)[0] ?? 0;
}

/** How well the rows make a table: a point for each of the usual width, and one off for each below that is not split. */
function scoreOf(
  rows: Row[],
  enclosure: string,
  width = usual(rows.map(({ cells }) => cells.length).filter((n) => n > 1)),
): number {
  const start = rows.findIndex(({ cells, fault }) => cells.length > 1 && !fault);
  const points = ({ cells, fault }: Row): number =>
    fault === 'a quote is never closed' ? 0 : fault || cells.length < 2 ? -1 : cells.length === width ? 1 : 0.5;
  // A quote in the middle of a cell hints that a quoted field was cut in two.
  const doubts = ({ cells, quoted }: Row): number =>
    enclosure && cells.some((cell, column) => cell.includes(enclosure) && !quoted.includes(column)) ? 0.25 : 0;
  return start < 0 ? -Infinity : rows.slice(start).reduce((score, row) => score + points(row) - doubts(row), 0);
}

/**
 * The separator that makes the best table, or `''` for a single column.
 *
 * @param width - The number of columns, if the user has named them.
 */
export function findSeparator(lines: Lines, sample: () => LineSource, enclosure: string, width?: number): string {
  if (width === 1) return '';
  const [best, second] = SEPARATORS.filter((separator) => separator !== enclosure)
    .map((separator) => {
      const rows = rowsOf(sample(), { separator, enclosure });
      return { separator, rows, score: scoreOf(rows, enclosure, width) };
    })
    .sort((a, b) => (a.score === b.score ? 0 : b.score - a.score));
  const split = best.rows.find(({ cells }) => cells.length > 1);
  if (!split || best.score === -Infinity) return '';
  // A column of text has a comma here and there. But a split first row says that there are more columns.
  if (best.score <= 0 && split !== best.rows[0] && !width) return '';
  if (second.score < best.score) return best.separator;
  const [a, b] = [best, second].map(({ separator }) => JSON.stringify(separator));
  throw lines.fault(split.line, `the separator may be ${a} or ${b}; pass it, as in { separator: ${a} }`);
}

/** A number or a date, with each run of digits as 0. */
export const shapeOf = (cell = ''): string | undefined =>
  /^\s*[+-]?\d[\d\s.,:/-]*$/.test(cell) ? cell.trim().replace(/\d+/g, '0') : undefined;

/** Whether a cell is a number or date like the one below it. Years are let through, except in the first column. */
function looksLikeData({ cells }: Row, below: Row | undefined): boolean {
  const isYear = (cell: string, column: number): boolean => column > 0 && /^\s*(19|20)\d\d\s*$/.test(cell);
  return cells.some(
    (cell, column) => shapeOf(cell) && !isYear(cell, column) && (!below || shapeOf(below.cells[column])),
  );
}

const hasNumbers = ({ cells }: Row): boolean => cells.some((cell) => shapeOf(cell));

/** The line of the header. Above it may be rows with one cell, and any rows that an empty one sets off from the table. */
export function findHeader(lines: Lines, rows: Row[], isSingleColumn: boolean): number {
  const doubt = (row: Row, problem: string): Error =>
    lines.fault(
      row.line,
      `${problem}; pass the number of the header's line, as in { header: ${row.line} }, or a list of names`,
    );
  const isSetOff = (index: number): boolean =>
    index > 0 && rows[index].line > rows[index - 1].line + rows[index - 1].cells.join('').split('\n').length;

  const isWide = !isSingleColumn && rows.some((row) => filledIn(row) > 1);
  const start = isWide ? rows.findIndex((row) => filledIn(row) > 1) : 0;
  const table = rows.slice(start);
  const width = usual(table.map(extentOf));
  const isFull = (row: Row): boolean => filledIn(row) >= width && filledIn(row) === extentOf(row);
  const full = rows.findIndex((row, index) => index >= start && isFull(row));

  let header = start;
  if (full > start && isSetOff(full) && !hasNumbers(rows[full])) header = full;
  else if (full > start && (extentOf(rows[start]) < width || !hasNumbers(rows[full]))) {
    const problem = `the header may be this line or line ${rows[full].line}, which has more cells filled in`;
    throw doubt(rows[start], problem);
  }

  const [above, row, below] = [rows[header - 1], rows[header], rows[header + 1]];
  if (below && isSetOff(header + 1) && (!isWide || hasNumbers(row)) && !hasNumbers(below)) {
    throw doubt(row, `this may be the header, or a title above line ${below.line}`);
  }
  if (looksLikeData(row, below)) throw doubt(row, 'the first row of the table looks like data, not like names');
  if (above?.cells.length === 1 && header === 1 && !isSetOff(1) && row.cells.length === 2 && row.cells[1][0] === ' ') {
    throw doubt(above, 'this may be a title, or the header of one column whose values have the separator in them');
  }
  return row.line;
}
