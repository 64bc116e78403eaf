import * as spl from 'spl-iterators';
import { ClosedGeneratorException, Exception, keyed, LogicException } from 'spl-iterators';
import {
  AsyncAppendIterator,
  AsyncCallbackFilterIterator,
  AsyncFilterIterator,
  AsyncIteratorAggregateBase,
  AsyncIteratorBase,
  AsyncIteratorIterator,
  AsyncIterators,
  AsyncLimitIterator,
  toAsyncIterator,
} from 'spl-iterators/async';
import { inspect } from 'node:util';
import { runScript } from '../../support/processes';
import { all, logged, never, paged, turn } from '../support';

describe('moves', () => {
  test('give a promise, and the rest answer at once', async () => {
    const letters = new AsyncIteratorIterator(logged('ab'));
    const state = () => [letters.valid(), letters.key(), letters.current()];
    expect(state()).toEqual([false, null, null]);
    await letters.rewind();
    await letters.rewind();
    expect(state()).toEqual([true, 0, 'a']);
    await letters.next();
    await letters.next();
    await letters.next();
    expect(state()).toEqual([false, null, null]);
  });

  test.each([
    ['an array', () => [...'abc']],
    ['a generator', () => logged('abc')],
  ])('that overlap over %s are refused, and the first goes on', async (_, source) => {
    const letters = new AsyncLimitIterator(source());
    const first = letters.rewind();
    const others = [letters.next(), letters.rewind(), letters.seek(1), letters.toArray(), letters.values().next()];
    for (const { reason } of (await Promise.allSettled(others)) as any[]) {
      expect([reason.constructor, reason.message]).toEqual([LogicException, expect.stringContaining('await')]);
    }
    await first;
    expect(letters.current()).toBe('a');
  });

  test('of an inner iterator, or of a second decorator, are refused while it waits', async () => {
    const { letters } = paged(['a', 'b']);
    const [one, other] = [new AsyncIteratorIterator(letters), new AsyncIteratorIterator(letters)];
    const first = one.rewind();
    const results = await Promise.allSettled([letters.next(), other.rewind(), other.next(), first]);
    expect(results.map((result: any) => result.reason?.constructor)).toEqual([
      ...Array(3).fill(LogicException),
      undefined,
    ]);
    expect(one.current()).toBe('a');
  });

  test('whose promise an override drops are an error, not an empty loop', async () => {
    class Careless extends AsyncIteratorIterator<string> {
      rewind(): any {
        void super.rewind();
      }
    }
    await expect(new Careless(logged('ab')).toArray()).rejects.toThrow(/await/);
  });

  test('next() before rewind() goes to the second element, as in PHP', async () => {
    const letters = new AsyncCallbackFilterIterator(logged('abc'), () => true);
    await letters.next();
    expect(letters.current()).toBe('b');
  });
});

