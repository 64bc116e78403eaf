// A fork is a second cursor over the same elements. With one, a reader can go on after another has rewound its source.

import { ArrayIterator } from '../../../core/array/ArrayIterator';
import { ownCursor } from '../../../core/internal/Cursor';
import type { Iterator } from '../../../core/interfaces';
import { NumberSequence } from '../../../extensions/sources/internal/NumberSequence';

/** Whether the source is a range or an array iterator with no override that changes how it moves. */
export function canFork(source: object): source is NumberSequence | ArrayIterator<unknown, unknown> {
  return (
    (source instanceof NumberSequence || source instanceof ArrayIterator) &&
    ownCursor<unknown, unknown>(source) !== undefined
  );
}

/**
 * A second cursor whose next step reaches what the source's would, if there can be one. The source is left anywhere.
 * `offset` is where it should be, unless its elements have changed.
 */
export function forkOf(source: Iterator<unknown>, offset: number): Iterator<unknown> | undefined {
  if (!canFork(source)) return undefined;
  if (source instanceof NumberSequence) return NumberSequence.prototype.clone.call(source);
  // The current element may have been removed, so the position is found from the one that follows.
  const fork = new ArrayIterator<unknown, unknown>(source);
  source.next();
  const following = source.valid() ? offsetOf(fork, source.key(), offset + 1) : fork.count();
  if (following === 0) return beforeFirst(fork);
  fork.seek(following - 1);
  return fork;
}

function offsetOf(array: ArrayIterator<unknown, unknown>, key: unknown, guess: number): number {
  if (guess < array.count()) {
    array.seek(guess);
    if (Object.is(array.key(), key)) return guess;
  }
  return [...array.keys()].findIndex((other) => Object.is(other, key));
}

/** An iterator whose first `next()` goes to the first element. */
function beforeFirst(iterator: Iterator<unknown>): Iterator<unknown> {
  let moves = 0;
  return {
    rewind: () => iterator.rewind(),
    valid: () => iterator.valid(),
    current: () => iterator.current(),
    key: () => iterator.key(),
    next: () => (moves++ ? iterator.next() : iterator.rewind()),
  };
}
