// `SplFileObject` extends `SplFileInfo`, whose `openFile()` makes one. No order of imports allows both, so the parent
// knows its child only through this file: by type, and as the class that announces itself when it is defined.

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
  readonly encoding?: string;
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
