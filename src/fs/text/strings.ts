// Cuts lines and fields out of a decoded block, without keeping the whole block in memory.

const LF = 10;
const CR = 13;

/** V8 copies a slice of up to this length. A longer one points into the original, and keeps all of it alive. */
const LONGEST_COPIED = 12;

/** Where `text` ends if a line end just before `end` is left off. */
export function beforeLineEnd(text: string, start: number, end: number): number {
  if (end > start && text.charCodeAt(end - 1) === LF) end--;
  return end > start && text.charCodeAt(end - 1) === CR ? end - 1 : end;
}

/** The same text, in one piece, holding on to no other string. */
export function compact(text: string): string {
  // To slice a concatenation, V8 first copies its parts into one new string.
  return (' ' + text).slice(1);
}

/** Like `text.slice(start, end)`, but it does not keep `text` alive. */
export function excerpt(text: string, start: number, end: number): string {
  if (end - start <= LONGEST_COPIED) return text.slice(start, end);
  if (end - start > 2 * LONGEST_COPIED) return compact(text.slice(start, end));
  return text.slice(start, start + LONGEST_COPIED) + text.slice(start + LONGEST_COPIED, end);
}

/** How many characters an {@link Excerpts} copies at once. */
const PIECE_LENGTH = 1024;

/** Cuts one line after another out of a block. It is quicker than `excerpt()`, since a few neighbours share each copy. */
export class Excerpts {
  #text = '';
  /** The latest copy, and where it starts in `#text`. */
  #piece = '';
  #start = 0;

  of(text: string, start: number, end: number): string {
    if (end > this.#start + this.#piece.length || start < this.#start || text !== this.#text) {
      this.#text = text;
      this.#start = start;
      this.#piece = compact(text.slice(start, Math.max(end, start + PIECE_LENGTH)));
    }
    return this.#piece.slice(start - this.#start, end - this.#start);
  }
}
