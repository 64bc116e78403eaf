import * as spl from 'spl-iterators';
import { runScript } from '../../support/processes';
import { errorOf, firstOf, once, Pairs, probe, restOf } from '../../support/sources';

const { from } = spl.Iterators;
const all = (source: any) => new spl.CallbackFilterIterator<any>(source, () => true);
const pairs = (...values: unknown[]) => new Pairs([...values.entries()]);

/** Each value of a loop, with what `count()` says at it. */
const countedAtEach = (subject: any) => Array.from(subject, (value) => [value, subject.count()]);

function firstSeen() {
  const seen = new Set();
  return (value: unknown) => seen.size < seen.add(value).size;
}

class Above extends spl.CountableFilterIterator<number> {
  min = 0;
  accept() {
    return this.current() > this.min;
  }
}

describe('outside a pass, over a source that starts again', () => {
  it.each([0, 1, 9])('is fresh after a loop that stopped at %i', (stop) => {
    const above = new Above([1, 2, 3]);
    const before = above.count();
    if (stop) firstOf(above, stop);
    above.min = 2;
    expect([before, above.count(), [...above]]).toEqual([3, 1, [3]]);
  });

  it('leaves a pass that was left ready to go on', () => {
    const unique = new spl.UniqueIteratorIterator(all([1, 1, 2, 1, 3, 2, 4]));
    firstOf(unique, 2);
    expect([unique.count(), restOf(unique)]).toEqual([4, [2, 3, 4]]);
  });

  it.each([
    new spl.ArrayIterator([1, 2, 3]),
    new spl.ArrayIterator({ a: 1, b: 2, c: 3 }),
    new spl.RangeIterator(1, 3),
    new spl.GeneratorRewindableIterator(once([1, 2, 3])),
  ])('does not disturb a loop over the source (%#)', (source: any) => {
    expect(Array.from(source, () => new spl.UniqueIteratorIterator(source).count())).toEqual([3, 3, 3]);
  });

  it('keeps nothing', () => {
    const script = `
      class Many extends spl.CountableIteratorAggregate { *getIterator() { for (let n = 0; n < 5e6; n++) yield n; } }
      console.log(new spl.SlidingWindowIteratorIterator(new spl.RangeIterator(0, 5e6), 2).count(), new Many().count());`;
    expect(runScript(script, 32)).toBe('5000000 5000000\n');
  });
});

describe('in a pass', () => {
  it('runs no callback twice', () => {
    const test = jest.fn(firstSeen());
    const counted = new spl.IterableIterator(from([1, 1, 2, 3]).filter(test));
    expect([countedAtEach(counted).join(' '), test.mock.calls.length]).toEqual(['1,3 2,3 3,3', 4]);
  });

  it.each<[string, (chunks: any) => any]>([
    ['itself', (chunks) => chunks],
    ['a decorator', (chunks) => new spl.IteratorIterator(chunks)],
    ['its iterator', (chunks) => chunks.getIterator()],
  ])('does not disturb an aggregate that is looped over by way of %s', (_, view) => {
    const chunks = new spl.ChunkedIteratorAggregate(from(all([1, 2, 3, 4, 5])).map(String), 2);
    expect(Array.from(view(chunks), (chunk) => `${chunk} of ${chunks.count()}`)).toEqual([
      '1,2 of 3',
      '3,4 of 3',
      '5 of 3',
    ]);
  });

  it('does not disturb a factory whose results share a cursor', () => {
    const shared = all([1, 2]);
    const made = new spl.ClosureFactoryIteratorAggregate(() => new spl.LimitIterator(shared));
    expect(countedAtEach(made).join(' ')).toBe('1,2 2,2');
  });

  it('counts the elements that the loop has removed', () => {
    const source = new spl.ArrayIterator({ a: 1, b: 2 });
    const counted = new spl.IterableIterator(source);
    expect(Array.from(counted.keys(), (key) => (source.offsetUnset(key), counted.count()))).toEqual([2, 2]);
  });

  it('refuses a count from within accept()', () => {
    class Circular extends spl.CountableFilterIterator<number> {
      accept() {
        return this.count() > 0;
      }
    }
    expect(() => [...new Circular([1])]).toThrow(spl.LogicException);
  });

  it.each([
    [spl.NoRewindIterator, [2, 3, 4]],
    [spl.IteratorReader, [3, 4]],
  ])('leaves to the next loop over %p what was read ahead', (GoesOn: any, rest) => {
    const counted = new spl.IterableIterator(new GoesOn(once([1, 2, 3, 4])));
    for (const n of counted) if (n === 2 && counted.count()) break;
    expect([counted.count(), [...counted]]).toEqual([rest.length, rest]);
  });

  it.each([spl.NoRewindIterator, spl.IteratorReader])(
    'can be stepped on after a break and a count over %p',
    (GoesOn: any) => {
      const counted = new spl.IterableIterator(new GoesOn(once([1, 2, 3, 4])));
      expect([firstOf(counted, 2), counted.count() && restOf(counted)]).toEqual([
        [1, 2],
        [2, 3, 4],
      ]);
    },
  );

  it('really rewinds if nothing was read ahead', () => {
    const source = pairs('old');
    const around = new spl.LookaheadIterator(source);
    around.rewind();
    source.pairs = [[0, 'new']];
    expect([...around]).toEqual(['new']);
  });
});

