import { NOT_YET } from '../../bytes/ByteFile';
import { PeekableLines } from '../../records/PeekableLines';

/**
 * The lines of a stream, for a parser of rows. A parser cannot stop within a quoted value. So if the bytes run out there,
 * this gathers the rest of the row as it comes, and lets the parser begin the row again.
 */
export class StreamLines extends PeekableLines {
  /** Whether the line that is being fetched goes on with a quoted value. */
  isInQuote = false;
  /** The lines of the row that is being read. */
  #row: string[] = [];
  /** Set while a row is gathered: the line where its open value began, and how many lines it had then. */
  #open: { quoteLine: number; lineCount: number } | undefined;

  get rowLength(): number {
    return this.#row.length;
  }

  override read(quoteLine?: number): string | undefined {
    if (quoteLine !== undefined) return this.#readOn(quoteLine);
    const line = super.read();
    if (line !== undefined) this.#row = [line];
    return line;
  }

  override unread(lines: readonly string[]): void {
    super.unread(lines);
    this.#row.length -= lines.length;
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
      (line = this.#readOn(quoteLine)) !== undefined && this.#row.length < 2 * lineCount && staysOpen(line);
    );
    this.#open = undefined;
    this.unread([...this.#row]);
  }

  #readOn(quoteLine: number): string | undefined {
    this.isInQuote = true;
    try {
      const line = super.read(quoteLine);
      if (line !== undefined) this.#row.push(line);
      return line;
    } catch (error) {
      this.#open = error === NOT_YET ? (this.#open ?? { quoteLine, lineCount: this.#row.length }) : undefined;
      throw error;
    } finally {
      this.isInQuote = false;
    }
  }
}
