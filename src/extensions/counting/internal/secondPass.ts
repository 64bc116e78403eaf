// Takes a user's iterator back to an element that a count has read past. Its place is told by the elements that were
// left, so it does not matter which moves had brought it there.

import { atOnce, isYes } from '../../../core/internal/checks';
import { isTagged } from '../../../core/guards';
import type { Iterator } from '../../../core/interfaces';
import { Snapshot } from './Snapshot';

/** An element as the user's methods gave it. */
export type KeyAndValue = [key: unknown, value: unknown];

/** Rows are often built anew for each pass, so objects are compared by their fields, this many levels down. */
const DEPTH = 4;

const partsOf = (value: unknown): Record<string, unknown> =>
  (isTagged(value, 'Map') || isTagged(value, 'Set') ? [...(value as Set<unknown>)] : value) as Record<string, unknown>;

/** Whether two elements cannot be told apart from outside. */
export function looksSame(a: unknown, b: unknown, depth = DEPTH): boolean {
  if (Object.is(a, b)) return true;
  if (Object(a) !== a || Object(b) !== b) return false;
  const [left, right] = [partsOf(a), partsOf(b)];
  return depth === 0 || Object.keys(left).every((name) => looksSame(left[name], right[name], depth - 1));
}

export function elementOf(iterator: Iterator<unknown>): KeyAndValue {
  const value = iterator.current();
  return [iterator.key(), value];
}

/** Rewinds, and steps to the first element that passes the test. It tells whether there is one. */
export function stepTo(iterator: Iterator<unknown>, isThere: (index: number) => boolean): boolean {
  atOnce(iterator.rewind(), 'rewind()');
  for (let index = 0; isYes(iterator.valid(), 'valid()'); atOnce(iterator.next(), 'next()'))
    if (isThere(index++)) return true;
  return false;
}

/** A test for whether an element is `rest[at]` again. Once the source has given one object twice, only identity counts. */
function matcher(rest: KeyAndValue[]): {
  see(element: KeyAndValue): KeyAndValue;
  matches(element: KeyAndValue, at: number): boolean;
} {
  const objects = new Set(rest.map(([, value]) => value).filter((value) => Object(value) === value));
  let keepsObjects = false;
  return {
    see: (element) => ((keepsObjects ||= objects.has(element[1])), element),
    matches: (element, at) => looksSame(rest[at], element) && (!keepsObjects || Object.is(rest[at][1], element[1])),
  };
}

/** Counts a new pass. If that ends with `rest`, it steps to the first of those elements, and gives its index. */
function returnByRewinding(iterator: Iterator<unknown>, rest: KeyAndValue[]): number | undefined {
  const { see, matches } = matcher(rest);
  const latest: KeyAndValue[] = [];
  let total = 0;
  stepTo(iterator, () => ((latest[total++ % rest.length] = see(elementOf(iterator))), false));
  const index = total - rest.length;
  const endsAlike = index >= 0 && rest.every((_, at) => matches(latest[(index + at) % rest.length], at));
  return endsAlike && stepTo(iterator, (at) => at === index) && matches(elementOf(iterator), 0) ? index : undefined;
}

/** Whether the iterator gives `rest` again with its old fields. The try moves it. */
function worksWithFields(iterator: Iterator<unknown>, rest: KeyAndValue[], before: Snapshot): boolean {
  if (!before.isWhole) return false;
  const { see, matches } = matcher(rest);
  const now = new Snapshot(iterator);
  before.restore();
  let at = 0;
  const givesRest = unlessItThrows(() => {
    for (; iterator.valid(); at++, iterator.next())
      if (at === rest.length || !matches(see(elementOf(iterator)), at)) return false;
    return at === rest.length;
  });
  // An old field may hold something that is spent, such as a generator or a file descriptor.
  if (!givesRest) now.restore();
  return givesRest === true;
}

function unlessItThrows<R>(attempt: () => R): R | undefined {
  try {
    return attempt();
  } catch {
    // Throwing is how an iterator says that it has one pass. The loop is then served from `rest`.
    return undefined;
  }
}

/**
 * Leaves the iterator on the first element of `rest`, which its last pass ended with, and gives the index of that element.
 * It gives `undefined` if the iterator cannot be taken back.
 */
export function goBack(iterator: Iterator<unknown>, rest: KeyAndValue[]): number | undefined {
  return unlessItThrows(() => returnByRewinding(iterator, rest));
}

/**
 * Like {@link goBack}, and also restores the public fields of a source, since `rewind()` may reset more of them than
 * stepping builds up again. They are tried first, and left alone if they do not work.
 *
 * @param trackedIndex - The index by the moves that the library has seen, for a source that only its fields take back.
 */
export function goBackWithFields(
  iterator: Iterator<unknown>,
  rest: KeyAndValue[],
  before: Snapshot,
  trackedIndex?: number,
): number | undefined {
  const index = goBack(iterator, rest);
  if (index === undefined ? trackedIndex === undefined : !before.differs || !before.isWhole) return index;
  const works = worksWithFields(iterator, rest, before);
  if (index !== undefined) stepTo(iterator, (at) => at === index);
  if (works) before.restore();
  return index ?? (works ? trackedIndex : undefined);
}
