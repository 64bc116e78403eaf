import { lstatSync, statSync } from 'node:fs';
import { PathEntry } from '../../paths/PathEntry';
import { IS_WINDOWS, isSeparator, lastSeparator, orFalse, prefixOf, systemPath, volumeLength } from '../../paths/paths';
import { runSync } from '../../paths/systemCalls';
import { compareNames, readDirectory } from './readDirectory';
import { compileName } from './wildcards';

/** On Windows a backslash separates names, and so escapes nothing. */
const SEPARATOR = IS_WINDOWS ? /([\\/])/ : /(\/)/;

function namesIn(directory: string): string[] {
  return orFalse(() => ['.', '..', ...runSync(readDirectory(directory || '.')).map(({ name }) => name)]) || [];
}

/** A separator at the end asks for a directory, which Windows does not check. */
function exists(path: string): boolean {
  const target = systemPath(path);
  return orFalse(() => (isSeparator(path.at(-1)) ? statSync(target).isDirectory() : !!lstatSync(target)));
}

/** As in PHP, a match in the root has the path `/`, and so the pathname `//name`. */
function entryOf(path: string): PathEntry {
  const entry = PathEntry.of(path);
  const { pathname } = entry;
  if (lastSeparator(pathname) !== 0 || pathname.length === 1) return entry;
  const [root, name] = [pathname[0], pathname.slice(1)];
  return new PathEntry(root, name, prefixOf(root, root) + name);
}

/** The matches of glob(3), sorted. Directories that cannot be read are passed over. */
export function glob(pattern: string): PathEntry[] {
  // The `?` of `\\?\C:\` is no wildcard.
  const volume = pattern.slice(0, volumeLength(pattern));
  const parts = pattern.slice(volume.length).split(SEPARATOR);
  let paths = [volume];
  for (let index = 0; index < parts.length; index += 2) {
    const separator = parts[index + 1] ?? '';
    // An escaped slash is a slash.
    const wanted = compileName(separator ? parts[index].replace(/(\\.)|\\$/gs, '$1') : parts[index]);
    paths = paths.flatMap((path) =>
      (typeof wanted === 'string' ? [wanted] : namesIn(path).filter(wanted)).map((name) => path + name + separator),
    );
  }
  return paths.filter(exists).sort(compareNames).map(entryOf);
}
