// Finds the header in the first rows of an export. Where two rows could be it, it refuses to choose.

import { hasValues, isQuotedAsNames, looksLikeData, namesValues } from './evidence';
import { repeatedIn } from './options';
import type { PeekableLines } from './PeekableLines';
import { dataForHeader, stackedHeader, twoHeaders } from './refusals';
import { extentOf, isAllQuoted, isBlank, isProse, isSetOff, type Row, usual } from './rows';
import { countComments, isDetail, mayBeOneColumn } from './titles';
import { isMissing, kindOf } from './values';

/** The index of the header, or those of two rows that could be it. */
type Choice = [header: number, rival?: number];

/** More rows than this above a table are likelier to be data than titles. */
const MAX_TITLES = 20;

const filledIn = ({ cells }: Row): number => cells.filter((cell) => !isBlank(cell)).length;

/** Whether the row has only words, and no gaps. */
const couldBeNames = (row: Row): boolean => filledIn(row) === extentOf(row) && !hasValues(row);

const headsValues = (rows: Row[], index: number): boolean => namesValues(rows[index], rows.slice(index + 1));

/** Details may stand above an empty row and a wider table. */
function widerTableBelow(rows: Row[], start: number): Choice | undefined {
  const extents = rows.slice(0, MAX_TITLES + 1).map(extentOf);
  const wider = extents.findIndex(
    (extent, at) =>
      at > start && isSetOff(rows, at) && extent > Math.max(...extents.slice(0, at)) && couldBeNames(rows[at]),
  );
  if (wider < 0) return undefined;
  // Details are labels with their values. More columns than that, or values for labels, make a table of their own.
  const [first, ...others] = rows.slice(start, wider);
  const isTable =
    couldBeNames(first) &&
    namesValues(first, others) &&
    others.every((row) => extentOf(row) === extentOf(first) && (extentOf(row) > 2 || kindOf(row.cells[0])));
  return wider === start + 1 || (hasValues(rows[wider + 1]) && !isTable) ? [wider] : [start, wider];
}

/** A row with gaps, or one narrower than the table, may stand above the real header. */
function fullerRowBelow(rows: Row[], start: number, width: number): Choice | undefined {
  const filled = filledIn(rows[start]);
  const isNarrow = extentOf(rows[start]) < width;
  if (!isNarrow && filled === extentOf(rows[start])) return undefined;
  const isRival = (row: Row, at: number): boolean => {
    if (at <= start || extentOf(row) < width || filledIn(row) < (isNarrow ? filled + 1 : width)) return false;
    return isNarrow ? !looksLikeData(row, rows.slice(at + 1)) && at <= start + MAX_TITLES : couldBeNames(row);
  };
  const full = rows.findIndex(isRival);
  if (full < 0) return undefined;
  // Unless the fuller row stands above values, a row that names most columns, or names values itself, is the header.
  const hasRoom = isNarrow ? filled > 2 && rows[start].cells.length >= width : true;
  const namesMost = hasRoom && filled >= width / 2 && (width - filled <= 2 || full > start + 1);
  const namesOwnValues = full > start + 1 && !hasValues(rows[start]) && headsValues(rows, start);
  if ((namesMost || namesOwnValues) && !headsValues(rows, full)) return undefined;
  const isUnderDetails = rows.slice(start, full).every((row) => isDetail(row, width));
  return isUnderDetails && couldBeNames(rows[full]) && headsValues(rows, full) ? [full] : [start, full];
}

/** A title may be as wide as the table, or wider. */
function namesBelowTitle(rows: Row[], start: number, width: number): Choice | undefined {
  const [row, below, further] = rows.slice(start);
  if (!below || !couldBeNames(below)) return undefined;
  const hasProse = row.cells.some((cell, at) => at > 0 && cell[0] === ' ' && below.cells[at]?.[0] !== ' ');
  if (hasProse && extentOf(row) > width && extentOf(below) === width && further?.cells.every((cell) => kindOf(cell)))
    return [start + 1];
  const readsAsTitle = hasProse || row.cells.some((cell) => cell.endsWith(':'));
  const isApart = isSetOff(rows, start + 1);
  const isInDoubt = (isApart && (width === 1 || hasValues(row))) || ((isApart || readsAsTitle) && hasValues(further));
  return isInDoubt ? [start, start + 1] : undefined;
}

