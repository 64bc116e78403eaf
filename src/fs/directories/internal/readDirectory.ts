import { type Dirent, lstatSync, readdirSync } from 'node:fs';
import { sep } from 'node:path';
import type { FileType } from '../../paths/PathEntry';
import { decodeName, encodeName, mayBeGarbled } from '../../paths/names';
import { IS_WINDOWS, orFalse, prefixOf, systemPath } from '../../paths/paths';

/** A name in a directory, with its type. */
export type ListedName = FileType & { readonly name: string };

/** The order of every listing: by UTF-16 code unit, whatever the locale. */
export const compareNames = (a: string, b: string): number => (a < b ? -1 : Number(a > b));

/** Lets Node decode the names, which is faster. Gives `undefined` if one of them may not be valid UTF-8. */
function readAsText(path: string): ListedName[] | undefined {
  try {
    const found = readdirSync(systemPath(path), { withFileTypes: true });
    for (const { name } of found) if (mayBeGarbled(name)) return undefined;
    return found;
  } catch (error) {
    // Where a file system lists no types, Node looks each name up as it has decoded it.
    if ((error as { syscall?: string }).syscall === 'lstat') return undefined;
    throw error;
  }
}

function readAsBytes(path: string): ListedName[] {
  const options = { withFileTypes: true, encoding: 'buffer' };
  const found = readdirSync(encodeName(path), options as never) as unknown as (Omit<Dirent, 'name'> & {
    name: Buffer;
  })[];
  return found.map((kind) => Object.assign(kind as FileType, { name: decodeName(kind.name) }));
}

/** A Windows listing calls every reparse point a link, even a synced folder. `lstat` tells them apart. */
function confirmLink(directory: string, listed: ListedName): ListedName {
  const { name } = listed;
  const stats = listed.isSymbolicLink() && orFalse(() => lstatSync(systemPath(prefixOf(directory, sep) + name)));
  return stats ? Object.assign(stats, { name }) : listed;
}

/** What a directory holds, without the dots. Throws the system's error. */
export function readDirectory(path: string): ListedName[] {
  const found = readAsText(path) ?? readAsBytes(path);
  return IS_WINDOWS ? found.map((listed) => confirmLink(path, listed)) : found;
}
