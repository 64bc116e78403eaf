import { OverflowException } from '../../core/exceptions/OverflowException';
import { UnexpectedValueException } from '../../core/exceptions/UnexpectedValueException';
import type { ByteSource } from '../bytes/ByteFile';
import { Excerpts } from '../text/strings';
import { MAX_RECORD_SIZE, type TextFile } from '../text/TextFile';

/** All that the reader needs of a file. */
export interface TextSource {
  /** What errors call it. */
  readonly name: string;
  /** The next line with its line end, or `undefined` at the end. */
  readLine(): string | undefined;
}

/** The lines of a file or stream, from where it is. */
export function textSourceOf(text: TextFile<ByteSource>): TextSource {
  const excerpts = new Excerpts();
  const readLine = (): string | undefined => {
    const span = text.readSpan(0);
    return span.start < span.end ? excerpts.of(span.text, span.start, span.end) : undefined;
  };
  return { name: text.file.path, readLine };
}

/** Lines with their line ends, in order. */
export interface LineSource {
  /** The number of the last line read, from 1. */
  readonly number: number;
  /** `quoteLine` is given if the line goes on with a quoted value, and is the line where that began. */
  read(quoteLine?: number): string | undefined;
  /** Puts back the last lines that were read. */
  unread(lines: readonly string[]): void;
}

export const SAMPLE_LINES = 100;
const SAMPLE_SIZE = 1024 * 1024;

/** The lines of a file. It can look at the first ones without going back, which a pipe would not allow. */
export class PeekableLines implements LineSource {
  number = 0;
  readonly #text: TextSource;
  /** Lines that have been looked at, the next one last. */
  #ahead: string[] = [];
  #recordSize = 0;

  constructor(text: TextSource) {
    this.#text = text;
  }

  read(quoteLine?: number): string | undefined {
    const line = this.#ahead.pop() ?? this.#text.readLine();
    if (line === undefined) return undefined;
    this.number++;
    if (quoteLine === undefined) this.#recordSize = line.length;
    else if ((this.#recordSize += line.length) > MAX_RECORD_SIZE) {
      throw this.overflow(quoteLine, 'a record is over 64 MiB; is a quote left unclosed?');
    }
    return line;
  }

  unread(lines: readonly string[]): void {
    for (const line of [...lines].reverse()) {
      this.#ahead.push(line);
      this.#recordSize -= line.length;
    }
    this.number -= lines.length;
  }

  /** Passes over the lines above the one with this number. */
  skipTo(line: number): void {
    while (this.number < line - 1 && this.read() !== undefined);
  }

  /** The next line, which stays to be read. */
  peek(): string | undefined {
    const line = this.#ahead.length ? undefined : this.#text.readLine();
    if (line !== undefined) this.#ahead.push(line);
    return this.#ahead.at(-1);
  }

  /** The next hundred lines, or fewer if they are long. They stay to be read. */
  peekMany(): string[] {
    const lines = this.#ahead.reverse();
    let size = lines.reduce((sum, line) => sum + line.length, 0);
    // One long header must not be all that is seen.
    const wantsMore = (): boolean => lines.length < SAMPLE_LINES && (size < SAMPLE_SIZE || lines.length < 2);
    try {
      for (let line; wantsMore() && (line = this.#text.readLine()) !== undefined; size += line.length) lines.push(line);
    } finally {
      this.#ahead = [...lines].reverse();
    }
    return lines;
  }

  /** Each call of the result gives a new source of the lines that {@link peekMany} gives now. */
  sample(): () => LineSource {
    const lines = this.peekMany();
    const start = this.number;
    return () => {
      const source = {
        number: start,
        read: () => (source.number - start < lines.length ? lines[source.number++ - start] : undefined),
        unread: ({ length }: readonly string[]) => void (source.number -= length),
      };
      return source;
    };
  }

  /** The error for what is wrong at a line. */
  fault(line: number, problem: string): Error {
    return new UnexpectedValueException(`"${this.#text.name}", line ${line}: ${problem}`);
  }

  /** The error for what is too large at a line. */
  overflow(line: number, problem: string): Error {
    return new OverflowException(`"${this.#text.name}", line ${line}: ${problem}`);
  }
}
