import * as spl from 'spl-iterators';

test('objects that could differ only in hidden state are not called equal', () => {
  class Money {
    #cents: number;
    constructor(cents: number) {
      this.#cents = cents;
    }
    cents() {
      return this.#cents;
    }
  }
  const one = new Money(1);
  expect(spl.looseEquals([one], [one])).toBe(true);
  expect(() => spl.looseEquals([one], [new Money(2)])).toThrow('#private');
});

test('lists, heaps and Sets compare by their elements', () => {
  const makers = [
    (value: number) => new Set([value]),
    (value: number, list = new spl.SplQueue()) => (list.push(value), list),
    (value: number, heap = new spl.SplMinHeap()) => (heap.insert(value), heap),
  ];
  for (const make of makers) expect([1, 2, 3].map((value) => spl.compare(make(value), make(2)))).toEqual([-1, 0, 1]);
});

test('bytes are as true as their string, and an empty Set is false', () => {
  expect(['', '0', '00', 'a'].map((text) => spl.boolval(Buffer.from(text)))).toEqual([false, false, true, true]);
  expect([new Set(), new Set([0])].map(spl.boolval)).toEqual([false, true]);
});

test('integer keys that no number can hold stay apart', () => {
  expect(['9007199254740993', 9007199254740993n, 5n].map(spl.arrayKey)).toEqual([
    '9007199254740993',
    '9007199254740993',
    5,
  ]);
});

test('strval() refuses half a character, and writes every digit of an integer', () => {
  expect(() => spl.strval(Buffer.from('é').subarray(0, 1))).toThrow(spl.ValueError);
  expect([undefined, 2n ** 63n - 1n].map(spl.strval)).toEqual(['', '9223372036854775807']);
});

test('the truth of a Map is found without reading it', () => {
  const map = new Map([['a', 1]]);
  const reading = jest.spyOn(map, 'entries');
  expect([spl.boolval(map), spl.looseEquals(map, []), spl.compare(new Map(), map)]).toEqual([true, false, -1]);
  expect(reading).not.toHaveBeenCalled();
});

test('a Set compares as the list of its elements', () => {
  expect([false, null, [], [0]].map((other) => spl.looseEquals(new Set(), other))).toEqual([true, true, true, false]);
  class Tags extends Set<number> {
    constructor(public owner: string) {
      super([1]);
    }
  }
  expect(['ann', 'bo'].map((owner) => spl.looseEquals(new Tags('ann'), new Tags(owner)))).toEqual([true, false]);
});

test('strval() asks a subclass of Map or Array for its own string', () => {
  class Path extends Array<string> {
    override toString() {
      return this.join('/');
    }
  }
  expect([Path.of('a', 'b'), new (class extends Map {})()].map(spl.strval)).toEqual(['a/b', 'Array']);
});

test('a bigint is a number to the casts', () => {
  expect([spl.intval(-7n), spl.floatval(7n), spl.isNumeric(7n)]).toEqual([-7, 7, true]);
});

test('an object keeps its id and hash', () => {
  const [a, b] = [{}, {}];
  expect([a, b, a].map(spl.splObjectId).map((id) => id - spl.splObjectId(a))).toEqual([0, 1, 0]);
  expect(new spl.SplObjectStorage().getHash(a)).toBe(spl.splObjectHash(a));
  expect(() => spl.splObjectId(1 as never)).toThrow('splObjectId: object');
});
