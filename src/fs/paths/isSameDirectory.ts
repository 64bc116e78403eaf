import { type Stats, statfsSync, statSync } from 'node:fs';
import { lacksBirthTime } from './birthTimes';
import { orFalse, systemPath } from './paths';

const OVERLAY_FS = 0x794c7630;

/** Whether the birth time of the directory that `before` describes may change while it lives. */
function birthTimeMayChange(path: string, before: Stats): boolean {
  if (lacksBirthTime(before)) return true;
  const root = statSync('/');
  // A container copies a directory of its image at the first write.
  return before.birthtimeMs < root.birthtimeMs && orFalse(() => statfsSync(systemPath(path)).type) === OVERLAY_FS;
}

/** Whether `path` leads to the directory that `before` describes. Inode numbers are reused, so the birth time counts. */
export function isSameDirectory(path: string, before: Stats): boolean {
  const now = statSync(systemPath(path));
  if (now.ino !== before.ino || now.dev !== before.dev) return false;
  return now.birthtimeMs === before.birthtimeMs || birthTimeMayChange(path, before);
}
