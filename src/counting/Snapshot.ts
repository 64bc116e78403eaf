import { isPhpArray, isTagged } from '../core/guards';

type Fields = Record<string, unknown>;

/** Deeper than this, data is taken to be the elements, which moves do not change. */
const DEPTH = 3;

const isData = (value: unknown): value is object => isPhpArray(value) || isTagged(value, 'Set');

/** Gives a function that gives the array, Map, Set or object the contents that it has now, and lists what it holds. */
function save(data: object): [restore: () => void, held: unknown[]] {
  const isArray = Array.isArray(data);
  if (!isArray && !isTagged(data, 'Set') && !isTagged(data, 'Map')) {
    const fields: Fields = { ...data };
    const restore = (): void => {
      for (const name of Object.keys(data)) if (!Object.hasOwn(fields, name)) Reflect.deleteProperty(data, name);
      for (const name of Object.keys(fields)) {
        if (!Object.is((data as Fields)[name], fields[name])) Reflect.set(data, name, fields[name]);
      }
    };
    return [restore, Object.values(fields)];
  }
  const collection = data as Map<unknown, unknown>;
  const [keys, values] = [isArray ? [] : [...collection.keys()], [...collection.values()]];
  const restore = (): void => {
    const [nowKeys, nowValues] = [isArray ? [] : [...collection.keys()], [...collection.values()]];
    const isSame = (value: unknown, at: number): boolean =>
      Object.is(value, values[at]) && Object.is(nowKeys[at], keys[at]);
    if (nowValues.length === values.length && nowValues.every(isSame)) return;
    if (isArray) data.length = 0;
    else collection.clear();
    values.forEach((value, at) => {
      if (isArray) data.push(value);
      else if (isTagged(data, 'Set')) (data as Set<unknown>).add(value);
      else collection.set(keys[at], value);
    });
  };
  return [restore, values];
}

/** The public fields of a user's iterator, with the arrays, Maps, Sets and plain objects in them, as they were. */
export class Snapshot {
  readonly #object: Fields;
  /** The fields that hold something else, such as a generator. */
  readonly #resources: [string, unknown][];
  readonly #restores: (() => void)[] = [];

  constructor(object: object) {
    this.#object = object as Fields;
    this.#resources = Object.entries(object).filter(
      ([, value]) => typeof value === 'object' && value && !isData(value),
    );
    const seen = new Set([object]);
    let level = [object];
    for (let depth = 0; depth < DEPTH; depth++) {
      level = level.flatMap((data) => {
        const [restore, held] = save(data);
        this.#restores.push(restore);
        return held.filter((value): value is object => isData(value) && !seen.has(value) && !!seen.add(value));
      });
    }
  }

  /** Puts everything back, and tells whether it has. It does not if a resource was replaced, since the old one is spent. */
  restore(): boolean {
    if (this.#resources.some(([name, value]) => this.#object[name] !== value)) return false;
    for (const restore of this.#restores) restore();
    return true;
  }
}
