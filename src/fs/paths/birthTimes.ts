import { type BigIntStats, type Stats, statSync } from 'node:fs';
import { orFalse } from './paths';

const looksUnchanged = ({ birthtimeMs, ctimeMs }: Stats | BigIntStats): boolean => birthtimeMs === ctimeMs;

/**
 * Whether the birth time in `status` is only the time of the last change, which Node gives on a Linux without `statx`.
 * The two are equal for a new file too, so this also looks at directories where they would otherwise differ.
 */
export function lacksBirthTime(status: Stats | BigIntStats): boolean {
  if (!looksUnchanged(status)) return false;
  return ['/', '/proc'].every((path) => looksUnchanged(orFalse(() => statSync(path)) || status));
}