describe('loops', () => {
  test('queue their calls', async () => {
    const log: unknown[] = [];
    const loop = new AsyncIteratorIterator(logged('abc', log)).entries();
    const results = await Promise.all([loop.next(), loop.next(), loop.return!('end'), loop.next()]);
    expect(results.map(({ value }) => value)).toEqual([[0, 'a'], [1, 'b'], 'end', undefined]);
    expect(log).toEqual(['a', 'b', 'closed']);
  });

  test('close on disposal, and so does the iterator', async () => {
    const log: unknown[] = [];
    const loop: any = new AsyncIteratorIterator(logged('ab', log)).keys();
    await loop.next();
    await loop[Symbol.asyncDispose]();
    const letters = new AsyncIteratorIterator(logged('cd', log));
    await letters.rewind();
    await letters[Symbol.asyncDispose]();
    expect(log).toEqual(['a', 'closed', 'c', 'closed']);
    await expect(letters.next()).rejects.toThrow(ClosedGeneratorException);
  });

  test('honour a late spy, and ask for no key that they do not show', async () => {
    const inner = new AsyncIteratorIterator(['a', 'b']);
    const outer = new AsyncLimitIterator(inner);
    const key = jest.spyOn(inner, 'key');
    jest.spyOn(inner, 'current').mockReturnValue('x');
    expect([await inner.toArray(), key.mock.calls.length]).toEqual([['x', 'x'], 0]);
    expect(await outer.toArray()).toEqual(['x', 'x']);
  });

  test('report an error of closing, unless there is an earlier one', async () => {
    const source = () => ({
      [Symbol.asyncIterator]: () => ({
        next: async () => ({ value: 1 }),
        return: () => Promise.reject(new Error('closing')),
      }),
    });
    await expect(AsyncIterators.from(source()).first()).rejects.toThrow('closing');
    await expect(AsyncIterators.from(source()).find(() => Promise.reject(new Error('first')))).rejects.toThrow('first');
  });

  test('ten million elements, most of them rejected in a row, stream in flat memory', () => {
    const script = `
      const { AsyncIterators, AsyncCallbackFilterIterator, AsyncPageIterator } = waiting;
      async function* numbers(size) { for (let n = 0; n < size; n++) yield n; }
      const pages = new AsyncPageIterator(async (page = 0) => ({ items: Array(100).fill(1), next: page < 99999 ? page + 1 : null }));
      (async () => {
        for await (const n of new AsyncCallbackFilterIterator(numbers(1e7), (n) => n === 1e7 - 1)) console.log(n);
        console.log(await AsyncIterators.from(pages).map((n) => n * 2).sum());
        console.log(await AsyncIterators.from(numbers(1e6)).map(async (n) => n, { concurrency: 4 }).filter(async () => false).count());
        const { signal } = new AbortController();
        console.log(await AsyncIterators.from(numbers(1e6), { signal }).count());
      })();`;
    expect(runScript(script, 24)).toBe('9999999\n20000000\n0\n1000000\n');
  });
});

