// What `JSON.stringify` writes for the library's objects, which is what `json_encode` would.

import { hasMethod, isPhpArray, isTagged, type Members } from '../guards';
import { atOnce } from './checks';
import { type Container, ENTRIES, type Entries, isList } from './description';

/**
 * What was last made of each container, Map, or holder of a Map. `JSON.stringify`, and a replacer, know a cycle by meeting
 * an object again, so the same contents must give the same object.
 */
const latest = new WeakMap<object, object>();

/** Stands for a Map inside itself. `JSON.stringify` refuses it as it does any cycle, unless a replacer drops it. */
const CYCLE: Record<string, unknown> = {};
CYCLE.Map = CYCLE;

/** The result for each value that one call has met, or its substitute while that is being worked out. */
type Converted = Map<object, unknown>;

function isAlike(a: object, b: object): boolean {
  const [left, right] = [Object.entries(a), Object.entries(b)];
  return (
    Array.isArray(a) === Array.isArray(b) &&
    left.length === right.length &&
    left.every(([key, value], index) => key === right[index][0] && Object.is(value, right[index][1]))
  );
}

function stable(owner: object, result: unknown): unknown {
  // Only what holds an object can be part of a cycle.
  if (!isPhpArray(result) || !Object.values(result).some((item) => typeof item === 'object' && item)) return result;
  const former = latest.get(owner);
  if (former && isAlike(former, result)) return former;
  latest.set(owner, result);
  return result;
}

function objectOf(entries: Entries): object {
  const named = new Map(entries.map(([key, value]) => [String(key), value]));
  // An ordinary object would put integer names first, and in rising order.
  return new Proxy(Object.fromEntries(named), { ownKeys: () => [...named.keys()] });
}

function convertEach(entries: Entries, converted: Converted): Entries {
  return entries.map(([key, value]) => [key, convert(value, converted)]);
}

/** Replaces the Maps in a value. What holds none stays the very same object. */
function convert(value: unknown, converted: Converted): unknown {
  if (!isPhpArray(value) || hasMethod(value, 'toJSON')) return value;
  if (converted.has(value)) return converted.get(value);
  const isMap = isTagged(value, 'Map');
  const isKeyed = isMap || Array.isArray(value);
  converted.set(value, isMap ? CYCLE : value);
  const before = isKeyed ? [...(value as Map<unknown, unknown>).entries()] : Object.entries(value);
  const after = convertEach(before, converted);
  if (isMap || after.some(([, item], index) => !Object.is(item, before[index][1]))) {
    converted.set(value, stable(value, isKeyed && isList(after) ? after.map(([, item]) => item) : objectOf(after)));
  }
  return converted.get(value);
}

/**
 * What `json_encode` makes of a value. A Map stands for a PHP array, at any depth.
 *
 * @param owner - The container whose elements these are, in case it holds itself.
 */
export function encode(value: unknown, owner: object): unknown {
  // `JSON.stringify` does not ask the result of one `toJSON()` for another.
  if (value !== owner && hasMethod(value, 'toJSON')) return value.toJSON();
  return stable(owner, convert(value, new Map()));
}

/**
 * What `JSON.stringify` is to write for a container: as `json_encode` does, an object even for a list.
 *
 * @param elementsAreProperties - Whether a `jsonSerialize()` that returns `this` asks for the elements, and not for the
 *   fields. In PHP that holds for an `ArrayObject` or `ArrayIterator` without `STD_PROP_LIST`.
 */
export function jsonOf(container: Container, elementsAreProperties?: () => boolean): unknown {
  // This is PHP's JsonSerializable.
  if (hasMethod(container, 'jsonSerialize')) {
    const data = container.jsonSerialize();
    if (data !== container || !elementsAreProperties?.()) return encode(data, container);
  }
  return stable(container, objectOf(convertEach(container[ENTRIES](), new Map())));
}

/** The objects whose `jsonSerialize()` is running. One that calls `JSON.stringify(this)` gets its fields. */
const serializing = new WeakSet<object>();

function serialize(this: { jsonSerialize(): unknown }): unknown {
  if (serializing.has(this)) return { ...this };
  serializing.add(this);
  try {
    return encode(atOnce(this.jsonSerialize(), `${this.constructor.name}.jsonSerialize()`), this);
  } finally {
    serializing.delete(this);
  }
}

/**
 * Makes `JSON.stringify` ask the `jsonSerialize()` of a new object, if its class has one. Any other object gets no `toJSON`,
 * so its JSON stays as it is, and its class is free to use the name.
 */
export function honourJsonSerialize(object: object): void {
  const method = (object as Members)!.jsonSerialize;
  // `JSON.stringify` cannot wait for an async method.
  if (typeof method !== 'function' || 'toJSON' in object || isTagged(method, 'AsyncFunction')) return;
  Object.defineProperty(object, 'toJSON', { value: serialize, writable: true, configurable: true });
}
