import fc from 'fast-check';
import {
  CounterIterator,
  InvalidArgumentException,
  OutOfBoundsException,
  RangeIterator,
  SlidingWindowIteratorIterator,
} from 'spl-iterators';
import { restOf } from '../../support/sources';

test.each<[ConstructorParameters<typeof RangeIterator>, number[]]>([
  [
    [1, 3],
    [1, 2, 3],
  ],
  [
    [3, 1],
    [3, 2, 1],
  ],
  [[2, 2, 5], [2]],
  [
    [0, 5, 2],
    [0, 2, 4],
  ],
  [
    [0, 5, 2, true],
    [0, 2, 4, 5],
  ],
  [
    [0, 4, 2, true],
    [0, 2, 4],
  ],
  [
    [0, 1, 0.1],
    [0, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 1],
  ],
  [
    [0.3, 0.2, 0.1],
    [0.3, 0.2],
  ],
  [
    [0, 1, 1 / 3],
    [0, 1 / 3, 2 / 3, 1],
  ],
  [
    [0, 1.5, 2 / 3, true],
    [0, 2 / 3, 4 / 3, 1.5],
  ],
])('RangeIterator%j', (args, values) => {
  const range = new RangeIterator(...args);
  expect([[...range.entries()], range.count()]).toEqual([[...values.entries()], values.length]);
});

test('decimal ranges and counters are exact', () => {
  const hundredths = fc.integer({ min: -500, max: 500 });
  fc.assert(
    fc.property(hundredths, hundredths, fc.integer({ min: 1, max: 60 }), (from, to, step) => {
      const below: number[] = [];
      for (let n = from; n <= to; n += step) below.push(n / 100);
      if (to - from >= step) expect([...new RangeIterator(from / 100, to / 100, step / 100)]).toEqual(below);
      expect([...new CounterIterator(from / 100, to / 100, step / 100)]).toEqual(below.filter((n) => n !== to / 100));
    }),
    { seed: 1 },
  );
});

test('a range counts, seeks and clones without stepping', () => {
  const range = new RangeIterator(1, 1e15);
  range.seek(1e15 - 2);
  const copy = range.clone();
  expect([
    range.count(),
    restOf(range),
    range.current(),
    range.key(),
    copy instanceof RangeIterator,
    copy.current(),
  ]).toEqual([1e15, [1e15 - 1, 1e15], null, null, true, 1e15 - 1]);
  for (const offset of [-1, 1e15]) expect(() => range.seek(offset)).toThrow(OutOfBoundsException);
});

test('windows over a range are counted on a copy', () => {
  const range = new RangeIterator(1, 9);
  expect([new SlidingWindowIteratorIterator(range, 3).count(), range.key()]).toEqual([7, 0]);
});

test.each([
  [0, 1, 0],
  [0, 1, -1],
  [0, 1, 2],
  [0, 1, NaN],
  [NaN, 1, 1],
  [0, Infinity, 1],
  [0, 1, 1e-300],
])('RangeIterator(%p, %p, %p) is refused', (start, end, step) => {
  expect(() => new RangeIterator(start, end, step)).toThrow(InvalidArgumentException);
});

test('CounterIterator refuses a step that would never arrive', () => {
  expect(() => new CounterIterator(0, 1, 0)).toThrow(InvalidArgumentException);
  expect(() => new CounterIterator('0' as any, 1)).toThrow(TypeError);
});
