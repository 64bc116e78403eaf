import * as spl from 'spl-iterators';
import { errorOf, firstOf, once, Over, Pairs, probe, restOf } from '../../support/sources';

describe('CountableIteratorIterator', () => {
  it('does not believe a clone() that gives the same object, nor an array whose loop is overridden', () => {
    const shared = Object.assign(new Pairs([[0, 0]]), { clone: () => shared });
    class Short extends spl.ArrayIterator<number> {
      valid() {
        return super.valid() && this.key() < 1;
      }
    }
    class Odd extends Set<number> {
      [Symbol.iterator] = () => [0].values();
    }
    for (const source of [shared, new Short([0, 1]), new Odd([0, 1])]) {
      const counted = new spl.CountableIteratorIterator<number>(source);
      expect([counted.count(), [...counted]]).toEqual([1, [0]]);
    }
  });

  it('does not read a range, even in mid-loop and through a mapping', () => {
    const mapped = new spl.IterableIterator(new spl.ClosureIteratorIterator(new spl.RangeIterator(1, 1e15), String));
    expect([mapped.count(), mapped.values().next().value, mapped.count()]).toEqual([1e15, '1', 1e15]);
  });

  it("does not take a CachingIterator's count() for the length of a loop", () => {
    expect(
      new spl.CountableIteratorIterator(new spl.CachingIterator([1, 2], spl.CachingIterator.FULL_CACHE)).count(),
    ).toBe(2);
  });

  it('stays invalid when it counts before the first rewind', () => {
    const counted = new spl.CountableIteratorIterator(once([1]));
    expect([counted.count(), counted.valid()]).toEqual([1, false]);
  });

  it('keeps the elements before an error, and throws that again in its place', () => {
    const failure = new Error('source');
    const counted = new spl.CountableIteratorIterator(probe([1, 2], failure).source);
    const seen: number[] = [];
    expect(errorOf(() => counted.count())).toBe(failure);
    expect(
      errorOf(() => {
        for (const n of counted) seen.push(n);
      }),
    ).toBe(failure);
    expect(seen).toEqual([1, 2]);
  });

  it('sees a change of an array between a count and a loop', () => {
    const data = [1];
    const counted = new spl.CountableIteratorIterator(new spl.CallbackFilterIterator(data, () => true));
    counted.count();
    data.push(2);
    expect([...counted]).toEqual([1, 2]);
  });
});

test('CountableFilterIterator asks accept() once for each element of a generator', () => {
  class Fresh extends spl.CountableFilterIterator<number> {
    seen = new Set();
    accept() {
      return this.seen.size < this.seen.add(this.current()).size;
    }
  }
  const fresh = new Fresh(once([1, 1, 2]));
  expect([fresh.count(), [...fresh]]).toEqual([2, [1, 2]]);
});

describe('CountableIterator', () => {
  it('counts a clone if there is one', () => {
    const over = Object.assign(new Over(new spl.EmptyIterator()), { clone: () => new spl.ArrayIterator([1, 2]) });
    expect(over.count()).toBe(2);
  });

  it.each([0, 1, 3])('comes back to position %i', (position) => {
    const over = new Over(new spl.ArrayIterator([0, 1, 2]));
    for (let step = 0; step < position; step++) over.next();
    expect([over.count(), restOf(over)]).toEqual([3, [0, 1, 2].slice(position)]);
  });

  it.each([
    ['throws', () => new spl.GeneratorIterator(once([5, 6]))],
    ['does nothing', () => new spl.NoRewindIterator([5, 6])],
  ])('loses nothing if rewind() %s', (_, source) => {
    const over = new Over(source());
    expect([over.count(), [...over.entries()], over.count(), over.current(), over.key()]).toEqual([
      2,
      [
        [0, 5],
        [1, 6],
      ],
      2,
      null,
      null,
    ]);
  });

  it('still refuses a second loop over a generator', () => {
    const over = new Over(new spl.GeneratorIterator(once([5, 6])));
    over.count();
    firstOf(over, 2);
    expect(() => over.rewind()).toThrow(spl.ClosedGeneratorException);
  });
});

test('CountableIteratorAggregate counts a new source each time, and closes it', () => {
  const log = probe();
  const data = [1];
  class Live extends spl.CountableIteratorAggregate<number> {
    *getIterator() {
      yield* data;
    }
  }
  class Page extends spl.CountableIteratorAggregate<number> {
    getIterator() {
      return new spl.LimitIterator(log.source, 0, 2);
    }
  }
  const live = new Live();
  expect([live.count(), data.push(2) && live.count(), new Page().count(), log.closes]).toEqual([1, 2, 2, 1]);
});

test.each<[string, (list: any) => any]>([
  ['chunks', (list) => new spl.ChunkedIteratorAggregate(list, 1)],
  ['a factory', (list) => new spl.ClosureFactoryIteratorAggregate(() => list)],
])('nested loops over %s of a list each have a cursor', (_, wrap) => {
  const queue = new spl.SplQueue<number>();
  [1, 2].forEach((n) => queue.push(n));
  const outer = wrap(queue);
  expect(Array.from(outer, (a) => Array.from(outer, (b) => `${a}${b}`)).join()).toBe('11,12,21,22');
});
