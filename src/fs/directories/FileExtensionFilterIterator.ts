import { requireType } from '../../core/internal/checks';
import { InvalidArgumentException } from '../../core/exceptions/InvalidArgumentException';
import { isRecursive } from '../../core/guards';
import type { Source } from '../../core/interfaces';
import { SETTINGS } from '../../core/internal/showing';
import { CountableFilterIterator } from '../../extensions/counting/CountableFilterIterator';
import { RecursiveIteratorIterator } from '../../spl/recursive/RecursiveIteratorIterator';
import { SplFileInfo } from '../files/SplFileInfo';

/**
 * The files whose names end in one of the extensions. The dot is optional, case matters, and `tar.gz` works. It descends
 * if the iterator is recursive.
 *
 * @example
 * ```ts
 * const styles = new FileExtensionFilterIterator(new RecursiveDirectoryIterator('site'), 'css', '.scss');
 * console.log([...styles.keys()]); // → [ 'site/css/main.css' ]
 * ```
 * @category Directories
 */
export class FileExtensionFilterIterator<
  V extends SplFileInfo | string = SplFileInfo,
  K = string,
> extends CountableFilterIterator<V, K> {
  readonly #endings: string[];

  constructor(directoryIterator: Source<V, K>, ...extensions: string[]) {
    super(
      isRecursive(directoryIterator)
        ? (new RecursiveIteratorIterator(directoryIterator) as Source<never, K>)
        : directoryIterator,
    );
    if (!extensions.length)
      throw new InvalidArgumentException('FileExtensionFilterIterator needs at least one extension, got none');
    this.#endings = extensions.map((extension) =>
      requireType('FileExtensionFilterIterator: extension', extension, 'string').replace(/^\.?/, '.'),
    );
    this[SETTINGS] = { extensions: this.#endings };
  }

  /** Whether the current entry is a file with one of the extensions. */
  accept(): boolean {
    const current: SplFileInfo | string = this.current();
    const file = current instanceof SplFileInfo ? current : new SplFileInfo(current);
    const name = file.getFilename();
    return this.#endings.some((ending) => name.endsWith(ending)) && file.isFile();
  }
}
