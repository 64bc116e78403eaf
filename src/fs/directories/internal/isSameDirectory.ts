import { type Stats, statfsSync, statSync } from 'node:fs';
import { orFalse, systemPath } from '../../paths/paths';

const OVERLAY_FS = 0x794c7630;

/** Whether the birth time of the directory that `before` describes may change while it lives. */
function birthTimeMayChange(path: string, before: Stats): boolean {
  const root = statSync('/');
  // Where the system tells no birth times, Node gives the time of the last change.
  if (root.birthtimeMs === root.ctimeMs && before.birthtimeMs === before.ctimeMs) return true;
  // A container copies a directory of its image at the first write.
  return before.birthtimeMs < root.birthtimeMs && orFalse(() => statfsSync(systemPath(path)).type) === OVERLAY_FS;
}

/** Whether `path` leads to the directory that `before` describes. Inode numbers are reused, so the birth time counts. */
export function isSameDirectory(path: string, before: Stats): boolean {
  const now = statSync(systemPath(path));
  if (now.ino !== before.ino || now.dev !== before.dev) return false;
  return now.birthtimeMs === before.birthtimeMs || birthTimeMayChange(path, before);
}
