// Splits an export into rows. Unlike PHP's rules, which accept any text, these report a quote that is out of place.

import { beforeLineEnd } from '../text/strings';
import type { LineSource } from './PeekableLines';

export interface Syntax {
  /** Empty for a file of one column. */
  readonly separator: string;
  /** Empty if nothing is quoted. */
  readonly enclosure: string;
  /** Whether a space follows each separator, and is no part of the value. */
  readonly isSpaced?: boolean;
}

export interface Row {
  /** The number of its first line. */
  readonly line: number;
  readonly cells: string[];
  /** The indexes of the cells that were quoted. */
  readonly quoted: number[];
  fault?: 'a quote is never closed' | 'text follows a closing quote';
}

/** Joining short pieces one by one would take far more memory than their text. */
const PIECES_AT_ONCE = 4096;

/** The next row, or `undefined` at the end. */
export function readRow(lines: LineSource, { separator, enclosure, isSpaced }: Syntax): Row | undefined {
  let text = lines.read(false);
  if (text === undefined) return undefined;
  const row: Row = { line: lines.number, cells: [], quoted: [] };
  let end = beforeLineEnd(text, 0, text.length);
  for (let index = 0; index <= end; index++) {
    let opening = index;
    while (text[opening] === ' ' && separator !== ' ') opening++;
    let cell: string | undefined;
    if (text[opening] === enclosure) {
      const pieces: string[] = [];
      cell = '';
      for (index = opening + 1; ;) {
        if (pieces.length === PIECES_AT_ONCE) cell += pieces.splice(0).join('');
        const closing = text.indexOf(enclosure, index);
        if (closing < 0) {
          pieces.push(text.slice(index));
          text = lines.read(true);
          if (text === undefined) return { ...row, fault: 'a quote is never closed' };
          end = beforeLineEnd(text, 0, text.length);
          index = 0;
          continue;
        }
        const isDoubled = text[closing + 1] === enclosure;
        pieces.push(text.slice(index, closing + Number(isDoubled)));
        index = closing + 1 + Number(isDoubled);
        if (!isDoubled) break;
      }
      cell += pieces.join('');
      row.quoted.push(row.cells.length);
    } else if (isSpaced && index > 0 && opening > index) index++;
    const found = separator ? text.indexOf(separator, index) : -1;
    const stop = found < 0 ? end : found;
    const rest = text.slice(index, stop);
    if (cell !== undefined && rest.trim()) row.fault = 'text follows a closing quote';
    row.cells.push(cell ?? rest);
    index = stop;
  }
  return row;
}

/**
 * Whether the row only takes up room: white space and separators, or empty cells that are all quoted. Quoting some cells
 * is how `writeRecords()` keeps a record of blank values.
 */
export function isEmpty({ cells, quoted, fault }: Row): boolean {
  if (fault || cells.some((cell) => cell.trim())) return false;
  return !quoted.length || (cells.length > 1 && quoted.length === cells.length && cells.every((cell) => !cell));
}

/** The number of cells up to the last that is not blank. */
export function extentOf({ cells }: Row): number {
  let extent = cells.length;
  while (extent && !cells[extent - 1].trim()) extent--;
  return extent;
}
