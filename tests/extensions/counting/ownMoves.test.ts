import * as spl from 'spl-iterators';
import { once, Over, restOf } from '../../support/sources';

// prettier-ignore
class Letters extends spl.CountableIterator<string, number> {
  #at = 0;
  constructor(public letters = [...'abcd']) { super(); }
  get at() { return this.#at; }
  rewind(at = 0) { this.#at = at; return 'rewound'; }
  valid() { return this.#at < this.letters.length; }
  current(suffix = '') { return this.letters[this.#at] + suffix; }
  key() { return this.#at; }
  next(steps = 1) { return (this.#at += steps); }
  skip(steps: number) { this.#at += steps; }
  previous() { this.#at--; }
  seek(letter: any) { this.#at = this.letters.indexOf(letter); }
}

describe("a user's CountableIterator", () => {
  it.each([false, true])('keeps arguments and results (after a count: %p)', (counts) => {
    const letters = new Letters();
    expect(letters.rewind(1)).toBe('rewound');
    if (counts) expect(letters.count()).toBe(4);
    expect([letters.next(2), letters.current('!')]).toEqual([3, 'd!']);
  });

  it.each<[string, (letters: Letters) => unknown, string]>([
    ['skip()', (letters) => [letters.rewind(), letters.skip(2)], 'cd'],
    ['skip() before any rewind()', (letters) => letters.skip(2), 'cd'],
    ['seek(value)', (letters) => letters.seek('b'), 'bcd'],
    ['previous()', (letters) => [letters.rewind(), letters.next(), letters.next(), letters.previous()], 'bcd'],
    ['previous() from the end', (letters) => [letters.toArray(), letters.previous()], 'd'],
    ['skip() to the end', (letters) => [letters.rewind(), letters.skip(4)], ''],
    ['skip() after a count', (letters) => [letters.rewind(), letters.count(), letters.skip(1)], 'bcd'],
  ])('is counted, and stays where it is, after %s', (_, move, rest) => {
    const letters = new Letters();
    move(letters);
    expect([letters.count(), letters.at, letters.count(), restOf(letters).join('')]).toEqual([
      4,
      4 - rest.length,
      4,
      rest,
    ]);
  });

  it('sees its data grow in mid-loop', () => {
    const letters = new Letters();
    const seen = Array.from(
      letters,
      (letter) => (letter === 'c' && letters.letters.push('e'), letter + letters.count()),
    );
    expect(seen.join(' ')).toBe('a4 b4 c5 d5 e5');
  });

  it('is counted at each turn in linear time, even if its moves fill an array', () => {
    class Logged extends Letters {
      log: number[] = [];
      next() {
        this.log.push(this.at);
        return super.next();
      }
    }
    const logged = new Logged(Array(200).fill('a'));
    expect(new Set(Array.from(logged, () => logged.count() + logged.count()))).toEqual(new Set([400]));
    expect(logged.log.length).toBeLessThan(200 * 8);
  });

  it('counts a new clone in each pass', () => {
    let size = 3;
    const letters = Object.assign(new Letters(), { clone: () => new spl.RangeIterator(1, size) });
    letters.rewind();
    const first = letters.count();
    size = 4;
    letters.rewind();
    letters.next();
    expect([first, letters.count()]).toEqual([3, 4]);
  });

  it('is not driven by a copy, but is by a Proxy', () => {
    const over = new Over(new spl.ArrayIterator([1, 2, 3]));
    const copy = Object.create(Over.prototype, Object.getOwnPropertyDescriptors(over));
    copy.inner = new spl.ArrayIterator([7, 8]);
    copy.next();
    expect([over.current(), copy.current(), copy.count(), [...copy], over.current()]).toEqual([1, 8, 2, [7, 8], 1]);
    const spent = new Over(new spl.GeneratorIterator(once([1, 2])));
    expect([spent.count(), restOf(new Proxy(spent, {}))]).toEqual([2, [1, 2]]);
  });

  it('may be frozen, with its methods as fields', () => {
    class Fields extends Over {
      next = () => this.inner.next();
    }
    const frozen = Object.freeze(new Fields(new spl.ArrayIterator([1, 2, 3])));
    expect(Array.from(frozen, (n) => `${n}/${frozen.count()}`)).toEqual(['1/3', '2/3', '3/3']);
    const lossy = Object.freeze(new Fields(new spl.GeneratorIterator(once([1, 2]))));
    expect(() => lossy.count()).toThrow(/frozen/);
  });

  it('with one pass gives the results that a count has read, and refuses arguments then', () => {
    class Stream extends Letters {
      rewind() {
        return '';
      }
    }
    const stream = new Stream();
    expect([stream.count(), stream.next(), stream.next(), stream.current()]).toEqual([4, 1, 2, 'c']);
    expect(() => stream.next(2)).toThrow(spl.LogicException);
  });
});

test('a subclass of a range or a cache is counted at each turn in linear time, and anew in each pass', () => {
  for (const [Base, args] of [
    [spl.RangeIterator, [1, 200]],
    [spl.GeneratorRewindableIterator, [Array(200).fill(0)]],
  ] as [any, unknown[]][]) {
    class Short extends Base {
      limit = 100;
      steps = 0;
      valid() {
        return super.valid() && this.key() < this.limit;
      }
      next() {
        this.steps++;
        super.next();
      }
    }
    const short: any = new (Short as any)(...args);
    expect(new Set(Array.from(short, () => short.count()))).toEqual(new Set([100]));
    expect(short.steps).toBeLessThan(100 * 4);
    short.limit = 5;
    short.rewind();
    short.next();
    expect(short.count()).toBe(5);
  }
});

test('a tape lets go of the keys with their values', () => {
  const around = new spl.LookaheadIterator(new Map(Array.from({ length: 300 }, (_, n) => [`k${n}`, n])), 1);
  for (const [key, n] of around.entries()) expect(key).toBe(`k${n}`);
});
