import type { AsyncSource } from '../../../async/core/interfaces';
import type { PathSource } from '../../paths/paths';
import type { WriteRecordsAsyncOptions } from './options';
import { WritingJob } from './WritingJob';

/**
 * Where `writeRecordsAsync()` writes: a path, a Node `Writable` or a web `WritableStream`. The streams are spelled out
 * so that the types need neither Node's nor the DOM's.
 *
 * @category Async files
 */
export type RecordDestination =
  | PathSource
  | { write(bytes: Uint8Array): boolean; end(): unknown; on(event: 'drain', listener: () => void): unknown }
  | { getWriter(): { write(bytes: Uint8Array): Promise<unknown> } };

/**
 * Writes the text of `SplFileObject.writeRecords()` without blocking, and gives the number of records once they are
 * written. If the source or the destination fails, it rejects and closes the other.
 *
 * @example
 * ```ts
 * async function* orders() { yield { item: 'tea', price: 2.5 }; }
 * console.log(await writeRecordsAsync('orders.csv', orders())); // → 1
 * ```
 * @category Async files
 */
export function writeRecordsAsync(
  destination: RecordDestination,
  source: AsyncSource<object>,
  options: WriteRecordsAsyncOptions = {},
): Promise<number> {
  return new WritingJob(destination, source, options).run();
}
