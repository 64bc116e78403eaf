import * as spl from 'spl-iterators';
import { clone } from 'spl-iterators';
import { SplFileInfo, SplTempFileObject } from 'spl-iterators/fs';
import ts from 'typescript';

test('arrays, Maps and plain objects are copied in depth, and other objects are shared', () => {
  const tag = Symbol('tag');
  const shared = new spl.SplStack();
  class Holder {
    data = { rows: [new Map([['a', [1, shared]]])] };
    [tag] = [1];
    owners = [this];
  }
  const original = new Holder();
  const copy = clone(original);
  copy.data.rows[0].get('a')![0] = 2;
  copy[tag].push(2);
  expect([original.data.rows[0].get('a')![0], original[tag], copy[tag]]).toEqual([1, [1], [1, 2]]);
  expect(copy.data.rows[0].get('a')![1]).toBe(shared);
  expect(copy.owners[0]).toBe(original);
  expect(copy).toBeInstanceOf(Holder);
});

test('cycles, great depth, frozen objects and __proto__ are copied', () => {
  const ring: unknown[] = [];
  ring.push(ring);
  const copy = clone(Object.freeze({ ring }));
  expect([copy.ring === ring, copy.ring[0] === copy.ring, Object.isFrozen(copy)]).toEqual([false, true, false]);
  let deep: unknown[] = [];
  for (let depth = 0; depth < 50_000; depth++) deep = [deep];
  expect(clone(deep)[0] === deep[0]).toBe(false);
  expect(Object.keys(clone(JSON.parse('{"__proto__":[1]}')))).toEqual(['__proto__']);
});

test('an array that is held twice becomes two arrays, unless it leads to a cycle', () => {
  const row = [[0]];
  const ring: unknown[] = [row, row];
  ring.push(ring);
  const copy = clone({ first: row, second: row, rings: [ring, ring] });
  copy.first[0][0] = 1;
  expect([copy.second, row]).toEqual([[[0]], [[0]]]);
  const [one, other] = copy.rings;
  expect([one === other, one[2] === one, one === ring, one[0] === one[1]]).toEqual([true, true, false, false]);
});

test('arrays that are shared so often that their copies would fill the memory are refused', () => {
  let doubled: unknown[] = [];
  for (let depth = 0; depth < 40; depth++) doubled = [doubled, doubled];
  const grid = new Array(5000).fill(new Array(5000).fill(0));
  for (const value of [{ doubled }, grid, { grid }]) expect(() => clone(value)).toThrow(spl.OverflowException);
});

test.each([ts.ScriptTarget.ES2021, ts.ScriptTarget.ES2022])(
  '#private members are noticed under target %s',
  (target) => {
    const sources = [
      'class { #n; constructor(n) { this.#n = n; } }',
      'class { #n; constructor(n) { const self = this; self.#n = n; } }',
    ];
    for (const source of sources) {
      const Hiding = new Function(`${ts.transpile(`const Hiding = ${source}`, { target })}; return Hiding;`)();
      expect(() => clone(new Hiding(1))).toThrow('#private');
      expect(() => spl.looseEquals(new Hiding(1), new Hiding(2))).toThrow('#private');
    }
  },
);

test('a #private getter is noticed in minified code', () => {
  const Hiding = new Function('return class{get#n(){return 1}read(){return this.#n}}')();
  expect(() => clone(new Hiding())).toThrow('#private');
});

test('a Map, a Set and a Date can be the argument', () => {
  for (const original of [new Map([[1, [2]]]), new Set([1]), new Date(5)]) {
    expect(clone(original)).toEqual(original);
    expect(clone(original)).not.toBe(original);
  }
});

const BASES: [string, any, unknown[]][] = [
  ...(
    [
      ...['IteratorBase', 'IteratorAggregateBase', 'ArrayIterator', 'RecursiveArrayIterator', 'ArrayObject'],
      ...['SplQueue', 'SplMinHeap', 'SplPriorityQueue', 'SplFixedArray', 'SplObjectStorage', 'MultipleIterator'],
      ...['EmptyIterator', 'CountableIteratorAggregate'],
    ] as const
  ).map((name): [string, any, unknown[]] => [name, spl[name], []]),
  ['SplFileInfo', SplFileInfo, ['a']],
  ['Object', Object, []],
];

describe.each(BASES)('a subclass of %s', (_, Base, args) => {
  class Logged extends Base {
    log = ['made'];
    constructor() {
      super(...args);
    }
    __clone() {
      this.log.push('cloned');
    }
  }

  test('gets its arrays copied and one call of __clone(), also from a clone() that calls clone(this)', () => {
    class Delegating extends Logged {
      clone() {
        return clone(this);
      }
    }
    const [plain, delegating] = [new Logged(), new Delegating()];
    for (const copy of [clone(plain), clone(delegating), delegating.clone()])
      expect(copy.log).toEqual(['made', 'cloned']);
    expect([plain.log, delegating.log]).toEqual([['made'], ['made']]);
  });

  test('is refused if it has #private members, unless it has a clone()', () => {
    class Secret extends Logged {
      #value = 1;
      read() {
        return this.#value;
      }
    }
    class Own extends Secret {
      clone() {
        return new Own();
      }
    }
    expect(() => clone(new Secret())).toThrow(/Secret.*#private/);
    expect([clone(new Own()).read(), clone(new Own()).log]).toEqual([1, ['made']]);
  });
});

test('a static #private member is no obstacle', () => {
  class Counted {
    static #made = 0;
    id = Counted.next();
    static next() {
      return ++this.#made;
    }
  }
  expect(clone(new Counted()).id).toBe(1);
});

test('the copy of a countable iterator or aggregate counts and moves by itself', () => {
  class Walker extends spl.CountableIterator<number, number> {
    items = [1, 2, 3];
    at = 0;
    rewind() {
      this.at = 0;
    }
    valid() {
      return this.at < this.items.length;
    }
    current() {
      return this.items[this.at];
    }
    key() {
      return this.at;
    }
    next() {
      this.at++;
    }
  }
  const walker = new Walker();
  walker.next();
  const copy = clone(walker);
  copy.next();
  expect([walker.current(), copy.current()]).toEqual([2, 3]);

  class Bag extends spl.CountableIteratorAggregate<number> {
    items = [1];
    getIterator() {
      return this.items;
    }
  }
  const bag = new Bag();
  const other = clone(bag);
  other.items.push(2);
  expect([bag.count(), other.count(), [...other]]).toEqual([1, 2, [1, 2]]);
});

test('what cannot be copied is refused', () => {
  const generator = (function* () {})();
  const closed = [generator, [].values(), new spl.LimitIterator([1]), new spl.Exception(), new WeakMap(), /a/];
  for (const value of [...closed, Promise.resolve()]) expect(() => clone(value)).toThrow('cannot copy');
  expect(() => clone(new SplTempFileObject())).toThrow('cannot be cloned');
  for (const value of [1, 'a', null, undefined, () => 1]) expect(() => clone(value as never)).toThrow(TypeError);
});
