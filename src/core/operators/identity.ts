import { mustBe } from '../internal/checks';

const ids = new WeakMap<object, number>();
let lastId = 0;

function idOf(who: string, object: object): number {
  if (Object(object) !== object) throw new TypeError(mustBe(`${who}: object`, 'an object', object));
  if (!ids.has(object)) ids.set(object, ++lastId);
  return ids.get(object)!;
}

/**
 * PHP's `spl_object_id()`: a positive integer that belongs to this object alone. Unlike in PHP, it is never used again.
 *
 * @example
 * ```ts
 * const user = { name: 'Ada' };
 * console.log(splObjectId(user) === splObjectId(user), splObjectId(user) === splObjectId({ ...user })); // → true false
 * ```
 * @category Operators
 */
export function splObjectId(object: object): number {
  return idOf('splObjectId', object);
}

/**
 * PHP's `spl_object_hash()`: {@link splObjectId} as 32 hex digits. It is what `SplObjectStorage.getHash()` gives.
 *
 * @example
 * ```ts
 * console.log(splObjectHash({}).length); // → 32
 * ```
 * @category Operators
 */
export function splObjectHash(object: object): string {
  return idOf('splObjectHash', object).toString(16).padStart(16, '0').padEnd(32, '0');
}

/** Whether `hash` is the object's {@link splObjectHash}. Asking does not give the object an id. */
export const isHashOf = (object: object, hash: string): boolean => ids.has(object) && hash === splObjectHash(object);
