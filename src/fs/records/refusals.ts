// The errors for a file that cannot be read without the user's word. Each names the options that will read it.

import type { PeekableLines } from './PeekableLines';
import { extentOf, MAX_FIELDS, type Row, type Syntax } from './rows';

const ESCAPE = String.raw`if a backslash escapes quotes in this file, pass { escape: '\\' }`;

const listFor = (table: readonly Row[]): string => `a list of ${Math.max(...table.map(extentOf))} names as { header }`;

/** Whether a backslash stood before a quote in a quoted value. */
function mayHaveEscapes({ cells, quoted }: Row, { enclosure, escape }: Syntax): boolean {
  return !escape && cells.some((cell, at) => quoted[at] && (cell.endsWith('\\') || cell.includes(`\\${enclosure}`)));
}

export function twoSeparators(lines: PeekableLines, row: Row, separators: string[]): Error {
  const [a, b] = separators.map((separator) => JSON.stringify(separator));
  return lines.fault(row.line, `the separator may be ${a} or ${b}; pass { separator: ${a} } or { separator: ${b} }`);
}

export function twoHeaders(lines: PeekableLines, { line }: Row, rival: Row, isRivalLikelier: boolean): Error {
  const [likelier, other] = isRivalLikelier ? [rival.line, line] : [line, rival.line];
  return lines.fault(
    line,
    `the header may be this line or line ${rival.line}; pass { header: ${likelier} } or { header: ${other} }, ` +
      'or a list of names as { header } if the file has none',
  );
}

export function dataForHeader(lines: PeekableLines, table: readonly Row[], hasTitles: boolean): Error {
  const { line } = table[0];
  const skip = hasTitles ? ` with { skipLines: ${line - 1} }` : '';
  return lines.fault(
    line,
    `the first row of the table looks like data; pass ${listFor(table)}${skip}, or { header: ${line} } if it has the names`,
  );
}

export function stackedHeader(lines: PeekableLines, table: readonly Row[]): Error {
  const [{ line }, next] = table;
  return lines.fault(
    line,
    `the header seems to go on in line ${next.line}; pass ${listFor(table)} with { skipLines: ${next.lastLine} }, ` +
      `or { header: ${line} } if that line is a record`,
  );
}

/** Throws if the row is over the limit, or has a quote that is out of place. */
export function requireSound(lines: PeekableLines, row: Row, syntax: Syntax): void {
  requireWithinLimit(lines, row);
  if (!row.fault) return;
  const strays =
    "pass { strayQuotes: 'keep' } to read such a quote as text, or { enclosure: '' } if no value is quoted";
  const advice = mayHaveEscapes(row, syntax) ? `${ESCAPE}; if not, ${strays}` : strays;
  throw lines.fault(row.fault.line, `${row.fault.problem}; ${advice}`);
}

export function requireWithinLimit(lines: PeekableLines, { line, cells }: Row): void {
  if (cells.length > MAX_FIELDS) throw lines.overflow(line, `a row has over ${MAX_FIELDS} fields`);
}

export function tooManyFields(lines: PeekableLines, row: Row, names: number, syntax: Syntax): Error {
  const hasSingleQuotes = syntax.enclosure === '"' && row.cells.some((cell) => /^ *'[^']+$/.test(cell));
  const cause = mayHaveEscapes(row, syntax)
    ? `${ESCAPE}; if not, `
    : hasSingleQuotes
      ? `if values are in single quotes, pass { enclosure: "'" }; if not, `
      : '';
  return lines.fault(
    row.line,
    `the row has ${extentOf(row)} fields for ${names} names; ${cause}pass { extraFields: 'keep' } to read the last ` +
      'ones as unnamed columns, or quote the value that has a separator in it. If the header lacks a name for the first ' +
      'column or is no header at all, give { separator } and all the names as { header }, with { skipLines } to pass over it',
  );
}
