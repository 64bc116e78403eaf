// The rules of ownership that are about the order of events, which the crossing does not look at.

import { once } from 'node:events';
import { createServer, request } from 'node:http';
import type { AddressInfo } from 'node:net';
import { Readable } from 'node:stream';
import { AsyncIteratorBase, AsyncIterators, AsyncLimitIterator, toAsyncIterator } from 'spl-iterators/async';
import { all, logged, never } from '../support';
import { KINDS, text } from './sources';
import { appended } from './steps';
import { escapesOf, settled, turns, until } from './watching';

const { from } = AsyncIterators;
const failure = new Error('failure');

/** A test in which everything settles, and every rejection has a listener. */
const sound =
  <A extends unknown[]>(work: (...values: A) => Promise<unknown>) =>
  async (...values: A) =>
    expect(await escapesOf(() => settled(work(...values)))).toEqual([]);

describe.each(KINDS)('$name', (kind) => {
  const open = () => kind.open(kind.tails.at(-1)!, failure);

  // The second source stands for a query on the connection that the first one holds.
  test.each<[string, (first: any, second: any) => any]>([
    ['take, in concat', (first, second) => from(first).take(2).concat(second)],
    [
      'takeWhile, in concat',
      (first, second) =>
        from(first)
          .takeWhile((_, key) => key !== 2)
          .concat(second),
    ],
    ['a limit, in append', (first, second) => appended(new AsyncLimitIterator(first, 0, 2), second)],
    ['take, in flatten', (first, second) => from([from(first).take(2), second]).flatten()],
    ['the shorter side of zip', (first, second) => from(['', '']).zip(first).concat(second)],
    [
      'take and sort',
      (first, second) =>
        from(first)
          .take(2)
          .sort(() => 0)
          .concat(second),
    ],
  ])(
    'is released after %s, before the next source is read',
    sound(async (_, combine) => {
      const probe = open();
      async function* second() {
        yield probe.isClosed();
      }
      expect((await combine(probe.source, second()).toArray()).map(text)).toEqual([...kind.items.slice(0, 2), 'true']);
    }),
  );

  test(
    'is released after take, before a later step hands on what it held',
    sound(async () => {
      const probe = open();
      expect(await from(probe.source).take(2).chunk(5).map(probe.isClosed).toArray()).toEqual([true]);
    }),
  );

  test(
    'stays open for a later part of the run',
    sound(async () => {
      const probe = kind.open('end', failure);
      const [left, right] = from(probe.source).tee();
      expect((await left.take(1).concat(right).toArray()).map(text)).toEqual([kind.items[0], ...kind.items]);
      expect(probe.isClosed()).toBe(true);
    }),
  );

  test(
    'is released when a Readable made of the chain is destroyed',
    sound(async () => {
      const probe = open();
      const stream = Readable.from(from(probe.source)).on('error', () => {});
      let count = 0;
      stream.on('data', () => count++);
      await until('all have come', () => count === kind.items.length);
      stream.destroy(failure);
      await until('the stream has closed', () => stream.closed);
      expect((probe.isTold ?? probe.isClosed)()).toBe(true);
    }),
  );

  test(
    'is released by the close() of its adapter',
    sound(async () => {
      const probe = open();
      await toAsyncIterator(probe.source as AsyncIterable<unknown>).close();
      expect(probe.isClosed()).toBe(true);
    }),
  );

  test.each<[string, (source: any) => any]>([
    ['product', (source) => from([1, 2]).product(source)],
    ['product with nothing', (source) => from([]).product(source)],
    ['zip with nothing', (source) => from([]).zip(source)],
    ['a count', (source) => from(source).flatMap(() => [])],
  ])(
    'is released after %s',
    sound(async (_, build) => {
      const probe = kind.open('end', failure);
      await build(probe.source).count();
      expect(probe.isClosed()).toBe(true);
    }),
  );

  test.each(['flatMap', 'map'])(
    'is released if a call of %s opens it after the run has ended',
    sound(async (method) => {
      let probe: ReturnType<typeof open> | undefined;
      const ended = { is: false };
      async function opener(index: number) {
        if (index === 0) return turns(2).then(() => ['x']);
        await until('the run has ended', () => ended.is);
        return (probe = open()).source;
      }
      const chain = from([0, 1])[method](opener, { concurrency: 2 });
      expect(await (method === 'map' ? chain.flatten() : chain).first()).toBe('x');
      ended.is = true;
      await until('it has closed', () => probe?.isClosed() === true);
    }),
  );
});

