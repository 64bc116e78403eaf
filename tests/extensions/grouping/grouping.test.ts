import * as spl from 'spl-iterators';

test('changing a window does not change the next', () => {
  const windows = new spl.SlidingWindowIteratorIterator([1, 2, 3], 2);
  expect(Array.from(windows, (window) => window.splice(0))).toEqual([
    [1, 2],
    [2, 3],
  ]);
  expect([...new spl.SlidingWindowIteratorIterator([1, 2], 1)]).toEqual([[1], [2]]);
});

test('UniqueIteratorIterator compares loosely by numeric value', () => {
  const loose = (...values: unknown[]) => [...new spl.UniqueIteratorIterator(values, false)];
  expect(loose(1, '1', '1.0', true, 1n, ' 1e0 ', 0, false, '-0', 0.5, '.5')).toEqual([1, 0, 0.5]);
  const distinct = [0, '', null, undefined, '0x0', 'a', 'A', NaN, '9007199254740993', '9007199254740992'];
  expect(loose(...distinct, NaN, 2 ** 53, 9007199254740993n)).toEqual(distinct);
});
