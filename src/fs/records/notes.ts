// Rows within a table that are about its columns, and no records: units under the header, and totals.

import { shapeOf } from './layout';
import type { Row } from './rows';

const isBlank = (cell: string): boolean => !cell.trim();

/** Whether the row has nothing but a short word or sign above some columns of numbers. */
export function isUnits({ cells }: Row, below: Row): boolean {
  const isUnit = (cell: string, column: number): boolean =>
    /^[^\d]{1,8}$/.test(cell) && !/^(#.*|n\/?a|nan|null|none|[-?])$/i.test(cell) && !!shapeOf(below.cells[column]);
  return isBlank(cells[0]) && !isBlank(below.cells[0]) && cells.every((cell, at) => isBlank(cell) || isUnit(cell, at));
}

/** Whether the row has the word "Total", numbers and gaps, and nothing else. */
export function isTotals({ cells }: Row): boolean {
  if (!/^((grand |sub)?totals?|sum):?$/i.test(cells[0])) return false;
  const rest = cells.slice(1);
  return (
    rest.some(isBlank) && rest.some((cell) => shapeOf(cell)) && rest.every((cell) => isBlank(cell) || shapeOf(cell))
  );
}
