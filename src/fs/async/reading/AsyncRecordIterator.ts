import type { FileOptions } from '../../files/internal/fileClass';
import { checkReadOptions, type ReadRecordsOptions } from '../../records/options';
import { AsyncRecordCursor } from './AsyncRecordCursor';
import { AsyncTextIterator } from './AsyncTextIterator';
import { checkingOptions, inputOf, type TextInput } from './input';

/**
 * The rows of a spreadsheet export as objects keyed by its header, read from a file or stream without blocking. Records,
 * options and refusals are those of `SplFileObject.readRecords()`. The first record may wait for the first 100 lines.
 *
 * @example
 * ```ts
 * const records = new AsyncRecordIterator(['name;pri', 'ce\ntea;2,50\n']);
 * console.log(await records.toArray()); // → [ { name: 'tea', price: '2,50' } ]
 * ```
 * @category Async files
 */
export class AsyncRecordIterator extends AsyncTextIterator<Record<string, string>> {
  readonly #cursor: AsyncRecordCursor;

  constructor(input: TextInput, options: ReadRecordsOptions & FileOptions = {}) {
    const caller = 'AsyncRecordIterator';
    const { encoding, ...readOptions } = checkingOptions(caller, input, () => ({
      ...checkReadOptions(caller, options, 'encoding'),
      encoding: options.encoding,
    }));
    const checked = inputOf(caller, input, encoding);
    const cursor = new AsyncRecordCursor(checked, readOptions);
    super(checked, cursor);
    this.#cursor = cursor;
  }

  /**
   * The names of the columns in the file's order, or `[]` for an empty file. It may be called before, during or after a
   * loop. Called first on a stream, it reads up to the first record, and the loop goes on from there.
   */
  async getHeader(): Promise<string[]> {
    return [...(await this.#cursor.names())];
  }
}
