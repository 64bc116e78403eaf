import { beforeLineEnd, compact, excerpt } from '../text/strings';
import { CharacterFinder } from './CharacterFinder';

/** Where the further lines of a record come from. */
export interface ContinuationLines {
  readLine(limit: 0, continues: true): string | undefined;
}

/** Each piece of a concatenation costs some 50 bytes, so a field is compacted after so many. */
const MOST_PIECES = 1024;
/** A field of no more pieces than this is not worth compacting. */
const FEW_PIECES = 4;

const isSpace = (code: number): boolean => code === 32 || (code >= 9 && code <= 13);

/** Splits records into fields by PHP's rules, which accept any text. No field keeps the text alive. */
export class RecordParser {
  readonly #separator: string;
  readonly #enclosure: string;
  readonly #escape: string;
  readonly #separators: CharacterFinder;
  readonly #enclosures: CharacterFinder;
  readonly #returns = new CharacterFinder('\r');

  /** The text that the line is in, and where the line ends: without its line end, and with it. */
  #text = '';
  #end = 0;
  #lineEnd = 0;
  /** Where `#specialField()` or `#quoted()` stopped reading. */
  #fieldEnd = 0;

  constructor(separator: string, enclosure: string, escape: string) {
    this.#separators = new CharacterFinder((this.#separator = separator));
    this.#enclosures = new CharacterFinder((this.#enclosure = enclosure));
    this.#escape = escape === enclosure ? '' : escape;
  }

  parse(text: string, lines: ContinuationLines, start: number, lineEnd: number): string[] | [null] {
    if (start !== this.#lineEnd || text !== this.#text) this.#enterText(text);
    let end = this.#enterLine(start, lineEnd);
    if (end === start) return [null];
    const separators = this.#separators;
    const fields: string[] = [];
    let special = this.#nextSpecial(start);
    for (let index = start; index <= end; index++) {
      const separator = separators.next(text, index);
      const fieldEnd = separator < end ? separator : end;
      if (special > fieldEnd || special >= end) {
        fields.push(excerpt(text, index, fieldEnd));
        index = fieldEnd;
      } else {
        fields.push(this.#specialField(index, lines));
        text = this.#text;
        end = this.#end;
        index = this.#fieldEnd;
        special = this.#nextSpecial(index);
      }
    }
    return fields;
  }

  #enterText(text: string): void {
    this.#text = text;
    this.#separators.reset();
    this.#enclosures.reset();
    this.#returns.reset();
  }

  #enterLine(start: number, lineEnd: number): number {
    this.#lineEnd = lineEnd;
    return (this.#end = beforeLineEnd(this.#text, start, lineEnd));
  }

  /** The index of the next quote or CR. Fields that end before it can be cut out as they are. */
  #nextSpecial(index: number): number {
    return Math.min(this.#enclosures.next(this.#text, index), this.#returns.next(this.#text, index));
  }

  /** Reads a field that has a quote or CR in it, and sets `#fieldEnd`. A quoted field may take further lines. */
  #specialField(start: number, lines: ContinuationLines): string {
    const opening = this.#opening(start);
    const quoted = opening < 0 ? '' : this.#quoted(opening + 1, lines);
    const text = this.#text;
    const index = opening < 0 ? start : this.#fieldEnd;
    const fieldEnd = (this.#fieldEnd = Math.min(this.#separators.next(text, index), this.#end));
    // As in PHP, a field without quotes loses a CR at its end, and what follows a closing quote belongs to the field.
    if (opening < 0) return excerpt(text, index, beforeLineEnd(text, index, fieldEnd));
    return fieldEnd > index ? quoted + excerpt(text, index, fieldEnd) : quoted;
  }

  /** The index of the quote that opens the field at `index`, after any white space, or -1. */
  #opening(index: number): number {
    const text = this.#text;
    while (index < this.#end && isSpace(text.charCodeAt(index)) && text[index] !== this.#separator) index++;
    return index < this.#end && text[index] === this.#enclosure ? index : -1;
  }

  /** The text from `index` to the closing quote, after which it stops. */
  #quoted(index: number, lines: ContinuationLines): string {
    let compacted = '';
    let recent = '';
    let pieces = 0;
    for (let isOpen = true; isOpen;) {
      const text = this.#text;
      const closing = this.#closing(index);
      if (closing < this.#end) {
        isOpen = closing + 1 < this.#end && text[closing + 1] === this.#enclosure;
        recent += excerpt(text, index, isOpen ? closing + 1 : closing);
        index = closing + (isOpen ? 2 : 1);
      } else {
        recent += excerpt(text, index, this.#lineEnd);
        const more = lines.readLine(0, true) ?? '';
        isOpen = more !== '';
        this.#enterText(more);
        this.#enterLine((index = 0), more.length);
      }
      if (++pieces % MOST_PIECES === 0) {
        compacted += compact(recent);
        recent = '';
      }
    }
    this.#fieldEnd = index;
    return pieces > FEW_PIECES ? compacted + compact(recent) : recent;
  }

  /** The index of the next quote that is not escaped, if on this line. As in PHP, the escape stays in the field. */
  #closing(index: number): number {
    const text = this.#text;
    if (!this.#escape) return this.#enclosures.next(text, index);
    for (; index < this.#end && text[index] !== this.#enclosure; index++) if (text[index] === this.#escape) index++;
    return index;
  }
}
