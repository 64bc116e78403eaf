// One source under several loops, decorators or moves by hand.

import { IteratorReader } from 'spl-iterators';
import {
  AsyncCachingIterator,
  AsyncIteratorIterator,
  AsyncIterators,
  AsyncLimitIterator,
  AsyncMultipleIterator,
  AsyncNoRewindIterator,
  toAsyncIterator,
} from 'spl-iterators/async';
import { all, logged } from '../support';

class Shout extends AsyncIteratorIterator<string> {
  override current() {
    return super.current().toUpperCase();
  }
}

test('a loop over values leaves the keys to whoever reads on', async () => {
  const source = new Shout(['a', 'b', 'c']);
  for await (const value of source) if (value) break;
  expect(await all(new AsyncNoRewindIterator(source).entries())).toEqual([
    [1, 'B'],
    [2, 'C'],
  ]);
});

test.each([
  ['has not been', false, ['B', 'C']],
  ['has been', true, ['C']],
])('AsyncNoRewindIterator goes on in a subclass that was moved to an element that %s seen', async (_, isSeen, rest) => {
  const source = new Shout(['a', 'b', 'c']);
  await source.rewind();
  await source.next();
  if (isSeen) source.current();
  expect(await new AsyncNoRewindIterator(source).toArray()).toEqual(rest);
});

test.each([
  ['directly', (reader: IteratorReader<number>) => AsyncIterators.from(reader)],
  ['after a wait', (reader: IteratorReader<number>) => AsyncIterators.from({ getIterator: async () => reader })],
])('nested loops that reach a reader %s hand out each element once', async (_, chainOf) => {
  const [looped, folded] = [0, 1].map(() => chainOf(new IteratorReader([1, 2, 3, 4])));
  const seen: unknown[] = [];
  for await (const n of looped) seen.push(n, await looped.first());
  await folded.forEach(async (n) => seen.push(n, await folded.first()));
  expect(seen).toEqual([1, 2, 3, 4, 1, 2, 3, 4]);
});

test('looking ahead does not spend an element of a reader', async () => {
  const reader = new IteratorReader([1, 2, 3]);
  for await (const value of new AsyncCachingIterator(reader)) if (value) break;
  expect([...reader]).toEqual([2, 3]);
});

test('a seek does not count on past the end of the source', async () => {
  const limit = new AsyncLimitIterator(logged('a'));
  await limit.rewind();
  expect([await limit.seek(3), await limit.seek(4)]).toEqual([1, 1]);
});

test('an outlet that has ended refuses a rewind as a finished generator does', async () => {
  const outlet = AsyncIterators.from([1]).tee()[0].getIterator();
  await outlet.rewind();
  await outlet.next();
  await expect(outlet.rewind()).rejects.toThrow('already run to its end');
});

test('a synchronous generator that has finished is refused, even an empty one', async () => {
  const iterator = toAsyncIterator((function* () {})());
  await iterator.rewind();
  await expect(iterator.toArray()).rejects.toThrow('already run to its end');
});

test('rows that have ended stay ended while a longer column goes on', async () => {
  const pairs = new AsyncMultipleIterator();
  pairs.attachIterator([]);
  pairs.attachIterator(logged('xy'));
  const rows = new AsyncMultipleIterator(AsyncMultipleIterator.MIT_NEED_ANY);
  rows.attachIterator(pairs);
  rows.attachIterator([1, 2]);
  expect(await rows.toArray()).toEqual([
    [null, 1],
    [null, 2],
  ]);
});
