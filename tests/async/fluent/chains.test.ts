import { getEventListeners } from 'node:events';
import {
  ArrayIterator,
  FunctionalIterator,
  InvalidArgumentException,
  LogicException,
  RangeIterator,
} from 'spl-iterators';
import { AsyncFunctionalIterator, AsyncIterators, AsyncNoRewindIterator } from 'spl-iterators/async';
import { all, logged, never, paged, turn } from '../support';

const { from } = AsyncIterators;
const upTo = (size: number) => Array.from({ length: size }, (_, n) => n);

test('a chain has every step and result of its twin', () => {
  const names: string[] = [];
  for (let at = FunctionalIterator.prototype; at; at = Object.getPrototypeOf(at))
    names.push(...Object.getOwnPropertyNames(at));
  expect(names.filter((name) => !(name in AsyncFunctionalIterator.prototype))).toEqual([]);
});

test('fromEntries takes pairs or a Map', async () => {
  const pairs = logged([['a', Promise.resolve(1)] as const]);
  expect(await AsyncIterators.fromEntries(pairs).toMap()).toEqual(new Map([['a', 1]]));
  expect(await AsyncIterators.fromEntries(new Map([['a', 1]])).toMap()).toEqual(new Map([['a', 1]]));
});

test('flatten reads and closes async sources, and pipe takes a generator function', async () => {
  const log: unknown[] = [];
  const nested = from([logged('ab', log), [logged('cd', log)]]).flatten(Infinity);
  const doubled = nested.pipe(async function* (letters) {
    for await (const letter of letters) yield `${letter}${letter}`;
  });
  expect([await doubled.take(3).toArray(), log]).toEqual([
    ['aa', 'bb', 'cc'],
    ['a', 'b', 'closed', 'c', 'closed'],
  ]);
});

test("steps read what a subclass's getIterator() gives", async () => {
  class Shouting extends AsyncFunctionalIterator<string> {
    getIterator() {
      return from(super.getIterator())
        .map((text) => text.toUpperCase())
        .getIterator();
    }
  }
  expect(await new Shouting(['a', 'b']).skip(1).toArray()).toEqual(['B']);
});

test('ten thousand concatenations take no stack', async () => {
  expect(
    await upTo(10_000)
      .reduce((chain) => chain.concat([1]), from([1]))
      .sum(),
  ).toBe(10_001);
});

describe('a source that is used twice', () => {
  test.each<[string, () => any]>([
    ['a generator', () => logged('abc')],
    ['pages', () => paged(['ab', 'c']).letters],
    ['an array iterator', () => new ArrayIterator([...'abc'])],
  ])('in a zip shares one pass, if it is %s', async (_, source) => {
    const chain = from(source());
    expect(await chain.zip(chain.skip(1)).join(' ')).toBe('a,b b,c');
  });

  test('in nested loops is forked if it can be, and else an error', async () => {
    const range = from(new RangeIterator(1, 2));
    expect(await range.flatMap(() => range).join()).toBe('1,2,1,2');
    for (const chain of [from(paged(['ab']).letters), from(logged('ab'))]) {
      await expect(chain.flatMap(() => chain).toArray()).rejects.toThrow(LogicException);
    }
  });

  test('through tee can be read at the same time, and is closed by the last', async () => {
    const log: unknown[] = [];
    const [a, b, c] = from(logged('xyz', log)).tee(3);
    expect(await Promise.all([a.take(2).join(), b.first()])).toEqual(['x,y', 'x']);
    expect(log).toEqual(['x', 'y']);
    for (const branch of [a, b, c]) await branch.close();
    expect(log).toEqual(['x', 'y', 'closed']);
    await expect(a.toArray()).rejects.toThrow(/one pass/);
  });
});

