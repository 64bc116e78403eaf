// The steps and results of a chain read what a subclass's `getIterator()` gives. But the override may take steps itself:
//
//   getIterator() { return this.filter(isOdd).getIterator(); }
//
// That `filter` has to read the chain beneath the override, or it would call the override without end. So a chain must
// know when its override is running. An async override counts as running only up to its first `await`: from then on its
// steps could not be told from those of any other code.

import type { Members } from '../../../core/guards';

type AnyFunction = (...args: unknown[]) => unknown;

const inOverride = new WeakSet<object>();

/** Whether the chain's own override of `getIterator()` is running. */
export function isInOverride(chain: object): boolean {
  return inOverride.has(chain);
}

/** Whether a step taken now reads the chain's own plan, and not the result of an override. */
export function usesOwnPlan(chain: { getIterator(): unknown }, builtIn: unknown): boolean {
  return chain.getIterator === builtIn || inOverride.has(chain);
}

/** Runs `call` as a part of the chain's override. */
export function asOverride<R>(chain: object, call: () => R): R {
  if (inOverride.has(chain)) return call();
  inOverride.add(chain);
  try {
    return call();
  } finally {
    inOverride.delete(chain);
  }
}

/** The method, made to run as a part of the chain's override. */
function watch(chain: object, method: AnyFunction): AnyFunction {
  return new Proxy(method, {
    apply(target, self, args: unknown[]) {
      const result = asOverride(chain, () => target.apply(self, args));
      // The body of a generator method runs later.
      const tag = (target as unknown as Members)![Symbol.toStringTag];
      if (tag === 'GeneratorFunction' || tag === 'AsyncGeneratorFunction') {
        const generator = result as { next: AnyFunction };
        generator.next = watch(chain, generator.next);
      }
      return result;
    },
  });
}

/**
 * What the constructor of a subclass's instance returns: a proxy that wraps any override of `getIterator()` in
 * {@link asOverride}. An override may be a class field, which is defined after the base constructor has run, and only a
 * proxy gets to see that.
 */
export function watchOverrides<C extends { getIterator(): unknown }>(instance: C, builtIn: unknown): C {
  const chain: C = new Proxy(instance, {
    defineProperty(target, name, property) {
      const isOverride = name === 'getIterator' && property.configurable && typeof property.value === 'function';
      const value = isOverride ? { value: watch(chain, property.value as AnyFunction) } : {};
      return Reflect.defineProperty(target, name, { ...property, ...value });
    },
  });
  const value: unknown = instance.getIterator;
  if (value !== builtIn) Object.defineProperty(chain, 'getIterator', { value, writable: true, configurable: true });
  return chain;
}
