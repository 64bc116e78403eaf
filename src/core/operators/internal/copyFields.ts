// Copies an object's fields as PHP does: arrays by value, and objects by reference.

import { isTagged } from '../../guards';
import { isCopiedByValue, Nesting } from './nesting';

function emptyLike(array: object): object {
  if (Array.isArray(array)) return new Array<unknown>(array.length);
  return isTagged(array, 'Map') ? new Map() : (Object.create(Reflect.getPrototypeOf(array)) as object);
}

/**
 * Gives `copy` the fields of `original`, and its entries if it is a Map. What the library has set up in `copy`, under a
 * symbol or as a hidden property, is left alone. There is no recursion, so arrays may be nested to any depth.
 */
export function copyFields(original: object, copy: object): void {
  const nesting = new Nesting();
  const work: [from: object, to: object][] = [[original, copy]];
  // An array that leads to a cycle is copied once, or the work would never end. Any other is copied wherever it is held.
  const cyclic = new Map([[original, copy]]);
  const copyOf = (value: unknown, holder: object): unknown => {
    if (!isCopiedByValue(value)) return value;
    if (cyclic.has(value)) return cyclic.get(value);
    const empty = emptyLike(value);
    // The plan for any other holder has covered all that it holds.
    if (cyclic.has(holder) && nesting.plan(value) === 'cyclic') cyclic.set(value, empty);
    work.push([value, empty]);
    return empty;
  };
  // The loop also visits what is added on the way.
  for (const [from, to] of work) {
    if (isTagged(from, 'Map')) {
      for (const [key, value] of from as Map<unknown, unknown>) Map.prototype.set.call(to, key, copyOf(value, from));
    }
    for (const key of Reflect.ownKeys(from)) {
      const field = Object.getOwnPropertyDescriptor(from, key)!;
      if (Object.hasOwn(to, key) && (typeof key === 'symbol' || !field.enumerable)) continue;
      // The copy of a frozen object is not frozen, so that `__clone()` can change it.
      if ('value' in field) Object.assign(field, { value: copyOf(field.value, from), writable: true });
      Object.defineProperty(to, key, { ...field, configurable: true });
    }
  }
}
