// How a run of a chain gets at its sources, any of which another branch may be reading.

import { closable, toIterator } from '../../../core/conversion/internal/toIterator';
import { reach } from '../../../core/internal/closing';
import { hasMethod, isAggregate, isIterator, isRecursive } from '../../../core/guards';
import type { Iterator, Source } from '../../../core/interfaces';
import { cursorOn, shown } from '../../../core/internal/lending';
import { type Reader, SourceReader } from '../../../core/internal/SourceReader';
import type { Rewinding } from '../../../core/internal/rewinding';
import { LEND, OWNER, REWINDING } from '../../../core/internal/symbols';
import { Branch } from './Branch';
import { canFork } from './forks';
import { RecursiveBranch } from './RecursiveBranch';
import { isInUse, SharedReader } from './SharedReader';
import { seeksAsItSteps } from './seeking';

/** An aggregate with this key makes a new iterator for each run, so its uses cannot disturb each other. */
export const FRESH = Symbol('fresh');

/**
 * The key of a method that tells an outlet of `tee()` to keep no more elements, though the run that read it goes on.
 */
export const ABANDON = Symbol('abandon');

/**
 * The sides of each {@link sideBySide} call in progress. It is no parameter because a side is opened through
 * `getIterator()`, which may be a user's.
 */
const opening: Source<unknown>[][] = [];

/** The kind of {@link Branch} that suits the iterator. */
export function newBranch(iterator: Iterator<unknown>): Branch {
  return new (isRecursive(iterator) ? RecursiveBranch : Branch)(iterator);
}

/** Whether each use of the iterator is meant to go on where the last one stopped. */
function goesOn({ [REWINDING]: rewinding }: { [REWINDING]?: Rewinding; valid(): boolean }): boolean {
  return rewinding === 'resumes' || rewinding === 'continues';
}

/** An iterator for one use of the source, whose position no other use can disturb. */
export function branchOf(source: Source<unknown>, convert = toIterator<unknown, unknown>): Iterator<unknown> {
  const iterator = cursorOn(convert(source));
  // A linked list lends each reader a cursor of its own, which needs no protection.
  if (OWNER in iterator && LEND in shown(iterator)) return iterator;
  const mayBeShared = isIterator(source) || (isAggregate(source) ? !(FRESH in source) : hasMethod(source, 'next'));
  return mayBeShared && (opening.length || !goesOn(iterator)) ? newBranch(iterator) : iterator;
}

/** Like {@link branchOf}, for a callback's result. A generator that nobody is reading was made for this one use. */
export function branchOfResult(source: Source<unknown>): Iterator<unknown> {
  if (!hasMethod(source, 'next') || isIterator(source) || isAggregate(source)) return branchOf(source);
  const adapter = toIterator(source);
  return isInUse(adapter) ? newBranch(adapter) : adapter;
}

/** One pass over what {@link branchOf} gave. */
export function readerOf(iterator: Iterator<unknown>): Reader<unknown, unknown> {
  return iterator instanceof Branch ? iterator.reader.restart() : new SourceReader(iterator);
}

/** Like {@link readerOf}, from the element at `offset`, if the source can seek there without disturbing another use. */
export function seekingReaderOf(iterator: Iterator<unknown>, offset: number): Reader<unknown, unknown> | undefined {
  const reader = iterator instanceof Branch ? iterator.reader : new SharedReader(iterator);
  const source = iterator instanceof Branch ? iterator.source : iterator;
  const isFree = !reader.partners.length && (canFork(source) || !isInUse(source));
  return isFree && seeksAsItSteps(source) ? reader.restart(offset) : undefined;
}

/** Says that a reader will not be read again, so that nothing is kept for it. */
export function abandon(reader: Reader<unknown, unknown>): void {
  if (!(reader instanceof SharedReader)) return;
  reader.leave();
  if (!isInUse(reader.source)) (reader.source as { [ABANDON]?(): void })[ABANDON]?.();
}

/** Whether two of the sides that are being opened will read the iterator. */
export function isOnTwoSides(iterator: object): boolean {
  const reads = (side: Source<unknown>): boolean => [...reach(closable(side))].includes(iterator);
  return opening.some((sides) => sides.filter(reads).length > 1);
}

/** Iterators over sources that will be read in step with each other. */
export function sideBySide(sources: Source<unknown>[]): Iterator<unknown>[] {
  opening.push(sources);
  try {
    const sides = sources.map((source) => branchOf(source));
    sharePasses(sides);
    return sides;
  } finally {
    opening.pop();
  }
}

/** Lets the sides share one pass over each source that they have in common and cannot fork. */
function sharePasses(sides: Iterator<unknown>[]): void {
  const uses = new Map<object, Map<SharedReader, object>>();
  for (const side of sides) {
    for (const branch of reach(side)) {
      if (!(branch instanceof Branch) || canFork(branch.source)) continue;
      uses.set(branch.source, (uses.get(branch.source) ?? new Map<SharedReader, object>()).set(branch.reader, side));
    }
  }
  for (const sideByReader of uses.values()) {
    if (new Set(sideByReader.values()).size < 2) continue;
    const readers = [...sideByReader.keys()];
    for (const reader of readers) reader.partners = readers;
  }
}