test(
  "an async close() of the user's iterator is called once, and awaited",
  sound(async () => {
    const log: string[] = [];
    class Rows extends AsyncIteratorBase<number, number> {
      rewind() {}
      next() {}
      valid = () => true;
      current = () => 1;
      key = () => 0;
      async close() {
        await turns(3);
        log.push('closed');
      }
    }
    const rows = new Rows();
    await from(rows).take(1).concat(new AsyncLimitIterator(rows)).close();
    expect(log).toEqual(['closed']);
  }),
);

test(
  'after a break over a request, the server can still answer',
  sound(async () => {
    const server = createServer(async (incoming, response) => {
      await from(incoming).first();
      response.writeHead(413).end('too long');
    });
    await once(server.listen(0, '127.0.0.1'), 'listening');
    try {
      const upload = request({ host: '127.0.0.1', port: (server.address() as AddressInfo).port, method: 'POST' });
      upload.on('error', () => {}).write('the start of a long body');
      const [response] = await once(upload, 'response');
      expect([response.statusCode, (await all(response)).join('')]).toEqual([413, 'too long']);
      upload.destroy();
    } finally {
      server.close().closeAllConnections();
    }
  }),
);

describe.each(['map', 'filter', 'flatMap', 'forEach'])('a concurrent %s', (method) => {
  function run(source, callback, options): Promise<unknown> {
    const result = (from(source) as any)[method](callback, options);
    return method === 'forEach' ? result : result.toArray();
  }

  test(
    'reports a failure while its source is idle',
    sound(async () => {
      async function* idle() {
        yield 1;
        await never();
      }
      const fail = () => turns(2).then(() => Promise.reject(failure));
      for (const settle of [false, true])
        await expect(run(idle(), fail, { concurrency: 2, settle })).rejects.toBe(failure);
    }),
  );

  test(
    'with settle waits for the running calls, and reports the first error',
    sound(async () => {
      const ended: number[] = [];
      async function write(row: number) {
        await turns(1 + row * 3);
        ended.push(row);
        throw row ? new Error('later') : failure;
      }
      await expect(run([0, 1, 2, 3, 4], write, { concurrency: 3, settle: true })).rejects.toBe(failure);
      expect(ended).toEqual([0, 1, 2]);
    }),
  );

  test(
    'lets no earlier step start a call after a failure',
    sound(async () => {
      const log: string[] = [];
      const prepared = from(logged(Array(99).keys())).map(
        async (row) => {
          log.push('call');
          await turns(1);
          return row;
        },
        { concurrency: 2 },
      );
      async function write(row: number) {
        await turns(row === 0 ? 20 : 2);
        if (row !== 1) return [];
        log.push('failure');
        throw failure;
      }
      await expect(run(prepared, write, { concurrency: 2 })).rejects.toBe(failure);
      await turns(5);
      expect(log.slice(log.indexOf('failure'))).toEqual(['failure']);
    }),
  );
});

test.each<
  [string, (chunks: AsyncIterator<unknown>, source: Readable, abort: () => void, close: () => unknown) => unknown]
>([
  ['a full chunk', (_, source) => source.push('b')],
  ['the end', (_, source) => source.push(null)],
  ['a source error', (_, source) => source.destroy(failure)],
  ['return()', (chunks) => chunks.return!()],
  ['an abort', (_, __, abort) => abort()],
  ['close()', (_, __, ___, close) => close()],
])("chunk's maxWait leaves no timer after %s", async (_, end) => {
  jest.useFakeTimers({ doNotFake: ['nextTick', 'setImmediate', 'queueMicrotask', 'Date'] });
  try {
    const controller = new AbortController();
    const source = new Readable({ objectMode: true, read() {} });
    const chain = from(source, { signal: controller.signal }).chunk(2, { maxWait: 1000 });
    const chunks = chain.values();
    let hasSettled = false;
    void Promise.allSettled([chunks.next()]).then(() => (hasSettled = true));
    source.push('a');
    await until('the timer is set', () => jest.getTimerCount() === 1);
    end(
      chunks,
      source,
      () => controller.abort(),
      () => chain.close(),
    );
    // `return()` first gives the pending `next()` a moment.
    jest.advanceTimersByTime(1);
    await until('next() has settled', () => hasSettled);
    expect(jest.getTimerCount()).toBe(0);
  } finally {
    jest.useRealTimers();
  }
});
