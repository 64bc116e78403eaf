import { requireInteger } from '../../core/checks';
import type { Countable } from '../../core/interfaces';
import { WALK, Walk } from './DirectoryIterator';
import { Entry } from '../paths/Entry';
import { FilesystemIterator } from './FilesystemIterator';
import { glob } from './glob';
import { Listing } from './Listing';
import { type PathSource, type StringPath, toNonEmptyPath } from '../paths/paths';
import type { SplFileInfo } from '../files/SplFileInfo';

/**
 * The paths that match a pattern when the iterator is made, sorted. The rules are those of glob(3): `*`, `?`, `[a-z]`,
 * `[!a-z]` and `\`, each within one name; no braces and no `**`; a leading dot has to be written out. Separate the names
 * with `/` on every system.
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
    const paths = glob(toNonEmptyPath('GlobIterator: pattern', pattern as PathSource).replace(/^glob:\/\//, ''));
    const listing = new Listing(
      '',
      paths.map((path) => Entry.of(path)),
    );
    super(new Walk(listing, requireInteger('GlobIterator: flags', flags)));
  }

  /** The length of a loop. */
  count(): number {
    return this[WALK].size;
  }
}
