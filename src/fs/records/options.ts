import { mustBe, requireInteger, requireOptions, requireType } from '../../core/internal/checks';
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

export function requireSeparator(caller: string, separator: string, enclosure: string): string {
  const where = `${caller}: separator`;
  if (typeof separator !== 'string') throw new TypeError(mustBe(where, 'a string', separator));
  if (/^[^\r\n]$/.test(separator) && separator !== enclosure) return separator;
  throw new ValueError(mustBe(where, 'one character, other than the quote or a line end', separator));
}

/** The first name that stands twice. */
export function repeatedIn(names: readonly string[]): string | undefined {
  const seen = new Set<string>();
  return names.find((name) => seen.size === seen.add(name).size);
}

export function requireNames(caller: string, names: readonly string[], expected = 'a list of names'): string[] {
  const where = `${caller}: header`;
  if (!Array.isArray(names) || !names.length || names.some((name) => typeof name !== 'string')) {
    throw new TypeError(mustBe(where, expected, names));
  }
  const repeated = repeatedIn(names);
  if (repeated !== undefined) throw new ValueError(`${where} has the name ${JSON.stringify(repeated)} twice`);
  return [...(names as string[])];
}

function requireCharacter(where: string, value: string): void {
  if (/^[^\r\n ]?$/.test(requireType(where, value, 'string'))) return;
  throw new ValueError(mustBe(where, "one character, or '' for none", value));
}

function requireChoice(where: string, value: string | undefined, choices: string[]): void {
  if (value === undefined || choices.includes(value)) return;
  throw new ValueError(mustBe(where, choices.map((choice) => `'${choice}'`).join(' or '), value));
}

/** The options, checked and copied. `others` names further ones that the caller takes. */
export function checkReadOptions(caller: string, options: ReadRecordsOptions, ...others: string[]): ReadRecordsOptions {
  requireOptions(caller, options, [
    'separator',
    'header',
    'skipLines',
    'enclosure',
    'escape',
    'notes',
    'strayQuotes',
    'extraFields',
    ...others,
  ]);
  const { separator, header, skipLines = 0, enclosure = '"', escape = '', notes, strayQuotes, extraFields } = options;
  requireCharacter(`${caller}: enclosure`, enclosure);
  requireCharacter(`${caller}: escape`, escape);
  if (separator !== undefined && requireSeparator(caller, separator, enclosure) === escape) {
    throw new ValueError(mustBe(`${caller}: escape`, 'other than the separator', escape));
  }
  requireInteger(`${caller}: skipLines`, skipLines, 0);
  if (typeof header === 'number') requireInteger(`${caller}: header`, header, skipLines + 1);
  requireChoice(`${caller}: notes`, notes, ['skip', 'keep']);
  requireChoice(`${caller}: strayQuotes`, strayQuotes, ['keep']);
  requireChoice(`${caller}: extraFields`, extraFields, ['keep']);
  const names =
    header === undefined || typeof header === 'number'
      ? header
      : requireNames(caller, header, 'a list of names or a line number');
  return { separator, header: names, skipLines, enclosure, escape, notes, strayQuotes, extraFields };
}
