import { requireSource } from '../../../core/conversion/internal/toIterator';
import { mustBe } from '../../../core/internal/checks';
import { hasMethod, isRecursive } from '../../../core/guards';
import { ASYNC } from '../../../core/internal/symbols';

/** Refuses what PHP would refuse for a `RecursiveIterator` parameter. */
export function requireRecursive<I>(className: string, iterator: I): I {
  if (isRecursive(iterator)) return iterator;
  throw new TypeError(notRecursive(className, iterator));
}

/** The message for an argument that has no `hasChildren()` and `getChildren()`. An async one is refused as it is everywhere. */
export function notRecursive(className: string, iterator: unknown): string {
  if (hasMethod(iterator, ASYNC)) requireSource(iterator, `${className}: iterator`);
  return `${mustBe(`${className}: iterator`, 'a RecursiveIterator', iterator)}; wrap nested data in a RecursiveArrayIterator`;
}
