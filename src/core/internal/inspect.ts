// What `console.log` prints on Node, Deno and Bun. A browser's console has no such hook, so its bundles leave this file out.

import { type Container, DESCRIBE, type Description, ENTRIES, isList, SETTINGS, type Showable } from './description';
import { shown } from './lending';
import { CURSOR, NATIVE } from './symbols';

type Inspect = (value: unknown, options: object) => string;

/** The objects that are being shown, since a container may hold itself. */
const showing = new Set<object>();

/** A container is its elements. Anything else is its settings, and the source that it has. */
function describe(subject: Showable & { [CURSOR]?: { source?: object }; [NATIVE]?: object }): Description {
  if (ENTRIES in subject) return elementsOf(subject as Container);
  const source = subject[NATIVE] ?? subject[CURSOR]?.source;
  return { ...subject[SETTINGS], ...(source && { source: shown(source) }) };
}

function elementsOf(container: Container): Description {
  const entries = container[ENTRIES]();
  return isList(entries) ? entries.map(([, value]) => value) : new Map(entries);
}

/** A proxy of an object, or a copy of its properties, lacks the private state. It shows only its fields. */
function descriptionOf(subject: Showable): Description {
  try {
    return subject[DESCRIBE]?.() ?? describe(subject);
  } catch {
    return {};
  }
}

/** Gives `target` the fields of a subclass, without running a getter or setter of either. */
function withFields(target: object, subject: object): object {
  for (const name of Object.keys(subject)) {
    Object.defineProperty(target, name, Object.getOwnPropertyDescriptor(subject, name)!);
  }
  return target;
}

function format(subject: object, description: Description, print: (value: unknown, more?: object) => string): string {
  const names = Object.keys(subject);
  const fieldsApart = (): string => (names.length ? ` ${print(withFields({}, subject))}` : '');
  if (typeof description === 'string') return ` ${print(description, { breakLength: Infinity })}${fieldsApart()}`;
  // Elements are a copy already, and settings are not.
  if (description instanceof Map) return print(withFields(description, subject)).slice('Map'.length);
  if (!Array.isArray(description)) return ` ${print(withFields({ ...description }, subject))}`;
  const clashes = names.some((name) => /^(length|\d+)$/.test(name));
  return `(${description.length}) ${clashes ? print(description) + fieldsApart() : print(withFields(description, subject))}`;
}

export function show(this: Showable, depth: number | null, options: object, inspect: Inspect): string {
  const { name } = this.constructor;
  if (showing.has(this)) return `[Circular ${name}]`;
  const description = descriptionOf(this);
  const isTooDeep = depth !== null && depth < 0;
  if (isTooDeep && typeof description !== 'string') return `[${name}]`;
  showing.add(this);
  try {
    return name + format(this, description, (value, more) => inspect(value, { ...options, depth, ...more }));
  } finally {
    showing.delete(this);
  }
}
