import { type CountedCursor, passOf, startCounted } from '../../counting/CountableIteratorIterator';

/** Starts a pass that is on a tape from its first element, so that there is a history. */
export function startRecorded<V, K>(cursor: CountedCursor<V, K>): boolean {
  const found = startCounted(cursor);
  passOf(cursor).record();
  return found;
}
