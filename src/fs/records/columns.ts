// Which columns a record is written to, and in what order.

import { hasMethod, isTagged } from '../../core/guards';
import { mustBe } from '../../core/internal/checks';
import { repeatedIn } from './options';

export function namesIn(record: object): unknown[] {
  return isTagged(record, 'Map') ? [...(record as Map<unknown, unknown>).keys()] : Object.keys(record);
}

/** The values of an object whose own names are just these columns in this order, as in most sources. */
export function valuesInOrder(record: object, columns: readonly (string | undefined)[]): unknown[] | undefined {
  if (isTagged(record, 'Map')) return undefined;
  const names = Object.keys(record);
  if (names.length !== columns.length) return undefined;
  for (let column = 0; column < names.length; column++) if (names[column] !== columns[column]) return undefined;
  const values = Object.values(record);
  // A getter may have removed a name.
  return values.length === names.length ? values : undefined;
}

/** The record's value for each column. */
export function valuesOf(record: object, columns: readonly (string | undefined)[]): unknown[] {
  if (isTagged(record, 'Map'))
    return columns.map((name) => (name === undefined ? '' : (record as Map<string, unknown>).get(name)));
  // A getter of a class counts, but not what every object inherits.
  const has = (name: string): boolean => Object.hasOwn(record, name) || !(name in Object.prototype);
  return columns.map((name) => (name !== undefined && has(name) ? (record as Record<string, unknown>)[name] : ''));
}

export function requireRecord(where: string, record: unknown, index: number): object {
  const isList = Symbol.iterator in Object(record) && !isTagged(record, 'Map');
  if (typeof record === 'object' && record && !isList && !('then' in record && typeof record.then === 'function')) {
    return record;
  }
  throw new TypeError(`${mustBe(`${where}: record ${index}`, 'an object or a Map', record)}; fputcsv() writes lists`);
}

/** The names that a source's `getHeader()` gives. A method of that name that gives anything else is passed over. */
export function headerOfSource(source: object): string[] | undefined {
  const names: unknown = hasMethod(source, 'getHeader') && source.getHeader.length === 0 && source.getHeader();
  const isList = Array.isArray(names) && names.length > 0 && names.every((name) => typeof name === 'string');
  return isList && repeatedIn(names) === undefined ? names : undefined;
}

/** The names in the order of `header`, and then those that it lacks. An object alone would put `2020` first. */
export function inOrderOf(header: readonly string[], names: readonly string[]): string[] {
  const present = new Set(names);
  return [...new Set([...header.filter((name) => present.has(name)), ...names])];
}
