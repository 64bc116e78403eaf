import { isDate } from '../../core/guards';
import { describe } from '../../core/internal/checks';
import { isTextless, stringOf } from '../../core/internal/text';
import { guarded } from './formulas';
import { SEPARATORS } from './options';
import { TOTAL } from './unitsAndTotals';

/** What a reader could take for a separator, a line end, padding, a byte-order mark or a `sep=` or fence line. */
const NEEDS_QUOTES = /[",;\t|\r\n]|^\s|\s$|^sep=|^```/i;

/** Text that is no formula and needs no quotes, unless it has the separator. Most is, and one test is quicker than two. */
const PLAIN = /^\w(?:[\w .@:/-]*\w)?$/;

/** Makes lines of values. */
export class LineFormatter {
  /** Whether the separator is one of those that are quoted anyway, so that no text has to be searched for it. */
  readonly #isUsual: boolean;

  /** @param where - The function to name in errors. */
  constructor(
    readonly where: string,
    readonly separator: string,
    readonly eol: string,
    readonly escapesFormulas: boolean,
  ) {
    this.#isUsual = SEPARATORS.includes(separator);
  }

  withSeparator(separator: string): LineFormatter {
    return new LineFormatter(this.where, separator, this.eol, this.escapesFormulas);
  }

  /** `describeColumn` names a column for an error. `isFirst` is for the row under the header. */
  line(values: readonly unknown[], describeColumn: (column: number) => string, isFirst = false): string {
    const fields = new Array<string>(values.length);
    for (let column = 0; column < values.length; column++) {
      const value = values[column];
      const text = typeof value === 'string' ? value : textOf(value);
      if (text === undefined) {
        throw new TypeError(
          `${this.where}: ${describeColumn(column)} has no text, being ${describe(value)}; make a string of it first`,
        );
      }
      fields[column] = this.#field(text, typeof value === 'number');
    }
    // Unquoted, these would be read as an empty row, as units or as totals.
    const first = fields[0] ?? '';
    if (first ? TOTAL.test(first) : isFirst || !fields.some(Boolean)) fields[0] = `"${first}"`;
    return fields.join(this.separator) + this.eol;
  }

  /** A line in which every value is quoted. */
  quotedLine(values: readonly string[]): string {
    return values.map((value) => this.#field(value, false, true)).join(this.separator) + this.eol;
  }

  #field(text: string, isNumber: boolean, isQuoted = false): string {
    if (this.#isUsual && !isQuoted && (isNumber || !text || PLAIN.test(text))) return text;
    const field = this.escapesFormulas && !isNumber ? guarded(text) : text;
    return isQuoted || NEEDS_QUOTES.test(field) || field.includes(this.separator) ? `"${doubleQuotes(field)}"` : field;
  }
}

/** For a short text this is quicker than `replaceAll()`. */
function doubleQuotes(text: string): string {
  if (text.length > 1000) return text.replaceAll('"', '""');
  let doubled = '';
  let start = 0;
  for (let end; (end = text.indexOf('"', start) + 1); start = end) doubled += text.slice(start, end) + '"';
  return doubled + text.slice(start);
}

/** The text to write for a value, if it has any. */
function textOf(value: unknown): string | undefined {
  if (value === null || value === undefined) return '';
  if (typeof value === 'number' || typeof value === 'bigint' || typeof value === 'boolean') return String(value);
  try {
    if (isDate(value)) return value.toISOString();
    if (typeof value === 'object' && !isTextless(value)) return stringOf(value);
  } catch {
    // An invalid date, or a `toString()` that throws, has none.
  }
  return undefined;
}
