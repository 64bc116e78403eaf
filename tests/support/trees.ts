import { mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** A file's content, a link, or a directory. */
export type Entry = string | Uint8Array | { link: string } | Entries;
export type Entries = [name: string, entry: Entry][];

function lay(path: string, entry: Entry) {
  if (Array.isArray(entry)) {
    mkdirSync(path, { recursive: true });
    for (const [name, child] of entry) lay(join(path, name), child);
  } else if (typeof entry === 'object' && 'link' in entry) symlinkSync(entry.link, path);
  else writeFileSync(path, entry);
}

/** Lays out a temporary tree, and runs `action` with it as the working directory. */
export function inTree<T>(entries: Entries, action: (root: string) => T): T {
  const root = realpathSync(mkdtempSync(join(tmpdir(), 'spl-')));
  const before = process.cwd();
  const leave = () => {
    process.chdir(before);
    rmSync(root, { recursive: true, force: true });
  };
  let result: T | undefined;
  try {
    lay(root, entries);
    process.chdir(root);
    result = action(root);
    return result instanceof Promise ? (result.finally(leave) as T) : result;
  } finally {
    if (!(result instanceof Promise)) leave();
  }
}
