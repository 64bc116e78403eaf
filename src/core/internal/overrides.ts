// Tells the library's own methods from a user's.

import { CURSOR } from './symbols';

/** The five methods of an iterator. */
export type Method = 'rewind' | 'valid' | 'current' | 'key' | 'next';

export const METHODS: readonly Method[] = ['rewind', 'valid', 'current', 'key', 'next'];

/** The methods that decide how many elements a loop has. */
export const MOVES: readonly Method[] = ['rewind', 'valid', 'next'];

const built = new WeakSet<object>();

/** Notes the methods of a class without a cursor when it is defined, before a spy or a patch can replace one. */
export function noteBuilt(methods: Partial<Record<Method, object>>): void {
  for (const name of METHODS) if (methods[name]) built.add(methods[name]);
}

/** Whether any of these methods of the iterator is a user's. */
export function overrides(iterator: Record<Method, object>, names: readonly Method[]): boolean {
  const protocol = (iterator as { [CURSOR]?: { protocol?: Record<Method, object> } })[CURSOR]?.protocol;
  return names.some((name) => iterator[name] !== protocol?.[name] && !built.has(iterator[name]));
}
