// What `console.log` prints on Node, Deno and Bun. A browser's console has no such hook, so its bundles leave this file out.

import { type Container, DESCRIBE, type Description, ENTRIES, isList, SETTINGS, type Showable } from './description';
import { CURSOR, NATIVE } from './symbols';

type Inspect = (value: unknown, options: object) => string;

/** The objects that are being shown, since a container may hold itself. */
const showing = new Set<object>();

/** A container is its elements. Anything else is its settings, and the source that it has. */
function describe(subject: Showable & { [CURSOR]?: { source?: object }; [NATIVE]?: object }): Description {
  if (ENTRIES in subject) return elementsOf(subject as Container);
  const source = subject[NATIVE] ?? subject[CURSOR]?.source;
  return { ...subject[SETTINGS], ...(source && { source }) };
}

function elementsOf(container: Container): Description {
  const entries = container[ENTRIES]();
  return isList(entries) ? entries.map(([, value]) => value) : new Map(entries);
}

export function show(this: Showable, depth: number | null, options: object, inspect: Inspect): string {
  const { name } = this.constructor;
  const description = this[DESCRIBE]?.() ?? describe(this);
  if (typeof description === 'string') return `${name} ${inspect(description, { ...options, breakLength: Infinity })}`;
  if (showing.has(this)) return `[Circular ${name}]`;
  if (depth !== null && depth < 0) return `[${name}]`;
  showing.add(this);
  try {
    // The fields of a subclass follow.
    const text = inspect(Object.assign(copyOf(description), Object.fromEntries(Object.entries(this))), {
      ...options,
      depth,
    });
    if (Array.isArray(description)) return `${name}(${description.length}) ${text}`;
    return description instanceof Map ? name + text.slice('Map'.length) : `${name} ${text}`;
  } finally {
    showing.delete(this);
  }
}

/** Elements are a copy already. */
function copyOf(description: object): object {
  return Symbol.iterator in description ? description : { ...description };
}
