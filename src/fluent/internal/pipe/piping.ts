// One run of `pipe()`. Its callback gets the user's own iterator, with all its methods.

import { requireSource, toIterator } from '../../../core/conversion/internal/toIterator';
import { reach, releaseAndThrow } from '../../../core/internal/closing';
import type { Iterator, Source } from '../../../core/interfaces';
import { cursorOn, shown } from '../../../core/internal/lending';
import { LEND, OWNER } from '../../../core/internal/symbols';
import { Branch } from '../sharing/Branch';
import { isOnTwoSides } from '../sharing/branching';
import { canPutBack, BorrowedCursor } from './BorrowedCursor';
import { PipeOutput } from './PipeOutput';
import { isInUse } from '../sharing/SharedReader';

/** What the callback is given, and what has to be done for it after the call. */
interface PipeInput {
  readonly iterator: Iterator<unknown>;
  /** What has to be released and closed along with the result of the callback. */
  readonly upstream: object[];
  /** Set if `iterator` is a user's own, whose cursor other runs may move. */
  readonly borrowed?: BorrowedCursor;
}

/**
 * Takes the library's wrappers ({@link Branch}, {@link PipeOutput}) off `iterator`, so that the callback sees the
 * user's own object. What they did, closing and guarding the cursor, is passed on in the result.
 */
function inputOf(iterator: Iterator<unknown>): PipeInput {
  if (iterator instanceof PipeOutput && iterator[OWNER]) {
    const input = inputOf(iterator.source);
    return {
      ...input,
      upstream: [...input.upstream, ...iterator.upstream],
      borrowed: iterator.borrowed ?? input.borrowed,
    };
  }
  const own = iterator instanceof Branch ? iterator.source : shown(iterator);
  if (own instanceof PipeOutput) return inputOf(own);
  // Only a branch can share one pass over a source with the others that need it now.
  const staysShared = iterator instanceof Branch && !canPutBack(own) && (isInUse(own) || isOnTwoSides(own));
  if (staysShared || (own === iterator && !(LEND in own))) return { iterator, upstream: [] };
  return own instanceof Branch
    ? inputOf(own)
    : { iterator: shown(own), upstream: [], borrowed: new BorrowedCursor(shown(own)) };
}

/** Whether closing `output` reaches `input`. */
function wraps(output: object, input: object): boolean {
  for (const inner of reach(output)) if (inner === input) return true;
  return false;
}

/** Calls `decorate`, and gives the iterator to read its result by. */
export function piped(
  branch: Iterator<unknown>,
  decorate: (iterator: Iterator<unknown>) => Source<unknown>,
): Iterator<unknown> {
  const { iterator: input, upstream, borrowed } = inputOf(branch);
  try {
    const result = requireSource(
      borrowed ? borrowed.use(decorate, input) : decorate(input),
      "pipe: the callback's result",
    );
    // An aggregate may start on the input when it is asked for its iterator.
    const output = cursorOn(borrowed ? borrowed.use(toIterator, result) : toIterator(result));
    // A generator or a class of the user's may be stepping the input by hand.
    if (!wraps(output, input)) upstream.unshift(input);
    // An array has been filled already, and needs the cursor no more.
    return upstream.length || borrowed
      ? new PipeOutput(output, upstream, Array.isArray(result) ? undefined : borrowed)
      : output;
  } catch (error) {
    releaseAndThrow(new PipeOutput(input, upstream, borrowed), error);
  }
}
