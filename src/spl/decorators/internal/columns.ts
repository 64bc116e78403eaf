// The rows of a `MultipleIterator`.

import type { Cursor } from '../../../core/internal/Cursor';
import { InvalidArgumentException } from '../../../core/exceptions/InvalidArgumentException';
import { RuntimeException } from '../../../core/exceptions/RuntimeException';
import type { Iterator } from '../../../core/interfaces';
import { shown } from '../../../core/internal/lending';
import { callCurrent, callKey, callNext, callValid } from './calls';

const NEED_ALL = 1;
const KEYS_ASSOC = 2;

interface Column {
  readonly source: object;
  readonly iterator: Iterator<unknown>;
  /** What is stepped: from the first `rewind()` on, a list is read by a cursor of the column's own. */
  reader: Iterator<unknown>;
  readonly info: string | number | null;
  readonly fallback: unknown;
  /** The iterator's cursor, if it had no overrides at the start of this pass. */
  own: Cursor<unknown, unknown> | undefined;
}

export interface Table {
  flags: number;
  columns: Column[];
}

/** Whether the column was attached as `source`, or reads it. */
export function isColumnOf(column: Column, source: object): boolean {
  return column.source === source || shown(column.iterator) === source;
}

export function moveAll({ columns }: Table): void {
  for (let index = 0; index < columns.length; index++) callNext(columns[index].reader, columns[index].own);
}

export function isOnRow({ flags, columns }: Table): boolean {
  const needAll = (flags & NEED_ALL) !== 0;
  for (let index = 0; index < columns.length; index++) {
    if (callValid(columns[index].reader, columns[index].own) !== needAll) return !needAll;
  }
  return needAll && columns.length > 0;
}

export function rowOf({ flags, columns }: Table, part: 'current' | 'key'): unknown {
  if (columns.length === 0) throw noRow(part, 'nothing is attached; check valid() first');
  const cells = new Array<unknown>(columns.length);
  for (let index = 0; index < cells.length; index++) {
    const { reader, own, info, fallback } = columns[index];
    if (callValid(reader, own)) cells[index] = part === 'key' ? callKey(reader, own) : callCurrent(reader, own);
    else if (flags & NEED_ALL) throw noRow(part, `source ${index} has ended; check valid() or use MIT_NEED_ANY`);
    else cells[index] = part === 'key' ? null : fallback;
    if (flags & KEYS_ASSOC && info === null) throw unnamed(index);
  }
  return flags & KEYS_ASSOC ? named(columns, cells) : cells;
}

function named(columns: Column[], cells: unknown[]): object {
  return Object.fromEntries(cells.map((cell, index) => [columns[index].info!, cell]));
}

function noRow(part: string, problem: string): Error {
  return new RuntimeException(`MultipleIterator.${part}: ${problem}`);
}

export function unnamed(index: number): Error {
  return new InvalidArgumentException(`MultipleIterator: MIT_KEYS_ASSOC needs an info for source ${index}, got null`);
}
