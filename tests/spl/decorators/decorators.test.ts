import * as spl from 'spl-iterators';
import { phpValue } from '../../php/php';
import { firstOf, once, probe } from '../../support/sources';

test('IteratorIterator is invalid, with null for its element, until it is rewound', () => {
  const outer = new spl.IteratorIterator([1]);
  expect([outer.valid(), outer.current(), outer.key()]).toEqual([false, null, null]);
});

test('CallbackFilterIterator passes value, key and the inner iterator, and no this', () => {
  const callback = jest.fn(() => 'truthy');
  const filter = new spl.CallbackFilterIterator(new Map([['k', 'v']]), callback);
  expect([[...filter], callback.mock.calls, callback.mock.contexts]).toEqual([
    ['v'],
    [['v', 'k', filter.getInnerIterator()]],
    [undefined],
  ]);
});

describe('LimitIterator', () => {
  it('advances its source once past the last element', () => {
    const log = probe();
    expect([[...new spl.LimitIterator(log.source, 1, 2)], log.reads]).toEqual([[1, 2], 4]);
  });

  it('throws for a limit of 0, and for an offset past a seekable end only', () => {
    expect(() => [...new spl.LimitIterator([1], 0, 0)]).toThrow(spl.OutOfBoundsException);
    expect(() => [...new spl.LimitIterator([1], 5)]).toThrow(spl.OutOfBoundsException);
    expect([...new spl.LimitIterator(once([1]), 5)]).toEqual([]);
  });

  it('steps over another LimitIterator, whose seek() counts from its source', () => {
    expect([...new spl.LimitIterator(new spl.LimitIterator([0, 1, 2, 3, 4], 2), 1)]).toEqual([3, 4]);
  });
});

test('AppendIterator takes a source in mid-loop', () => {
  const all = new spl.AppendIterator<number>();
  all.append([1]);
  const seen: number[][] = [];
  for (const n of all) if (seen.push([n, all.getIteratorIndex()!]) < 3) all.append([n + 1]);
  expect(seen).toEqual([
    [1, 0],
    [2, 1],
    [3, 2],
  ]);
});

test('InfiniteIterator cycles an array, and leaves an empty one empty', () => {
  expect([firstOf(new spl.InfiniteIterator([1, 2]), 5), [...new spl.InfiniteIterator([])]]).toEqual([
    [1, 2, 1, 2, 1],
    [],
  ]);
});

test('InfiniteIterator closes its source, and throws when a generator would have to start again', () => {
  const log = probe();
  firstOf(new spl.InfiniteIterator(log.source), 2);
  expect([log.reads, log.closes]).toEqual([2, 1]);
  expect(() => firstOf(new spl.InfiniteIterator(once([1])), 2)).toThrow(spl.ClosedGeneratorException);
});

describe('MultipleIterator', () => {
  it('uses the fallback for an ended source only', () => {
    const rows = new spl.MultipleIterator(spl.MultipleIterator.MIT_NEED_ANY);
    rows.attachIterator([1, 2]);
    rows.attachIterator([null], null, 'none');
    expect([...rows.entries()]).toEqual([
      [
        [0, 0],
        [1, null],
      ],
      [
        [1, null],
        [2, 'none'],
      ],
    ]);
  });

  it('takes __proto__ for a name like any other', () => {
    const rows = new spl.MultipleIterator(spl.MultipleIterator.MIT_KEYS_ASSOC);
    rows.attachIterator([1], '__proto__');
    expect(Object.entries([...rows][0])).toEqual([['__proto__', 1]]);
  });

  it('finds and detaches a source as it was given, and a clone has its own list', () => {
    const [rows, array, iterator] = [new spl.MultipleIterator(), [1], new spl.ArrayIterator([2])];
    for (const source of [array, iterator, iterator]) rows.attachIterator(source);
    const copy = rows.clone();
    rows.detachIterator(array);
    expect([rows.containsIterator(array), rows.containsIterator(iterator), [...rows], [...copy]]).toEqual([
      false,
      true,
      [[2]],
      [[1, 2]],
    ]);
    expect(new spl.CountableIteratorIterator(copy).count()).toBe(1);
  });
});

describe('CachingIterator', () => {
  it('makes strings as PHP does', async () => {
    const values = [0.1 + 0.2, 1 / 3, 1e25, -1.5e-7, 1e14 + 0.5, 123456789012, true, false, null, [1]];
    const iterator = new spl.CachingIterator<unknown>([...values, Infinity, -Infinity, NaN]);
    const strings = Array.from(iterator, () => String(iterator));
    expect(strings).toEqual(
      await phpValue(`return array_map(fn ($value) => (string) $value, [...$input, INF, -INF, NAN]);`, values),
    );
  });

  it("uses an object's own toString()", () => {
    const iterator = new spl.CachingIterator([{ toString: () => 'mine' }, new URL('file:///a')]);
    expect(Array.from(iterator, () => String(iterator))).toEqual(['mine', 'file:///a']);
  });
});
