import { inspect } from 'node:util';
import {
  ArrayIterator,
  InvalidArgumentException,
  RecursiveArrayIterator,
  RecursiveIteratorIterator,
  ValueError,
} from 'spl-iterators';
import { SplFixedArray } from '../../../src/structures/containers/SplFixedArray';
import { rewindingOf } from '../../../src/extensions/counting/internal/sources';

class Row extends SplFixedArray<number> {
  storage = 'a';
  items = 'b';
  size = 0;
}

test.each([130_000_001, 2 ** 32, Number.MAX_SAFE_INTEGER])('deviation: the size %d is refused', (size) => {
  const array = SplFixedArray.fromArray([1]);
  expect(() => new SplFixedArray(size)).toThrow(ValueError);
  expect(() => array.setSize(size)).toThrow(/130000000 or less/);
  expect(() => SplFixedArray.fromArray(new Map([[size, 1]]))).toThrow(ValueError);
  expect(array.toArray()).toEqual([1]);
});

test('deviation: a fractional size and an index that is not finite are refused', () => {
  expect(() => new SplFixedArray(1.5)).toThrow(TypeError);
  for (const index of [NaN, Infinity]) expect(() => new SplFixedArray(1).offsetGet(index)).toThrow(TypeError);
});

test('the largest size is usable', () => {
  const array = new SplFixedArray(130_000_000);
  array.offsetSet(129_999_999, 'last');
  expect([array.clone().offsetGet(129_999_999), array.offsetGet(70_000_000)]).toEqual(['last', null]);
});

test.each([0, 16_383, 16_384, 16_385, 40_000])('shrinking to %d drops the rest for good', (size) => {
  const values = Array.from({ length: 50_000 }, (_, index) => index);
  const array = SplFixedArray.fromArray(values);
  array.setSize(size);
  array.setSize(values.length);
  const expected = values.map((value) => (value < size ? value : null)).join();
  expect([array.toArray().join(), [...array].join()]).toEqual([expected, expected]);
});

test('undefined and arrays are ordinary elements', () => {
  expect(SplFixedArray.fromArray({ 0: undefined, 2: [1] }).toArray()).toStrictEqual([undefined, null, [1]]);
});

test('it prints, stringifies and compares by its elements', () => {
  const array = SplFixedArray.fromArray([1, null]);
  expect(inspect(array)).toBe('SplFixedArray(2) [ 1, null ]');
  expect(JSON.stringify(array)).toBe('[1,null]');
  expect(array).toEqual(array.clone());
  expect(array).not.toEqual(SplFixedArray.fromArray([2, null]));
});

test('a clone of a subclass has its fields, and its own elements', () => {
  const row = new Row(1);
  const copy = row.clone();
  copy.offsetSet(0, 1);
  expect([copy.constructor, copy.items, [...copy], [...row]]).toEqual([Row, 'b', [1], [null]]);
});

test('an ArrayIterator refuses it, as in PHP', () => {
  expect(() => new ArrayIterator(new Row(1) as any)).toThrow(InvalidArgumentException);
  expect(() => [...new RecursiveIteratorIterator(new RecursiveArrayIterator([new Row(1)]))]).toThrow(/toArray/);
});

test('its iterator is known to start again', () => {
  expect(rewindingOf(new Row(1).getIterator())).toBe('restarts');
});

test('its types are inferred', () => {
  const array = SplFixedArray.fromArray(new Map([[0, 'a']]));
  const entries: [number, string | null][] = [...array.entries()];
  // @ts-expect-error -- an element may be null
  const first: string = array.offsetGet(0);
  // @ts-expect-error -- the elements are strings
  array.offsetSet(0, 1);
  expect(entries).toEqual([[0, first]]);
});
