// Asks a source how long it is, by its `count()` or on a `clone()`.

import { ArrayIterator } from '../../../core/array/ArrayIterator';
import { ENTRIES } from '../../../core/internal/description';
import { hasMethod, isIterator } from '../../../core/guards';
import type { Iterator } from '../../../core/interfaces';
import { MOVES, overrides } from '../../../core/internal/overrides';
import { countSteps } from '../../../core/internal/recount';
import type { Rewinding } from '../../../core/internal/rewinding';
import { OPEN, REWINDING } from '../../../core/internal/symbols';
import { CachingIterator } from '../../../spl/decorators/CachingIterator';
import { isUsedUp } from '../CountableIterator';
import { isOneShot } from './sources';
import { ownMethod } from './standIns';
import { COUNT_STATE } from './symbols';

type Methods = Record<string, unknown>;

/** The users' `count()` methods that are running, since one may wrap its own object, or another like it, to count it. */
const beingAsked = new WeakSet<object>();

/** The object or prototype that defines the method. */
function definerOf(object: object, name: string): object {
  return Object.hasOwn(object, name) ? object : definerOf(Object.getPrototypeOf(object) as object, name);
}

/** Whether the definer is one of the library's countable decorators. */
const isBuiltIn = (definer: object, source: object): boolean => COUNT_STATE in source && Object.hasOwn(definer, OPEN);

/** Whether the source has the method, and no move has been overridden below the class that defines it. */
function speaksForLoop(source: object, name: 'count' | 'clone'): boolean {
  if (!hasMethod(source, name) || !(name in source)) return false;
  const definer = definerOf(source, name) as Methods;
  // The countable decorators take a subclass's moves into account themselves.
  if (definer === source || isBuiltIn(definer, source)) return true;
  const inherited = Object.getPrototypeOf(source) as Methods;
  return MOVES.every((move) => !definer[move] || definer[move] === (ownMethod(source, move) ?? inherited[move]));
}

/** Whether the `count()` is a built-in one that is not the length of the loop. */
function countsSomethingElse(source: Iterator<unknown>, isUnderWay: boolean): boolean {
  const definer = definerOf(source, 'count');
  const rewinding = (source as { [REWINDING]?: Rewinding })[REWINDING];
  // A cache counts what it holds, and a reader or a heap what it has left.
  if (definer === CachingIterator.prototype || (rewinding && isOneShot(rewinding))) return true;
  if (source instanceof ArrayIterator) return definer === ArrayIterator.prototype;
  // A container leaves out the elements that this loop has passed and removed.
  return isUnderWay && ENTRIES in source;
}

/** What the source's `count()` says, if that is the length of a loop over it. */
export function ownCount(source: Iterator<unknown>, isUnderWay: boolean): number | undefined {
  if (!speaksForLoop(source, 'count') || countsSomethingElse(source, isUnderWay)) return undefined;
  // The built-in methods call each other down a chain, so for them it is the object that must not come round again.
  const { count: method } = source as unknown as { count: object };
  const asked = isBuiltIn(definerOf(source, 'count'), source) ? source : method;
  if (beingAsked.has(asked)) return undefined;
  beingAsked.add(asked);
  try {
    const count = (source as unknown as { count(): number }).count();
    if (!isUnderWay && isUsedUp(source)) return 0;
    return count === Infinity || (Number.isInteger(count) && count >= 0) ? count : undefined;
  } finally {
    beingAsked.delete(asked);
  }
}

/** The length of a loop over the source's `clone()`, if it is a user's iterator that has one. */
export function cloneCount(source: Iterator<unknown>): number | undefined {
  if (REWINDING in source || ENTRIES in source || !overrides(source, MOVES) || !speaksForLoop(source, 'clone'))
    return undefined;
  const copy = (source as unknown as { clone(): unknown }).clone();
  return copy !== source && isIterator(copy) ? countSteps(copy) : undefined;
}
