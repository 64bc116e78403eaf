// The files that async readers are in the middle of. Writing to one would destroy the rows that have not been read.

import type { Stats } from 'node:fs';

const passes = new Set<Stats>();

/** Notes that a pass over a file has begun, and gives the function that notes its end. */
export function noteReading(file: Stats): () => void {
  passes.add(file);
  return () => passes.delete(file);
}

export function isBeingRead(file: Stats): boolean {
  return file.isFile() && file.ino !== 0 && [...passes].some(({ dev, ino }) => dev === file.dev && ino === file.ino);
}
