// `SplFileObject.writeRecords()`: writes objects as rows that `readRecords()` reads back.

import { isSource, open } from '../../core/conversion/internal/toIterator';
import { hasMethod } from '../../core/guards';
import type { Source } from '../../core/interfaces';
import { mustBe, requireOptions } from '../../core/internal/checks';
import { Loop } from '../../core/internal/Loop';
import type { TextFile } from '../text/TextFile';
import { type EarlierText, earlierTextOf, type Table } from './earlierText';
import type { WriteRecordsOptions } from './options';
import { RecordWriter, WRITE_OPTIONS } from './RecordWriter';

const WHERE = 'SplFileObject.writeRecords';

/** The table that each file was last writing, and the offset at which it stopped. A file may hold several tables. */
const lastTables = new WeakMap<TextFile, { table: Table | undefined; end: number }>();

function textBefore(text: TextFile): EarlierText | undefined {
  const earlier = earlierTextOf(text);
  const last = lastTables.get(text);
  if (!earlier || last?.end !== text.tell()) return earlier;
  return {
    ...earlier,
    table: (separator) => last.table && { ...last.table, separator: separator ?? last.table.separator },
  };
}

/** Writes a header and the records, and tells how many those were. What came before an error has been written. */
export function writeRecords(
  source: Source<object>,
  options: WriteRecordsOptions,
  text: TextFile,
  write: (bytes: Uint8Array) => void,
): number {
  const writer = new RecordWriter(WHERE, source, requireOptions(WHERE, options, WRITE_OPTIONS));
  if (hasMethod(source, Symbol.asyncIterator) && !isSource(source)) {
    throw new TypeError(`${mustBe(`${WHERE}: source`, 'synchronous', source)}; use writeRecordsAsync(path, source)`);
  }
  const flush = (): void => {
    for (const bytes of writer.take((lines) => text.encode(lines))) write(bytes);
  };
  const records = new Loop(open(source), 'values') as unknown as Iterable<unknown>;
  writer.start(textBefore(text));
  try {
    for (const record of records) {
      writer.add(record);
      if (writer.isFull) flush();
    }
    writer.end();
  } finally {
    flush();
  }
  if (writer.count) lastTables.set(text, { table: writer.table, end: text.tell() });
  return writer.count;
}
