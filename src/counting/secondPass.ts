// Takes a user's iterator back to an element that a count has read past. Its place is told by how many elements were
// left, so it does not matter which moves had brought it there.

import { atOnce, isYes } from '../core/checks';
import type { Iterator } from '../core/interfaces';

/** An element as the user's methods gave it. */
export type Element = [key: unknown, value: unknown];

/** Rows are often built anew for each pass, so objects are compared by their fields, this many levels down. */
const DEPTH = 4;

function looksSame(a: unknown, b: unknown, depth: number): boolean {
  if (Object.is(a, b)) return true;
  if (Object(a) !== a || Object(b) !== b) return false;
  const [left, right] = [a, b] as Record<string, unknown>[];
  return depth === 0 || Object.keys(left).every((name) => looksSame(left[name], right[name], depth - 1));
}

/** Rewinds, and steps to the element at `index`. It tells whether there is one. */
export function stepTo(iterator: Iterator<unknown>, index: number): boolean {
  atOnce(iterator.rewind(), 'rewind()');
  for (; isYes(iterator.valid(), 'valid()'); atOnce(iterator.next(), 'next()')) if (index-- === 0) return true;
  return false;
}

/**
 * Counts a new pass, and leaves the iterator on the first element of `rest`, which is what its last pass ended with.
 * It gives `undefined` if the new pass fails, or ends with other elements: then the iterator cannot be taken back.
 */
export function countAndReturn(iterator: Iterator<unknown>, rest: Element[]): number | undefined {
  const read = (): Element => {
    const value = iterator.current();
    return [iterator.key(), value];
  };
  const latest: Element[] = [];
  let total = 0;
  try {
    for (let found = stepTo(iterator, 0); found; found = isYes(iterator.valid(), 'valid()')) {
      latest[total++ % rest.length] = read();
      iterator.next();
    }
    const index = total - rest.length;
    const endsAlike =
      index >= 0 && rest.every((each, at) => looksSame(each, latest[(index + at) % rest.length], DEPTH));
    return endsAlike && stepTo(iterator, index) && looksSame(rest[0], read(), DEPTH) ? total : undefined;
  } catch {
    // Throwing from rewind() is how an iterator says that it has one pass. The loop is served from `rest`.
    return undefined;
  }
}
