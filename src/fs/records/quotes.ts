// Reads a quoted value that is more than plain text between two quotes on one line.

import { beforeLineEnd } from '../text/strings';
import type { LineSource } from './PeekableLines';
import type { Syntax } from './rows';

export type QuoteFault = 'a quote is never closed' | 'text follows a closing quote';

export interface QuotedValue {
  readonly value: string;
  /** The line on which the value ends. */
  readonly text: string;
  /** The index in `text` of the separator or line end after the value. */
  readonly stop: number;
  readonly fault?: QuoteFault | undefined;
}

/** Joining short pieces one by one would take far more memory than their text. */
const PIECES_AT_ONCE = 4096;

/** With `strayQuotes`, a quote that stays open for more lines than this is text. */
const MAX_LINES_PUT_BACK = 10_000;

/** The index of the next separator, or else of the line end. */
function stopAfter(text: string, index: number, separator: string): number {
  const found = separator ? text.indexOf(separator, index) : -1;
  return found < 0 ? beforeLineEnd(text, 0, text.length) : found;
}

/** The index of the next quote, or of an escape character before a quote or before itself. */
function nextMark(text: string, from: number, { enclosure, escape }: Syntax): number {
  if (!escape) return text.indexOf(enclosure, from);
  for (let index = from; index < text.length; index++) {
    const next = text[index + 1];
    if (text[index] === enclosure || (text[index] === escape && (next === enclosure || next === escape))) return index;
  }
  return -1;
}

function readStrictly(text: string, opening: number, syntax: Syntax, nextLine: () => string | undefined): QuotedValue {
  const pieces: string[] = [];
  let value = '';
  for (let index = opening + 1; ;) {
    if (pieces.length === PIECES_AT_ONCE) value += pieces.splice(0).join('');
    const mark = nextMark(text, index, syntax);
    if (mark < 0) {
      pieces.push(text.slice(index));
      const next = nextLine();
      if (next === undefined)
        return { value: value + pieces.join(''), text: '', stop: 0, fault: 'a quote is never closed' };
      text = next;
      index = 0;
    } else if (text[mark] !== syntax.enclosure || text[mark + 1] === syntax.enclosure) {
      pieces.push(text.slice(index, mark) + text[mark + 1]);
      index = mark + 2;
    } else {
      const stop = stopAfter(text, mark + 1, syntax.separator);
      const fault = text.slice(mark + 1, stop).trim() ? 'text follows a closing quote' : undefined;
      return { value: value + pieces.join('') + text.slice(index, mark), text, stop, fault };
    }
  }
}

/**
 * A value with quotes in it that were not doubled, as in `"Al "Red" Lee"`: it ends with the first field that ends in a
 * quote. If another quoted value or the line end comes first, as in `"5" nail`, the opening quote is text as well.
 */
function readWithStrays(text: string, opening: number, { separator, enclosure }: Syntax): QuotedValue {
  const end = beforeLineEnd(text, 0, text.length);
  for (let start = opening + 1, stop; start <= end; start = stop + 1) {
    stop = stopAfter(text, start, separator);
    const field = text.slice(start, stop).trim();
    if (start > opening + 1 && field.length > 1 && field.startsWith(enclosure)) break;
    if (field.endsWith(enclosure))
      return {
        value: text
          .slice(opening + 1, stop)
          .trimEnd()
          .slice(0, -1),
        text,
        stop,
      };
  }
  const stop = stopAfter(text, opening, separator);
  return { value: text.slice(opening, stop), text, stop };
}

/** The value whose quote opens at `opening` in `text`, the last line that was read. */
export function readQuoted(lines: LineSource, text: string, opening: number, syntax: Syntax): QuotedValue {
  const quoteLine = lines.number;
  if (!syntax.keepsStrayQuotes) return readStrictly(text, opening, syntax, () => lines.read(quoteLine));

  const taken: string[] = [];
  const quoted = readStrictly(text, opening, syntax, () => {
    const line = taken.length < MAX_LINES_PUT_BACK ? lines.read(quoteLine) : undefined;
    if (line !== undefined) taken.push(line);
    return line;
  });
  if (!quoted.fault) return quoted;
  lines.unread(taken);
  return readWithStrays(text, opening, syntax);
}
