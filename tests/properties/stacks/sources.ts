// Every kind of source, over data that a script can change.

import * as spl from 'spl-iterators';
import { Over } from '../../support/sources';

export const FAILURE = new Error('The source failed');

export interface Data {
  items: number[];
  /** A source that can fail throws {@link FAILURE} in place of ending. */
  fails: boolean;
}

/** The data of one case, and a record of what the library did to its source. */
export class World {
  reads = 0;
  readonly generators: { open: boolean; returns: number }[] = [];
  readonly #followers: (() => void)[] = [];

  constructor(public data: Data) {}

  change(data: Data) {
    this.data = data;
    for (const refill of this.#followers) refill();
  }

  /** Keeps a collection equal to the data. */
  follow<C>(collection: C, refill: (collection: C, items: number[]) => void): C {
    this.#followers.push(() => refill(collection, this.data.items));
    refill(collection, this.data.items);
    return collection;
  }

  array() {
    return this.follow<number[]>([], (array, items) => array.splice(0, Infinity, ...items));
  }

  generator(): Generator<number> {
    const record = { open: false, returns: 0 };
    this.generators.push(record);
    const generator = this.#generate(record);
    const close = generator.return.bind(generator);
    return Object.assign(generator, { return: (value: any) => (record.returns++, close(value)) });
  }

  *#generate(record: { open: boolean }) {
    const { items, fails } = this.data;
    record.open = true;
    try {
      for (const item of items) {
        this.reads++;
        yield item;
      }
      if (fails) throw FAILURE;
    } finally {
      record.open = false;
    }
  }
}

/** The five methods of an iterator that loads its rows in `rewind()`, as one over a query does. */
function queryOver(world: World) {
  let rows: Data | undefined;
  let index = 0;
  const moveTo = (to: number) => {
    index = to;
    world.reads++;
    if (rows!.fails && index >= rows!.items.length) throw FAILURE;
  };
  return {
    rewind: () => ((rows = world.data), moveTo(0)),
    valid: () => index < rows!.items.length,
    current: () => rows!.items[index],
    key: () => index,
    next: () => moveTo(index + 1),
  };
}

class Counted extends Over {
  close() {
    if (this.inner instanceof spl.GeneratorIterator) this.inner.close();
  }
}

export interface Kind {
  make: (world: World) => spl.Source<number>;
  /**
   * Whether it starts again: the library knows that it does, cannot know, may find out by trying, or it does not. An
   * aggregate's generator is new for each loop of a fluent chain, but a decorator asks for one only.
   */
  restarts: 'known' | 'unknown' | 'found out' | 'never';
  /** Its elements, if they are not the items themselves. */
  view?: (items: number[]) => number[];
  /** It does not follow changes of the data. */
  fixed?: true;
  /** Its `rewind()` is a user's. */
  isUsers?: true;
  canFail?: true;
  /** Its generator stays open after a loop. */
  resumable?: true;
  /** It is a user's iterator with one pass, which a repeater would trust to rewind. */
  disguised?: true;
}

const reiterable = (world: World) => ({ [Symbol.iterator]: () => world.generator() });
const resumable = (world: World) => new spl.GeneratorIterator(world.generator());
const chain = (source: spl.Source<number>) => spl.Iterators.from(source).map((value) => value);

export const KINDS: Record<string, Kind> = {
  array: { make: (world) => world.array(), restarts: 'known' },
  Map: {
    make: (world) =>
      world.follow(new Map<string, number>(), (map, items) => {
        map.clear();
        items.forEach((item, index) => map.set(`key ${index}`, item));
      }),
    restarts: 'known',
  },
  Set: {
    make: (world) =>
      world.follow(new Set<number>(), (set, items) => {
        set.clear();
        for (const item of items) set.add(item);
      }),
    view: (items) => [...new Set(items)],
    restarts: 'known',
  },
  'typed array': { make: (world) => Int8Array.from(world.data.items), restarts: 'known', fixed: true },
  range: {
    make: (world) => new spl.RangeIterator(0, world.data.items.length),
    view: (items) => [...items.keys(), items.length],
    restarts: 'known',
    fixed: true,
  },
  ArrayIterator: { make: (world) => new spl.ArrayIterator(world.array()), restarts: 'known' },
  'aggregate of an array': { make: (world) => ({ getIterator: () => world.array() }) as any, restarts: 'found out' },
  'chain over an array': { make: (world) => chain(world.array()), restarts: 'known' },

  're-iterable': { make: reiterable, restarts: 'unknown', canFail: true },
  'chain over a re-iterable': { make: (world) => chain(reiterable(world)), restarts: 'unknown', canFail: true },
  "user's iterator": { make: queryOver, isUsers: true, restarts: 'unknown', canFail: true },
  "user's CountableIterator": {
    make: (world) => new Counted(queryOver(world)),
    isUsers: true,
    restarts: 'found out',
    canFail: true,
  },

  generator: { make: (world) => world.generator(), restarts: 'never', canFail: true },
  'chain over a generator': { make: (world) => chain(world.generator()), restarts: 'never', canFail: true },
  'aggregate with a generator method': {
    make: (world) => ({ getIterator: () => world.generator() }) as any,
    restarts: 'never',
    canFail: true,
    disguised: true,
  },
  GeneratorIterator: { make: resumable, restarts: 'never', canFail: true, resumable: true },
  "user's CountableIterator with one pass": {
    make: (world) => new Counted(resumable(world)),
    restarts: 'never',
    canFail: true,
    resumable: true,
    disguised: true,
  },
};
