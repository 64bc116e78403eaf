import { requireOptions, requireType } from '../../../core/internal/checks';
import { ValueError } from '../../../core/exceptions/ValueError';
import type { WriteRecordsOptions } from '../../records/options';
import { WRITE_OPTIONS } from '../../records/RecordWriter';
import { loadCodec } from '../../text/labels';

export const WHERE = 'writeRecordsAsync';

/**
 * How `writeRecordsAsync()` writes.
 *
 * @category Async files
 */
export interface WriteRecordsAsyncOptions extends WriteRecordsOptions {
  /** The encoding, by default UTF-8. `'utf-8-sig'` starts with the byte-order mark that Excel needs. */
  readonly encoding?: string | undefined;
  /** Pass `true` to add to the file at a path, which is otherwise emptied first. */
  readonly append?: boolean | undefined;
  /** Pass `false` to leave a stream open after the last record. A failure still closes it. */
  readonly end?: boolean | undefined;
}

/** A copy of the options. Those that `writeRecords()` has too are left for `RecordWriter` to check. */
export function checkOptions(options: WriteRecordsAsyncOptions, isPath: boolean): WriteRecordsAsyncOptions {
  requireOptions(WHERE, options, [...WRITE_OPTIONS, 'encoding', 'append', 'end']);
  const { separator, header, writeHeader, escapeFormulas, eol, encoding, append = false, end = true } = options;
  requireType(`${WHERE}: end`, end, 'boolean');
  if (requireType(`${WHERE}: append`, append, 'boolean') && !isPath) {
    throw new ValueError(`${WHERE}: append is for the path of a file; leave it out for a stream`);
  }
  if (encoding !== undefined) loadCodec(encoding, WHERE);
  return { separator, header, writeHeader, escapeFormulas, eol, encoding, end };
}
