// `SplFileObject.readRecords()`: reads the header, then makes an object of each row.

import { splitAtCr } from './crLines';
import { headReader, type TableFormat } from './head';
import type { ReadRecordsOptions } from './options';
import { PeekableLines, type TextSource } from './PeekableLines';
import { requireSound, tooManyFields } from './refusals';
import { extentOf, isEmpty, newRow, readRow, type Row } from './rows';
import { isTotals } from './unitsAndTotals';

/** A file whose header has been read. */
export interface Table {
  /** Empty for a file without rows. It grows when a row has a value beyond the last column. */
  readonly names: readonly string[];
  /** Empty for a file of one column, unless it was given. */
  readonly separator: string;
  /** The next record, or `undefined` at the end. */
  read(): Record<string, string> | undefined;
}

/** Reads the header of a file that is at its start. */
export function openTable(text: TextSource, options: ReadRecordsOptions): Table {
  const lines = new PeekableLines(splitAtCr(text));
  return tableOf(lines, headReader(lines, options)(), options);
}

/** The table whose head has just been read. */
export function tableOf(lines: PeekableLines, format: TableFormat | undefined, options: ReadRecordsOptions): Table {
  if (!format) return { names: [], separator: options.separator ?? '', read: () => undefined };
  const { syntax, width, isFenced, unitsLine } = format;
  const names = format.names.list;
  const columns = names.length;
  // Each record starts as a copy of this, so that every name is an own property, even `__proto__`.
  const blank = Object.fromEntries(names.map((name) => [name, '']));

  /** How many cells of the row go into its record. */
  const countOf = (row: Row): number => {
    if (row.cells.length <= columns) return row.cells.length;
    const extent = extentOf(row);
    if (extent <= columns) return columns;
    if (row.cells.length > width && !options.extraFields) throw tooManyFields(lines, row, columns, syntax);
    format.names.widenTo(extent);
    return extent;
  };

  const reused = newRow();
  const read = (): Record<string, string> | undefined => {
    for (let row; (row = readRow(lines, syntax, reused));) {
      const { cells, line } = row;
      if (isEmpty(row) || (isFenced && cells.length === 1 && cells[0].trim() === '```')) continue;
      requireSound(lines, row, syntax);
      if (options.notes !== 'keep' && (line === unitsLine || isTotals(row))) {
        if (options.notes) continue;
        const kind = line === unitsLine ? 'units' : 'totals';
        throw lines.fault(line, `this row looks like ${kind}; pass { notes: 'skip' } or { notes: 'keep' }`);
      }
      const record = { ...blank };
      for (let index = 0, count = countOf(row); index < count; index++) record[names[index]] = cells[index];
      return record;
    }
    return undefined;
  };
  return { names, separator: syntax.separator, read };
}
