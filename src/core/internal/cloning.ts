const builtInClones = new WeakSet<object>();

/** Whether a `clone()` that has just run is the library's own. Each becomes known when it calls {@link cloneAs}. */
export const isBuiltInClone = (method: object): boolean => builtInClones.has(method);

/**
 * PHP's `clone`: an object of the same class with the same fields, made without running a subclass's constructor. Only
 * the constructor of `base` runs, to create the library's private state. A subclass's `#private` fields cannot be
 * copied from outside, so a subclass that has them overrides `clone()`.
 */
export function cloneAs<T extends object, A extends unknown[]>(
  original: T,
  base: new (...args: A) => object,
  ...args: A
): T {
  builtInClones.add((base.prototype as { clone: object }).clone);
  const copy = Reflect.construct(base, args, original.constructor) as T;
  for (const name of Object.keys(original) as (keyof T)[]) copy[name] = original[name];
  return copy;
}

/** PHP's `new static(...)`: an object of the same class as `sibling`. */
export function newStatic<T extends object>(sibling: T, ...args: unknown[]): T {
  return new (sibling.constructor as new (...args: unknown[]) => T)(...args);
}
