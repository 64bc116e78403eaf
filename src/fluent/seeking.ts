import { atOnce, isYes } from '../core/checks';
import { OutOfBoundsException } from '../core/exceptions/OutOfBoundsException';
import { isSeekable } from '../core/guards';
import type { Iterator, SeekableIterator } from '../core/interfaces';
import { MOVES, overrides } from '../core/overrides';
import { CURSOR } from '../core/symbols';

/** Whether a seek reaches what stepping would. It may not if a subclass has changed the moves, but not `seek()`. */
export function seeksAsItSteps(iterator: Iterator<unknown>): iterator is SeekableIterator<unknown> {
  if (!isSeekable(iterator)) return false;
  // The file classes seek by stepping, and by PHP's rules for the end of a file.
  if (!overrides(iterator, MOVES)) return CURSOR in iterator;
  for (
    let holder: object = iterator;
    !Object.hasOwn(holder, 'seek');
    holder = Object.getPrototypeOf(holder) as object
  ) {
    if (MOVES.some((name) => Object.hasOwn(holder, name))) return false;
  }
  return true;
}

/** Whether a user's `seek()`, which should throw past the end, seems to have stayed on the last element instead. */
function mayHaveStoppedShort(iterator: SeekableIterator<unknown>, offset: number): boolean {
  if (!overrides(iterator, MOVES) || !iterator.valid() || iterator.key() === offset) return false;
  iterator.seek(offset - 1);
  const before = iterator.key();
  iterator.seek(offset);
  return Object.is(before, iterator.key());
}

/** Takes an iterator that has just been rewound to `offset`, and tells whether there may be an element there. */
export function seekTo(iterator: SeekableIterator<unknown>, offset: number): boolean {
  try {
    atOnce(iterator.seek(offset), 'seek()');
    if (!mayHaveStoppedShort(iterator, offset)) return true;
  } catch (error) {
    if (error instanceof OutOfBoundsException) return false;
  }
  // That, or any other error, may be its way to refuse the offset, so stepping has the last word.
  iterator.rewind();
  for (; offset > 0 && isYes(iterator.valid(), 'valid()'); offset--) iterator.next();
  return true;
}
