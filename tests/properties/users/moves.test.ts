// Every class of the catalog under a subclass whose overrides take arguments and return values, and that has moves and
// fields of its own.

import * as spl from 'spl-iterators';
import { once, Pairs, restOf } from '../../support/sources';
import { countsLoop, type FullRow, ROWS } from '../catalog';

const DATA = [0, 2, 3, 5, 6, 8, 9, 11, 12, 14, 15, 17];
const SOURCES: [string, () => any][] = [
  ['an array', () => DATA],
  ['an ArrayObject', () => new spl.ArrayObject(new Map(DATA.map((n) => [`k${n}`, n])))],
  ['a Set', () => new Set(DATA)],
  ['a generator', () => once(DATA)],
  ["a user's iterator", () => new Pairs([...DATA.entries()])],
];

/** The row's iterator, as an instance of a user's subclass of its class. */
function subclassed({ wrap }: FullRow, source: unknown): any {
  const iterator = wrap(source);
  // prettier-ignore
  class Users extends iterator.constructor {
    rewind(name = 'none') { this.position = 0; super.rewind(); return name; }
    next(steps = 1) {
      const left = this.current();
      for (; steps > 0; steps--, this.position++) super.next();
      return left;
    }
    current(box = false) { return box ? [super.current()] : super.current(); }
    skip() { this.position++; super.next(); }
  }
  return Object.assign(Object.setPrototypeOf(iterator, Users.prototype), { position: 0, size: 1, length: 2, index: 3 });
}

const rows = ROWS.filter((row) => spl.isIterator(row.wrap([])) && !row.subclass && row.model(DATA).length > 4);

describe.each(SOURCES)('over %s', (_, source) => {
  it.each(rows)('$name passes arguments and results through, and keeps its place and fields at a count', (row) => {
    const all = row.model(DATA);
    const iterator = subclassed(row, source());
    const check = (position: number) => {
      if (countsLoop(row)) expect(iterator.count()).toBe(all.length);
      expect([iterator.position, iterator.current(), iterator.current(true)]).toEqual([
        position,
        all[position],
        [all[position]],
      ]);
    };
    expect(iterator.rewind('first')).toBe('first');
    check(0);
    expect(iterator.next()).toEqual(all[0]);
    check(1);
    expect(iterator.next(2)).toEqual(all[1]);
    check(3);
    iterator.skip();
    check(4);
    expect(restOf(iterator)).toEqual(all.slice(4));
  });

  it.each(rows.filter(countsLoop))('$name is first counted after a move of its own', (row) => {
    const all = row.model(DATA);
    const iterator = subclassed(row, source());
    iterator.rewind();
    iterator.skip();
    iterator.skip();
    expect([iterator.count(), iterator.position, restOf(iterator)]).toEqual([all.length, 2, all.slice(2)]);
  });

  it.each(rows.filter(countsLoop))('$name is counted at each turn in linear time', (row) => {
    const iterator = subclassed(row, source());
    const next = jest.spyOn(Object.getPrototypeOf(iterator), 'next');
    const { length } = row.model(DATA);
    expect(Array.from(iterator, () => [iterator.count(), iterator.position])).toEqual(
      Array.from({ length }, (_, position) => [length, position]),
    );
    expect(next.mock.calls.length).toBeLessThanOrEqual(3 * length);
  });
});

test("a count over an array leaves a subclass's private fields, and an ArrayObject's data, alive", () => {
  // prettier-ignore
  class Numbered extends spl.IterableIterator<number, string> {
    #line = 0;
    get line() { return this.#line; }
    rewind() { this.#line = 1; super.rewind(); }
    next() { this.#line++; super.next(); }
  }
  const data = new spl.ArrayObject({ a: 1, b: 2, c: 3, d: 4 });
  const lines = new Numbered(data);
  const seen = Array.from(lines, (n) => {
    const text = `${n}: ${lines.count()} ${lines.line}`;
    if (n === 2) data.offsetUnset('c');
    return text;
  });
  expect(seen).toEqual(['1: 4 1', '2: 4 2', '4: 3 3']);
});

test('a countable aggregate may be frozen', () => {
  const chunks = Object.freeze(new spl.ChunkedIteratorAggregate([1, 2, 3], 2));
  expect(Array.from(chunks, (chunk) => `${chunk}/${chunks.count()}`)).toEqual(['1,2/2', '3/2']);
});

test.each(rows.filter(countsLoop))('a count before the loop leaves the fields of a subclass of $name', (row) => {
  const iterator = subclassed(row, DATA);
  expect([iterator.count(), iterator.position]).toEqual([row.model(DATA).length, 0]);
});
