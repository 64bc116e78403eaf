import { requireInteger } from '../../core/internal/checks';
import type { FileOptions } from './internal/fileClass';
import { SplFileObject } from './SplFileObject';

/**
 * A file to write and read back, which no other program sees. It is kept in memory up to a limit, and in the system's
 * temporary directory beyond that. `close()` discards it.
 *
 * @example
 * ```ts
 * const file = new SplTempFileObject();
 * file.fputcsv(['tea, green', 2]);
 * console.log([...file.readCsv()]); // → [ [ 'tea, green', '2' ] ]
 * ```
 * @category Files
 */
export class SplTempFileObject<V = string> extends SplFileObject<V> {
  /** @param maxMemory - The limit in bytes, by default 2 MiB. If it is negative, there is none. */
  constructor(maxMemory?: number, options?: FileOptions) {
    super(streamFor(maxMemory), 'w+', options);
  }

  /** The name of the stream, such as `php://temp`. */
  override getFilename(): string {
    return this.getPathname();
  }

  /** Always empty. */
  override getPath(): string {
    return '';
  }
}

function streamFor(maxMemory: number | undefined): string {
  if (maxMemory === undefined) return 'php://temp';
  requireInteger('SplTempFileObject: maxMemory', maxMemory);
  return maxMemory < 0 ? 'php://memory' : `php://temp/maxmemory:${BigInt(maxMemory)}`;
}
