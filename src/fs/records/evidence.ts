// Weighs whether a row is names or data, by comparing it with the rows below it.

import { extentOf, isAllQuoted, isBlank, type Row } from './rows';
import { TOTAL } from './unitsAndTotals';
import { isMissing, isYear, kindOf, patternOf } from './values';

/** Fewer rows than this may be alike by chance. */
const ENOUGH_ROWS = 3;

/** A value that is seldom a name. Years often are names, except in the first column. */
const isValue = (cell: string, column: number): boolean => !!kindOf(cell) && !(column > 0 && isYear(cell));

export const hasValues = (row: Row | undefined): boolean => !!row?.cells.some((cell) => kindOf(cell));

/** The cells of a column that are not missing. */
function columnOf(rows: readonly Row[], column: number): string[] {
  return rows.map(({ cells }) => cells[column]).filter((cell) => cell !== undefined && !isMissing(cell));
}

const shareOf = <T>(items: readonly T[], test: (item: T) => unknown): number =>
  items.filter(test).length / items.length;

/** Whether a word stands above a column that has at least so many values, and nothing else. */
export function namesValues({ cells }: Row, below: readonly Row[], least = 1): boolean {
  return cells.some((cell, column) => {
    if (isMissing(cell) || kindOf(cell)) return false;
    const values = columnOf(below, column);
    return values.length >= least && values.every((value) => kindOf(value));
  });
}

/** Whether the row's only values are years or dates above other numbers, as in `country,2020` or `region,Jan 2024`. */
export function namesPeriods(row: Row, below: Row | undefined): boolean {
  const isPeriod = (cell: string | undefined): boolean => isYear(cell) || kindOf(cell) === 'date';
  const namesNumber = (cell: string, column: number): boolean =>
    column > 0 && isPeriod(cell) && !!kindOf(below?.cells[column]) && !isPeriod(below?.cells[column]);
  return hasValues(row) && row.cells.every((cell, column) => !kindOf(cell) || namesNumber(cell, column));
}

/** Whether an amount, date or the like stands above others of its kind, or above nothing. */
function hasValueLikeBelow({ cells }: Row, below: readonly Row[]): boolean {
  return cells.some((cell, column) => {
    if (!isValue(cell, column)) return false;
    const kind = kindOf(cell);
    const values = columnOf(below, column);
    return !below.length || kindOf(values[0]) === kind || shareOf(values, (value) => kindOf(value) === kind) >= 0.5;
  });
}

const isLike = (cell: string, other: string | undefined): boolean =>
  !isBlank(cell) && patternOf(cell) === patternOf(other);

/** Whether a cell has the pattern of the next one and of much of its column, as `OK` or a web address may. */
function hasPatternLikeBelow({ cells }: Row, below: readonly Row[]): boolean {
  // A header may be repeated on each page.
  const others = below.filter((row) => row.cells.some((cell, column) => cell !== cells[column]));
  if (others.length < ENOUGH_ROWS || others[0] !== below[0]) return false;
  return cells.some((cell, column) => {
    const isAlike = (row: Row): boolean => isLike(cell, row.cells[column]);
    if (!isAlike(others[0])) return false;
    // Any number near 2000 passes for a year.
    if (isYear(cell)) return shareOf(others, isAlike) >= 0.9;
    return others.slice(0, ENOUGH_ROWS).every(isAlike) || shareOf(others, isAlike) >= 0.5;
  });
}

/** Whether the first two cells are the same words, and most rows below are like that, as in a list of translations. */
function hasTwinsLikeBelow(row: Row, below: readonly Row[]): boolean {
  const hasTwins = ({ cells }: Row): boolean => !isBlank(cells[0]) && !kindOf(cells[0]) && cells[0] === cells[1];
  return hasTwins(row) && below.length >= ENOUGH_ROWS && shareOf(below, hasTwins) >= 0.5;
}

/** Whether the row starts with a number and has several gaps, which a record is likelier to than a header. */
function isSparseRecord(row: Row): boolean {
  return (
    kindOf(row.cells[0]) === 'number' && row.cells.slice(0, extentOf(row)).filter((cell) => isBlank(cell)).length > 1
  );
}

export function looksLikeData(row: Row, below: readonly Row[]): boolean {
  const isLikeBelow =
    hasValueLikeBelow(row, below) ||
    hasPatternLikeBelow(row, below) ||
    hasTwinsLikeBelow(row, below) ||
    isSparseRecord(row);
  return isLikeBelow && !namesValues(row, below, ENOUGH_ROWS);
}

/** Whether all cells are quoted though some need not be, and the row below is not written that way. */
export function isQuotedAsNames(row: Row, below: Row): boolean {
  const isPlain = (cell: string): boolean => !!cell && !/[",;\t|\r\n]|^\s|\s$/.test(cell);
  if (!isAllQuoted(row) || !row.cells.some(isPlain)) return false;
  // `writeRecords()` quotes the word "Total", and some programs leave a missing value bare.
  const hasNeedlessQuotes = below.cells.some(
    (cell, column) => below.quoted[column] && isPlain(cell) && !TOTAL.test(cell),
  );
  return !hasNeedlessQuotes || below.cells.some((cell, column) => !below.quoted[column] && !isMissing(cell));
}
