import { type CountedCursor, countStateOf, startCounted } from '../../counting/CountableIteratorIterator';

/** Starts a pass that is in a buffer from its first element, so that there is a history. */
export function startRecorded<V, K>(cursor: CountedCursor<V, K>): boolean {
  const found = startCounted(cursor);
  countStateOf(cursor).ensureBuffer();
  return found;
}
