import type { ByteFile } from '../bytes/ByteFile';
import { byteFileAt } from '../bytes/byteFileAt';
import { parseMode } from '../bytes/Mode';
import type { TextFile } from '../text/TextFile';

/** No line end or byte-order mark is longer. */
const TAIL = 3;

/** Whether the next write would go at the end of the file, onto a last line that has no line end. */
export function endsInMidLine(file: ByteFile, text: TextFile): boolean {
  const size = file.isSeekable ? file.stat().size : 0;
  if (!size || !(file.mode.appends || text.tell() === size)) return false;
  const tail = Buffer.alloc(Math.min(size, TAIL));
  const reader = file.mode.reads ? file : byteFileAt(file.path, parseMode('r'));
  try {
    if (reader !== file) reader.open();
    reader.read(tail, size - tail.length);
  } catch {
    // A file may be ours to write and not to read.
    return false;
  } finally {
    if (reader !== file) reader.close();
  }
  const endsIn = (bytes: Uint8Array): boolean => tail.subarray(-bytes.length).equals(bytes);
  const isOnlyBom = size <= TAIL && /^(efbbbf|fffe|feff)$/.test(tail.toString('hex'));
  return !isOnlyBom && !endsIn(text.encode('\n')) && !endsIn(text.encode('\r'));
}
