// Reads enough of a file, without blocking, for the synchronous rules on adding records to it.

import type { FileHandle } from 'node:fs/promises';
import type { ByteSource } from '../../bytes/ByteFile';
import { type Table, tableIn } from '../../records/earlierText';
import { endsInMidLine, TAIL } from '../../records/lastLine';
import { TextFile } from '../../text/TextFile';
import type { AsyncPath } from '../AsyncPath';
import type { Contents } from './Sink';

/** So many bytes hold the lines that decide on the header, in nearly every file. */
const FIRST_READ = 256 * 1024;

/** The first bytes of a file, which stand in for all of it. */
class FileStart implements ByteSource {
  readonly isSeekable = true;
  /** Whether a reader has asked for bytes beyond these. */
  isExhausted = false;

  constructor(
    readonly path: string,
    readonly bytes: Buffer,
  ) {}

  read(buffer: Uint8Array, position: number): number {
    if (position < this.bytes.length) return this.bytes.copy(buffer, 0, position);
    this.isExhausted = true;
    return 0;
  }

  restart(): void {}
}

async function readAt(handle: FileHandle, position: number, length: number): Promise<Buffer> {
  const { buffer, bytesRead } = await handle.read(Buffer.alloc(length), 0, length, position);
  return buffer.subarray(0, bytesRead);
}

/** What a file of `size` bytes holds. One that is ours to write and not to read is taken to end in a line end. */
export async function contentsOf(
  file: AsyncPath,
  size: number,
  encoding: string | undefined,
  separator: string | undefined,
): Promise<Contents> {
  const path = file.name;
  let start = new FileStart(path, Buffer.alloc(0));
  let tail: Buffer | undefined;
  let table: Table | undefined;
  const handle = await file.open('r').catch(() => undefined);
  try {
    if (handle) tail = await readAt(handle, Math.max(0, size - TAIL), TAIL);
    for (let length = FIRST_READ; handle; length *= 4) {
      start = new FileStart(path, await readAt(handle, 0, Math.min(length, size)));
      table = tableIn(() => new TextFile(start, encoding), separator);
      if (!start.isExhausted || length >= size) break;
    }
  } finally {
    await handle?.close();
  }
  const text = new TextFile(start, encoding);
  const encode = (lines: string): Uint8Array => text.encode(lines);
  return { encode, earlier: { endsInMidLine: () => !!tail && endsInMidLine(tail, size, encode), table: () => table } };
}
