// Which objects can stand for a PHP array, and where their elements are.

import { mustBe } from '../../internal/checks';
import { hasMethod, isAggregate, isPhpArray, isTagged, type Members } from '../../guards';
import { STORAGE } from '../../internal/symbols';
import { Storage } from './Storage';

/** Whether the language itself says what the elements of `data` are. */
function isNativeCollection(data: object): boolean {
  return (
    Array.isArray(data) ||
    isTagged(data, 'Map') ||
    isTagged(data, 'Set') ||
    (ArrayBuffer.isView(data) && Symbol.iterator in data)
  );
}

/** Whether `data` hands over its elements, as an `ArrayObject` from another copy of the package does. */
function offersCopy(data: object): data is { getArrayCopy(): unknown } {
  return hasMethod(data, 'getArrayCopy') && !isNativeCollection(data);
}

/** Why `data` would give a wrong answer if it were read by its properties, with the way out. */
function obstacle(data: object): string | undefined {
  if (hasMethod(data, 'next')) return 'it is an iterator, so collect its elements first';
  if (hasMethod(data, 'then')) return 'it is a promise, so await it first';
  if (isNativeCollection(data)) return;
  const members = data as NonNullable<Members>;
  const tag = members[Symbol.toStringTag];
  if (tag === 'WeakMap' || tag === 'WeakSet') return 'its elements cannot be listed, so use a Map or Set';
  if (tag === 'ArrayBuffer' || tag === 'SharedArrayBuffer' || tag === 'DataView')
    return 'it holds bytes, so view them through a Uint8Array';
  const isIterable = isAggregate(data) || Symbol.iterator in data || Symbol.asyncIterator in data;
  // As in PHP, an iterable object that has public properties stands for those.
  if (!isIterable || Object.keys(data).length || (members.length ?? members.size) === 0) return;
  return 'its elements are not properties, so collect them into an array or Map first';
}

/** Whether `data` keeps what it holds out of reach, as a `WeakMap`, a promise or a `Headers` does. An iterator does not. */
export function isOpaque(data: object): boolean {
  return obstacle(data) !== undefined && !hasMethod(data, 'next') && !(STORAGE in data) && !offersCopy(data);
}

/** Refuses what is no object, and an object whose elements would be lost. */
function requireReadable(data: unknown, who: string): object {
  const refusal = (reason = ''): TypeError =>
    new TypeError(mustBe(`${who}: array`, 'an array or object', data) + reason);
  if (typeof data !== 'object' || !data) throw refusal('; for a single value use [value]');
  const reason = offersCopy(data) ? undefined : obstacle(data);
  if (reason) throw refusal(`; ${reason}`);
  return data;
}

function elementsOf(data: object): object {
  if (Array.isArray(data) || isTagged(data, 'Map')) return data;
  return isNativeCollection(data) ? [...(data as Iterable<unknown>)] : new Map(Object.entries(data));
}

/** An array or Map with the elements of `data`, or of the result of its `getArrayCopy()`. */
export function contentsOf(data: object): object {
  if (!offersCopy(data)) return elementsOf(data);
  const copy = data.getArrayCopy();
  if (isPhpArray(copy) && !obstacle(copy)) return elementsOf(copy);
  throw new TypeError(mustBe('ArrayIterator: the result of getArrayCopy()', 'a Map, array or plain object', copy));
}

/** The storage for a constructor's argument: an `ArrayObject` or `ArrayIterator` shares its own. Errors name `who`. */
export function storageOf<V, K>(data: unknown, who = 'ArrayIterator or ArrayObject'): Storage<V, K> {
  const shared = data instanceof Storage ? data : (data as Members)?.[STORAGE];
  return (shared as Storage<V, K> | undefined) ?? new Storage(requireReadable(data, who), contentsOf(data as object));
}
