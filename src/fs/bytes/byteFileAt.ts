import { statSync } from 'node:fs';
import { LogicException } from '../../core/exceptions/LogicException';
import { RuntimeException } from '../../core/exceptions/RuntimeException';
import { orFalse, systemPath } from '../paths/paths';
import type { ByteFile } from './ByteFile';
import { DiskFile } from './DiskFile';
import type { Mode } from './Mode';
import { Pipe } from './Pipe';
import { standardStreamAt } from './standardStreams';
import { TempFile } from './TempFile';

/** How many bytes `php://temp` keeps in memory unless it is told otherwise. */
export const DEFAULT_MAX_MEMORY = 2 * 1024 * 1024;

function phpStream(path: string, mode: Mode): ByteFile {
  const match = /^php:\/\/(?:(memory)|temp(?:\/maxmemory:(\d+))?)$/i.exec(path);
  if (!match) {
    const known = 'memory, temp, temp/maxmemory:BYTES, stdin, stdout, stderr and output';
    throw new RuntimeException(`Cannot open "${path}": the php:// streams are ${known}`);
  }
  // As in PHP, every mode reads memory, and a plain "x" or "c" does not write it.
  const ownMode = { ...mode, reads: true, writes: /[wa+]/.test(mode.name) };
  return new TempFile(path, ownMode, match[1] ? Infinity : Number(match[2] ?? DEFAULT_MAX_MEMORY));
}

/** The kind of file that a path names, not yet opened. */
export function byteFileAt(path: string, mode: Mode): ByteFile {
  const stream = standardStreamAt(path);
  // As in PHP, the output streams write in every mode.
  if (stream !== undefined) return new Pipe(path, stream ? { ...mode, writes: true } : mode, stream);
  if (path.startsWith('php://')) return phpStream(path, mode);
  // If the path cannot be examined, opening it creates the file or tells why not.
  const status = orFalse(() => statSync(systemPath(path), { throwIfNoEntry: false }));
  if (!status || status.isFile()) return new DiskFile(path, mode);
  if (status.isDirectory())
    throw new LogicException(`SplFileObject: "${path}" is a directory; use a DirectoryIterator`);
  return new Pipe(path, mode);
}
