import type { BigIntStats, Stats } from 'node:fs';
import { type Calls, resultOrFalse, runSync, stat } from './systemCalls';

const looksUnchanged = ({ birthtimeMs, ctimeMs }: Stats | BigIntStats): boolean => birthtimeMs === ctimeMs;

/**
 * Whether the birth time in `status` is only the time of the last change, which Node gives on a Linux without `statx`.
 * The two are equal for a new file too, so this also looks at directories where they would otherwise differ.
 */
export function* hasNoBirthTime(status: Stats | BigIntStats): Calls<boolean> {
  if (!looksUnchanged(status)) return false;
  for (const path of ['/', '/proc']) if (!looksUnchanged((yield* resultOrFalse(stat(path))) || status)) return false;
  return true;
}

/** {@link hasNoBirthTime}, with blocking calls. */
export const lacksBirthTime = (status: Stats | BigIntStats): boolean => runSync(hasNoBirthTime(status));
