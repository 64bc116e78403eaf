// Finds the separator in the first lines of an export. Where two readings fit, it refuses to choose.

import { hasValues, namesValues } from './evidence';
import { type ReadRecordsOptions, SEPARATORS } from './options';
import type { LineSource, PeekableLines } from './PeekableLines';
import { requireWithinLimit, twoSeparators } from './refusals';
import { isProse, isSetOff, type Row, rowsOf, type Syntax, usual } from './rows';
import { isComment } from './titles';

/** The sample as one separator splits it. */
interface Reading {
  readonly separator: string;
  readonly rows: Row[];
  /** The rows that have several cells. */
  readonly split: Row[];
  readonly score: number;
}

const isSplit = ({ cells }: Row): boolean => cells.length > 1;

/** How well the rows make a table: a point for each of the usual width, and one off for each below that is not split. */
function scoreOf(
  rows: Row[],
  enclosure: string,
  width = usual(rows.filter(isSplit).map(({ cells }) => cells.length)),
): number {
  const start = rows.findIndex((row) => isSplit(row) && !row.fault);
  const points = (row: Row): number => {
    if (row.fault) return row.fault.problem === 'a quote is never closed' ? 0 : -1;
    if (!isSplit(row)) return isComment(row) && !isComment(rows[start]) ? 0 : -1;
    return row.cells.length === width ? 1 : 0.5;
  };
  // A quote in the middle of a cell hints that a quoted field was cut in two.
  const doubts = ({ cells, quoted }: Row): number =>
    enclosure && cells.some((cell, column) => !quoted[column] && cell.includes(enclosure)) ? 0.25 : 0;
  return start < 0 ? -Infinity : rows.slice(start).reduce((score, row) => score + points(row) - doubts(row), 0);
}

const hasNamedValues = ({ split: [first, ...below] }: Reading): boolean =>
  !hasValues(first) && namesValues(first, below);

/** Whether a separator splits only a footer, below the table that another one makes. */
function isInFooter(reading: Reading, other: Reading): boolean {
  const { split } = reading;
  const isRemark = split.length === 1 || (split.every(isProse) && !hasNamedValues(reading));
  const isTable =
    other.split.length > 1 && !other.split.every(isComment) && (!other.split.every(isProse) || hasNamedValues(other));
  return isRemark && isTable && split[0].line > other.split.at(-1)!.line;
}

/** Whether a separator splits only comments, and another one splits the rest. */
function isInComments({ split }: Reading, other: Reading): boolean {
  return split.every(isComment) && other.split.filter((row) => !isComment(row)).length > 1;
}

/** Whether the split rows stand together under a row of names, as a table between a title and a footer does. */
function isBlock(reading: Reading): boolean {
  const { rows, split } = reading;
  const isTogether = rows.indexOf(split.at(-1)!) - rows.indexOf(split[0]) === split.length - 1;
  if (split.length < 2 || hasValues(split[0]) || split[0].cells.length !== split[1].cells.length) return false;
  if (hasNamedValues(reading)) return true;
  if (rows.length > 3 * split.length) return false;
  // In a column of tags, the parts of `red|blue` stand alone too.
  const whole = new Set(rows.filter((row) => !isSplit(row)).map(({ cells }) => cells[0]));
  return isTogether && !split.every(isProse) && !split.some(({ cells }) => cells.some((cell) => whole.has(cell)));
}

/** A column of text has a comma here and there. But a split first row says that there are more columns. */
function isOneColumn(reading: Reading): boolean {
  const { rows, split, score } = reading;
  if (split[0] === rows[0]) return false;
  const isLoneRemark =
    split.length === 1 && isProse(split[0]) && !isSetOff(rows, rows.length - 1) && !isComment(rows[0]);
  return isLoneRemark || (score <= 0 && !isBlock(reading));
}

/**
 * The separator that makes the best table, or `''` for a single column.
 *
 * @param header - The user's option. If that is a line, the sample starts there.
 */
export function findSeparator(
  lines: PeekableLines,
  sample: () => LineSource,
  quoting: Omit<Syntax, 'separator'>,
  header: ReadRecordsOptions['header'],
): string {
  const width = typeof header === 'object' ? header.length : undefined;
  if (width === 1) return '';
  const readings = SEPARATORS.filter((separator) => separator !== quoting.enclosure && separator !== quoting.escape)
    .map((separator): Reading => {
      const rows = rowsOf(sample(), { ...quoting, separator });
      return { separator, rows, split: rows.filter(isSplit), score: scoreOf(rows, quoting.enclosure, width) };
    })
    .filter(({ rows, score }) => score > -Infinity && (typeof header !== 'number' || isSplit(rows[0])));
  const [best, second] = readings
    .filter((reading) => !readings.some((other) => isInFooter(reading, other) || isInComments(reading, other)))
    .sort((a, b) => b.score - a.score);
  if (!best) return '';
  for (const row of best.split) requireWithinLimit(lines, row);
  if (!width && isOneColumn(best)) return '';
  if (second?.score !== best.score) return best.separator;
  throw twoSeparators(lines, best.split[0], [best.separator, second.separator]);
}
