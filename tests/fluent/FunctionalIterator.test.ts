import fc from 'fast-check';
import { CachingIterator, Iterators } from 'spl-iterators';
import { once, probe } from '../support/sources';

type Entries = [number, number][];

/** Steps with their models over entries, for a given parameter. */
const STEPS: Record<string, (n: number) => [unknown, (entries: Entries) => Entries]> = {
  map: (n) => [(value, key) => value + key + n, (entries) => entries.map(([key, value]) => [key, value + key + n])],
  filter: (n) => [
    (value, key) => (value + key) % 3 !== n,
    (entries) => entries.filter(([key, value]) => (value + key) % 3 !== n),
  ],
  take: (n) => [n, (entries) => entries.slice(0, n)],
  skip: (n) => [n, (entries) => entries.slice(n)],
  takeWhile: (n) => [
    (value) => value !== n,
    (entries) =>
      entries.slice(
        0,
        [...entries, [0, n]].findIndex(([, value]) => value === n),
      ),
  ],
  skipWhile: (n) => [
    (value) => value !== n,
    (entries) => entries.slice([...entries, [0, n]].findIndex(([, value]) => value === n)),
  ],
  unique: () => [
    true,
    (entries) => entries.filter(([, value], index) => entries.findIndex((other) => other[1] === value) === index),
  ],
  mapKeys: (n) => [
    (value, key) => value + key * n,
    (entries) => entries.map(([key, value]) => [value + key * n, value]),
  ],
  flip: () => [undefined, (entries) => entries.map(([key, value]) => [value, key])],
  uniqueBy: (n) => [
    (value, key) => (value + key) % (n + 1),
    (entries) =>
      entries.filter(([key, value], at) => entries.findIndex(([k, v]) => (v + k - value - key) % (n + 1) === 0) === at),
  ],
  flatten: (n) => [n, (entries) => [...entries.map(([, value]) => value).entries()]],
  concat: (n) => [[n], (entries) => [...entries, [0, n]]],
  sort: () => [(a, b) => a - b, (entries) => [...entries].sort((a, b) => a[1] - b[1])],
  flatMap: (n) => [(value) => [value, n], (entries) => [...entries.flatMap(([, value]) => [value, n]).entries()]],
};

test('random chains give their models, in loops and in results alike, every time', () =>
  fc.assert(
    fc.property(
      fc.array(fc.nat(5)),
      fc.array(fc.tuple(fc.constantFrom(...Object.keys(STEPS)), fc.nat(4)), { maxLength: 4 }),
      (values, steps) => {
        const build = (source: any) =>
          steps.reduce((chain, [name, n]) => chain[name](STEPS[name](n)[0]), Iterators.from<number>(source));
        const entries = steps.reduce((model, [name, n]) => STEPS[name](n)[1](model), [...values.entries()]);
        const expected = entries.map(([, value]) => value);
        const chain = build(values);
        const each: Entries = [];
        chain.forEach((value, key) => each.push([key, value]));
        expect([[...chain.entries()], each, chain.toMap(), chain.toArray(), build(once(values)).toArray()]).toEqual([
          entries,
          entries,
          new Map(entries),
          expected,
          expected,
        ]);
        expect([
          [...chain],
          chain.join('-'),
          chain.sum(),
          chain.last(),
          chain.isEmpty(),
          chain.min(),
          chain.max(),
        ]).toEqual([
          expected,
          expected.join('-'),
          expected.reduce((a, b) => a + b, 0),
          expected.at(-1),
          !expected.length,
          ...[Math.min, Math.max].map((pick) => (expected.length ? pick(...expected) : undefined)),
        ]);
        const isTwo = (value: number) => value === 2;
        expect([chain.count(), chain.first(), chain.find(isTwo), chain.some(isTwo), chain.every(isTwo)]).toEqual([
          expected.length,
          expected[0],
          expected.find(isTwo),
          expected.some(isTwo),
          expected.every(isTwo),
        ]);
      },
    ),
    { seed: 1, numRuns: 1500 },
  ));

test.each<[string, (chain: any) => unknown, number]>([
  ['take(3)', (chain) => chain.take(3).toArray(), 3],
  ['take(3) in a loop', (chain) => [...chain.take(3)], 3],
  [
    'take(3) before a filter',
    (chain) =>
      chain
        .take(3)
        .filter(() => false)
        .count(),
    3,
  ],
  ['take(0)', (chain) => chain.take(0).toArray(), 0],
  ['isEmpty', (chain) => chain.isEmpty(), 1],
  ['first', (chain) => chain.first(), 1],
  ['find', (chain) => chain.find((n) => n === 2), 3],
  ['some', (chain) => chain.some((n) => n === 2), 3],
  ['every', (chain) => chain.every((n) => n < 2), 3],
])('%s reads no more than it must, and closes the source', (_, run, reads) => {
  const log = probe();
  run(Iterators.from(log.source));
  expect([log.reads, log.closes]).toEqual([reads, 1]);
});

test('a step leaves the chain before it unchanged', () => {
  const base = Iterators.from([1, 2]).map((n) => n * 2);
  expect([base.skip(1).toArray(), base.toArray()]).toEqual([[4], [2, 4]]);
});

test('reduce starts from the first value, or from any initial value', () => {
  const join = (a: unknown, b: unknown, key: number) => `${a}+${b}@${key}`;
  const letters = Iterators.from(['a', 'b']);
  expect([letters.reduce(join), letters.reduce<unknown>(join, undefined)]).toEqual(['a+b@1', 'undefined+a@0+b@1']);
  expect(() => letters.skip(2).reduce(join)).toThrow(/empty; pass an initial value/);
});

test('some finds an element that is undefined', () =>
  expect(Iterators.from([undefined]).some((value) => value === undefined)).toBe(true));

test('pipe hands its callback the very iterator that the chain started from', () => {
  const source = new CachingIterator([1, 2]);
  const decorate = jest.fn((iterator) => iterator);
  expect([Iterators.from(source).pipe(decorate).toArray(), decorate.mock.calls[0][0] === source]).toEqual([
    [1, 2],
    true,
  ]);
});

test('a pipe callback that throws closes the source', () => {
  const log = probe();
  expect(() =>
    Iterators.from(log.source)
      .pipe(() => JSON.parse('{'))
      .first(),
  ).toThrow(SyntaxError);
  expect(log.closes).toBe(1);
});
