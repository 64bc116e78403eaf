// The steps and results of a chain read what a subclass's `getIterator()` gives. Those that the override itself takes
// have to build on the chain beneath it, so the chain must know when the override is running.

import type { Members } from '../../../core/guards';

type AnyFunction = (...args: unknown[]) => unknown;

const inOverride = new WeakSet<object>();

/** Whether the chain's own override of `getIterator()` is running. */
export function isInOverride(chain: object): boolean {
  return inOverride.has(chain);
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

function watch(chain: object, method: AnyFunction): AnyFunction {
  return new Proxy(method, {
    apply(target, self, args: unknown[]) {
      const result = asOverride(chain, () => target.apply(self, args));
      // The body of a generator method runs later.
      if ((target as unknown as Members)![Symbol.toStringTag] === 'GeneratorFunction') {
        const generator = result as { next: AnyFunction };
        generator.next = watch(chain, generator.next);
      }
      return result;
    },
  });
}

/**
 * The object to stand as the instance of a subclass. A class field is defined after the base constructor has run, and
 * only a proxy gets to see that.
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
