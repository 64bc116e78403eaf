/** What a second pass over a source gives, from the best case to the worst. A chain is as bad as its worst source. */
export const REWINDINGS = [
  // It is known to start again: an array, a range, a regular file.
  'restarts',
  // A native iterable is asked for a new iterator, which may or may not start again.
  'reopens',
  // A user's `rewind()` decides.
  'unknown',
  // It goes on from the element that it is on: a `NoRewindIterator`.
  'resumes',
  // It goes on after the last element handed out: an `IteratorReader`.
  'continues',
  // It throws: a generator, a pipe.
  'refuses',
] as const;

export type Rewinding = (typeof REWINDINGS)[number];

/** The worst of several; of none, the best. */
export function worstOf(rewindings: Rewinding[]): Rewinding {
  return REWINDINGS[rewindings.reduce((worst, each) => Math.max(worst, REWINDINGS.indexOf(each)), 0)];
}