describe('overrides', () => {
  const BASES: [string, any, unknown[]][] = [
    ['CountableIteratorIterator', spl.CountableIteratorIterator, []],
    ['CountableFilterIterator', Above, []],
    ['ClosureIteratorIterator', spl.ClosureIteratorIterator, [Number]],
    ['LookaheadIterator', spl.LookaheadIterator, []],
    ['RepeaterIterator', spl.RepeaterIterator, [1]],
    ['RepeatableIteratorIterator', spl.RepeatableIteratorIterator, [5]],
  ];
  // prettier-ignore
  const SUBCLASSES: [string, (Base: any) => any, number[]][] = [
    ['valid()', (Base) => class extends Base { valid() { return super.valid() && super.current() !== 3; } }, [1, 2]],
    ['next()', (Base) => class extends Base { next() { super.next(); super.next(); } }, [1, 3, 5]],
    ['next, as a field', (Base) => class extends Base { next = () => (super.next(), super.next()); }, [1, 3, 5]],
    ['rewind()', (Base) => class extends Base { rewind() { super.rewind(); this.next(); } }, [2, 3, 4, 5]],
    ['state', (Base) => class extends Base {
      left = 0;
      rewind() { this.left = 2; super.rewind(); }
      valid() { return this.left > 0 && super.valid(); }
      next() { this.left--; super.next(); }
    }, [1, 2]],
    ['count() itself', (Base) => class extends Base { valid() { return super.valid() && this.key() < this.count() - 1; } }, [1, 2, 3, 4]],
  ];

  describe.each(BASES)('on %s', (_, Base, args) => {
    it.each(SUBCLASSES)('of %s are honoured before, in and after a loop', (_, extend, values) => {
      for (const source of [(items) => items, once, (items) => pairs(...items)]) {
        const [early, late] = [0, 1].map(() => new (extend(Base))(source([1, 2, 3, 4, 5]), ...args));
        expect([early.count(), early.valid(), [...early], early.count()]).toEqual([
          values.length,
          false,
          values,
          values.length,
        ]);
        expect(countedAtEach(late)).toEqual(values.map((value) => [value, values.length]));
      }
    });
  });

  it("leave the base class's own methods on the element that is served", () => {
    class Until extends spl.LookaheadIterator<number> {
      valid() {
        return super.valid() && super.current() < 200;
      }
    }
    const until = new Until(new spl.RangeIterator(0, 300), 1);
    expect(Array.from(until, (n) => until.count() && until.lookAhead()! - n)).toEqual(new Array(200).fill(1));
  });

  it('count a step back', () => {
    class Until extends spl.BufferIterator<number> {
      valid() {
        return super.valid() && super.current() < 4;
      }
    }
    const until = new Until(once([1, 2, 3, 4]), 2);
    until.rewind();
    until.next();
    expect([until.count(), until.previous(), until.count(), restOf(until)]).toEqual([3, undefined, 3, [1, 2, 3]]);
  });

  it('are honoured on ranges and caches', () => {
    class Small extends spl.RangeIterator {
      valid() {
        return super.valid() && this.current() < 3;
      }
    }
    const cached = Object.assign(new spl.GeneratorRewindableIterator([1, 2, 3]), { valid: () => false });
    expect([countedAtEach(new Small(1, 5)).join(' '), cached.count()]).toEqual(['1,2 2,2', 0]);
  });

  it('leave a spy a spy', () => {
    const counted = new spl.IterableIterator(once([1, 2]));
    const spy = jest.spyOn(counted, 'next');
    expect(countedAtEach(counted).join(' ')).toBe('1,2 2,2');
    expect([jest.isMockFunction(counted.next), spy.mock.calls.length]).toEqual([true, 2]);
  });
});

