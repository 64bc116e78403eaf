import * as spl from 'spl-iterators';
import { ROWS } from '../properties/catalog';
import { Pairs } from '../support/sources';

/** An iterator with one method that does its work later. */
function late(method: string, isDeclared: boolean) {
  const source = new Pairs([0, 2, 3, 5, 6, 7].map((n) => [n, n]));
  const work = source[method].bind(source);
  if (method === 'rewind') source.index = 99;
  source[method] = isDeclared ? async () => (await 0, work()) : () => Promise.resolve().then(work);
  return source;
}

describe.each(['rewind', 'valid', 'next'])('a promise from %s() is a TypeError', (method) => {
  const refusal = expect.objectContaining({ name: 'TypeError', message: expect.stringContaining(`${method}()`) });

  it.each(ROWS.filter(({ name }) => name !== 'NoRewindIterator' || method !== 'rewind'))('under $name', ({ wrap }) => {
    for (const isDeclared of [true, false]) expect(() => [...wrap(late(method, isDeclared))]).toThrow(refusal);
  });

  it.each<[string, (source: any) => unknown]>([
    ['a loop', (source) => [...source]],
    ['iteratorCount', spl.iteratorCount],
    ['iteratorApply', (source) => spl.iteratorApply(source, () => true)],
    ['a fluent result', (source) => spl.Iterators.from(source).count()],
    [
      'a walk',
      (source) => [...new spl.RecursiveIteratorIterator(Object.assign(source, { hasChildren() {}, getChildren() {} }))],
    ],
  ])('in %s', (_, run) => expect(() => run(late(method, false))).toThrow(refusal));
});

const later: any = async () => 0;

test.each<[string, () => unknown]>([
  [
    'a native next()',
    () =>
      spl.Iterators.from({ next: later } as any)
        .take(2)
        .toArray(),
  ],
  ['a comparison', () => new spl.ArrayIterator([2, 1]).uasort(later)],
  ['a fluent comparison', () => spl.Iterators.from([2, 1]).sort(later).toArray()],
  [
    'hasChildren()',
    () => [
      ...new spl.RecursiveIteratorIterator(Object.assign(new spl.RecursiveArrayIterator([1]), { hasChildren: later })),
    ],
  ],
])('a promise from %s is a TypeError', (_, run) => expect(run).toThrow(/must be synchronous/));
