import { mustBe, requireType } from '../../core/internal/checks';
import { ValueError } from '../../core/exceptions/ValueError';
import { type ContinuationLines, RecordParser } from './RecordParser';

/**
 * The fields of a record. As in PHP, a blank line is `[null]`.
 *
 * @category Files
 */
export type CsvRow = string[] | [null];

function requireCharacter(where: string, value: string, mayBeEmpty = false): string {
  if (requireType(where, value, 'string').length === 1 || (mayBeEmpty && !value)) return value;
  throw new ValueError(mustBe(where, mayBeEmpty ? 'one character or empty' : 'one character', value));
}

/** A checked separator, enclosure and escape character, with a parser for them. */
export class CsvDialect {
  readonly separator: string;
  readonly enclosure: string;
  readonly escape: string;
  readonly #parser: RecordParser;

  constructor(separator = ',', enclosure = '"', escape = '', caller = 'SplFileObject') {
    this.separator = requireCharacter(`${caller}: separator`, separator);
    this.enclosure = requireCharacter(`${caller}: enclosure`, enclosure);
    this.escape = requireCharacter(`${caller}: escape`, escape, true);
    this.#parser = new RecordParser(separator, enclosure, escape);
  }

  /**
   * The record whose first line is `text`, or the part of it from `start` to `end`. It takes more from `lines` while a
   * field is open.
   */
  parse(text: string, lines: ContinuationLines, start = 0, end = text.length): CsvRow {
    return this.#parser.parse(text, lines, start, end);
  }
}
