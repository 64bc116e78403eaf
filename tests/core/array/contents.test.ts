import * as spl from 'spl-iterators';

const { ArrayIterator, ArrayObject, RecursiveArrayIterator, RecursiveIteratorIterator } = spl;

let other: typeof spl;
jest.isolateModules(() => {
  other = jest.requireActual('spl-iterators');
});

class Hidden extends spl.IteratorAggregateBase<number> {
  getIterator() {
    return new ArrayIterator([1, 2]);
  }
}

const READERS: Record<string, (data: any) => unknown[]> = {
  ArrayIterator: (data) => [...new ArrayIterator(data)],
  ArrayObject: (data) => [...new ArrayObject(data)],
  exchangeArray(data) {
    const object = new ArrayObject([9]);
    object.exchangeArray(data);
    return [...object];
  },
  'a walk': (data) => [...new RecursiveIteratorIterator(new RecursiveArrayIterator([data]))],
};

describe.each(Object.entries(READERS))('%s', (reader, read) => {
  test.each<[string, () => unknown]>([
    ["another copy's ArrayObject", () => new other.ArrayObject([1, 2])],
    ["another copy's ArrayIterator", () => new other.ArrayIterator({ a: 1, b: 2 })],
    ["another copy's RecursiveArrayIterator", () => new other.RecursiveArrayIterator([1, 2])],
    ['a getArrayCopy() that gives a Map', () => ({ getArrayCopy: () => new Map([[5, 1]]).set(6, 2) })],
    ['a getArrayCopy() that gives an array', () => ({ getArrayCopy: () => [1, 2] })],
    ['the public properties of an aggregate, as PHP does', () => Object.assign(new Hidden(), { a: 1, b: 2 })],
  ])('reads %s', (_, make) => expect(read(make())).toEqual([1, 2]));

  test.each<[string, () => unknown, RegExp]>([
    ["another copy's iterator", () => new other.LimitIterator([1]), /it is an iterator/],
    ["another copy's aggregate", () => new other.ChunkedIteratorAggregate([1], 1), /collect them/],
    ["a user's aggregate", () => new Hidden(), /collect them/],
    ['a bare iterable', () => ({ [Symbol.iterator]: () => [1].values() }), /collect them/],
    ['an async iterable', () => ({ [Symbol.asyncIterator]: () => null }), /collect them/],
    ['URLSearchParams', () => new URLSearchParams('a=1'), /collect them/],
    ['Headers', () => new Headers({ a: '1' }), /collect them/],
    ['a WeakMap', () => new WeakMap(), /cannot be listed/],
    ['a WeakSet', () => new WeakSet(), /cannot be listed/],
    ['an ArrayBuffer', () => new ArrayBuffer(1), /Uint8Array/],
    ['a getArrayCopy() that gives a number', () => ({ getArrayCopy: () => 5 }), /getArrayCopy\(\) must be .* got 5/],
    ['an async getArrayCopy()', () => ({ getArrayCopy: () => Promise.resolve([1]) }), /getArrayCopy\(\) must be/],
  ])('refuses %s, or in a tree takes it for a leaf', (_, make, message) => {
    const data = make();
    if (reader === 'a walk' && !['getArrayCopy', 'next'].some((name) => name in (data as object))) {
      expect(read(data).map((leaf) => leaf === data)).toEqual([true]);
      return;
    }
    expect(() => read(make())).toThrow(TypeError);
    expect(() => read(make())).toThrow(message);
  });

  test('finds nothing in what is empty', () => {
    for (const data of [{}, new (class {})(), new Set(), new URLSearchParams(), new other.ArrayObject()])
      expect(read(data)).toEqual([]);
  });
});

test("another copy's keys are kept, and a write does not reach it", () => {
  const theirs = new other.ArrayObject<number, string>({ a: 1 });
  const ours = new ArrayIterator(theirs);
  ours.offsetSet('b', 2);
  expect([[...ours.keys()], [...theirs.keys()]]).toEqual([['a', 'b'], ['a']]);
});

test('a refused exchange keeps the old elements', () => {
  const object = new ArrayObject([9]);
  expect(() => object.exchangeArray(new WeakMap() as never)).toThrow(TypeError);
  expect([...object]).toEqual([9]);
});
