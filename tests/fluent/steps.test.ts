import assert from 'node:assert';
import * as spl from 'spl-iterators';
import { runScript } from '../support/processes';
import { errorOf, firstOf, naturals, once, Pairs, probe } from '../support/sources';

const { from, fromEntries } = spl.Iterators;

test('fromEntries takes pairs from any source, and keeps repeated keys', () => {
  const pairs: [string, number][] = [
    ['a', 1],
    ['a', 2],
  ];
  for (const source of [pairs, once(pairs), new spl.ArrayIterator(pairs)])
    expect([...fromEntries(source).entries()]).toEqual(pairs);
  expect(fromEntries(new Map([['k', [1, 2]]])).toMap()).toEqual(new Map([['k', [1, 2]]]));
  expect(() => fromEntries(['ab'] as any).toArray()).toThrow(/a \[key, value] pair, got "ab"/);
});

test('scan keeps the keys, and starts anew for each run', () => {
  const totals = from(
    new Map([
      ['a', 1],
      ['b', 2],
    ]),
  ).scan((sum, n) => sum + n, 10);
  expect([[...totals.entries()], totals.toArray()]).toEqual([
    [
      ['a', 11],
      ['b', 13],
    ],
    [11, 13],
  ]);
});

describe('flatten', () => {
  const nested = () => from<unknown>(['ab', [1, new Set([[2]])], once([3]), { a: 1 }, null, new Map([['k', 4]])]);

  it('goes as deep as it is told, into any source but a string', () => {
    expect(nested().flatten().toArray()).toEqual(['ab', 1, new Set([[2]]), 3, { a: 1 }, null, 4]);
    expect(nested().flatten(Infinity).toArray()).toEqual(['ab', 1, 2, 3, { a: 1 }, null, 4]);
  });

  it('closes every open level, innermost first', () => {
    const closed: number[] = [];
    function* level(depth: number): Generator<unknown> {
      try {
        yield depth < 2 ? level(depth + 1) : 'leaf';
      } finally {
        closed.push(depth);
      }
    }
    expect([from(level(0)).flatten(9).first(), closed]).toEqual(['leaf', [2, 1, 0]]);
  });

  it('takes no stack for its depth, and refuses a cycle', () => {
    let deep: unknown[] = ['leaf'];
    for (let level = 0; level < 50_000; level++) deep = [deep];
    const cycle: unknown[] = [];
    cycle.push(cycle);
    expect(from(deep).flatten(Infinity).toArray()).toEqual(['leaf']);
    expect(() => from(cycle).flatten(Infinity).count()).toThrow(spl.OverflowException);
  });
});

describe('product', () => {
  it('turns the last source fastest, and reads each once', () =>
    expect(
      from(once([1, 2]))
        .product(once('ab'), [true])
        .join(' '),
    ).toBe('1,a,true 1,b,true 2,a,true 2,b,true'));

  it('is lazy in every source, and empty if one is', () => {
    expect(from(naturals()).product(naturals()).take(2).toArray()).toEqual([
      [0, 0],
      [0, 1],
    ]);
    expect(from(naturals()).product([]).toArray()).toEqual([]);
  });

  it.each([
    () => new spl.RangeIterator(1, 2),
    () => once([1, 2]),
    () =>
      new Pairs([
        [0, 1],
        [1, 2],
      ]),
  ])('takes a chain with itself (%#)', (source) => {
    const chain = from<number>(source());
    expect(chain.product(chain).join(' ')).toBe('1,1 1,2 2,1 2,2');
  });
});

