// What a count leaves of the state in a user's object.

import * as spl from 'spl-iterators';
import { once, Pairs } from '../../support/sources';

// prettier-ignore
class Rows<V> extends spl.CountableIterator<V, number> {
  at = 0;
  constructor(public rows: V[]) { super(); }
  rewind() { this.at = 0; }
  valid() { return this.at < this.rows.length; }
  current() { return this.rows[this.at]; }
  key() { return this.at; }
  next() { this.at++; }
}

describe.each<[string, () => any]>([
  ['an array', () => [1, 2, 3]],
  ['a limit', () => new spl.LimitIterator([1, 2, 3])],
  ['a generator', () => once([1, 2, 3])],
])('a decorator over %s', (_, source) => {
  class Progress extends spl.IterableIterator<number> {
    done = 0;
    stats = { moves: 0 };
    history: number[] = [];
    isStopped = false;
    valid() {
      return !this.isStopped && super.valid();
    }
    next() {
      this.done++;
      this.stats.moves++;
      this.history.push(this.current());
      super.next();
    }
  }

  it('keeps counters that rewind() does not reset', () => {
    const progress = new Progress(source());
    const state = () => `${progress.count()} ${progress.done} ${progress.stats.moves} ${progress.history.join('')}`;
    expect([...Array.from(progress, state), state()]).toEqual(['3 0 0 ', '3 1 1 1', '3 2 2 12', '3 3 3 123']);
  });

  it("keeps what the loop's body adds to the same fields", () => {
    const progress = new Progress(source());
    for (const n of progress) [progress.count(), progress.history.push(-n), (progress.done += 10)].map(String);
    expect([progress.history, progress.done]).toEqual([[-1, 1, -2, 2, -3, 3], 33]);
  });

  it('still stops at a flag', () => {
    const progress = new Progress(source());
    expect(Array.from(progress, (n) => ((progress.isStopped = progress.count() > 0 && n === 2), n))).toEqual([1, 2]);
  });
});

describe('a source', () => {
  it('keeps what rewind() would reset', () => {
    class Lexer extends Rows<string> {
      errors: string[] = [];
      rewind() {
        this.errors = [];
        super.rewind();
      }
    }
    const lexer = new Lexer(['a', 'b']);
    for (const token of lexer) expect([lexer.errors.push(token), lexer.count()]).toEqual([lexer.at + 1, 2]);
    expect(lexer.errors).toEqual(['a', 'b']);
  });

  it.each(['a generator', 'a stack'])('is not given back %s that is spent', (kind) => {
    class Walker extends Rows<string> {
      open: any;
      rewind() {
        this.open = kind === 'a stack' ? [{ todo: [...'abc'] }] : [{ todo: { letters: once('abc') } }];
        this.rows = [];
        this.at = -1;
        this.next();
      }
      next() {
        const { todo } = this.open[0];
        const letter = todo.letters ? todo.letters.next().value : todo.shift();
        this.rows = letter ? [...this.rows, letter] : this.rows;
        this.at++;
      }
    }
    const walker = new Walker([]);
    expect(Array.from(walker, (letter) => letter + walker.count() + walker.at)).toEqual(['a30', 'b31', 'c32']);
  });

  it('loses nothing if each pass has its opaque rows in another order', () => {
    class Turning extends Rows<object> {
      rewind() {
        this.rows.push(this.rows.shift()!);
        super.rewind();
      }
    }
    const turning = new Turning([new WeakSet(), new WeakSet(), new WeakSet()]);
    const seen = Array.from(turning, (row) => turning.count() === 3 && row);
    expect(seen.map((row) => turning.rows.indexOf(row as object)).sort()).toEqual([0, 1, 2]);
  });

  it('is not counted anew for a field that makes no difference, but is for one that does', () => {
    let moves = 0;
    class Limited extends Rows<number> {
      limit = 200;
      errors: number[] = [];
      valid() {
        return this.at < this.limit;
      }
      next() {
        moves++;
        super.next();
      }
    }
    const limited = new Limited([]);
    const totals = Array.from(limited, () => {
      if (limited.errors.push(0) === 50) limited.limit = 100;
      return limited.count();
    });
    expect(new Set(totals)).toEqual(new Set([200, 100]));
    expect(moves).toBeLessThan(2000);
  });

  it('with null keys is put back after a count() of its own that rewinds it', () => {
    const source = Object.assign(new Pairs([1, 2, 3].map((n) => [null, n])), {
      count: () => [spl.iteratorCount(source), source.rewind()][0],
    });
    const counted = new spl.IterableIterator(source);
    expect(Array.from(new spl.LimitIterator(counted, 0, 9), (n) => `${n}/${counted.count()}`)).toEqual([
      '1/3',
      '2/3',
      '3/3',
    ]);
  });
});

test.each([spl.SplQueue, spl.SplStack])('a count in a loop over %p sees later changes', (List) => {
  const jobs = new List<number>();
  [1, 1].forEach((job) => jobs.push(job));
  const counted = new spl.IterableIterator(jobs);
  const totals = Array.from(counted, (job) => {
    const total = counted.count();
    if (job === 1) jobs[List === spl.SplQueue ? 'push' : 'unshift'](2);
    return total;
  });
  expect(totals).toEqual([2, 3, 4, 4]);
});

test("a piped chain over a user's iterator may be started again on its first element", () => {
  const chain = spl.Iterators.from(new Pairs([...'abc'].map((letter, at) => [at, letter]))).pipe(
    (each) => new spl.IteratorIterator(each),
  );
  expect(Array.from(chain, (letter, at) => (at ? letter : letter + chain.first()))).toEqual(['aa', 'b', 'c']);
});
