// Tells whether an object has state that cannot be read from outside, and so cannot be copied or compared.

import { hasMethod } from '../../guards';
import { OPEN } from '../../internal/symbols';

/** The prototypes of an object's classes, from its own class up, without `Object.prototype`. */
export function prototypesOf(object: object): object[] {
  const prototypes: object[] = [];
  for (let next = Reflect.getPrototypeOf(object); next; next = Reflect.getPrototypeOf(next)) prototypes.push(next);
  return prototypes.slice(0, -1);
}

/** Whether this is one of the library's abstract bases. Their constructors take nothing, and their state is a cache. */
export const isAbstractBase = (prototype: object): boolean =>
  Object.hasOwn(prototype, OPEN) && !hasMethod(prototype, 'getIterator') && !hasMethod(prototype, 'current');

/** What a compiler writes for an object's `#private` member when its target is below ES2022. */
const COMPILED_PRIVATE = /\b_[\w$]+\.set\(this, void 0\)|_(classPrivateField|private)(Get|Set|Add|Init)\w*\)?\(this\b/;

/** The language has no reflection for `#private` members, so they are looked for in the class's source. */
function usesPrivateMembers(source: string): boolean {
  const statics = new Set(Array.from(source.matchAll(/\bstatic\b[\s*a-z]*#([\w$]+)/g), ([, name]) => name));
  const declared = new Set(Array.from(source.matchAll(/[^.]#([\w$]+)/g), ([, name]) => name));
  const used = Array.from(source.matchAll(/\.#([\w$]+)/g), ([, name]) => name);
  return used.some((name) => declared.has(name) && !statics.has(name)) || COMPILED_PRIVATE.test(source);
}

function examine(prototype: object): boolean {
  // The classes of the runtime and of this library have a tag as a value. A user's class would have a getter.
  if (Object.getOwnPropertyDescriptor(prototype, Symbol.toStringTag)?.value) return true;
  if (!Object.hasOwn(prototype, 'constructor')) return false;
  const source = Function.prototype.toString.call(prototype.constructor);
  return /\{\s*\[native code]\s*}$/.test(source) || usesPrivateMembers(source);
}

const examined = new WeakMap<object, boolean>();

/** Whether this one class, apart from its parents, keeps state out of reach. */
export function hidesState(prototype: object): boolean {
  if (!examined.has(prototype)) examined.set(prototype, !isAbstractBase(prototype) && examine(prototype));
  return examined.get(prototype)!;
}
