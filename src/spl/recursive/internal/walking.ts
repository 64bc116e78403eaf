// The rules of a depth-first traversal, shared by `RecursiveIteratorIterator` and its async twin.

import { OverflowException } from '../../../core/exceptions/OverflowException';

export const LEAVES_ONLY = 0;
export const SELF_FIRST = 1;
export const CHILD_FIRST = 2;
export const CATCH_GET_CHILD = 16;

const MAX_DEPTH = 100_000;

// The tasks: what a level of the tree does when the traversal next comes to it.
/** Look at the element that the iterator is on. */
export const TEST: number = 0;
/** Move on, then look. */
export const NEXT = 1;
/** Yield the element, which has children. */
export const SELF = 2;
/** Go down into the element. */
export const DESCEND = 3;

export interface WalkSettings {
  mode: number;
  flags: number;
  maxDepth: number;
}

/** What to do with an element that has children, or `undefined` to yield it as a leaf. */
export function taskForParent({ mode, maxDepth }: WalkSettings, levels: number): number | undefined {
  // PHP treats every element as a leaf under a mode that it does not know.
  if ((maxDepth < 0 || levels <= maxDepth) && mode >= 0 && mode <= CHILD_FIRST)
    return mode === SELF_FIRST ? SELF : DESCEND;
  return mode === LEAVES_ONLY ? NEXT : undefined;
}

export const taskAfterSelf = ({ mode }: WalkSettings): number => (mode === SELF_FIRST ? DESCEND : NEXT);

export const taskAfterDescent = ({ mode }: WalkSettings): number => (mode === CHILD_FIRST ? SELF : NEXT);

/** Refuses to go deeper than `MAX_DEPTH` levels, which is how cyclic data ends. */
export function requireRoom(levels: number): void {
  if (levels <= MAX_DEPTH) return;
  throw new OverflowException(
    `RecursiveIteratorIterator: more than ${MAX_DEPTH} levels; if the data is cyclic, use setMaxDepth()`,
  );
}
