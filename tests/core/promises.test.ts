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
