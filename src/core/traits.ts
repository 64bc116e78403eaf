import { type Members, supports } from './guards';
import type { Iterator } from './interfaces';
import { INNERS, ONE_SHOT } from './symbols';

/** Steps through an iterator from its start, without asking for values or keys. */
export function countSteps(iterator: Iterator<unknown>): number {
  let count = 0;
  for (iterator.rewind(); iterator.valid(); iterator.next()) count++;
  return count;
}

/** Whether {@link sizeOf} has an answer. */
export function isSized(iterator: Iterator<unknown>): boolean {
  return supports(iterator, 'count') || supports(iterator, 'clone');
}

/** The number of elements, if the iterator's own `count()` or a `clone()` can tell it without moving the cursor. */
export function sizeOf(iterator: Iterator<unknown>): number | undefined {
  if (supports(iterator, 'count')) return iterator.count() as number;
  return supports(iterator, 'clone') ? countSteps(iterator.clone() as Iterator<unknown>) : undefined;
}

/** Whether a chain allows only one pass. It is `undefined` if that depends on an iterator that a user wrote. */
export function isOneShot(iterator: object): boolean | undefined {
  const declared = (iterator as Members)?.[ONE_SHOT] as boolean | undefined;
  if (declared !== undefined) return declared;
  const answers = ((iterator as { [INNERS]?(): object[] })[INNERS]?.() ?? []).map(isOneShot);
  if (answers.includes(true)) return true;
  return answers.length && !answers.includes(undefined) ? false : undefined;
}
