// Finds the header in the first rows of an export. Where two rows could be it, it refuses to choose.

import type { PeekableLines } from './PeekableLines';
import { extentOf, type Row } from './rows';
import { usual } from './separator';

/** More rows than this above a table are likelier to be data than titles. */
const MAX_TITLES = 20;

const filledIn = ({ cells }: Row): number => cells.filter((cell) => cell.trim()).length;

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

const hasNumbers = (row: Row | undefined): boolean => !!row?.cells.some((cell) => shapeOf(cell));

/** Whether the row has only words, and no gaps. */
const couldBeNames = (row: Row): boolean => filledIn(row) === extentOf(row) && !hasNumbers(row);

/** Whether an empty row stands above the row at `index`. */
function isSetOff(rows: Row[], index: number): boolean {
  const above = rows[index - 1] as Row | undefined;
  return !!above && rows[index].line > above.line + above.cells.join('').split('\n').length;
}

/** The index of the likeliest header, and of another row if that could be it as well. */
function candidates(rows: Row[]): [header: number, rival?: number] {
  // A title has only its first cell.
  const start = Math.max(
    0,
    rows.findIndex((row) => extentOf(row) > 1),
  );
  if (start > MAX_TITLES) return [0, start];

  // Details may stand above an empty row and a wider table.
  const widestAbove = (index: number): number => Math.max(...rows.slice(0, index).map(extentOf));
  const wider = rows
    .slice(0, MAX_TITLES + 1)
    .findIndex((row, at) => at > start && isSetOff(rows, at) && couldBeNames(row) && extentOf(row) > widestAbove(at));
  if (wider > 0) return wider === start + 1 || hasNumbers(rows[wider + 1]) ? [wider] : [start, wider];

  const width = usual(rows.slice(start).map(extentOf));
  const full = rows.findIndex((row, at) => at >= start && filledIn(row) >= width && filledIn(row) === extentOf(row));
  if (full > start && (extentOf(rows[start]) < width || couldBeNames(rows[full]))) return [start, full];

  const [above, row, below, further] = [rows[start - 1], ...rows.slice(start, start + 3)];
  // A title may be as wide as the table.
  if (below && couldBeNames(below)) {
    const readsAsTitle = row.cells.some(
      (cell, at) => cell.endsWith(':') || (at > 0 && cell[0] === ' ' && below.cells[at]?.[0] !== ' '),
    );
    const isApart = isSetOff(rows, start + 1);
    if ((isApart && (width === 1 || hasNumbers(row))) || ((isApart || readsAsTitle) && hasNumbers(further)))
      return [start, start + 1];
  }
  // One name may stand above values that have a separator in them.
  const isUnderName =
    start === 1 && above.cells.length === 1 && !isSetOff(rows, 1) && !/^#|\s\S+\s/.test(above.cells[0].trim());
  const isLikeBelow = hasNumbers(row) || !rows.slice(start).some(hasNumbers);
  return isUnderName && isLikeBelow && width === 2 ? [0, start] : [start];
}

/** The line of the header. */
export function findHeader(lines: PeekableLines, rows: Row[]): number {
  const [header, rival] = candidates(rows);
  const { line } = rows[header];
  if (rival)
    throw lines.fault(
      line,
      `the header may be this line or line ${rows[rival].line}; pass its number, as in { header: ${line} }`,
    );
  if (!looksLikeData(rows[header], rows[header + 1])) return line;
  throw lines.fault(
    line,
    `the first row of the table looks like data; pass a list of names as { header }, or { header: ${line} } if it has the names`,
  );
}
