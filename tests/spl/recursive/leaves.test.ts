import { ArrayObject, Iterators, RecursiveArrayIterator, RecursiveIteratorIterator } from 'spl-iterators';
import { once } from '../../support/sources';

const leavesOf = (value: unknown) => [...new RecursiveIteratorIterator(new RecursiveArrayIterator([1, [value], 2]))];

test.each<[string, unknown]>([
  ['a WeakMap', new WeakMap()],
  ['a WeakSet', new WeakSet()],
  ['an ArrayBuffer', new ArrayBuffer(1)],
  ['Headers', new Headers({ a: '1' })],
  ['URLSearchParams', new URLSearchParams('a=1')],
  ['a promise', Promise.resolve()],
  ['a bare iterable', { [Symbol.iterator]: () => [5].values() }],
  ['a chain', Iterators.from([5])],
])('%s in a tree is a leaf', (_, value) => {
  const leaves = leavesOf(value);
  expect(leaves).toHaveLength(3);
  expect(leaves[1]).toBe(value);
});

test('an object whose elements can be read is a branch', () => {
  for (const value of [new Set([5]), new ArrayObject([5]), new RecursiveArrayIterator([5]), { a: 5 }])
    expect(leavesOf(value)).toEqual([1, 5, 2]);
});

test('an iterator in a tree is refused, since its elements were meant to be read', () => {
  expect(() => leavesOf(once([5]))).toThrow(/collect its elements/);
});
