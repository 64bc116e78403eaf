import * as spl from 'spl-iterators';
import { AsyncIterators } from 'spl-iterators/async';

const { from } = spl.Iterators;
const wrap = (it: any) => new spl.IteratorIterator<number>(it);
function* byHand(it: any) {
  for (it.rewind(); it.valid(); it.next()) yield it.current() as number;
}
function queueOf(...values: number[]) {
  const queue = new spl.SplQueue<number>();
  for (const value of values) queue.push(value);
  return queue;
}

describe('pipe', () => {
  test('gets the very iterator under zip and product, and after another pipe', () => {
    const source = new spl.CachingIterator([1, 2]);
    const first = wrap(source);
    const seen: unknown[] = [];
    const chain = from(source)
      .pipe((it) => (seen.push(it === source), first))
      .pipe((it) => (seen.push(it === first), it));
    expect([chain.zip([0, 0]).count(), from([0]).product(chain).count()]).toEqual([2, 2]);
    expect(seen).toEqual([true, true, true, true]);
    expect(chain.getIterator()).toBe(first);
    expect(wrap(chain).getInnerIterator()).toBe(first);
  });

  describe.each([wrap, byHand])('with %p', (decorate) => {
    test.each<[string, () => any]>([
      ['a range', () => new spl.RangeIterator(1, 3)],
      ['an ArrayIterator', () => new spl.ArrayIterator({ a: 1, b: 2, c: 3 })],
      ['a list', () => queueOf(1, 2, 3)],
    ])('can be used twice over %s', (_, make) => {
      const plain = from<number>(make());
      for (const c of [plain.pipe(decorate), plain.pipe(wrap).pipe(decorate)]) {
        expect(c.map((n) => `${n}/${c.count()}`).toArray()).toEqual(['1/3', '2/3', '3/3']);
        expect(c.map((n) => n + plain.first()!).toArray()).toEqual([2, 3, 4]);
        expect(plain.map((n) => n + c.count()).toArray()).toEqual([4, 5, 6]);
        expect(c.zip(c.skip(1), plain).join(' ')).toBe('1,2,1 2,3,2');
      }
    });

    test('throws where its place is lost', () => {
      const c = from(wrap([1, 2, 3])).pipe(decorate);
      expect(() => c.map(() => c.count()).toArray()).toThrow(/one cursor/);
      expect(c.toArray()).toEqual([1, 2, 3]);
    });
  });

  test('lets its callback start chains of its own over the input', () => {
    const callbacks: ((it: any) => any)[] = [
      (it) => from(it).map((n) => n),
      (it) => from(it).pipe(wrap),
      (it) => (from(it).count(), wrap(it)),
      function* (it) {
        yield* from(it).pipe(byHand);
      },
    ];
    for (const callback of callbacks) {
      expect([...from(wrap([1, 2, 3])).pipe(callback)]).toEqual([1, 2, 3]);
      const c = from(new spl.RangeIterator(1, 3)).pipe(callback);
      expect(c.map((n) => `${n}/${c.count()}`).toArray()).toEqual(['1/3', '2/3', '3/3']);
    }
  });

  test('can be used twice once it has read all of its source', () => {
    const c = from(wrap([1, 2, 3])).pipe((it) => new spl.GroupByIteratorIterator(it, (n) => n % 2));
    expect(c.map(() => c.count()).toArray()).toEqual([2, 2]);
  });
});

describe('an override of getIterator() that reads its own chain', () => {
  class Field extends spl.FunctionalIterator<number> {
    getIterator = () => new spl.ArrayIterator(this.toArray().reverse());
  }
  class Lazy extends spl.FunctionalIterator<number> {
    *getIterator(): any {
      yield* this.toArray().reverse();
    }
  }

  test.each([Field, Lazy])('works in %p, whichever way it is first used', (Class) => {
    const make = () => new Class([1, 2, 3]);
    const results = [[...make()], make().toArray(), [...make().getIterator()], [...make().map((n) => n)]];
    expect(results).toEqual(Array(4).fill([3, 2, 1]));
  });
});

test('flatten leaves an object whole that merely has a next()', async () => {
  const step = { next: () => ({ id: 2 }) };
  const nested = () => [step, [1].values()];
  expect(from(nested()).flatten().take(3).toArray()).toEqual([step, 1]);
  expect(await AsyncIterators.from(nested()).flatten().take(3).toArray()).toEqual([step, 1]);
});

test('closing one branch of a tee leaves the source open for the other', () => {
  const source = new spl.ArrayIterator([1, 2]);
  const close = jest.spyOn(source, 'close');
  const [left, right] = from(source).tee();
  left.close();
  left.close();
  expect([right.toArray(), close.mock.calls.length]).toEqual([[1, 2], 0]);
  right.close();
  expect(close).toHaveBeenCalledTimes(1);
});

test("a callback that rewinds an IteratorReader only looks, even at the start of another's loop", () => {
  const reader = new spl.IteratorReader(['a', 'b']);
  const peek = () => (reader.rewind(), reader.current());
  expect([...new spl.ClosureIteratorIterator([1, 2], peek)]).toEqual(['a', 'a']);
  expect(from(new spl.CallbackFilterIterator([1, 2], peek)).count()).toBe(2);
  expect([...reader]).toEqual(['a', 'b']);
});

test('a decorator over a chain without steps calls the iterator as it would without the chain', () => {
  const run = (give: (source: any) => any) => {
    const source = new spl.ArrayIterator([1, 2, 3, 4]);
    const current = jest.spyOn(source, 'current');
    const page = [...new spl.LimitIterator(give(source), 1, 2)];
    const ahead = new spl.CachingIterator(give(source));
    ahead.rewind();
    ahead.getInnerIterator().next();
    ahead.next();
    return [page, ahead.current(), current.mock.calls.length];
  };
  expect(run(from)).toEqual(run((source) => source));
});
