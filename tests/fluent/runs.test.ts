import {
  ArrayIterator,
  CallbackFilterIterator,
  FunctionalIterator,
  IteratorIterator,
  Iterators,
  LimitIterator,
  NoRewindIterator,
  RangeIterator,
  RecursiveArrayIterator,
  RecursiveIteratorIterator,
  ZipIteratorIterator,
} from 'spl-iterators';

const { from } = Iterators;
const ALL = [1, 2, 3, 4];
const PAIRS = [
  [1, 2],
  [2, 3],
  [3, 4],
];

function* logged(log: string[], name: string, values = ALL) {
  try {
    yield* values;
  } finally {
    log.push(name);
  }
}

const filter = () => new CallbackFilterIterator(ALL, () => true);
const REWINDABLE: [string, () => any][] = [
  ['a range', () => new RangeIterator(1, 4)],
  ['an ArrayIterator', () => new ArrayIterator(ALL)],
  ['an ArrayIterator with keys', () => new ArrayIterator({ a: 1, b: 2, c: 3, d: 4 })],
  ['a filter', filter],
];

describe('a chain used twice', () => {
  test.each([...REWINDABLE, ['a generator', () => logged([], '')]])('zips with itself over %s', (_, make) => {
    const run = (use) => [...use(from(make()))];
    expect(run((c) => c.zip(c.skip(1)))).toEqual(PAIRS);
    expect(run((c) => new ZipIteratorIterator(c, c.skip(1)))).toEqual(PAIRS);
    expect(run((c) => c.skip(2).zip(c))).toEqual([
      [3, 1],
      [4, 2],
    ]);
    expect(run((c) => c.chunk(2).zip(c, c))).toEqual([
      [[1, 2], 1, 1],
      [[3, 4], 2, 2],
    ]);
    expect(run((c) => c.pipe((it) => new LimitIterator(it, 1)).zip(c))).toEqual(PAIRS.map(([a, b]) => [b, a]));
  });

  test.each(REWINDABLE)('nests in itself over %s', (_, make) => {
    const c = from<number>(make());
    const square = ALL.flatMap(() => ALL);
    const seen: number[] = [];
    for (const outer of c) for (const inner of c) seen.push(outer && inner);
    expect([seen, c.flatMap(() => c).toArray(), c.map(() => c.count()).toArray()]).toEqual([
      square,
      square,
      [4, 4, 4, 4],
    ]);
    const pairs = c.zip(c.skip(1));
    expect([pairs.first(), pairs.toArray(), pairs.toArray()]).toEqual([PAIRS[0], PAIRS, PAIRS]);
  });

  test('throws where an element is out of reach', () => {
    const c = from(filter());
    expect(() => c.map((n) => n > 1 && c.first()).toArray()).toThrow(/one cursor; give each use/);
    const g = from(logged([], ''));
    expect(() => g.flatMap(() => g).toArray()).toThrow(/GeneratorRewindableIterator/);
  });

  test('closes a shared generator', () => {
    const log: string[] = [];
    const c = from(logged(log, 'source'));
    expect([c.zip(c.skip(1)).first(), log]).toEqual([[1, 2], ['source']]);
  });

  test.each([0, 1, 3])('skips nothing when element %i is removed before an inner run', (key) => {
    const array = new ArrayIterator(ALL);
    const c = from(array);
    const seen = c.tap((_, at) => at === key && (array.offsetUnset(at), c.count()));
    expect(seen.toArray()).toEqual(ALL);
  });

  test.each(REWINDABLE)('lets a callback read the cursor of %s, even after a run was dropped', (_, make) => {
    const source = make();
    const c = from(source).map(() => source.current());
    c.getIterator().rewind();
    expect(c.toArray()).toEqual(ALL);
  });

  test.each(REWINDABLE)('can be stepped on by hand after a loop over %s was left', (_, make) => {
    const iterator: any = from(make()).skip(1).getIterator();
    const [first] = iterator;
    iterator.next();
    expect([first, iterator.current()]).toEqual([2, 3]);
  });

  test('keeps the children and the seek() of its source', () => {
    const leaves = from(new RecursiveArrayIterator([1, [2, 3], 4])).pipe(
      (it: any) => new RecursiveIteratorIterator(it),
    );
    expect(leaves.toArray()).toEqual(ALL);
    expect(() => leaves.zip(leaves).toArray()).toThrow(/one cursor/);
    expect([...new LimitIterator(from(new RangeIterator(0, 1e12)), 1e12 - 1)]).toEqual([1e12 - 1, 1e12]);
  });

  test('shows a source where it stands until it is rewound', () => {
    const source = new ArrayIterator(ALL);
    source.seek(2);
    expect([...new NoRewindIterator(from(source))]).toEqual([3, 4]);
  });
});

