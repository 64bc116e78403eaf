// What a file holds before the records that are to be added to it.

import type { ByteFile, ByteSource } from '../bytes/ByteFile';
import { byteFileAt } from '../bytes/byteFileAt';
import { parseMode } from '../bytes/Mode';
import { orFalse } from '../paths/paths';
import type { TextFile } from '../text/TextFile';
import { endsInMidLine, TAIL } from './lastLine';
import { readHeader } from './RecordIterator';

/** The header of a table. */
export interface Table {
  readonly names: readonly string[];
  /** Empty for a table of one column. */
  readonly separator: string;
}

/** The text that comes before the place of writing. */
export interface EarlierText {
  /** Whether the next write would go onto a last line that has no line end. */
  endsInMidLine(): boolean;
  /** The table that it starts with, if that can be told. */
  table(separator: string | undefined): Table | undefined;
}

/** The table at the start of a file. Where the reader would refuse to choose a header, the first line is tried. */
export function tableIn(open: () => TextFile<ByteSource>, separator: string | undefined): Table | undefined {
  const headerAt = (header?: number): Table | false => orFalse(() => readHeader(open(), { separator, header }));
  return headerAt() || headerAt(1) || undefined;
}

/** Gives `undefined` if the file cannot be read: it may be ours to write and not to read. */
function reading<R>(file: ByteFile, use: (reader: ByteFile) => R): R | undefined {
  if (file.mode.reads) return use(file);
  const reader = byteFileAt(file.absolutePath ?? file.path, parseMode('r'));
  try {
    reader.open();
    return use(reader);
  } catch {
    return undefined;
  } finally {
    reader.close();
  }
}

/** What comes before the next write to a file, unless that is nothing or cannot be read again. */
export function earlierTextOf(text: TextFile): EarlierText | undefined {
  const { file } = text;
  const size = file.isSeekable ? file.stat().size : 0;
  const position = file.mode.appends ? size : text.tell();
  if (!size || !position) return undefined;
  const tailOf = (reader: ByteFile): Buffer => {
    const tail = Buffer.alloc(Math.min(size, TAIL));
    reader.read(tail, size - tail.length);
    return tail;
  };
  return {
    endsInMidLine: () => {
      const tail = position === size && reading(file, tailOf);
      return !!tail && endsInMidLine(tail, size, (lineEnd) => text.encode(lineEnd));
    },
    table: (separator) => reading(file, (reader) => tableIn(() => text.fromStart(reader), separator)),
  };
}
