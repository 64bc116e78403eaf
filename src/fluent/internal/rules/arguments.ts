// What the steps and results of both kinds of chain accept. Each check gives its argument back.

import { requireType } from '../../../core/internal/checks';
import type { Callback } from '../../../core/internal/Cursor';
import { requireSize } from '../../../core/internal/sizes';

/** The least value of each argument that is a whole number, under the name that its error gives it. */
const LEAST = {
  'take: count': 0,
  'skip: count': 0,
  'flatten: depth': 0,
  'chunk: size': 1,
  'window: size': 1,
  'tee: count': 1,
  'zip: the number of other sources': 1,
};

/** Refuses an argument that is no function. */
export const checked = (where: string, callback: unknown): Callback =>
  typeof callback === 'function' ? (callback as Callback) : requireType(where, callback as Callback, 'function');

/** Refuses an argument that is no whole number, or too small. Those of `take()` and `flatten()` may also be `Infinity`. */
export function checkedSize(where: keyof typeof LEAST, size: number): number {
  if (size === Infinity && (where === 'take: count' || where === 'flatten: depth')) return size;
  return requireSize(where, size, LEAST[where]);
}

export const checkedDepth = (depth: number): number => checkedSize('flatten: depth', depth);

export const checkedSeparator = (separator: string): string => requireType('join: separator', separator, 'string');
