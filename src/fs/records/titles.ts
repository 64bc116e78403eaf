// Tells which rows above a table are no part of it.

import { hasValues, namesPeriods, namesValues } from './evidence';
import { type PeekableLines, SAMPLE_LINES } from './PeekableLines';
import { extentOf, isProse, isSetOff, type Row, usual } from './rows';

export const isComment = ({ cells }: Row): boolean => /^(#|\/\/)/.test(cells[0]);

/** Passes over a block of comments for as long as it would fill the sample. */
export function skipLongComment(lines: PeekableLines): void {
  const isFull = (sample: string[]): boolean =>
    sample.length >= SAMPLE_LINES && sample.slice(0, -2).every((line) => /^#[#\s]/.test(line));
  while (isFull(lines.peekMany())) lines.skipTo(lines.number + SAMPLE_LINES / 2);
}

/** The number of comments at the top. It is 0 if one of them may be the header, as in `# x,y`. */
export function countComments(rows: readonly Row[]): number {
  const count = rows.findIndex((row) => !isComment(row));
  if (count <= 0) return 0;
  const [last, next] = rows.slice(count - 1);
  const fitsTable = (row: Row): boolean =>
    extentOf(row) > 1 && extentOf(row) >= extentOf(next) && (!isProse(row) || isProse(next));
  if (!rows.slice(0, count).some(fitsTable)) {
    const isHeader =
      isProse(last) && !last.cells[0].includes(':') && extentOf(last) === extentOf(next) && hasValues(next);
    // Without a table below, these may be the names and values of one column.
    return extentOf(next) < 2 ? 0 : isHeader ? count - 1 : count;
  }
  if (hasValues(next)) return fitsTable(last) && !rows.slice(0, count - 1).some(fitsTable) ? count - 1 : 0;
  // Rows that all have the width of the table may be its header and first records.
  const isTableTop = rows.slice(0, count).every((row) => fitsTable(row) && extentOf(row) === extentOf(next));
  return count > 1 && !isTableTop && namesValues(next, rows.slice(count + 1)) ? count : 0;
}

/** Whether the row is a remark such as `Account:,123`, narrower than a table of this width. */
export function isDetail(row: Row, width: number): boolean {
  if (extentOf(row) >= width) return false;
  return extentOf(row) === 1 || row.cells[0].trimEnd().endsWith(':') || (row.cells.length < width && isProse(row));
}

/** Whether the rows above `start`, of one cell each, may be the top of one column whose values have separators in them. */
export function mayBeOneColumn(rows: readonly Row[], start: number): boolean {
  const titles = rows.slice(0, start);
  const table = rows.slice(start);
  if (!start || titles.some(({ cells }) => cells.length > 1) || titles.every(isComment)) return false;
  if (namesPeriods(table[0], table[1])) return false;
  if (!hasValues(table[0]) && table.some(hasValues) && (start === 1 || namesValues(table[0], table.slice(1))))
    return false;
  // A column may have an empty row, but seldom right below its name.
  if (isSetOff(rows, start)) return start > 1 && table.length === 1 && isProse(table[0]);
  if (start >= table.length) return true;
  if (start === 1 && /\s\S+\s/.test(titles[0].cells[0].trim())) return false;
  const width = usual(table.map(extentOf));
  const isRagged = table.filter(({ cells }) => cells.length === table[0].cells.length).length < (2 / 3) * table.length;
  return isRagged || isProse(table[0]) || (width === 2 && (start === 1 || hasValues(table[0])));
}
