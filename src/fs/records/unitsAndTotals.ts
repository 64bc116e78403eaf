// Recognises rows that describe the columns and are not records: units under the header, and totals. A row whose first
// cell is quoted is neither, so `writeRecords()` quotes that cell in a record that looks like one.

import { isBlank, type Row } from './rows';

export const TOTAL = /^((grand |sub)?totals?|sum):?$/i;

const NINE = 57;

/** Only plain numbers and dates count here, since a row that is taken for a note stops the reading. */
const isDigits = (cell = ''): boolean => /^\s*[+-]?\d[\d\s.,:/-]*$/.test(cell);

/** Whether the row has nothing but a short word or sign above some columns of numbers. */
export function isUnits({ cells, quoted }: Row, below: Row): boolean {
  const isUnit = (cell: string, column: number): boolean =>
    /^[^\d]{1,8}$/.test(cell) && !/^(#.*|n\/?a|nan|null|none|[-?])$/i.test(cell) && isDigits(below.cells[column]);
  return (
    !quoted[0] &&
    isBlank(cells[0]) &&
    !cells.every(isBlank) &&
    !isBlank(below.cells[0]) &&
    cells.every((cell, at) => isBlank(cell) || isUnit(cell, at))
  );
}

/** Whether the row has the word "Total", numbers and gaps, and nothing else. */
export function isTotals({ cells, quoted }: Row): boolean {
  // Looking at the first character spares the pattern for a first column of numbers or dates.
  if (quoted[0] || cells[0].charCodeAt(0) <= NINE || !TOTAL.test(cells[0])) return false;
  const rest = cells.slice(1);
  return (
    rest.some(isBlank) && rest.some((cell) => isDigits(cell)) && rest.every((cell) => isBlank(cell) || isDigits(cell))
  );
}
