import { mustBe } from '../core/checks';
import { isRecursive } from '../core/guards';

/** Refuses what PHP would refuse for a `RecursiveIterator` parameter. */
export function requireRecursive<I>(className: string, iterator: I): I {
  if (isRecursive(iterator)) return iterator;
  throw new TypeError(notRecursive(className, iterator));
}

/** The message for an argument that has no `hasChildren()` and `getChildren()`. */
export function notRecursive(className: string, iterator: unknown): string {
  return `${mustBe(`${className}: iterator`, 'a RecursiveIterator', iterator)}; wrap nested data in a RecursiveArrayIterator`;
}
