// A stand-in is a function that the library puts on a user's object, in front of one of its methods.

import { recordMethods, overrides, type Method } from '../../../core/internal/overrides';

export type Call = (...args: unknown[]) => unknown;

/** Handles a call of the method. `original` makes that call, with the caller's arguments. */
export type Answer = (original: () => unknown, args: unknown[]) => unknown;

/** For each stand-in: whose it is, and the own property that it has replaced, if there was one. */
const standIns = new WeakMap<object, { owner: object; replaced: Call | undefined }>();

/** Whether `other` is `owner` or a `Proxy` of it. Only then does a property that is added to one show on the other. */
function isSameObject(owner: object, other: object): boolean {
  if (other === owner) return true;
  const probe = Symbol('probe');
  const shows = Reflect.set(owner, probe, true) && Object.hasOwn(other, probe);
  Reflect.deleteProperty(owner, probe);
  return shows;
}

/** The object's own method of that name, behind any stand-in. It is `undefined` if the method is inherited. */
export function ownMethod(object: object, name: string): Call | undefined {
  const own = Object.hasOwn(object, name) ? (object as Record<string, Call>)[name] : undefined;
  return own && standIns.has(own) ? standIns.get(own)!.replaced : own;
}

/** Puts a stand-in in front of a method, and gives it. A frozen object stays as it is, and gives `undefined`. */
export function standInFor(owner: object, name: Method | 'seek', answer: Answer): Call | undefined {
  const found = Object.getOwnPropertyDescriptor(owner, name);
  const own = found && (owner as Record<string, Call>)[name];
  const earlier = own && standIns.get(own);
  // A copy of an object may have come with the stand-ins of the original.
  const replaced = earlier && !isSameObject(earlier.owner, owner) ? earlier.replaced : own;
  const method = (): Call => replaced ?? (Object.getPrototypeOf(owner) as Record<string, Call>)[name];

  function standIn(this: unknown, ...args: unknown[]): unknown {
    const isOnCopy = this !== owner && typeof this === 'object' && this !== null && !isSameObject(owner, this);
    return isOnCopy ? method().apply(this, args) : answer(() => method().apply(owner, args), args);
  }

  if (name !== 'seek' && !overrides(owner as Record<Method, object>, [name])) recordMethods({ [name]: standIn });
  // A spy is still recognised as one through this.
  if (replaced) Object.setPrototypeOf(standIn, replaced);
  standIns.set(standIn, { owner, replaced: earlier ? earlier.replaced : own });
  const enumerable = found?.enumerable ?? false;
  const isInPlace = Reflect.defineProperty(owner, name, {
    value: standIn,
    writable: true,
    configurable: true,
    enumerable,
  });
  return isInPlace ? standIn : undefined;
}
