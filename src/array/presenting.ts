// A container's elements, for deep equality and `JSON.stringify`.

import { type Container, CONTENTS, ENTRIES, type Entries, isList } from '../core/description';
import { hasMethod, isPhpArray, isTagged } from '../core/guards';

const LIVE_CONTENTS = {
  enumerable: true,
  configurable: true,
  get(this: Container): unknown {
    const entries = this[ENTRIES]();
    return isList(entries) ? entries.map(([, value]) => value) : { entries };
  },
};

/** Makes deep equality compare the container by the elements that it has at that time. */
export function compareByContents(container: Container): void {
  Reflect.defineProperty(container, CONTENTS, LIVE_CONTENTS);
}

/** What `json_encode` makes of a value. A Map stands for a PHP array, at any depth. */
export function encode(value: unknown): unknown {
  if (!isPhpArray(value) || hasMethod(value, 'toJSON')) return value;
  if (Array.isArray(value)) return value.map(encode);
  if (!isTagged(value, 'Map')) return encodeAsObject(Object.entries(value));
  const entries = [...(value as Map<unknown, unknown>)];
  return isList(entries) ? entries.map(([, item]) => encode(item)) : encodeAsObject(entries);
}

function encodeAsObject(entries: Entries): object {
  const named = new Map(entries.map(([key, value]) => [String(key), encode(value)]));
  // An ordinary object would put integer names first, and in rising order.
  return new Proxy(Object.fromEntries(named), { ownKeys: () => [...named.keys()] });
}

/** What `JSON.stringify` is to write for a container: as `json_encode` does, an object even for a list. */
export function jsonOf(container: Container): unknown {
  // This is PHP's JsonSerializable.
  return hasMethod(container, 'jsonSerialize')
    ? encode(container.jsonSerialize())
    : encodeAsObject(container[ENTRIES]());
}
