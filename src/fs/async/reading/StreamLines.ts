import { NOT_YET } from '../../bytes/ByteFile';
import { PeekableLines } from '../../records/PeekableLines';

/**
 * The lines of a stream, for a parser of rows. A parser cannot stop within a quoted value. So if the bytes run out there,
 * this gathers the rest of the row as it comes, and lets the parser begin the row again.
 */
export class StreamLines extends PeekableLines {
  /** Whether the line that is being fetched goes on with a quoted value. */
  isInQuote = false;
  /** The first line of the row that is being read, and the others. */
  #first = '';
  #others: string[] = [];
  /** Set while a row is gathered: the line where its open value began, and how many lines it had then. */
  #open: { quoteLine: number; lineCount: number } | undefined;

  get rowLength(): number {
    return 1 + this.#others.length;
  }

  override read(quoteLine?: number): string | undefined {
    if (quoteLine !== undefined) return this.#readOn(quoteLine);
    const line = super.read();
    this.#first = line ?? '';
    if (this.#others.length) this.#others = [];
    return line;
  }

  override unread(lines: readonly string[]): void {
    super.unread(lines);
    this.#others.length -= lines.length;
  }

  /**
   * To be called before the parser. To keep the time linear, a row is begun again only once it may be complete, or has
   * doubled.
   *
   * @param staysOpen - Whether a line that starts within a quoted value ends within one too.
   */
  finishRow(staysOpen: (line: string) => boolean): void {
    if (!this.#open) return;
    const { quoteLine, lineCount } = this.#open;
    for (
      let line;
      (line = this.#readOn(quoteLine)) !== undefined && this.rowLength < 2 * lineCount && staysOpen(line);
    );
    this.#open = undefined;
    super.unread([this.#first, ...this.#others]);
  }

  #readOn(quoteLine: number): string | undefined {
    this.isInQuote = true;
    try {
      const line = super.read(quoteLine);
      if (line !== undefined) this.#others.push(line);
      return line;
    } catch (error) {
      this.#open = error === NOT_YET ? (this.#open ?? { quoteLine, lineCount: this.rowLength }) : undefined;
      throw error;
    } finally {
      this.isInQuote = false;
    }
  }
}
