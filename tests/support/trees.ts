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
  try {
    lay(root, entries);
    process.chdir(root);
    return action(root);
  } finally {
    process.chdir(before);
    rmSync(root, { recursive: true, force: true });
  }
}
