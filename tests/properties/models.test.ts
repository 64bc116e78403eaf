import fc from 'fast-check';
import * as spl from 'spl-iterators';
import { errorOf, firstOf, naturals, once, Pairs, probe } from '../support/sources';
import { countsLoop, ROWS } from './catalog';

const values = fc.array(fc.constantFrom<unknown[]>(0, 1, 2, 3, 4, null, undefined, false, NaN), { maxLength: 9 });

/** A filter that keeps everything. NoRewindIterator would find it invalid if it had not been rewound. */
function rewound(source: spl.Source<unknown>) {
  const filter = new spl.CallbackFilterIterator(source, () => true);
  filter.rewind();
  return filter;
}

const SOURCES: Record<string, (values: unknown[]) => spl.Source<unknown>> = {
  'an array': (items) => items,
  'a Map': (items) => new Map(items.entries()),
  'a generator': once,
  'a fluent chain over a generator': (items) => spl.Iterators.from(once(items)).pipe(rewound),
  'repeated keys': (items) => new Pairs(items.map((item) => ['same', item])),
  'a filter': rewound,
};
const sourceKind = fc.constantFrom(...Object.keys(SOURCES));
const check = (property: fc.IProperty<any>) => fc.assert(property, { seed: 1, numRuns: 100 });

describe.each(ROWS)('$name', ({ wrap, model, beforeError, overreads, stops, again }) => {
  it('yields what its model gives, from any kind of source', () =>
    check(
      fc.property(
        values,
        sourceKind,
        (items, kind) => void expect([...wrap(SOURCES[kind](items))]).toEqual(model(items)),
      ),
    ));

  it('serves a decorator as it serves a loop', () =>
    check(
      fc.property(
        values,
        (items) =>
          void expect([...new spl.IteratorIterator(wrap(once(items))).entries()]).toEqual([
            ...wrap(once(items)).entries(),
          ]),
      ),
    ));

  if (again !== 'goes on') {
    it('starts again for a second loop, even after a break', () =>
      check(
        fc.property(values, (items) => {
          const subject = wrap(again ? once(items) : new Pairs([...items.entries()]));
          firstOf(subject, 2);
          expect([[...subject], subject.toArray()]).toEqual([model(items), model(items)]);
        }),
      ));
  }

  it.each([0, 1, 2, 3, 4])("passes on the source's error, after all that %i elements give", (length) => {
    const failure = new Error('source');
    const items = [0, 1, 2, 3].slice(0, length);
    const seen: unknown[] = [];
    expect(
      errorOf(() => {
        for (const value of wrap(probe(items, failure).source)) seen.push(value);
      }),
    ).toBe(failure);
    expect(seen).toEqual(beforeError(overreads && !stops ? items.slice(0, -1) : items));
  });

  if (stops) {
    it('ends by itself over an endless source, and closes it', () => {
      const log = probe();
      const seen = firstOf(wrap(log.source), 20);
      expect([seen, log.closes]).toEqual([model(firstOf(naturals(), 20)), again ? 0 : 1]);
    });
  }

  it('is not disturbed by the fields of a subclass', () => {
    const subject = wrap([0, 1, 2, 3]);
    const own = Object.keys(subject).filter((name) => !['wrapped', 'replacement'].includes(name));
    for (const name of [
      'iterator',
      'inner',
      'position',
      'flags',
      'callback',
      'cache',
      'items',
      'source',
      'keys',
      'values',
    ])
      subject[name] = 'mine';
    expect([own, subject.toArray()]).toEqual([[], model([0, 1, 2, 3])]);
  });
});

test.each(ROWS.filter(countsLoop))(
  '$name counts a whole loop at any position, without disturbing it',
  ({ wrap, model }) =>
    check(
      fc.property(values, sourceKind, fc.subarray([0, 1, 2, 3, 5, 99]), (items, kind, places) => {
        const subject = wrap(SOURCES[kind](items));
        const seen: unknown[] = [];
        const countAt = (place: number) => places.includes(place) && expect(subject.count()).toBe(model(items).length);
        countAt(0);
        for (const value of subject) countAt(seen.push(value));
        countAt(99);
        expect(seen).toEqual(model(items));
      }),
    ),
);
