// What can be known of a source without reading it.

import { ArrayIterator } from '../../../core/array/ArrayIterator';
import { hasMethod, isIterator } from '../../../core/guards';
import type { Iterator } from '../../../core/interfaces';
import { METHODS, MOVES, overrides } from '../../../core/internal/overrides';
import { type Rewinding, REWINDINGS, worstOf } from '../../../core/internal/rewinding';
import { BOOKMARK, INNERS, LENGTH, NATIVE, ORIGINS, REWINDING } from '../../../core/internal/symbols';
import { arrayBookmark, arrayLength } from './arrays';

/** What a built-in class may tell the counting code about itself. */
interface SourceTraits {
  /** What a second pass gives. If unset, that depends on the iterators that it reads. */
  readonly [REWINDING]?: Rewinding;
  /** The iterators that every pass reads. `INNERS` may list more: those that one pass has opened on its way. */
  [ORIGINS]?(): object[];
  [INNERS]?(): object[];
  /** The length of a whole loop, if it can be told for certain without moving the cursor. */
  [LENGTH]?(isUnderWay: boolean): number | undefined;
  /** Gives a function that puts the cursor back, to be called after a pass has moved it. */
  [BOOKMARK]?(): () => void;
  readonly [NATIVE]?: object;
}

/** The size of a Set or typed array that iterates as such. */
function sizeOf(native: object | undefined): number | undefined {
  const iterate = (native as Partial<Iterable<unknown>> | undefined)?.[Symbol.iterator];
  if (iterate === Set.prototype[Symbol.iterator]) return (native as Set<unknown>).size;
  return iterate === Uint8Array.prototype[Symbol.iterator] ? (native as Uint8Array).length : undefined;
}

function declaredRewinding({ [NATIVE]: native, [REWINDING]: declared }: SourceTraits): Rewinding | undefined {
  if (!native) return declared;
  return hasMethod(native, 'next') ? 'refuses' : sizeOf(native) === undefined ? 'reopens' : 'restarts';
}

/** The source and all below it, down to those that say how they rewind. */
function chainOf(source: SourceTraits): Set<SourceTraits> {
  const chain = new Set([source]);
  for (const link of chain) {
    if (declaredRewinding(link)) continue;
    for (const origin of link[ORIGINS]?.() ?? link[INNERS]?.() ?? []) chain.add(origin);
  }
  return chain;
}

/** What a second pass over the source gives. An aggregate is taken to give an independent iterator each time. */
export function rewindingOf(source: object): Rewinding {
  let worst: Rewinding = 'restarts';
  for (const link of chainOf(source)) {
    const isUsers = isIterator(link) && overrides(link, ['rewind', 'next']);
    worst = worstOf([worst, declaredRewinding(link) ?? 'restarts', isUsers ? 'unknown' : 'restarts']);
  }
  return worst;
}

/** Whether what has been read from such a source is gone from it for certain. */
export function isOneShot(rewinding: Rewinding): boolean {
  return REWINDINGS.indexOf(rewinding) > REWINDINGS.indexOf('unknown');
}

/** Whether a buffer that holds the next pass is still good. After a failure, a source that may start again is tried anew. */
export function isBufferKept(rewinding: Rewinding, hasFailed: boolean): boolean {
  return !hasFailed || isOneShot(rewinding);
}

/** The length of a loop over the iterator, if a built-in class whose moves are not overridden knows it. */
export function lengthOf(iterator: object, isUnderWay: boolean): number | undefined {
  const known: SourceTraits = iterator;
  if (!isIterator(iterator) || overrides(iterator, MOVES)) return undefined;
  if (iterator instanceof ArrayIterator) return arrayLength(iterator, isUnderWay);
  // A Set can lose an element that the loop has passed.
  return known[NATIVE] ? (isUnderWay ? undefined : sizeOf(known[NATIVE])) : known[LENGTH]?.(isUnderWay);
}

/** Whether the iterator is an array, a range or a cache, which can tell its length without moving. */
export function knowsLength(iterator: Iterator<unknown>): boolean {
  return (iterator instanceof ArrayIterator || BOOKMARK in iterator) && !overrides(iterator, METHODS);
}

/** Whether reading the iterator runs no code of a user's: it is an array, a range, a cache or a Set. */
export function isPlainData(iterator: Iterator<unknown>): boolean {
  return knowsLength(iterator) || sizeOf((iterator as SourceTraits)[NATIVE]) !== undefined;
}

/** How many elements the array, Map or Set under the iterator has now. It is 0 for any other iterator. */
export function sizeOfData(iterator: object): number {
  return (
    (iterator instanceof ArrayIterator ? arrayLength(iterator, false) : sizeOf((iterator as SourceTraits)[NATIVE])) ?? 0
  );
}

/** Gives a function that puts back the arrays and ranges under the source, which others may be reading too. */
export function bookmark(source: object): () => void {
  const returns = Array.from(chainOf(source), (link) =>
    link instanceof ArrayIterator ? arrayBookmark(link) : link[BOOKMARK]?.(),
  );
  return () => returns.forEach((goBack) => goBack?.());
}