describe('sources', () => {
  test('promises among the elements are awaited, and one that rejects early is not unhandled', async () => {
    const chain = AsyncIterators.from([turn('a'), Promise.reject(new Error('late'))]);
    await turn();
    const loop = chain.values();
    expect((await loop.next()).value).toBe('a');
    await expect(loop.next()).rejects.toThrow('late');
  });

  test('keyed() sets keys, and its value is awaited', async () => {
    const source = logged<any>([keyed(5, Promise.resolve('a')), {}, keyed('k', 'c'), null]);
    expect(await all(AsyncIterators.from(source).entries())).toEqual([
      [5, 'a'],
      [6, {}],
      ['k', 'c'],
      [7, null],
    ]);
  });

  test('a generator has one pass, and an iterable that makes one has many', async () => {
    const once = new AsyncIteratorIterator(logged('ab'));
    await once.rewind();
    await once.next();
    await expect(once.rewind()).rejects.toThrow(Exception);
    const generator = logged('ab');
    await AsyncIterators.from(generator).count();
    await expect(AsyncIterators.from(generator).count()).rejects.toThrow(ClosedGeneratorException);
    expect(() => new AsyncLimitIterator(generator)).toThrow(ClosedGeneratorException);

    const log: unknown[] = [];
    const many = new AsyncIteratorIterator({ [Symbol.asyncIterator]: () => logged('ab', log) });
    await many.rewind();
    expect([await many.toArray(), log]).toEqual([
      ['a', 'b'],
      ['a', 'closed', 'a', 'b', 'closed'],
    ]);
  });

  test('a spent synchronous generator is refused too', async () => {
    const chain = AsyncIterators.from([1, 2].values());
    await chain.count();
    await expect(chain.count()).rejects.toThrow(ClosedGeneratorException);
  });

  test('an async getIterator() is called for each loop, and its result closed', async () => {
    const log: unknown[] = [];
    class Team extends AsyncIteratorAggregateBase<string> {
      async getIterator() {
        return logged('ab', log);
      }
    }
    expect([await new Team().toArray(), await AsyncIterators.from(new Team()).first()]).toEqual([['a', 'b'], 'a']);
    const held = new AsyncLimitIterator(new Team(), 1);
    await held.rewind();
    await held.close();
    expect(log.join(' ')).toBe('a b closed a closed a b closed');
  });

  test.each([
    [() => 5, LogicException],
    [async () => 5, LogicException],
    [() => Promise.reject(new RangeError()), RangeError],
  ])('getIterator() as %s fails', async (getIterator: any, Failure) => {
    await expect(async () => new AsyncIteratorIterator({ getIterator }).toArray()).rejects.toThrow(Failure);
  });

  test('an aggregate that gives itself, or an iterator whose result is no object, is refused', async () => {
    const aggregate: any = { getIterator: () => aggregate };
    expect(() => toAsyncIterator(aggregate)).toThrow(/itself/);
    const broken: any = { [Symbol.asyncIterator]: () => ({ next: async () => 5 }) };
    await expect(toAsyncIterator(broken as AsyncIterable<number>).toArray()).rejects.toThrow(TypeError);
  });

  test.each([['text'], [{}], [null], [never()], [logged]])('%p is no source', (value: any) => {
    expect(() => toAsyncIterator(value)).toThrow(TypeError);
    expect(() => new AsyncLimitIterator(value)).toThrow(/^AsyncLimitIterator: iterator must be/);
    expect(() => AsyncIterators.from([]).concat(value)).toThrow(TypeError);
  });

  test("closing passes through a user's decorator, and reaches a shared source once", async () => {
    const log: unknown[] = [];
    class Own extends AsyncIteratorBase<string> {
      constructor(private inner: any) {
        super();
      }
      getInnerIterator = () => this.inner;
      rewind = () => this.inner.rewind();
      valid = async () => this.inner.valid();
      current = async () => this.inner.current();
      key = () => this.inner.key();
      next = () => this.inner.next();
    }
    for await (const _ of new Own(toAsyncIterator(logged('ab', log)))) if (_) break;
    const shared = Object.assign(new spl.ArrayIterator([]), { close: () => log.push('shared') });
    const both = new AsyncAppendIterator();
    both.append(new Own(shared));
    both.append(new AsyncIteratorIterator(shared));
    await both.close();
    expect(log).toEqual(['a', 'closed', 'shared']);
  });

  test('a filter without accept() is told so', async () => {
    await expect(new (AsyncFilterIterator as any)([1]).toArray()).rejects.toThrow(/accept\(\)/);
  });

  test('printing reads nothing', () => {
    const log: unknown[] = [];
    const chain = AsyncIterators.from(new AsyncLimitIterator(logged('ab', log), 1)).take(1);
    expect([inspect(chain, { depth: 4 }), log]).toEqual([expect.stringMatching(/take[^]*offset: 1/), []]);
  });
});

describe('the synchronous classes', () => {
  class Even extends spl.FilterIterator<number> {
    accept = () => true;
  }

  test.each<[string, (source: any) => unknown]>([
    ['AsyncLimitIterator', (source) => new spl.LimitIterator(source)],
    ['AsyncFilterIterator', (source) => new Even(source)],
    ['AsyncAppendIterator', (source) => new spl.AppendIterator().append(source)],
    ['AsyncMultipleIterator', (source) => new spl.MultipleIterator().attachIterator(source)],
    ['AsyncRecursiveIteratorIterator', (source) => new spl.RecursiveIteratorIterator(source)],
    ['AsyncIterators from', (source) => spl.Iterators.from(source)],
    ['toAsyncIterator', (source) => spl.iteratorToArray(source)],
    ['toAsyncIterator', (source) => new spl.InfiniteIterator(source)],
  ])('refuse an async iterator or chain, and name %s', (twin, use) => {
    for (const source of [new AsyncIteratorIterator([1]), AsyncIterators.from([1])]) {
      expect(() => use(source)).toThrow(TypeError);
      expect(() => use(source)).toThrow(twin);
      expect(Symbol.iterator in source).toBe(false);
    }
  });
});
