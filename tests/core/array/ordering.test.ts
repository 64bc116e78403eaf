import { ArrayIterator, ArrayObject, strnatcasecmp, strnatcmp } from 'spl-iterators';

test.each<any>(['up', 1.5, NaN, {}])('the sort flags %p are a TypeError, and nothing moves', (flags) => {
  for (const array of [new ArrayIterator([2, 1]), new ArrayObject([2, 1])]) {
    expect(() => array.asort(flags)).toThrow(TypeError);
    expect(() => array.ksort(flags)).toThrow(/flags must be an integer/);
    expect([...array]).toEqual([2, 1]);
  }
});

test('natural comparison takes only strings', () => {
  expect(() => strnatcmp('a', {} as any)).toThrow(/^strnatcmp: string2 must be a string/);
  expect(() => strnatcasecmp(null as any, 'a')).toThrow(TypeError);
});

test.each([
  [null, [9, 10]],
  ['2', [10, 9]],
  [true, [9, 10]],
])('asort() takes the flags %p for a number', (flags, expected) => {
  const numbers = new ArrayIterator([10, 9]);
  numbers.asort(flags as never);
  expect([...numbers]).toEqual(expected);
});

test('ksort() leaves object keys in their order, even if they contain themselves', () => {
  const keys: any[] = [{ rank: 2 }, { rank: 1 }];
  for (const key of keys) key.self = key;
  const array = new ArrayIterator(new Map(keys.map((key) => [key, key.rank])));
  array.ksort();
  expect([...array]).toEqual([2, 1]);
});
