// What `splEquals` can see of an object without moving it.

import { hasMethod, isPhpArray } from '../../core/guards';
import { COMPARED, type Container, DESCRIBE, ENTRIES, SETTINGS, type Showable } from '../../core/internal/description';
import { shown } from '../../core/internal/lending';
import { ASYNC, CURSOR, NATIVE } from '../../core/internal/symbols';
import { EmptyIterator } from '../../spl/sources/EmptyIterator';
import { HeapBase } from '../../structures/heaps/internal/HeapBase';

type Subject = Showable & Partial<Container> & { [CURSOR]?: { source?: object }; [NATIVE]?: object };

const isObject = (value: unknown): value is object => typeof value === 'object' && value !== null;

/** Whether the library holds the object's state. The bases that hold only a user's state do not count. */
export function isBuiltIn(value: unknown): value is object {
  // A copy made by spreading has the own symbols too, but no class.
  if (isPhpArray(value) || !isObject(value)) return false;
  return (
    value instanceof EmptyIterator ||
    [ENTRIES, DESCRIBE, SETTINGS, NATIVE].some((key) => key in value) ||
    hasSource(value)
  );
}

const hasSource = (subject: Subject): boolean => subject[CURSOR]?.source !== undefined;

/** Whether it is an iterator, a stream or a promise, whose contents cannot be looked at freely. */
export function isUsedUpByReading(value: unknown): value is object {
  if (!isObject(value)) return false;
  const isIterator = hasMethod(value, 'next') && (Symbol.iterator in value || hasMethod(value, 'valid'));
  return isIterator || Symbol.asyncIterator in value || hasMethod(value, 'then');
}

/** What two equal objects have in common, except a heap's elements. `null` if the object can equal only itself. */
export function stateOf(subject: Subject): unknown[] | null {
  const fields = Object.fromEntries(Object.entries(subject));
  if (!isBuiltIn(subject)) {
    // A user's own iterator is its fields. A generator or a stream keeps its elements out of sight.
    return (hasMethod(subject, 'valid') || ASYNC in subject) && Object.keys(fields).length ? [fields] : null;
  }
  const held = heldBy(subject);
  return held && [fields, held];
}

function heldBy(subject: Subject): unknown[] | null {
  if (subject[COMPARED]) return subject[COMPARED]();
  if (subject[ENTRIES]) return subject[ENTRIES]();
  if (subject instanceof HeapBase) return [];
  const source = subject[NATIVE] ?? subject[CURSOR]?.source;
  return [subject[DESCRIBE]?.(), subject[SETTINGS], source && shown(source)];
}
