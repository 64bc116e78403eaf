// `SplFileObject.writeRecords()`: writes objects as rows that `readRecords()` reads back.

import { open } from '../../core/conversion/internal/toIterator';
import type { Source } from '../../core/interfaces';
import { Loop } from '../../core/internal/Loop';
import type { EarlierText } from './earlierText';
import type { WriteRecordsOptions } from './options';
import { RecordWriter } from './RecordWriter';

/** The file that is written. */
interface Output {
  readonly earlier: EarlierText | undefined;
  readonly encode: (text: string) => Uint8Array;
  readonly write: (bytes: Uint8Array) => void;
}

/** Writes a header and the records, and tells how many those were. What came before an error has been written. */
export function writeRecords(source: Source<object>, options: WriteRecordsOptions, output: Output): number {
  const writer = new RecordWriter(source, options);
  const flush = (): void => {
    for (const bytes of writer.take(output.encode)) output.write(bytes);
  };
  const records = new Loop(open(source), 'values') as unknown as Iterable<unknown>;
  writer.start(output.earlier);
  try {
    for (const record of records) {
      writer.add(record);
      if (writer.isFull) flush();
    }
    writer.end();
  } finally {
    flush();
  }
  return writer.count;
}
