import * as spl from 'spl-iterators';
import { probe } from '../../support/sources';

test('ZipIteratorIterator reads nothing after the source that has ended, and counts one iterator given twice', () => {
  const log = probe();
  expect([[...new spl.ZipIteratorIterator(['a'], log.source)], log.reads]).toEqual([[['a', 0]], 1]);
  const shared = new spl.ArrayIterator([1, 2, 3, 4, 5]);
  const zipped = new spl.ZipIteratorIterator(shared, shared);
  expect(zipped.count()).toBe(zipped.toArray().length);
});
