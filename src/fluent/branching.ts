// How a run of a chain gets at its sources, any of which another branch may be reading.

import { toIterator } from '../conversion/toIterator';
import { hasMethod, isAggregate, isIterator, isRecursive } from '../core/guards';
import type { Iterator, Source } from '../core/interfaces';
import { type Feed, Reader } from '../core/Reader';
import type { Rewinding } from '../core/rewinding';
import { INNERS, REWINDING } from '../core/symbols';
import { Branch } from './Branch';
import { canFork } from './forks';
import { RecursiveBranch } from './RecursiveBranch';
import { isInUse, Rider } from './Rider';
import { seeksAsItSteps } from './seeking';

/** Marks the aggregates that make a new iterator for each run. */
export const FRESH = Symbol('fresh');

/** Tells a source that has elements kept for it that its reader has finished, though the run goes on. */
export const ABANDON = Symbol('abandon');

/** How many calls of {@link sideBySide} are opening their sources. */
let sidesOpening = 0;

/** The kind of {@link Branch} that suits the iterator. */
export function newBranch(iterator: Iterator<unknown>, upstream?: object): Branch {
  return new (isRecursive(iterator) ? RecursiveBranch : Branch)(iterator, upstream);
}

/** Makes closing `output` reach `input`, which a generator or a class of the user's may be stepping by hand. */
export function closingAlso(output: Iterator<unknown>, input: Iterator<unknown>): Iterator<unknown> {
  for (const inner of reach(output)) if (inner === input) return output;
  return newBranch(output, input);
}

/** Whether each use of the iterator is meant to go on where the last one stopped. */
function goesOn({ [REWINDING]: rewinding }: { [REWINDING]?: Rewinding; valid(): boolean }): boolean {
  return rewinding === 'resumes' || rewinding === 'continues';
}

/** An iterator over the source whose place no other branch can disturb. */
export function branchOf(source: Source<unknown>, convert = toIterator<unknown, unknown>): Iterator<unknown> {
  const iterator = convert(source);
  const mayBeShared = isIterator(source) || (isAggregate(source) ? !(FRESH in source) : hasMethod(source, 'next'));
  return mayBeShared && (sidesOpening || !goesOn(iterator)) ? newBranch(iterator) : iterator;
}

/** Like {@link branchOf}, for a callback's result. A generator that nobody is reading was made for this one use. */
export function branchOfResult(source: Source<unknown>): Iterator<unknown> {
  if (!hasMethod(source, 'next') || isIterator(source) || isAggregate(source)) return branchOf(source);
  const adapter = toIterator(source);
  return isInUse(adapter) ? newBranch(adapter) : adapter;
}

/** One pass over what {@link branchOf} gave. */
export function feedOf(iterator: Iterator<unknown>): Feed<unknown, unknown> {
  return iterator instanceof Branch ? iterator.rider.restart() : new Reader(iterator);
}

/** Like {@link feedOf}, from the element at `offset`, if the source can seek there and no other branch minds. */
export function seekingFeedOf(iterator: Iterator<unknown>, offset: number): Feed<unknown, unknown> | undefined {
  const rider = iterator instanceof Branch ? iterator.rider : new Rider(iterator);
  const source = iterator instanceof Branch ? iterator.source : iterator;
  const isFree = !rider.partners.length && (canFork(source) || !isInUse(source));
  return isFree && seeksAsItSteps(source) ? rider.restart(offset) : undefined;
}

/** Says that a feed will not be read again, so that nothing is kept for it. */
export function abandon(feed: Feed<unknown, unknown>): void {
  if (!(feed instanceof Rider)) return;
  feed.leave();
  if (!isInUse(feed.source)) (feed.source as { [ABANDON]?(): void })[ABANDON]?.();
}

/** The iterator and all that it wraps, the nearest first. */
function* reach(iterator: object): Generator<object> {
  const found = new Set([iterator]);
  for (const each of found) {
    yield each;
    for (const inner of (each as { [INNERS]?(): object[] })[INNERS]?.() ?? []) found.add(inner);
  }
}

/** A user's callback gets the very iterator, with all its methods, unless another branch is known to need it too. */
export function unbranched<V, K>(iterator: Iterator<V, K>): Iterator<V, K> {
  return iterator instanceof Branch && iterator.isAlone && !sidesOpening
    ? (iterator.source as Iterator<V, K>)
    : iterator;
}

/** Iterators over sources that will be read in step with each other. */
export function sideBySide(sources: Source<unknown>[]): Iterator<unknown>[] {
  sidesOpening++;
  try {
    const sides = sources.map((source) => branchOf(source));
    sharePasses(sides);
    return sides;
  } finally {
    sidesOpening--;
  }
}

/** Lets the sides share one pass over each source that they have in common and cannot fork. */
function sharePasses(sides: Iterator<unknown>[]): void {
  const uses = new Map<object, Map<Rider, object>>();
  for (const side of sides) {
    for (const branch of reach(side)) {
      if (!(branch instanceof Branch) || canFork(branch.source)) continue;
      uses.set(branch.source, (uses.get(branch.source) ?? new Map<Rider, object>()).set(branch.rider, side));
    }
  }
  for (const sideByRider of uses.values()) {
    if (new Set(sideByRider.values()).size < 2) continue;
    const riders = [...sideByRider.keys()];
    for (const rider of riders) rider.partners = riders;
  }
}
