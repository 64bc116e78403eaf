import { UnexpectedValueException } from '../../core/exceptions/UnexpectedValueException';

/** All that the reader needs of a file. */
export interface TextSource {
  /** What errors call it. */
  readonly name: string;
  /** The next line with its line end. `continues` says that it belongs to the record of the last one. */
  readLine(continues: boolean): string | undefined;
}

/** Lines with their line ends, in order. */
export interface LineSource {
  /** The number of the last line read, from 1. */
  readonly number: number;
  /** `continues` says that the line belongs to the record of the last one. */
  read(continues: boolean): string | undefined;
}

const SAMPLE_LINES = 100;
const SAMPLE_SIZE = 1024 * 1024;

/** The lines of a file. It can look at the first ones without going back, which a pipe would not allow. */
export class PeekableLines implements LineSource {
  number = 0;
  readonly #text: TextSource;
  /** Lines that have been looked at, the next one last. */
  #ahead: string[] = [];

  constructor(text: TextSource) {
    this.#text = text;
  }

  read(continues: boolean): string | undefined {
    const line = this.#ahead.pop() ?? this.#text.readLine(continues);
    if (line !== undefined) this.number++;
    return line;
  }

  /** The next line, which stays to be read. */
  peek(): string | undefined {
    const line = this.#ahead.length ? undefined : this.#text.readLine(false);
    if (line !== undefined) this.#ahead.push(line);
    return this.#ahead.at(-1);
  }

  /**
   * Reads up to a hundred lines ahead, without consuming them. Each call of the result gives a new source of those
   * lines.
   */
  sample(): () => LineSource {
    const lines = this.#ahead.reverse();
    for (let size = 0, line; lines.length < SAMPLE_LINES && size < SAMPLE_SIZE; size += line.length) {
      if ((line = this.#text.readLine(false)) === undefined) break;
      lines.push(line);
    }
    this.#ahead = [...lines].reverse();
    const start = this.number;
    return () => {
      const source = {
        number: start,
        read: () => (source.number - start < lines.length ? lines[source.number++ - start] : undefined),
      };
      return source;
    };
  }

  /** The error for what is wrong at a line. */
  fault(line: number, problem: string): Error {
    return new UnexpectedValueException(`"${this.#text.name}", line ${line}: ${problem}`);
  }
}
