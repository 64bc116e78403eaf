// `SplFileObject` extends `SplFileInfo`, whose `openFile()` makes an `SplFileObject`. To avoid an import cycle, the
// parent imports only the child's type, and the child stores its class here when it is defined.

import { mustBe } from '../../../core/internal/checks';
import type { CsvRow } from '../../csv/CsvDialect';
import type { SplFileObject } from '../SplFileObject';

export type { SplFileObject };

/**
 * How to read and write a file.
 *
 * @category Files
 */
export interface FileOptions {
  /** A `TextDecoder` label such as `windows-1252`. The default is UTF-8, and a byte-order mark overrules it. */
  readonly encoding?: string | undefined;
}

/**
 * The options that the third and fourth arguments stand for. In PHP these are `$useIncludePath` and `$context`. There is
 * no include path here and no context, so only PHP's defaults are taken.
 */
export function optionsOf(
  who: string,
  options: FileOptions | boolean | undefined,
  context: unknown,
): FileOptions | undefined {
  if (typeof options !== 'boolean') return options;
  if (options)
    throw new TypeError(`${mustBe(`${who}: useIncludePath`, 'false', options)}; pass the whole path instead`);
  if (context === null || context === undefined) return {};
  throw new TypeError(`${mustBe(`${who}: context`, 'null', context)}; there are no stream contexts`);
}

/**
 * `SplFileObject` or a subclass.
 *
 * @category Files
 */
export type FileClass = new (filename: string, mode?: string, options?: FileOptions) => SplFileObject<string | CsvRow>;

/** `SplFileObject`. */
export let defaultFileClass: FileClass;

/** For `SplFileObject` alone to call. */
export function setDefaultFileClass(fileClass: FileClass): void {
  defaultFileClass = fileClass;
}
