import { requireInteger } from '../../core/internal/checks';
import type { Countable } from '../../core/interfaces';
import { DIRECTORY_CURSOR, DirectoryCursor } from './internal/DirectoryCursor';
import { FilesystemIterator } from './FilesystemIterator';
import { glob } from './internal/glob';
import { Listing } from './internal/Listing';
import { type PathSource, type StringPath, toNonEmptyPath } from '../paths/paths';
import type { SplFileInfo } from '../files/SplFileInfo';

/**
 * The paths that match a pattern when the iterator is made, sorted. The rules are those of glob(3): `*`, `?`, `[a-z]`,
 * `[!a-z]` and `\`, each within one name; no braces and no `**`; a leading dot has to be written out. On Windows `\`
 * separates names, as `/` does, and escapes nothing.
 *
 * @example
 * ```ts
 * const pages = new GlobIterator('site/*.html');
 * console.log(pages.count(), [...pages.keys()]); // → 1 [ 'site/index.html' ]
 * ```
 * @category Directories
 */
export class GlobIterator<V extends SplFileInfo | string = SplFileInfo>
  extends FilesystemIterator<V>
  implements Countable
{
  constructor(pattern: StringPath<V>, flags: typeof FilesystemIterator.CURRENT_AS_PATHNAME);
  constructor(pattern: PathSource, flags?: number);
  constructor(pattern: PathSource | StringPath<V>, flags: number = 0) {
    const matches = glob(toNonEmptyPath('GlobIterator: pattern', pattern as PathSource).replace(/^glob:\/\//, ''));
    super(new DirectoryCursor(new Listing('', matches), requireInteger('GlobIterator: flags', flags)));
  }

  /** The length of a loop. */
  count(): number {
    return this[DIRECTORY_CURSOR].size;
  }
}
