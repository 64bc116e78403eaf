import { mustBe } from '../../core/internal/checks';
import { ValueError } from '../../core/exceptions/ValueError';

/**
 * How `readRecords()` reads. What is left out is found from the first lines.
 *
 * @category Files
 */
export interface ReadRecordsOptions {
  /** The character between fields. */
  readonly separator?: string | undefined;
  /** The number of the line with the names, from 1; or the names, for a file that has no such line. */
  readonly header?: number | readonly string[] | undefined;
  /** The number of lines to pass over at the top, such as titles above a table without a header. */
  readonly skipLines?: number | undefined;
  /** The quote character, by default `"`. With `''` quotes are ordinary text, as in most TSV. */
  readonly enclosure?: string | undefined;
  /** The character that makes the next quote text within a quoted value: `'\\'` for `"Al \"Red\" Lee"`. */
  readonly escape?: string | undefined;
  /** Pass `'keep'` to read a quote that is out of place as text. By default it is an error. */
  readonly strayQuotes?: 'keep' | undefined;
  /** Pass `'keep'` to read fields beyond the header as unnamed columns. By default they are an error. */
  readonly extraFields?: 'keep' | undefined;
  /** What to do with a row that looks like units under the header, or like totals. By default it is an error. */
  readonly notes?: 'skip' | 'keep' | undefined;
}

/**
 * How `writeRecords()` writes.
 *
 * @category Files
 */
export interface WriteRecordsOptions {
  /** The character between fields, by default a comma. */
  readonly separator?: string | undefined;
  /** The columns to write. By default they are the names of the first record, and any other name is an error. */
  readonly header?: readonly string[] | undefined;
  /** Pass `false` to leave out the line of names, as when adding to a file. */
  readonly writeHeader?: boolean | undefined;
  /** Pass `false` to write `=1+1` and its like without a leading `'`, so that a spreadsheet runs them. */
  readonly escapeFormulas?: boolean | undefined;
  /** The line end, by default `\n`. */
  readonly eol?: '\n' | '\r\n' | undefined;
}

/** The separators that are looked for. */
export const SEPARATORS = [',', ';', '\t', '|'];

/** Refuses what is no object, and a name that is no option: a misspelt one would be ignored in silence. */
export function requireOptions<T extends object>(method: string, options: T, names: (keyof T & string)[]): T {
  const expected = `{ ${names.join(', ')} }`;
  if (typeof options !== 'object' || !options || Array.isArray(options)) {
    throw new TypeError(mustBe(`SplFileObject.${method}: options`, expected, options));
  }
  const unknown = Object.keys(options).find((name) => !(names as string[]).includes(name));
  if (unknown === undefined) return options;
  throw new TypeError(mustBe(`SplFileObject.${method}: the name of an option`, `one of ${expected}`, unknown));
}

export function requireSeparator(method: string, separator: string, enclosure: string): string {
  const where = `SplFileObject.${method}: separator`;
  if (typeof separator !== 'string') throw new TypeError(mustBe(where, 'a string', separator));
  if (/^[^\r\n]$/.test(separator) && separator !== enclosure) return separator;
  throw new ValueError(mustBe(where, 'one character, other than the quote or a line end', separator));
}

/** The first name that stands twice. */
export function repeatedIn(names: readonly string[]): string | undefined {
  const seen = new Set<string>();
  return names.find((name) => seen.size === seen.add(name).size);
}

export function requireNames(method: string, names: readonly string[]): string[] {
  const where = `SplFileObject.${method}: header`;
  if (!Array.isArray(names) || !names.length || names.some((name) => typeof name !== 'string')) {
    throw new TypeError(mustBe(where, `a list of names${method === 'readRecords' ? ' or a line number' : ''}`, names));
  }
  const repeated = repeatedIn(names);
  if (repeated !== undefined) throw new ValueError(`${where} has the name ${JSON.stringify(repeated)} twice`);
  return [...(names as string[])];
}
