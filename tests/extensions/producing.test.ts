import * as spl from 'spl-iterators';
import { Pairs } from '../support/sources';

test.each<[string, any, unknown[]]>([
  [
    'NumericKeysIterator',
    new spl.NumericKeysIterator(
      new Map([
        ['a', 1],
        ['b', 2],
      ]),
    ),
    [0, 1],
  ],
  ['ChunkedIteratorAggregate', new spl.ChunkedIteratorAggregate([1, 2, 3], 2), [0, 1]],
  ['SlidingWindowIteratorIterator', new spl.SlidingWindowIteratorIterator([1, 2, 3], 2), [0, 1]],
  ['UniqueIteratorIterator', new spl.UniqueIteratorIterator([1, 1, 2]), [0, 1]],
  ['GroupByIteratorIterator', new spl.GroupByIteratorIterator([5, 6, 7], (_, key) => key === 1), [false, true]],
  ['ChainIterableIterator', new spl.ChainIterableIterator([1], [2]), [0, 1]],
  ['RepeaterIterator', new spl.RepeaterIterator([1, 2], 2), [0, 1, 0, 1]],
  [
    'InterleaveIteratorIterator',
    new spl.InterleaveIteratorIterator([1, 2], new Map([['a', 3]]), new Map([[7, 4]])),
    [0, 'a', 1, 2],
  ],
])('%s has its keys', (_, subject, keys) => expect([...subject.keys()]).toEqual(keys));

test('a derived iterator shows its source as the inner iterator, and null off the end', () => {
  const source = new Pairs([]);
  expect([
    new spl.UniqueIteratorIterator(source).getInnerIterator(),
    new spl.RepeaterIterator(source, 2).getInnerIterator(),
  ]).toEqual([source, source]);
  const pulled = spl.Iterators.from([1]).map(String).getIterator();
  expect([pulled.next(), pulled.current(), pulled.key(), new spl.NumericKeysIterator([]).key()]).toEqual([
    undefined,
    null,
    null,
    null,
  ]);
});