/** Details such as `Operator,Kim` may be as wide as the table of numbers that follows them. */
function namesBelowDetails(rows: Row[], start: number): Choice | undefined {
  const isNumbers = ({ cells }: Row): boolean => cells.every((cell) => kindOf(cell));
  const first = rows.findIndex((row, at) => at > start && isNumbers(row));
  if (first < 0 || first > start + MAX_TITLES || rows.length - first < 3) return undefined;
  // Words right under a row of names are likelier to be units.
  const hasDetails = first > start + 2 || (first === start + 2 && looksLikeData(rows[start], rows.slice(start + 1)));
  const names = rows[first - 1];
  const fits = couldBeNames(names) && !names.cells.some((cell) => isMissing(cell)) && names.cells.length > 1;
  return hasDetails && fits && rows.slice(first).every(isNumbers) ? [start, first - 1] : undefined;
}

function choose(rows: Row[]): Choice {
  // A title has only its first cell.
  const start = Math.max(
    0,
    rows.findIndex((row) => extentOf(row) > 1),
  );
  if (start > MAX_TITLES) return [0, start];
  const width = usual(rows.slice(start).map(extentOf));
  const isText = rows.every((row) => row.cells.length === 1 || isProse(row));
  if (isText && mayBeOneColumn(rows, start)) return [0, start];
  const choice =
    widerTableBelow(rows, start) ??
    fullerRowBelow(rows, start, width) ??
    namesBelowTitle(rows, start, width) ??
    namesBelowDetails(rows, start);
  if (choice) return choice;
  // Padded like a title, `name,,` may as well be a header with unnamed columns, if data comes next.
  const isAboveData = start > 0 && rows[start - 1].cells.length > 1 && !isSetOff(rows, start);
  if (isAboveData && looksLikeData(rows[start], rows.slice(start + 1))) return [start - 1, start];
  return mayBeOneColumn(rows, start) ? [0, start] : [start];
}

/** Whether the next row repeats the first names, though not all, and the records do not. */
function repeatsFirstNames([header, next, ...below]: Row[]): boolean {
  const startsAlike = ({ cells }: Row): boolean => cells[0] === header.cells[0] && cells[1] === header.cells[1];
  const differs = next?.cells.some((cell, column) => cell !== header.cells[column]);
  return differs && !isBlank(header.cells[1]) && startsAlike(next) && below.length > 0 && !below.some(startsAlike);
}

/** Whether the next row has words under names that are blank or repeated. */
function completesNames([header, next, ...below]: Row[]): boolean {
  if (!next || hasValues(next)) return false;
  const names = header.cells.slice(0, Math.max(extentOf(header), extentOf(next))).map((cell) => cell.trim());
  if (repeatedIn(names) === undefined) return false;
  const fillsGap = names.some((name, column) => column > 0 && !name && !isBlank(next.cells[column]));
  return namesValues(next, below) || (fillsGap && isBlank(next.cells[0]) && !isBlank(below[0]?.cells[0]));
}

/** Whether the rows are as R writes them: each starts with a quoted name of its own, for which the header has no cell. */
export function hasRowNames(header: Row, below: readonly Row[]): boolean {
  const whole = below.filter(({ fault }) => !fault);
  return (
    whole.length > 1 &&
    isAllQuoted(header) &&
    extentOf(header) === header.cells.length &&
    whole.every((row) => row.quoted[0] && row.cells.length === header.cells.length + 1) &&
    whole.some((row) => extentOf(row) === row.cells.length) &&
    repeatedIn(whole.map(({ cells }) => cells[0])) === undefined
  );
}

/** Whether the first row is the header by the way it is quoted, whatever it says. */
function isMarked(rows: Row[]): boolean {
  const [first, second] = rows;
  if (!second || isSetOff(rows, 1)) return false;
  if (rows.every(({ cells, fault }) => fault || cells.length === first.cells.length))
    return isQuotedAsNames(first, second);
  return first.cells.length > 1 && hasRowNames(first, rows.slice(1)) && !headsValues(rows, 1) && !hasValues(first);
}

/** The line of the header. */
export function findHeader(lines: PeekableLines, sample: Row[]): number {
  if (isMarked(sample)) return sample[0].line;
  const rows = sample.slice(countComments(sample));
  const [index, rival] = choose(rows);
  const table = rows.slice(index);
  const [header, ...below] = table;
  if (rival) {
    const isRivalLikelier = headsValues(rows, rival) || (header.cells.length > 1 && couldBeNames(rows[rival]));
    throw twoHeaders(lines, header, rows[rival], isRivalLikelier);
  }
  if (isMarked(table)) return header.line;
  if (looksLikeData(header, below)) throw dataForHeader(lines, table, header !== sample[0]);
  if (completesNames(table) || repeatsFirstNames(table)) throw stackedHeader(lines, table);
  return header.line;
}