describe('tee', () => {
  test('closes its source when every branch has stopped, even if none has read', () => {
    const source = { [Symbol.iterator]: () => source, next: () => ({ value: 1 }), return: jest.fn() };
    for (const branch of from(source as Iterable<number>).tee()) branch.take(0).count();
    expect(source.return).toHaveBeenCalledTimes(1);
  });

  it('gives each chain every element of one pass, read when the fastest needs it', () => {
    const log = probe();
    const [a, b, c] = from(log.source).tee(3);
    expect([log.reads, a.take(3).toArray(), log.reads, b.skip(1).first(), log.closes]).toEqual([0, [0, 1, 2], 3, 1, 0]);
    expect([[...c.take(4).keys()], log.reads, log.closes]).toEqual([[0, 1, 2, 3], 4, 1]);
    expect(() => a.toArray()).toThrow(spl.ClosedGeneratorException);
  });

  it('throws an error to each chain in its place', () => {
    const failure = new Error('source');
    const [a, b] = from(probe([1], failure).source).tee();
    const seen: number[] = [];
    expect([errorOf(() => a.count()), errorOf(() => b.forEach((n) => seen.push(n))), seen]).toEqual([
      failure,
      failure,
      [1],
    ]);
  });

  it('holds only the gap, and nothing for a chain that is closed, in a 32 MB heap', () => {
    const script = `
      const [a, b, unread] = spl.Iterators.from(new spl.RangeIterator(1, 2e6)).tee(3);
      unread.close();
      const [first, rest] = spl.Iterators.from(new spl.RangeIterator(1, 2e6)).tee();
      console.log(a.zip(b.skip(5)).count(), first.take(1).concat(rest).count());`;
    expect(runScript(script, 32)).toBe('1999995 2000001\n');
  });
});

describe('skip', () => {
  class Seekable extends Pairs<number, number> {
    seek(offset: number) {
      if (offset >= this.pairs.length) throw new spl.OutOfBoundsException();
      this.index = offset;
    }
  }
  const seekable = () => new Seekable([...[5, 6, 7, 8].entries()]);

  it.each<[string, (chain: any) => unknown[]]>([
    ['a result', (chain) => chain.toArray()],
    ['a loop', (chain) => [...chain]],
    ['a concat', (chain) => chain.concat([]).toArray()],
    ['a decorator', (chain) => [...new spl.IteratorIterator(chain)]],
  ])('seeks under %s', (_, run) => {
    const read: PropertyKey[] = [];
    const array = new Proxy([5, 6, 7, 8], { get: (target, name) => (read.push(name), target[name]) });
    const source = new spl.ArrayIterator([5, 6, 7, 8]);
    expect([run(from(array).skip(1).skip(2)), read.includes('1')]).toEqual([[8], false]);
    expect([run(from(source).skip(3)), run(from(source).skip(9))]).toEqual([[8], []]);
    expect(run(from(new spl.RangeIterator(1, 1e15)).skip(1e15 - 1))).toEqual([1e15]);
  });

  it("never calls a user's seek()", () => {
    const sources = [seekable(), new spl.ArrayIterator([5, 6, 7, 8]), new spl.RangeIterator(5, 8)];
    for (const source of sources) source.seek = () => source.rewind();
    for (const source of sources) expect(from(source).skip(2).toArray()).toEqual([7, 8]);
  });

  it('reads the skipped elements if current() is overridden', () => {
    class Totals extends spl.ArrayIterator<number> {
      total = 0;
      current() {
        return (this.total += super.current());
      }
    }
    expect([...from(new Totals([1, 2, 3])).skip(2)]).toEqual([6]);
  });

  it('gives nothing past the end if a seek stops at the last element', () => {
    const source = seekable();
    source.seek = (offset) => void (source.index = Math.min(offset, 3));
    expect([3, 4, 9].map((count) => from(source).skip(count).toArray())).toEqual([[8], [], []]);
  });

  it('steps where a subclass has changed the moves, or a seek fails', () => {
    class Odd extends spl.ArrayIterator<number> {
      next() {
        super.next();
        super.next();
      }
    }
    const broken = Object.assign(seekable(), { seek: () => JSON.parse('{') });
    expect([
      from(new Odd([1, 2, 3]))
        .skip(1)
        .toArray(),
      from(broken).skip(3).toArray(),
    ]).toEqual([[3], [8]]);
  });
});

