// When `skip()` may seek in its source instead of reading the elements that it drops.

import { ArrayIterator } from '../../../core/array/ArrayIterator';
import { OutOfBoundsException } from '../../../core/exceptions/OutOfBoundsException';
import type { Iterator, SeekableIterator } from '../../../core/interfaces';
import { METHODS, overrides, recordMethods } from '../../../core/internal/overrides';
import { NumberSequence } from '../../../extensions/sources/internal/NumberSequence';
import { canFork } from './forks';

const ARRAY = recordMethods(ArrayIterator.prototype, 'seek');
const RANGE = recordMethods(NumberSequence.prototype, 'seek');

/**
 * Whether a seek is certain to reach what stepping would: the iterator is an array's or a range, and runs no code of a
 * user. A user's `seek()` may take an id, and a user's `current()` may depend on the calls before it.
 */
export function seeksAsItSteps(iterator: Iterator<unknown>): iterator is SeekableIterator<unknown> {
  if (!canFork(iterator) || overrides(iterator, METHODS)) return false;
  return iterator.seek === ARRAY.seek || iterator.seek === RANGE.seek;
}

/** Takes the iterator to `offset`, and tells whether there is an element there. */
export function seekTo(iterator: SeekableIterator<unknown>, offset: number): boolean {
  try {
    iterator.seek(offset);
    return true;
  } catch (error) {
    if (error instanceof OutOfBoundsException) return false;
    throw error;
  }
}
