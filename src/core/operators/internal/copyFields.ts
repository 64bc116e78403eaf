// Copies an object's fields as PHP does: arrays by value, and objects by reference.

import { isPhpArray, isTagged } from '../../guards';
import { prototypesOf } from './hiddenState';

/** An instance of a subclass of `Array` or `Map` is an object like any other. */
const isCopiedByValue = (value: unknown): value is object => isPhpArray(value) && prototypesOf(value).length <= 1;

function emptyLike(array: object): object {
  if (Array.isArray(array)) return new Array<unknown>(array.length);
  return isTagged(array, 'Map') ? new Map() : (Object.create(Reflect.getPrototypeOf(array)) as object);
}

/**
 * Gives `copy` the fields of `original`, and its entries if it is a Map. What the library has set up in `copy`, under a
 * symbol or as a hidden property, is left alone. There is no recursion, so arrays may be nested to any depth.
 */
export function copyFields(original: object, copy: object): void {
  // A Map's loop also visits what is added on the way, so this is both the record for cycles and the list of work.
  const copies = new Map([[original, copy]]);
  const copyOf = (value: unknown): unknown => {
    if (!isCopiedByValue(value)) return value;
    if (!copies.has(value)) copies.set(value, emptyLike(value));
    return copies.get(value);
  };
  for (const [from, to] of copies) {
    if (isTagged(from, 'Map')) {
      for (const [key, value] of from as Map<unknown, unknown>) Map.prototype.set.call(to, key, copyOf(value));
    }
    for (const key of Reflect.ownKeys(from)) {
      const field = Object.getOwnPropertyDescriptor(from, key)!;
      if (Object.hasOwn(to, key) && (typeof key === 'symbol' || !field.enumerable)) continue;
      // The copy of a frozen object is not frozen, so that `__clone()` can change it.
      if ('value' in field) Object.assign(field, { value: copyOf(field.value), writable: true });
      Object.defineProperty(to, key, { ...field, configurable: true });
    }
  }
}
