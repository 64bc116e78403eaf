import type { Iterator } from '../../core/interfaces';
import { hold } from '../../core/internal/Cursor';
import type { IteratorBase } from '../../core/IteratorBase';
import { Producer } from '../../extensions/internal/Producer';
import type { ByteSource } from '../bytes/ByteFile';
import type { TextFile } from '../text/TextFile';
import type { ReadRecordsOptions } from './options';
import { textSourceOf } from './PeekableLines';
import { openTable, type Table } from './readRecords';

/**
 * The records of a file, as `SplFileObject.readRecords()` gives them.
 *
 * @category Files
 */
export interface RecordIterator extends IteratorBase<Record<string, string>, number> {
  /**
   * The names of the columns in the file's order, which an object does not keep for a name such as `2021`. It is `[]`
   * for an empty file. It may be called before, during or after a loop.
   */
  getHeader(): string[];
}

function tableOf(text: TextFile<ByteSource>, options: ReadRecordsOptions): Table {
  return openTable(textSourceOf(text), options);
}

/** The names and the separator of a file that is at its start. It reads ahead, and refuses what `readRecords()` does. */
export function readHeader(
  text: TextFile<ByteSource>,
  options: ReadRecordsOptions = {},
): Pick<Table, 'names' | 'separator'> {
  const { names, separator } = tableOf(text, options);
  return { names, separator };
}

export class FileRecords extends Producer<Record<string, string>, number, unknown> implements RecordIterator {
  readonly #text: TextFile;
  readonly #options: ReadRecordsOptions;
  readonly #toStart: () => void;
  /** The names that the last loop found. */
  #names: readonly string[] | undefined;
  /** A pipe's table that `getHeader()` has opened. The loop goes on with it, since a pipe cannot start again. */
  #opened: Table | undefined;

  /** @param toStart - Takes `file`, and with it `text`, to its first byte. */
  constructor(file: Iterator<unknown, unknown>, text: TextFile, options: ReadRecordsOptions, toStart: () => void) {
    super([file], () => {
      const table = this.#opened ?? this.#open();
      this.#opened = undefined;
      return (cursor) => {
        const record = table.read();
        return record !== undefined && hold(cursor, record, cursor.index);
      };
    });
    this.#text = text;
    this.#options = options;
    this.#toStart = toStart;
  }

  getHeader(): string[] {
    if (!this.#names && !this.#text.file.isSeekable) this.#opened = this.#open();
    return [...(this.#names ?? this.#peekAtNames())];
  }

  #open(): Table {
    this.#toStart();
    const table = tableOf(this.#text, this.#options);
    this.#names = table.names;
    return table;
  }

  /** Reads with a position of its own, since a loop may be reading the file. */
  #peekAtNames(): readonly string[] {
    return readHeader(this.#text.fromStart(), this.#options).names;
  }
}