test('min and max without a comparison give the first of a tie, and an invalid date in any order', () => {
  const [first, second, invalid] = [new Date(5), new Date(5), new Date(NaN)];
  for (const step of ['min', 'max'] as const) {
    expect(from([first, second])[step]()).toBe(first);
    expect(from([1n, 1])[step]()).toBe(1n);
    expect(from([first, invalid, new Date(NaN)])[step]()).toBe(invalid);
    expect(from([invalid, first])[step]()).toBe(invalid);
  }
});

test('min and max give the first of equals, and refuse what has no order', () => {
  const words = from(['bb', 'a', 'cc', 'd']);
  const byLength = (a: string, b: string) => a.length - b.length;
  expect([words.min(byLength), words.max(byLength), words.max(), from([1, NaN, 0]).min(), from([2n, 1]).min()]).toEqual(
    ['a', 'bb', 'd', NaN, 1],
  );
  expect(from([new Date(2), new Date(1)]).min()).toEqual(new Date(1));
  for (const values of [
    [1, '2'],
    [{}, {}],
    [1, null],
  ])
    expect(() => from<unknown>(values).max()).toThrow(/pass a comparison/);
});

test('sum refuses what is no number', () => expect(() => (from([1, '2']) as any).sum()).toThrow(/a number, got "2"/));

test('a loop over an array stays finished after a break or an error', () => {
  const chains = [from([1, 2]).map(String), from(['{', '1']).map((text) => JSON.parse(text))];
  const [left, failed] = chains.map((chain) => chain[Symbol.iterator]());
  expect([firstOf(left, 1), errorOf(() => failed.next()).name, [...left], [...failed]]).toEqual([
    ['1'],
    'SyntaxError',
    [],
    [],
  ]);
});

test('chains that were written alike are equal', () => {
  const chain = (size: number) => from([1]).skip(1).unique().flatMap(Array).chunk(size).concat([]);
  assert.deepStrictEqual(chain(1), chain(1));
  assert.notDeepStrictEqual(chain(1), chain(2));
  expect(chain(1)).toEqual(chain(1));
});

test.each<[string, () => unknown]>([
  [
    'flatMap: the callback',
    () =>
      from([1])
        .flatMap((n: any) => n)
        .toArray(),
  ],
  [
    'pipe: the callback',
    () =>
      from([1])
        .pipe((): any => {})
        .toArray(),
  ],
  ['zip: each source', () => from([1]).zip(1 as any)],
  ['flatten: depth', () => from([1]).flatten(-1)],
  ['tee: count', () => from([1]).tee(0)],
  ['join: separator', () => from([1]).join(1 as any)],
])('an error names %s', (name, run) => expect(run).toThrow(name));

test('take(Infinity) is no limit', () => {
  for (const source of [[1, 2, 3], new Set([1, 2, 3])]) {
    const chain = spl.Iterators.from(source).take(Infinity);
    expect([chain.toArray(), [...chain], chain.take(2).toArray()]).toEqual([
      [1, 2, 3],
      [1, 2, 3],
      [1, 2],
    ]);
    expect(() => chain.take(-Infinity)).toThrow(spl.InvalidArgumentException);
  }
});

test('sort, min and max take a callback that says whether a comes after b, and keep ties in order', () => {
  const words = from(['plum', 'fig', 'quince', 'pear', 'nut']);
  const isLonger = (a: string, b: string): any => a.length > b.length;
  expect([words.min(isLonger), words.max(isLonger)]).toEqual(['fig', 'quince']);
  expect(words.sort((a, b): any => a.length > b.length).toArray()).toEqual(['fig', 'nut', 'plum', 'pear', 'quince']);
  expect(words.sort((a, b): any => a.length < b.length).toArray()).toEqual(['quince', 'plum', 'pear', 'fig', 'nut']);
});
