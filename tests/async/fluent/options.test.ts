import { PassThrough } from 'node:stream';
import { AsyncIterators, toAsyncIterator } from 'spl-iterators/async';
import { all, logged, turn } from '../support';

const { from } = AsyncIterators;

/** A callback whose calls end when the test says so. */
function gated<R>(resultOf: (value: number) => R) {
  const gates = new Map<number, { open(): void; fail(error: Error): void }>();
  const callback = (value: number) =>
    new Promise<R>((resolve, fail) => gates.set(value, { open: () => resolve(resultOf(value)), fail }));
  return { callback, gates, started: () => [...gates.keys()] };
}

/** What a promise has come to so far. */
function watch(promise: Promise<unknown>) {
  const outcome: { value?: unknown; error?: unknown } = {};
  promise.then(
    (value) => (outcome.value = value),
    (error) => (outcome.error = error),
  );
  return outcome;
}

const STEPS = {
  map: [(n: number) => n * 2, [2, 4, 6]],
  filter: [(n: number) => n !== 2, [1, 3]],
  flatMap: [(n: number) => [n, n], [1, 1, 2, 2, 3, 3]],
} as const;

describe.each(Object.keys(STEPS) as (keyof typeof STEPS)[])('%s', (step) => {
  const [resultOf, expected] = STEPS[step];
  const chainOf = (callback: unknown, options: object) => (from([1, 2, 3])[step] as any)(callback, options);

  test.each([
    [2, [1, 2]],
    [Infinity, [1, 2, 3]],
  ])('with a concurrency of %p overlaps its calls and keeps the order', async (concurrency, first) => {
    const { callback, gates, started } = gated<unknown>(resultOf);
    const results = chainOf(callback, { concurrency }).toArray();
    await turn();
    expect(started()).toEqual(first);
    for (const value of [2, 3, 1]) await turn(gates.get(value)!.open());
    expect(await results).toEqual(expected);
  });

  test.each([true, false])('with settle: %p, a failure waits for the running calls or does not', async (settle) => {
    const { callback, gates, started } = gated<unknown>(resultOf);
    const outcome = watch(chainOf(callback, { concurrency: 2, settle }).toArray());
    const error = new Error('first');
    await turn();
    await turn(gates.get(1)!.fail(error));
    expect(outcome).toEqual(settle ? {} : { error });
    await turn(gates.get(2)!.fail(new Error('second')));
    expect(outcome).toEqual({ error });
    expect(started()).toEqual([1, 2]);
  });
});

describe('settle', () => {
  test('makes an early exit wait, and releases the source after the calls', async () => {
    const log: unknown[] = [];
    const { callback, gates, started } = gated(String);
    const outcome = watch(
      from(logged([1, 2, 3, 4], log))
        .map(callback, { concurrency: 2, settle: true })
        .first(),
    );
    await turn();
    await turn(gates.get(1)!.open());
    expect(outcome).toEqual({});
    expect(log).not.toContain('closed');
    for (const value of started()) await turn(gates.get(value)!.open());
    expect(outcome).toEqual({ value: '1' });
    expect(log.at(-1)).toBe('closed');
  });

  test('makes an abort wait', async () => {
    const controller = new AbortController();
    const { callback, gates } = gated(String);
    const outcome = watch(from([1, 2], controller).forEach(callback, { concurrency: 2, settle: true }));
    await turn();
    await turn(controller.abort('stop'));
    await turn(gates.get(1)!.open());
    expect(outcome).toEqual({});
    await turn(gates.get(2)!.open());
    expect(outcome).toEqual({ error: 'stop' });
  });
});

test('ordered: false gives the results as they finish, with their keys', async () => {
  const { callback, gates } = gated(String);
  const entries = all(from([1, 2, 3]).map(callback, { concurrency: 3, ordered: false }).entries());
  await turn();
  for (const value of [3, 1, 2]) await turn(gates.get(value)!.open());
  expect(await entries).toEqual([
    [2, '3'],
    [0, '1'],
    [1, '2'],
  ]);
});

test('take(Infinity) takes everything', async () => {
  expect(await from(logged('abc')).take(Infinity).toArray()).toEqual(['a', 'b', 'c']);
});

describe('maxWait', () => {
  beforeEach(() => jest.useFakeTimers({ doNotFake: ['nextTick', 'setImmediate'] }));
  afterEach(() => jest.useRealTimers());

  function chunks() {
    const stream = new PassThrough({ objectMode: true });
    return { stream, loop: from(stream).chunk(3, { maxWait: 100 }).values() };
  }

  test('counts from the first element of a chunk, and loses none', async () => {
    const { stream, loop } = chunks();
    const first = watch(loop.next());
    await turn(jest.advanceTimersByTime(500));
    await turn(stream.write('a'));
    await turn(jest.advanceTimersByTime(99));
    await turn(stream.write('b'));
    expect(first).toEqual({});
    await turn(jest.advanceTimersByTime(1));
    expect(first).toEqual({ value: { done: false, value: ['a', 'b'] } });
    for (const letter of 'cdef') stream.write(letter);
    stream.end();
    expect(await all(loop)).toEqual([['c', 'd', 'e'], ['f']]);
    expect(jest.getTimerCount()).toBe(0);
  });

  test('leaves no timer when the loop is left or the source fails', async () => {
    for (const end of ['return', 'error']) {
      const { stream, loop } = chunks();
      stream.write('a');
      const next = Promise.allSettled([loop.next()]);
      await turn();
      expect(jest.getTimerCount()).toBe(1);
      if (end === 'return') void loop.return!();
      else stream.destroy(new Error('lost'));
      jest.advanceTimersByTime(1);
      await turn(await next);
      expect(jest.getTimerCount()).toBe(0);
    }
  });

  test.each([-1, NaN, 2 ** 31])('of %p is refused', (maxWait) => {
    expect(() => from([]).chunk(2, { maxWait })).toThrow(/maxWait/);
  });
});

test("throw() on a loop's iterator releases the source and rejects", async () => {
  const log: unknown[] = [];
  const loop = from(logged('ab', log)).values();
  await loop.next();
  await expect(loop.throw!(new Error('no'))).rejects.toThrow('no');
  expect(log).toEqual(['a', 'closed']);
});

test('a bare next() is a source', async () => {
  let count = 0;
  const bare = { next: async () => ({ done: count === 2, value: count++ }) as IteratorResult<number> };
  expect(await all(toAsyncIterator(bare))).toEqual([0, 1]);
});

test("a failed callback's stack names the function that awaits the result", async () => {
  async function nightlyImport() {
    await from(logged('ab')).forEach(async () => {
      await turn();
      throw new Error('bad row');
    });
  }
  expect((await nightlyImport().catch((error) => error)).stack).toContain('nightlyImport');
});
