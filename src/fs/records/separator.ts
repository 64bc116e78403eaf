// Finds the separator in the first lines of an export. Where two readings fit, it refuses to choose.

import type { PeekableLines, LineSource } from './PeekableLines';
import { type ReadRecordsOptions, SEPARATORS } from './options';
import { isEmpty, readRow, type Row, type Syntax } from './rows';

/** The rows of a sample that are not empty. The last may be cut off within a quote. */
export function rowsOf(sample: LineSource, syntax: Syntax): Row[] {
  const rows: Row[] = [];
  for (let row; (row = readRow(sample, syntax));) if (!isEmpty(row)) rows.push(row);
  return rows;
}

/** The most frequent number; of several, the largest. */
export function usual(numbers: number[]): number {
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
 * @param header - The user's option. If that is a line, the sample starts there.
 */
export function findSeparator(
  lines: PeekableLines,
  sample: () => LineSource,
  enclosure: string,
  header: ReadRecordsOptions['header'],
): string {
  const width = typeof header === 'object' ? header.length : undefined;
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
  if (split !== best.rows[0] && (typeof header === 'number' || (best.score <= 0 && !width))) return '';
  if (second.score < best.score) return best.separator;
  const [a, b] = [best, second].map(({ separator }) => JSON.stringify(separator));
  throw lines.fault(split.line, `the separator may be ${a} or ${b}; pass it, as in { separator: ${a} }`);
}
