import { sep } from 'node:path';
import type { FileType } from '../../paths/PathEntry';
import { decodeName, encodeName, mayBeGarbled } from '../../paths/names';
import { IS_WINDOWS, prefixOf, systemPath } from '../../paths/paths';
import { type Calls, lstat, readdir, resultOrFalse } from '../../paths/systemCalls';

/** A name in a directory, with its type. */
export type ListedName = FileType & { readonly name: string };

/** The order of every listing: by UTF-16 code unit, whatever the locale. */
export const compareNames = (a: string, b: string): number => (a < b ? -1 : Number(a > b));

/** Lets Node decode the names, which is faster. Gives `undefined` if one of them may not be valid UTF-8. */
function* readAsText(path: string): Calls<ListedName[] | undefined> {
  try {
    const found = yield* readdir(systemPath(path));
    for (const { name } of found) if (mayBeGarbled(name)) return undefined;
    return found;
  } catch (error) {
    // Where a file system lists no types, Node looks each name up as it has decoded it.
    if ((error as { syscall?: string }).syscall === 'lstat') return undefined;
    throw error;
  }
}

function* readAsBytes(path: string): Calls<ListedName[]> {
  const found = (yield* readdir(encodeName(path), 'buffer')) as unknown as (FileType & { name: Buffer })[];
  return found.map((kind) => Object.assign(kind as FileType, { name: decodeName(kind.name) }));
}

/** A Windows listing calls every reparse point a link, even a synced folder. `lstat` tells them apart. */
function* confirmLinks(directory: string, found: ListedName[]): Calls<void> {
  for (const [index, listed] of found.entries()) {
    const { name } = listed;
    const stats = listed.isSymbolicLink() && (yield* resultOrFalse(lstat(prefixOf(directory, sep) + name)));
    if (stats) found[index] = Object.assign(stats, { name });
  }
}

/** What a directory holds, without the dots. Throws the system's error. */
export function* readDirectory(path: string): Calls<ListedName[]> {
  const found = (yield* readAsText(path)) ?? (yield* readAsBytes(path));
  if (IS_WINDOWS) yield* confirmLinks(path, found);
  return found;
}
