// Writes fields and records as PHP's `fputcsv()` does.

import { mustBe } from '../../core/internal/checks';
import { hasMethod } from '../../core/guards';

/**
 * What `fputcsv()` takes for a field. An object needs a `toString()` of its own.
 *
 * @category Files
 */
export type CsvField = string | number | bigint | boolean | null | undefined | { toString(): string };

/** The characters of CSV. */
interface Controls {
  readonly separator: string;
  readonly enclosure: string;
  readonly escape: string;
}

/** The significant digits that PHP gives a float when it makes it a string. */
const PRECISION = 14;
const [TAB, LF, CR, SPACE] = [9, 10, 13, 32];

/** The number at PHP's precision. An exact tie goes to the even digit, where JavaScript would round it up. */
function rounded(value: number): number {
  const tie = /^(.{14}[02468])50*(e.*)$/.exec(value.toExponential(100));
  return Number(tie ? tie[1] + tie[2] : value.toExponential(PRECISION - 1));
}

/** A safe integer is written as PHP writes an int, and any other number as it writes a float. */
function numberText(value: number): string {
  if (Number.isSafeInteger(value)) return String(value);
  if (Number.isNaN(value)) return 'NAN';
  if (value < 0) return `-${numberText(-value)}`;
  if (value === Infinity) return 'INF';
  const shortest = String(value);
  if (shortest.length <= PRECISION + 1 && value >= 1e-4 && value < 1e14) return shortest;
  // The largest numbers round to more than a number can hold.
  const near = Math.min(rounded(value), Number.MAX_VALUE);
  if (near >= 1e-4 && near < 1e14) return String(near);
  return near.toExponential(PRECISION - 1).replace(/(\.\d+?)0*e/, '$1E');
}

/** The text of a field, as PHP would cast it. `where` is "Class.method: argument". */
export function fieldText(where: string, field: unknown): string {
  if (typeof field === 'string') return field;
  if (typeof field === 'number') return numberText(field);
  if (typeof field === 'bigint') return String(field);
  if (field === true) return '1';
  if (field === false || field === null || field === undefined) return '';
  if (typeof field === 'object' && !Array.isArray(field) && !ArrayBuffer.isView(field)) {
    const text = hasMethod(field, 'toString') && (field as { toString(): unknown }).toString();
    if (typeof text === 'string' && text !== Object.prototype.toString.call(field)) return text;
  }
  throw new TypeError(mustBe(where, 'a string, number, boolean or null, or an object with a toString()', field));
}

/** As in PHP, a quote that follows the escape character is not doubled. */
function doubleQuotes(text: string, { enclosure, escape }: Controls): string {
  if (!escape || !text.includes(escape)) return text.split(enclosure).join(enclosure + enclosure);
  let doubled = '';
  for (let index = 0; index < text.length; index++) {
    const character = text[index];
    doubled +=
      character === enclosure && character !== escape && text[index - 1] !== escape ? character + character : character;
  }
  return doubled;
}

/** The text as a field: in quotes if it has white space or a character of CSV. */
export function formatField(text: string, controls: Controls): string {
  const { separator, enclosure, escape } = controls;
  const separatorCode = separator.charCodeAt(0);
  const enclosureCode = enclosure.charCodeAt(0);
  const escapeCode = escape ? escape.charCodeAt(0) : -1;
  let needsQuotes = false;
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index);
    if (code === enclosureCode) return enclosure + doubleQuotes(text, controls) + enclosure;
    needsQuotes ||=
      code === separatorCode ||
      code === escapeCode ||
      (code <= SPACE && (code === SPACE || code === LF || code === CR || code === TAB));
  }
  return needsQuotes ? enclosure + text + enclosure : text;
}

/** A record as `fputcsv()` writes it, without its line end. */
export function formatRow(fields: readonly unknown[], controls: Controls): string {
  let row = '';
  for (let index = 0; index < fields.length; index++) {
    const field = formatField(fieldText('SplFileObject.fputcsv: each field', fields[index]), controls);
    row = index ? row + controls.separator + field : field;
  }
  return row;
}

/** The fields of what stands for a PHP array: an array, or the values of a `Map` or a plain object. */
export function fieldsOf(row: unknown): readonly unknown[] {
  if (Array.isArray(row)) return row;
  const tag = Object.prototype.toString.call(row);
  if (tag === '[object Map]') return [...(row as Map<unknown, unknown>).values()];
  if (tag === '[object Object]' && !(Symbol.iterator in (row as object))) return Object.values(row as object);
  throw new TypeError(mustBe('SplFileObject.fputcsv: fields', 'an array, a Map or a plain object', row));
}