describe("a user's CountableIterator", () => {
  // prettier-ignore
  class Table extends spl.CountableIterator<number, number> {
    rows!: number[];
    at = 0;
    constructor(public load: () => number[]) { super(); }
    rewind() { this.rows = this.load(); this.at = 0; }
    valid() { return this.at < this.rows.length; }
    current() { return this.rows[this.at]; }
    key() { return this.at; }
    next() { this.at++; }
    seek(offset: number) { this.at = offset; }
  }

  it('is rewound before it is counted, and counted afresh', () => {
    const rows = [1, 2];
    const table = new Table(() => [...rows]);
    expect([table.count(), table.at, rows.push(3) && table.count(), [...table]]).toEqual([2, 0, 3, [1, 2, 3]]);
  });

  it('is not rewound in mid-loop, where it might come in another order', () => {
    const rows = [3, 2, 1];
    expect(countedAtEach(new Table(() => rows.reverse())).join(' ')).toBe('1,3 2,3 3,3');
  });

  it('counts the elements that a seek has passed', () => {
    const table = new Table(() => [1, 2, 3]);
    expect(Array.from(new spl.LimitIterator(table, 1), (n) => [n, table.count()]).join(' ')).toBe('2,3 3,3');
  });

  it('is usable after a count that threw', () => {
    const load = jest.fn(() => [1, 2]).mockImplementationOnce(() => JSON.parse('{'));
    const table = new Table(load);
    expect([errorOf(() => table.count()).name, table.count(), [...table]]).toEqual(['SyntaxError', 2, [1, 2]]);
  });

  it('keeps its place if its methods are fields', () => {
    class Fields extends Table {
      next = () => void this.at++;
    }
    const table = new Fields(() => [1, 2, 3]);
    table.rewind();
    table.next();
    expect([table.count(), restOf(table)]).toEqual([3, [2, 3]]);
  });

  describe.each<[string, (this: Table) => void]>([
    ['does nothing', () => {}],
    ['always throws', () => JSON.parse('{')],
  ])('whose rewind() %s', (_, rewind) => {
    class Stream extends Table {
      rows = [1, 2, 3];
    }
    Stream.prototype.rewind = rewind;

    it('loses nothing to a count before or in its pass', () => {
      const [early, late] = [new Stream(Array), new Stream(Array)];
      late.next();
      expect([early.count(), [...early], late.count(), restOf(late)]).toEqual([3, [1, 2, 3], 3, [2, 3]]);
    });
  });
});

describe('a pass that did not finish', () => {
  it('is counted anew after a break', () => {
    const counted = new spl.IterableIterator({ [Symbol.iterator]: () => once([1, 2, 3]) });
    expect([firstOf(counted, 2), counted.count(), [...counted]]).toEqual([[1, 2], 3, [1, 2, 3]]);
  });

  it('is read on if its source stays open', () => {
    const counted = new spl.IterableIterator(new spl.GeneratorIterator(once([1, 2, 3])));
    expect([firstOf(counted, 2), counted.count(), restOf(counted)]).toEqual([[1, 2], 3, [2, 3]]);
  });

  it.each<[string, (counted: any) => unknown]>([
    ['threw', (counted) => errorOf(() => [...counted])],
    ['threw, and was stepped on', (counted) => [errorOf(() => [...counted]), counted.next()]],
    ['was left', (counted) => firstOf(counted, 2)],
    ['was closed', (counted) => [counted.rewind(), counted.next(), counted.close()]],
  ])('is no total if its generator %s', (_, stop) => {
    const counted = new spl.IterableIterator(new spl.CachingIterator(probe([1, 2, 3, 4], new Error('source')).source));
    stop(counted);
    expect(() => counted.count()).toThrow(spl.Exception);
  });

  it('gives way to the finished one if a rewind is refused', () => {
    const source = pairs(1, 2);
    const counted = new spl.IterableIterator(source);
    counted.toArray();
    source.rewind = () => JSON.parse('{');
    expect(counted.count()).toBe(2);
  });
});
