import { mustBe, requireType } from '../../core/checks';
import { ValueError } from '../../core/exceptions/ValueError';

/**
 * The fields of a record. As in PHP, a blank line is `[null]`.
 *
 * @category Files
 */
export type CsvRow = string[] | [null];

/** Where the further lines of a record come from. */
interface Lines {
  readLine(limit: 0, continues: true): string | undefined;
}

const LF = 10;
const CR = 13;

/** Where `text` ends if a line end just before `end` is left off. */
export function beforeLineEnd(text: string, start: number, end: number): number {
  if (end > start && text.charCodeAt(end - 1) === LF) end--;
  return end > start && text.charCodeAt(end - 1) === CR ? end - 1 : end;
}

function requireCharacter(name: string, value: string, mayBeEmpty = false): string {
  const where = `SplFileObject: ${name}`;
  if (requireType(where, value, 'string').length === 1 || (mayBeEmpty && !value)) return value;
  throw new ValueError(mustBe(where, mayBeEmpty ? 'one character or empty' : 'one character', value));
}

/** Splits records into fields by PHP's rules, which accept any text. */
export class CsvDialect {
  readonly separator: string;
  readonly enclosure: string;
  readonly escape: string;

  constructor(separator = ',', enclosure = '"', escape = '') {
    this.separator = requireCharacter('separator', separator);
    this.enclosure = requireCharacter('enclosure', enclosure);
    this.escape = requireCharacter('escape', escape, true);
  }

  /** The record that starts with `line`. It takes more from `lines` while a field is open. */
  parse(line: string, lines: Lines): CsvRow {
    const { separator, enclosure } = this;
    let end = beforeLineEnd(line, 0, line.length);
    if (!end) return [null];
    const fields: string[] = [];
    for (let index = 0; index <= end; index++) {
      const opening = this.#opening(line, index, end);
      let field = '';
      if (opening >= 0) {
        index = opening + 1;
        for (;;) {
          const closing = this.#closing(line, index, end);
          if (closing < 0) {
            field += line.slice(index);
            const more = lines.readLine(0, true);
            if (more === undefined) return [...fields, field];
            line = more;
            end = beforeLineEnd(line, (index = 0), line.length);
            continue;
          }
          const isDoubled = closing + 1 < end && line[closing + 1] === enclosure;
          field += line.slice(index, closing + Number(isDoubled));
          index = closing + 1 + Number(isDoubled);
          if (!isDoubled) break;
        }
      }
      // Whatever follows the closing quote belongs to the field too.
      let stop = line.indexOf(separator, index);
      if (stop < 0 || stop > end) stop = end;
      fields.push(opening >= 0 ? field + line.slice(index, stop) : line.slice(index, beforeLineEnd(line, index, stop)));
      index = stop;
    }
    return fields;
  }

  /** The index of the quote that opens the field at `index`, after any white space, or -1. */
  #opening(line: string, index: number, end: number): number {
    for (; index < end && line[index] !== this.separator; index++) {
      const code = line.charCodeAt(index);
      if (code !== 32 && (code < 9 || code > CR)) break;
    }
    return index < end && line[index] === this.enclosure ? index : -1;
  }

  /** The index of the next quote that is not escaped, or -1. As in PHP, the escape character stays in the field. */
  #closing(line: string, index: number, end: number): number {
    const { enclosure, escape } = this;
    if (!escape || escape === enclosure) return line.indexOf(enclosure, index);
    for (; index < end; index++) {
      if (line[index] === enclosure) return index;
      if (line[index] === escape) index++;
    }
    return -1;
  }
}
