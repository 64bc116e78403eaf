/** So many characters are looked at, from the first CR or LF on. */
const REACH = 64 * 1024;

/** A quote opens a cell only after one of these. Any other is a stray, as in `5" nail`. */
const BEFORE_CELL = ',;\t|:\r\n';

/**
 * Finds out whether a lone CR ends a line. As in PHP it is data in a file with LF, but a spreadsheet that ends its rows
 * with CR may still put LF within a quoted cell. The answer depends on the text alone, not on the pieces it comes in.
 */
export class LineEndDetector {
  /** The answer, once it is known. */
  crEndsLines: boolean | undefined;

  #state: 'cell start' | 'bare' | 'quoted' | 'after quote' = 'cell start';
  #looked = 0;
  #followsCr = false;
  #hasLoneCr = false;
  #hasBareCr = false;
  #hasLf = false;

  /** Whether the text so far cannot be split into lines until more has been seen. */
  get isWaiting(): boolean {
    return this.crEndsLines === undefined && (this.#hasLoneCr || this.#followsCr);
  }

  /** Takes the next piece of the file. */
  scan(text: string): void {
    for (let index = 0; index < text.length && this.crEndsLines === undefined; index++) this.#step(text[index]);
  }

  /** Decides now, from the text so far, because no more will be looked at. */
  settle(): void {
    this.crEndsLines = this.#hasBareCr || !this.#hasLf;
  }

  #step(character: string): void {
    const state = this.#state;
    this.#hasLoneCr ||= this.#followsCr && character !== '\n';
    this.#followsCr = character === '\r';
    this.#hasLf ||= character === '\n';
    if (character === '"') this.#state = state === 'quoted' ? 'after quote' : state === 'bare' ? 'bare' : 'quoted';
    else if (state !== 'quoted') {
      if (character === '\n') this.crEndsLines = false;
      this.#hasBareCr ||= this.#followsCr;
      const startsCell = BEFORE_CELL.includes(character) || (character === ' ' && state === 'cell start');
      this.#state = startsCell ? 'cell start' : 'bare';
    }
    const hasLineEnd = this.#looked > 0 || this.#followsCr || this.#hasLf;
    if (hasLineEnd && ++this.#looked >= REACH && this.crEndsLines === undefined) this.settle();
  }
}
