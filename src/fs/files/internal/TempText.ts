import type { ByteFile } from '../../bytes/ByteFile';
import { TempFile } from '../../bytes/TempFile';
import { type LineSpan, TextFile } from '../../text/TextFile';

/**
 * The text of `php://temp`. As in PHP, and unlike any other file, it knows its end as soon as the last line has been read,
 * so that no empty line follows a final newline.
 */
class TempText extends TextFile {
  readonly #file: TempFile;
  /** Whether a line has been read since the last seek. PHP reads ahead for lines only, and meets the end that way. */
  #hasReadAhead = false;

  constructor(file: TempFile, encoding: string | undefined) {
    super(file, encoding);
    this.#file = file;
  }

  override seek(offset: number): void {
    super.seek(offset);
    this.#hasReadAhead = false;
  }

  override readSpan(limit: number, continues?: boolean): LineSpan {
    this.#hasReadAhead = true;
    return this.#notingEnd(super.readSpan(limit, continues));
  }

  override readCharacter(): string | undefined {
    const { text, start, end } = this.#notingEnd(super.readSpan(1));
    return text.slice(start, end) || undefined;
  }

  override readBytes(length: number): Uint8Array {
    return this.#notingEnd(super.readBytes(length));
  }

  #notingEnd<T>(result: T): T {
    if (this.#hasReadAhead && this.tell() >= this.#file.size) this.atEnd = true;
    return result;
  }
}

/** The text of a file, with the end that PHP gives its kind. */
export function textOf(file: ByteFile, encoding: string | undefined): TextFile {
  const isTemp = file instanceof TempFile && file.maxMemory < Infinity;
  return isTemp ? new TempText(file, encoding) : new TextFile(file, encoding);
}
