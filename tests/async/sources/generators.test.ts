// A generator and an async generator follow the same rules.

import { keyed, toIterator, yieldFrom } from 'spl-iterators';
import { toAsyncIterator } from 'spl-iterators/async';

const bodies: [string, () => Generator<unknown>, unknown[]][] = [
  [
    'a key from yieldFrom leaves the automatic key alone',
    function* () {
      yield 'a';
      yield* yieldFrom(['b', 'c', 'd']);
      yield 'e';
    },
    [0, 0, 1, 2, 1],
  ],
  [
    'only a higher integer key of its own raises the automatic key',
    function* () {
      yield* [keyed(5, 'a'), 'b', keyed(2, 'c'), keyed('9', 'd'), keyed(9.5, 'e'), 'f'];
    },
    [5, 6, 2, '9', 9.5, 7],
  ],
];

async function* asAsync(generator: Generator<unknown>) {
  yield* generator;
}

test.each(bodies)('%s', async (_, body, expected) => {
  const keys: unknown[] = [];
  for await (const key of toAsyncIterator(asAsync(body())).keys()) keys.push(key);
  const twin = toIterator(body());
  const twinKeys: unknown[] = [];
  for (twin.rewind(); twin.valid(); twin.next()) twinKeys.push(twin.key());
  expect([keys, twinKeys]).toEqual([expected, expected]);
});
