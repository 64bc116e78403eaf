// The three ways to tell an iterator that reading has ended:
//
//   leave()     A loop directly over it is over. Inner iterators are not told.
//   release()   A loop over the chain is over. Native sources are closed, and SPL iterators stay usable.
//   closeAll()  The user has called `close()`. Everything in the chain is closed.

import { hasMethod } from '../guards';
import { BREAK, DISPOSE, INNERS, RELEASE } from './symbols';

/** Acts on every item even if some throw, then throws the first error. */
export function forAll<T>(items: Iterable<T>, action: (item: T) => void): void {
  const errors: unknown[] = [];
  for (const item of items) {
    try {
      action(item);
    } catch (error) {
      errors.push(error);
    }
  }
  if (errors.length) throw errors[0];
}

/** The iterator and all that it wraps, the nearest first. */
export function* reach(iterator: object): Generator<object> {
  const found = new Set([iterator]);
  for (const each of found) {
    yield each;
    for (const inner of (each as { [INNERS]?(): object[] })[INNERS]?.() ?? []) found.add(inner);
  }
}

/** Tells a chain that a loop over it is over, which closes its native sources. */
export function release(iterator: object): void {
  (iterator as { [RELEASE]?(): void })[RELEASE]?.();
}

/** Tells the iterator itself, and not those that it wraps, that a loop over it is over. */
export function leave(iterator: object): void {
  (iterator as { [BREAK]?(): void })[BREAK]?.();
}

/** Releases a chain that has thrown. As in `for…of`, that error wins over one raised while closing. */
export function releaseAndThrow(iterator: object, error: unknown): never {
  try {
    release(iterator);
  } catch {
    // The first error is the cause.
  }
  throw error;
}

/** Runs a collecting call over a chain, and releases the chain however it ends. */
export function consume<I extends object, R>(iterator: I, collect: (iterator: I) => R): R {
  let result: R;
  try {
    result = collect(iterator);
  } catch (error) {
    releaseAndThrow(iterator, error);
  }
  leave(iterator);
  release(iterator);
  return result;
}

/** What the outermost `close()` in progress has reached: two branches of a chain may share a source. */
let reached: Set<object> | undefined;

/** Closes each iterator once. */
export function closeAll(iterators: Iterable<object>): void {
  const outer = reached;
  const seen = (reached ??= new Set());
  try {
    forAll(iterators, (iterator) => {
      if (seen.has(iterator)) return;
      seen.add(iterator);
      if (hasMethod(iterator, 'close')) iterator.close();
      else if (hasMethod(iterator, DISPOSE)) iterator[DISPOSE]();
    });
  } finally {
    reached = outer;
  }
}
