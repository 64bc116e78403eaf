import { atOnce, isYes } from './checks';
import type { Iterator } from './interfaces';
import { MOVES, overrides } from './overrides';

/** Steps through an iterator from its start, without asking for values or keys. */
export function countSteps(iterator: Iterator<unknown>): number {
  let count = 0;
  atOnce(iterator.rewind(), 'rewind()');
  for (; isYes(iterator.valid(), 'valid()'); atOnce(iterator.next(), 'next()')) count++;
  return count;
}

const recounting = new WeakSet<object>();

/**
 * For a class that knows its length and can always start again: the length of a loop over a subclass that overrides its
 * moves. It steps through, and back to the index that it had. An override that itself asks gets `undefined`.
 */
export function countOverridden(iterator: Iterator<unknown>, getIndex: () => number): number | undefined {
  if (!overrides(iterator, MOVES) || recounting.has(iterator)) return undefined;
  const index = getIndex();
  recounting.add(iterator);
  try {
    const count = countSteps(iterator);
    for (iterator.rewind(); getIndex() < index && iterator.valid();) iterator.next();
    return count;
  } finally {
    recounting.delete(iterator);
  }
}
