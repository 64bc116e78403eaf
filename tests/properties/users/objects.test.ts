// Every class as an ordinary JavaScript object: subclassed with fields, printed, stringified, frozen and copied.

import { inspect } from 'node:util';
import * as spl from 'spl-iterators';
import * as fs from 'spl-iterators/fs';
import { firstOf, once } from '../../support/sources';
import { type Entries, inTree } from '../../support/trees';
import { ROWS } from '../catalog';

const VALUES = [0, 1, 2, 3];
const FILES: Entries = [['top', [['a.txt', 'one\ntwo']]]];
const NAMES = 'size length source index name data items position value inner limit flags path cache 0'.split(' ');

const fill = (container: any, method: string, values: unknown[] = VALUES) => {
  for (const value of values) container[method](value, 1);
  return container;
};
const tree = () => new spl.RecursiveArrayIterator([[0, 1], [2]]);

class Heap extends spl.SplHeap<number> {
  compare(a: number, b: number) {
    return a - b;
  }
}
class Branches extends spl.RecursiveFilterIterator<any> {
  accept() {
    return true;
  }
}
class Letters extends spl.CountableIterator<string> {
  #at = 0;
  rewind() {
    this.#at = 0;
  }
  valid() {
    return this.#at < 3;
  }
  current() {
    return 'abc'[this.#at];
  }
  key() {
    return this.#at;
  }
  next() {
    this.#at++;
  }
}
class Steps extends spl.AbstractGenerator<number> {
  resume(position: number): [number] | null {
    return position < 3 ? [position] : null;
  }
}

/** The classes that wrap no plain source, and so are not in the catalog. */
const OTHERS: Record<string, () => any> = {
  ArrayIterator: () => new spl.ArrayIterator(VALUES),
  'ArrayIterator with keys': () => new spl.ArrayIterator({ a: 1, b: 2 }),
  ArrayObject: () => new spl.ArrayObject(VALUES),
  'ArrayObject with keys': () => new spl.ArrayObject({ a: 1, b: 2 }),
  SplFixedArray: () => spl.SplFixedArray.fromArray(VALUES),
  SplObjectStorage: () => fill(new spl.SplObjectStorage(), 'attach', [{ id: 1 }, { id: 2 }]),
  SplDoublyLinkedList: () => fill(new spl.SplDoublyLinkedList(), 'push'),
  SplQueue: () => fill(new spl.SplQueue(), 'push'),
  SplStack: () => fill(new spl.SplStack(), 'push'),
  SplHeap: () => fill(new Heap(), 'insert'),
  SplMinHeap: () => fill(new spl.SplMinHeap(), 'insert'),
  SplMaxHeap: () => fill(new spl.SplMaxHeap(), 'insert'),
  SplPriorityQueue: () => fill(new spl.SplPriorityQueue(), 'insert'),
  CountableIterator: () => new Letters(),
  EmptyIterator: () => new spl.EmptyIterator(),
  CounterIterator: () => new spl.CounterIterator(1, 4),
  RangeIterator: () => new spl.RangeIterator(1, 4),
  CallbackGeneratorIterator: () => new spl.CallbackGeneratorIterator(() => 1),
  InfiniteIterator: () => new spl.InfiniteIterator(VALUES),
  ClosureFactoryIteratorAggregate: () => new spl.ClosureFactoryIteratorAggregate(() => VALUES),
  'the adapter of a Set': () => spl.toIterator(new Set(VALUES)),
  GeneratorIterator: () => new spl.GeneratorIterator(once(VALUES)),
  GeneratorPlus: () => new spl.GeneratorPlus(() => once(VALUES)),
  AbstractGenerator: () => new Steps(),
  RecursiveArrayIterator: tree,
  ParentIterator: () => new spl.ParentIterator(tree()),
  RecursiveFilterIterator: () => new Branches(tree()),
  RecursiveRegexIterator: () => new spl.RecursiveRegexIterator(tree(), '/1/'),
  SplFileInfo: () => new fs.SplFileInfo('top/a.txt'),
  SplFileObject: () => new fs.SplFileObject('top/a.txt'),
  SplTempFileObject: () => fill(new fs.SplTempFileObject(), 'fwrite', ['a', '\n', 'b']),
  DirectoryIterator: () => new fs.DirectoryIterator('top'),
  FilesystemIterator: () => new fs.FilesystemIterator('top'),
  RecursiveDirectoryIterator: () => new fs.RecursiveDirectoryIterator('top'),
  GlobIterator: () => new fs.GlobIterator('top/*'),
  FileExtensionFilterIterator: () => new fs.FileExtensionFilterIterator(new fs.FilesystemIterator('top'), 'txt'),
};

const SUBJECTS = [
  ...ROWS.map(({ name, wrap }) => ({ name, make: () => wrap(VALUES) })),
  ...Object.entries(OTHERS).map(([name, make]) => ({ name, make })),
];

/** Does what `class Mine extends Base { size = 7 }` does once the base's constructor has run. */
function subclassed(object: any, fields: object) {
  class Mine extends object.constructor {}
  Object.setPrototypeOf(object, Mine.prototype);
  return Object.defineProperties(object, Object.getOwnPropertyDescriptors(fields));
}

const everyday = (value: unknown) => Object.fromEntries(NAMES.map((name) => [name, value]));
const plainly = (value: unknown) => (value instanceof fs.SplFileInfo ? value.getPathname() : value);

/** What a loop and a count give. */
function behaviour(object: any) {
  if (!(Symbol.iterator in object)) return plainly(object);
  const count = spl.isCountable(object) && !(object instanceof spl.CachingIterator) ? object.count() : undefined;
  return { count, values: firstOf(object, 20).map(plainly) };
}

describe.each(SUBJECTS)('a subclass of $name', ({ make }) => {
  const check = (title: string, body: () => void) => it(title, () => inTree(FILES, body));
  const mine = (value: unknown = 7) => subclassed(make(), everyday(value));

  check('works whatever its fields hold, and leaves them alone', () => {
    for (const value of [0, 7, 'text', undefined]) {
      const object = subclassed(make(), everyday(value));
      expect(behaviour(object)).toEqual(behaviour(make()));
      expect({ ...object }).toMatchObject(everyday(value));
    }
  });

  check('prints each field, and is not moved by it', () => {
    for (const name of NAMES) {
      expect(inspect(subclassed(make(), { [name]: 77 }))).toMatch(new RegExp(`^Mine\\b[^]*\\b${name}'?: 77`));
    }
    const object = mine('text');
    expect(inspect(object)).toContain("length: 'text'");
    expect(behaviour(object)).toEqual(behaviour(make()));
  });

  check('prints a field that leads back to it, and runs no getter', () => {
    const object = subclassed(make(), {
      get lazy() {
        throw new Error('not yet');
      },
    });
    object.self = object;
    expect(inspect(object)).toMatch(/lazy: \[Getter][^]*self: [^]*Circular/);
  });

  check('is stringified as its elements or as its fields, and is not moved by it', () => {
    const object = mine();
    expect(JSON.stringify(object)).toBe(JSON.stringify('toJSON' in object ? make() : { ...make(), ...everyday(7) }));
    expect(behaviour(object)).toEqual(behaviour(make()));
  });

  check('works when frozen', () => {
    const object = Object.freeze(mine());
    expect(inspect(object)).toContain('size: 7');
    // A directory iterator is itself the entry that it is on, which a frozen one cannot change.
    if (!(object instanceof fs.DirectoryIterator)) expect(behaviour(object)).toEqual(behaviour(make()));
  });

  check('takes the fields of another by Object.assign', () => {
    const object = Object.assign(mine(1), mine(2));
    expect({ ...object }).toMatchObject(everyday(2));
    expect(behaviour(object)).toEqual(behaviour(make()));
  });

  check('gives its fields to a copy, which can be printed, and works as before', () => {
    const object = mine();
    const prototype = Object.getPrototypeOf(object);
    for (const copy of [
      { ...object },
      Object.assign(Object.create(prototype), object),
      Object.create(prototype, Object.getOwnPropertyDescriptors(object)),
    ]) {
      expect(NAMES.map((name) => copy[name])).toEqual(NAMES.map(() => 7));
      expect(inspect(copy)).toContain('size: 7');
    }
    expect(behaviour(object)).toEqual(behaviour(make()));
  });
});

test('every synchronous class that can have instances is in the table', () =>
  inTree(FILES, () => {
    const objects = SUBJECTS.map(({ make }) => make());
    const missing = Object.entries<any>({ ...spl, ...fs })
      .filter(([, Class]) => /^class\b/.test(String(Class)) && !(Class.prototype instanceof Error))
      .filter(([name]) => !name.startsWith('Async'))
      .filter(([, Class]) => !objects.some((object) => object instanceof Class));
    expect(missing.map(([name]) => name)).toEqual(['Iterators']);
  }));

test('a field named length or size hides no element', () => {
  class Page extends spl.ArrayObject<number, any> {
    length = 1;
    size = 10;
  }
  expect(inspect(new Page([5, 6]))).toBe('Page(2) [ 5, 6 ] { length: 1, size: 10 }');
  expect(inspect(new Page({ a: 5 }))).toBe("Page(1) { 'a' => 5, length: 1, size: 10 }");
});

test('Object.assign leaves a container its own elements', () => {
  const object = Object.assign(new spl.ArrayObject([2]), new spl.ArrayObject([1]));
  expect([...object]).toEqual([2]);
});
