import type { Stats } from 'node:fs';
import { hasNoBirthTime } from './birthTimes';
import { type Calls, resultOrFalse, stat, statfs } from './systemCalls';

const OVERLAY_FS = 0x794c7630;

/** Whether the birth time of the directory that `before` describes may change while it lives. */
function* birthTimeMayChange(path: string, before: Stats): Calls<boolean> {
  if (yield* hasNoBirthTime(before)) return true;
  const root = yield* stat('/');
  // A container copies a directory of its image at the first write.
  const system = before.birthtimeMs < root.birthtimeMs && (yield* resultOrFalse(statfs(path)));
  return system && system.type === OVERLAY_FS;
}

/** Whether `path` leads to the directory that `before` describes. Inode numbers are reused, so the birth time counts. */
export function* isSameDirectory(path: string, before: Stats): Calls<boolean> {
  const now = yield* stat(path);
  if (now.ino !== before.ino || now.dev !== before.dev) return false;
  return now.birthtimeMs === before.birthtimeMs || (yield* birthTimeMayChange(path, before));
}
