import { countSteps } from '../conversion/functions';
import { hasMethod, isTagged, type Members, supports } from '../core/guards';
import type { Iterator } from '../core/interfaces';
import { INNERS, NATIVE, ONE_SHOT, STORAGE } from '../core/symbols';

/** The size of the Set or typed array that an iterator adapts. Of other iterables nothing is known. */
function collectionSize(iterator: object): number | undefined {
  const native = (iterator as Members)?.[NATIVE];
  if (isTagged(native, 'Set')) return (native as Set<unknown>).size;
  return ArrayBuffer.isView(native) ? (native as Uint8Array).length : undefined;
}

/** Whether {@link sizeOf} has an answer. */
export function isSized(iterator: Iterator<unknown>): boolean {
  return supports(iterator, 'count') || supports(iterator, 'clone') || collectionSize(iterator) !== undefined;
}

/** The number of elements, if the iterator's own `count()` or a `clone()` can tell it without moving the cursor. */
export function sizeOf(iterator: Iterator<unknown>): number | undefined {
  if (supports(iterator, 'count')) return iterator.count() as number;
  return supports(iterator, 'clone') ? countSteps(iterator.clone() as Iterator<unknown>) : collectionSize(iterator);
}

/** Whether a chain allows only one pass. It is `undefined` if that depends on an iterator that a user wrote. */
export function isOneShot(iterator: object): boolean | undefined {
  const declared = (iterator as Members)?.[ONE_SHOT] as boolean | undefined;
  if (declared !== undefined) return declared;
  if (STORAGE in iterator || collectionSize(iterator) !== undefined) return false;
  if (NATIVE in iterator) return hasMethod(iterator[NATIVE], 'next') || undefined;
  const answers = ((iterator as { [INNERS]?(): object[] })[INNERS]?.() ?? []).map(isOneShot);
  if (answers.includes(true)) return true;
  return answers.length && !answers.includes(undefined) ? false : undefined;
}
