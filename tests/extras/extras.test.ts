import fc from 'fast-check';
import * as spl from 'spl-iterators';
import { firstOf, naturals, once, Pairs, probe, restOf } from '../support/sources';

describe('ClosureIteratorIterator', () => {
  it('calls back once for each element that is asked for, and keeps the keys', () => {
    const callback = jest.fn((value: string, key: number) => value + key);
    const mapped = new spl.ClosureIteratorIterator(once('abcd'), callback);
    expect([mapped.current(), mapped.count()]).toEqual([null, 4]);
    const seen = Array.from(new spl.LimitIterator(mapped, 1, 2).entries(), (entry) => [...entry, mapped.current()]);
    expect([seen, callback.mock.calls.length]).toEqual([
      [
        [1, 'b1', 'b1'],
        [2, 'c2', 'c2'],
      ],
      2,
    ]);
  });

  it('does not map twice when a count and a rewind meet at the first element', () => {
    const mapped = new spl.ClosureIteratorIterator(once([1, 2]), (n) => n * 10);
    mapped.rewind();
    expect([mapped.current(), mapped.count(), [...mapped]]).toEqual([10, 2, [10, 20]]);
  });
});

test("TrimIteratorIterator trims PHP's white space, or whole characters of a list", () => {
  expect([...new spl.TrimIteratorIterator([' \t\n\r\v\0a b\0 ', '\f\u00a0', '  '])]).toEqual(['a b', '\f\u00a0', '']);
  expect([...new spl.TrimIteratorIterator(['😀-😁]😀', 'a-z'], '😀]-')]).toEqual(['😁', 'a-z']);
});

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

test('ZipIteratorIterator reads nothing after the source that has ended, and counts one iterator given twice', () => {
  const log = probe();
  expect([[...new spl.ZipIteratorIterator(['a'], log.source)], log.reads]).toEqual([[['a', 0]], 1]);
  const shared = new spl.ArrayIterator([1, 2, 3, 4, 5]);
  const zipped = new spl.ZipIteratorIterator(shared, shared);
  expect(zipped.count()).toBe(zipped.toArray().length);
});

describe('repeating', () => {
  it('calls afterPass after each pass, but not for a count', () => {
    const log: unknown[] = [];
    const repeater = new spl.RepeaterIterator(once('ab'), 2, (pass) => log.push(pass));
    log.push(repeater.count());
    for (const letter of repeater) log.push(letter);
    expect(log).toEqual([4, 'a', 'b', 1, 'a', 'b', 2]);
  });

  it('reads nothing for no passes', () => {
    const none = new spl.RepeaterIterator(naturals(), 0);
    expect([none.count(), [...none], [...new spl.RepeatableIteratorIterator(naturals(), 0)]]).toEqual([0, [], []]);
  });

  it('replays a generator that is under other decorators', () => {
    expect([
      ...new spl.RepeaterIterator(new spl.LimitIterator(new spl.ChainIterableIterator([], naturals()), 0, 2), 2),
    ]).toEqual([0, 1, 0, 1]);
  });

  it('takes a huge offset and limit without stepping through them', () => {
    const cycled = new spl.RepeatableIteratorIterator(['a', 'b', 'c'], 1e15, 1e15);
    expect([cycled.count(), firstOf(cycled, 3)]).toEqual([1e15, ['b', 'c', 'a']]);
  });
});

describe('LookaheadIterator', () => {
  it('shows the neighbours that an array would, without moving', () =>
    fc.assert(
      fc.property(fc.nat(200), fc.integer({ min: 1, max: 4 }), (length, count) => {
        const values = Array.from({ length }, (_, index) => `v${index}`);
        const shape = (found: string[]) => (found.length ? (count === 1 ? found[0] : found) : null);
        const around = new spl.LookaheadIterator(once(values), 4);
        const seen = Array.from(around, () => [around.lookBehind(count), around.lookAhead(count), around.current()]);
        expect(seen).toEqual(
          values.map((value, at) => [
            shape(values.slice(Math.max(0, at - count), at)),
            shape(values.slice(at + 1, at + 1 + count)),
            value,
          ]),
        );
      }),
      { seed: 1, numRuns: 30 },
    ));

  it("has Hoa's methods, which tell a null element from none", () => {
    const around = new spl.LookaheadIterator(
      new Map([
        ['a', null],
        ['b', null],
      ]),
    );
    const view = () => [
      around.hasPrevious(),
      around.getPreviousKey(),
      around.getPrevious(),
      around.hasNext(),
      around.getNextKey(),
      around.getNext(),
    ];
    expect(Array.from(around, view)).toEqual([
      [false, null, null, true, 'b', null],
      [true, 'a', null, false, null, null],
    ]);
  });

  it('loses nothing by looking ahead before the loop, and refuses to look behind its history', () => {
    const around = new spl.LookaheadIterator(once([1, 2, 3]), 1);
    expect([around.lookAhead(2), [...around], around.lookBehind()]).toEqual([[1, 2], [1, 2, 3], 3]);
    expect(() => around.lookBehind(2)).toThrow(spl.OutOfRangeException);
  });
});

describe('BufferIterator', () => {
  it('steps back and forth', () => {
    const buffer = new spl.BufferIterator(once('abcde'), 3);
    const moves = ['rewind', 'next', 'next', 'previous', 'previous', 'next'];
    expect(moves.map((move) => (buffer[move](), buffer.current())).join('')).toBe('abcbab');
    expect(restOf(buffer).join('')).toBe('bcde');
  });

  it.each([1, 3, 100])('goes back over the last %i elements and no further', (size) => {
    const buffer = new spl.BufferIterator(new spl.CounterIterator(0, 500), size);
    buffer.toArray();
    for (let step = 0; step < size; step++) buffer.previous();
    expect(() => buffer.previous()).toThrow(spl.OutOfRangeException);
    expect(buffer.current()).toBe(500 - size);
  });
});

test('CallbackGeneratorIterator calls back once for each element that is asked for', () => {
  const callback = jest.fn((key: number) => key * 2);
  const doubles = new spl.CallbackGeneratorIterator(callback);
  expect(Array.from(new spl.LimitIterator(doubles, 3, 2).entries(), (entry) => [...entry, doubles.current()])).toEqual([
    [3, 6, 6],
    [4, 8, 8],
  ]);
  expect(callback).toHaveBeenCalledTimes(2);
});
