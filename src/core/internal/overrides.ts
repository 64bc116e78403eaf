// Tells the library's own methods from a user's. Each class records its methods when it is defined, before a spy or a
// patch can replace one. Then there are two questions:
//
//   overrides(iterator, MOVES)        Is any of these methods a user's?
//   filter.accept === BUILT.accept    Is it the one of this very class? This is also the faster test.

/** The five methods of an iterator. */
export type Method = 'rewind' | 'valid' | 'current' | 'key' | 'next';

export const METHODS: readonly Method[] = ['rewind', 'valid', 'current', 'key', 'next'];

/** The methods that decide how many elements a loop has. */
export const MOVES: readonly Method[] = ['rewind', 'valid', 'next'];

const builtIn = new WeakSet<object>();

/**
 * Records the methods of a built-in class as the library's own, and gives them by name.
 *
 * @param others - The methods to record besides the five.
 */
export function recordMethods<P extends object, N extends keyof P = never>(
  prototype: P,
  ...others: N[]
): Pick<P, N | (keyof P & Method)> {
  const methods: Partial<P> = {};
  for (const name of [...METHODS, ...others] as (keyof P)[]) {
    const method = (methods[name] = prototype[name]);
    if (typeof method === 'function') builtIn.add(method);
  }
  return methods as P;
}

/** Whether any of these methods of the iterator is a user's. */
export function overrides<N extends string>(iterator: Record<N, object>, names: readonly N[]): boolean {
  return names.some((name) => !builtIn.has(iterator[name]));
}