describe('closing', () => {
  const STOPS: [string, (chain: any) => unknown][] = [
    ['first()', (chain) => chain.first()],
    ['break', ([first]) => first],
    ['take()', (chain) => [...chain.take(2)]],
    ['an error', (chain) => expect(() => chain.forEach(() => JSON.parse('{'))).toThrow()],
    ['a decorator', (chain) => [...new LimitIterator(chain, 0, 1)]],
    [
      'close()',
      (chain) => {
        const iterator = new IteratorIterator(chain);
        iterator.rewind();
        iterator.close();
      },
    ],
  ];

  test.each(STOPS)('%s reaches a source that a piped generator steps by hand', (_, stop) => {
    const log: string[] = [];
    stop(
      from(logged(log, 'source')).pipe(function* (it) {
        for (it.rewind(); it.valid(); it.next()) yield it.current();
      }),
    );
    expect(log).toEqual(['source']);
  });

  test.each(STOPS)('%s closes the inner source of flatMap first', (_, stop) => {
    const log: string[] = [];
    stop(from(logged(log, 'outer')).flatMap(() => logged(log, 'inner')));
    expect(log).toEqual(['inner', 'outer']);
  });

  test('flatMap closes each inner source before it opens the next', () => {
    const log: string[] = [];
    from(['a', 'b'])
      .flatMap((name) => from(logged(log, name)).take(1))
      .forEach(() => log.push('element'));
    expect(log).toEqual(['element', 'a', 'element', 'b']);
  });

  test('a rewind closes the inner source of flatMap', () => {
    const log: string[] = [];
    const iterator = from(['a'])
      .flatMap((name) => logged(log, name))
      .getIterator();
    iterator.rewind();
    iterator.rewind();
    expect(log).toEqual(['a']);
  });
});

test.each<[string, (chain: any, n: number) => any, number]>([
  ['appends', (chain, n) => chain.concat([n]), 10_001],
  ['prepends', (chain, n) => from([n]).concat(chain), 10_001],
  ['maps and filters', (chain) => chain.map((n) => n).filter(() => true), 1],
  ['concats between steps', (chain, n) => chain.concat(n % 1000 ? [] : [n]).take(5), 5],
])('a chain of 10,000 %s runs and closes', (_, grow, length) => {
  let chain = from([0]);
  for (let n = 1; n <= 10_000; n++) chain = grow(chain, n);
  expect([[...chain].length, chain.count(), new IteratorIterator(chain).toArray().length]).toEqual([
    length,
    length,
    length,
  ]);
  chain.close();
});

test('steps and results honour an override of getIterator()', () => {
  class Tail extends FunctionalIterator<number> {
    override getIterator() {
      return new LimitIterator(super.getIterator(), 2);
    }
  }
  class Stepped extends FunctionalIterator<number> {
    override getIterator() {
      return this.skip(1).concat([]).skip(1).getIterator();
    }
  }
  for (const c of [new Tail(ALL), new Stepped(ALL)]) {
    expect([c.toArray(), [...c], c.count(), c.first(), c.map((n) => -n).toArray()]).toEqual([
      [3, 4],
      [3, 4],
      2,
      3,
      [-3, -4],
    ]);
    expect([c.concat(c).toArray(), c.chunk(2).toArray()]).toEqual([[3, 4, 3, 4], [[3, 4]]]);
  }
});