describe('concurrency', () => {
  /** Calls that end when the test says so. */
  function gated() {
    const gates: { resolve(value: unknown): void; reject(error: unknown): void }[] = [];
    const callback = () => new Promise((resolve, reject) => gates.push({ resolve, reject }));
    return { gates, callback };
  }

  test('runs that many calls, goes on past a slow one within a bound, and keeps the order', async () => {
    const { gates, callback } = gated();
    const results = from(logged(upTo(100)))
      .map(callback, { concurrency: 3 })
      .toArray();
    await turn();
    expect(gates.length).toBe(3);
    for (let index = 1; index < gates.length; index++) await turn(gates[index].resolve(index));
    expect(gates.length).toBe(32);
    for (let index = 0; index < gates.length; index++) await turn(gates[index].resolve(index));
    expect(await results).toEqual(upTo(100));
  });

  test('in forEach needs no bound', async () => {
    const { gates, callback } = gated();
    const done = from(upTo(100)).forEach(callback, { concurrency: 2 });
    for (let index = 1; index < gates.length; index++) await turn(gates[index].resolve(0));
    expect(gates.length).toBe(100);
    gates[0].resolve(0);
    await done;
  });

  test('starts no call after a failure, which comes after the results before it', async () => {
    const { gates, callback } = gated();
    const loop = from(upTo(9)).map(callback, { concurrency: 3 }).values();
    const first = loop.next();
    await turn(gates[1].reject(new Error('second')));
    await turn(gates[2].reject(new Error('third')));
    gates[0].resolve('a');
    expect((await first).value).toBe('a');
    await expect(loop.next()).rejects.toThrow('second');
    expect(gates.length).toBe(3);
  });

  test.each(['take', 'break'])('starts no call after a %s', async (how) => {
    const { gates, callback } = gated();
    const mapped = from(upTo(9)).map(callback, { concurrency: 2 });
    const loop = (how === 'take' ? mapped.take(1) : mapped).values();
    const first = loop.next();
    gates[0].resolve(0);
    await first;
    if (how === 'break') await loop.return!();
    await turn(gates[1].resolve(0));
    expect(gates.length).toBe(3);
  });

  test('leaves a source that goes on in a state to be read', async () => {
    const rest = new AsyncNoRewindIterator(logged(upTo(9)));
    await from(rest)
      .map((n) => n, { concurrency: 2 })
      .first();
    expect(await rest.toArray()).toEqual(upTo(9).slice(1));
  });

  test.each([0, 1.5, -Infinity])('of %p is refused', async (concurrency) => {
    expect(() => from([]).map(String, { concurrency })).toThrow(InvalidArgumentException);
    await expect(from([]).forEach(String, concurrency as any)).rejects.toThrow(/\{ concurrency/);
  });
});

describe('a signal', () => {
  const reason = new Error('stop');

  test('that is aborted already reads nothing', async () => {
    const { letters, requests } = paged(['a']);
    await expect(from(letters, { signal: AbortSignal.abort(reason) }).toArray()).rejects.toBe(reason);
    expect(requests).toEqual([]);
  });

  test('ends the wait for a generator that hangs', async () => {
    const controller = new AbortController();
    async function* stuck() {
      yield await never();
    }
    const result = from([1], controller).concat(stuck()).toArray();
    await turn();
    controller.abort(reason);
    await expect(result).rejects.toBe(reason);
  });

  test('closes the source while the body of the loop runs', async () => {
    const controller = new AbortController();
    const log: unknown[] = [];
    const loop = from(logged('ab', log), controller).values();
    await loop.next();
    await turn(controller.abort(reason));
    expect(log).toEqual(['a', 'closed']);
    await expect(loop.next()).rejects.toBe(reason);
  });

  test('stops a run that never waits', async () => {
    const controller = new AbortController();
    const callback = jest.fn(() => controller.abort(reason));
    await expect(
      from([1], controller)
        .flatMap(() => upTo(9))
        .forEach(callback),
    ).rejects.toBe(reason);
    expect(callback).toHaveBeenCalledTimes(1);
  });

  test('of a chain that is joined to another still counts', async () => {
    const aborted = from([1], { signal: AbortSignal.abort(reason) });
    await expect(from([1]).zip(aborted).toArray()).rejects.toBe(reason);
    await expect(from([1]).concat(aborted).toArray()).rejects.toBe(reason);
  });

  test('is left without a listener', async () => {
    const { signal } = new AbortController();
    const chain = from([1, 2], { signal });
    await Promise.allSettled([all(chain), chain.first(), chain.map(() => Promise.reject(reason)).count()]);
    expect(getEventListeners(signal, 'abort')).toEqual([]);
  });

  test.each([[AbortSignal.abort()], [{ signal: new AbortController() }], [5]])(
    'given as %p is refused',
    (options: any) => {
      expect(() => from([], options)).toThrow(TypeError);
    },
  );
});

test('sort, min and max take a callback that says whether a comes after b, and keep ties in order', async () => {
  const words = from(['plum', 'fig', 'quince', 'pear', 'nut']);
  const isLonger = async (a: string, b: string): Promise<any> => a.length > b.length;
  expect([await words.min(isLonger), await words.max(isLonger)]).toEqual(['fig', 'quince']);
  const shortFirst = words.sort((a, b): any => a.length > b.length);
  const longFirst = words.sort(async (a, b): Promise<any> => a.length < b.length);
  expect(await shortFirst.toArray()).toEqual(['fig', 'nut', 'plum', 'pear', 'quince']);
  expect(await longFirst.toArray()).toEqual(['quince', 'plum', 'pear', 'fig', 'nut']);
});
