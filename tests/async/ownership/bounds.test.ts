// What the library must leave alone, and what it must keep whole on the way to the step that opens it.

import { createInterface } from 'node:readline';
import { PassThrough, Readable } from 'node:stream';
import { finished } from 'node:stream/promises';
import { toIterator } from 'spl-iterators';
import {
  AsyncIteratorAggregateBase,
  AsyncIterators,
  AsyncNoRewindIterator,
  AsyncRecursiveClosureIterator,
  AsyncRecursiveIteratorIterator,
  toAsyncIterator,
} from 'spl-iterators/async';
import { logged, turn } from '../support';

const { from } = AsyncIterators;

describe.each([1, 2])('after a map with a concurrency of %p, a callback that waits loses no', (concurrency) => {
  const lines = (text: string) => createInterface({ input: Readable.from([`${text}\n${text}\n`]) });

  test.each<[string, (chain: any) => any]>([
    ['tap', (chain) => chain.tap(() => turn()).flatten()],
    ['filter', (chain) => chain.filter(() => turn(true)).flatten()],
    ['flatMap', (chain) => chain.flatMap((source) => turn(source))],
  ])('line, in %s', async (_, rest) => {
    expect(await rest(from(['a', 'b']).map(lines, { concurrency })).toArray()).toEqual(['a', 'a', 'b', 'b']);
  });

  test('descriptor, since an interface that is filtered out flows to its end', async () => {
    const closings: Promise<unknown>[] = [];
    const open = () => {
      const input = Readable.from(['a\n']);
      closings.push(finished(input));
      return createInterface({ input });
    };
    const none = from([1, 2])
      .map(open, { concurrency })
      .filter(() => turn(false));
    expect(await none.flatten().toArray()).toEqual([]);
    expect(await Promise.all(closings)).toHaveLength(2);
  });
});

test('a stream that its owner drains flows on', async () => {
  const draining = () => Readable.from(logged('ab')).resume();
  const ended: boolean[] = [];
  const waitFor = async (stream: Readable) => (await finished(stream), [ended.push(stream.readableEnded)]);
  await from([1, 2]).map(draining, { concurrency: 2 }).forEach(waitFor);
  await from([draining()]).flatMap(waitFor).toArray();
  expect(ended).toEqual([true, true, true]);
});

test.each<[string, (chain: any) => any]>([
  ['the callback of flatMap only looks at', (chain) => chain.flatMap(() => [1])],
  ['take leaves out', (chain) => chain.take(1).flatten()],
])('a stream that %s is left open', async (_, rest) => {
  const streams = [new PassThrough().end('a'), new PassThrough().end('b')];
  await rest(from(streams)).first();
  expect(String(await from(streams[1]).first())).toBe('b');
});

test.each<[string, (inner: any) => any]>([
  [
    'an iterator that names it as its inner one',
    (inner) => ({
      ...Object.fromEntries(['rewind', 'valid', 'current', 'key', 'next'].map((name) => [name, () => inner[name]()])),
      getInnerIterator: () => inner,
    }),
  ],
  [
    'an aggregate that promises it',
    (inner) =>
      new (class extends AsyncIteratorAggregateBase<string> {
        getIterator = async () => inner;
      })(),
  ],
  ['a walk', (inner) => new AsyncRecursiveIteratorIterator(inner)],
])('a source that a later part reads stays open behind %s', async (_, wrap) => {
  const inner = new AsyncRecursiveClosureIterator(logged('abcd'), () => null);
  expect(await from(wrap(inner)).take(2).concat(new AsyncNoRewindIterator(inner)).toArray()).toEqual([...'abcd']);
});

test.each<[string, (chain: any) => any]>([
  ['take', (chain) => chain.take(1)],
  ['takeWhile', (chain) => chain.takeWhile((letter) => letter === 'a')],
])('%s releases nothing when it is moved by hand', async (_, step) => {
  const log: unknown[] = [];
  const iterator = toAsyncIterator(step(from(logged('abc', log))));
  for (await iterator.rewind(); await iterator.valid();) await iterator.next();
  expect(log).not.toContain('closed');
});

test('a bare next() that the synchronous classes have started goes on from there', async () => {
  const letters = 'abc'[Symbol.iterator]();
  const bare = { next: () => letters.next() };
  toIterator(bare as any).current();
  expect(await from(bare as any).toArray()).toEqual([...'abc']);
});

test('chunk and filter can be the callback of an array', async () => {
  const chain = from([1, 2, 3]);
  const [chunks] = [2].map(chain.chunk as any, chain) as any[];
  const [odd] = [(n: number) => n % 2].map(chain.filter as any, chain) as any[];
  expect([await chunks.toArray(), await odd.toArray()]).toEqual([
    [[1, 2], [3]],
    [1, 3],
  ]);
});
