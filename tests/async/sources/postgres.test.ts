import { AsyncAppendIterator, AsyncFilterIterator, AsyncIterators, AsyncLimitIterator } from 'spl-iterators/async';
import { cursor, type Row } from '../../support/postgres';

test('a cursor is read to its end', async () => {
  expect(
    await AsyncIterators.from(cursor(1000))
      .map(({ n }) => n)
      .sum(),
  ).toBe(500_500);
});

test('the connection is usable after a limit', async () => {
  class Tenth extends AsyncFilterIterator<Row> {
    accept = async () => this.current().n % 10 === 0;
  }
  expect(await new AsyncLimitIterator(new Tenth(cursor(1e6)), 6, 2).toArray()).toEqual([{ n: 70 }, { n: 80 }]);
});

test('and after a failing callback under a concurrency', async () => {
  const fail = async ({ n }: Row) => n < 120 || Promise.reject(new Error(`row ${n}`));
  await expect(AsyncIterators.from(cursor(1e6)).forEach(fail, { concurrency: 4 })).rejects.toThrow('row 120');
});

test('and after an abort', async () => {
  const controller = new AbortController();
  const result = AsyncIterators.from(cursor(1e6), controller).forEach(({ n }) => n === 70 && controller.abort());
  await expect(result).rejects.toMatchObject({ name: 'AbortError' });
});

test('two cursors take turns on it', async () => {
  const both = new AsyncAppendIterator<Row>();
  both.append(cursor(60));
  both.append(cursor(1e6));
  expect(await AsyncIterators.from(both).skip(59).take(2).toArray()).toEqual([{ n: 60 }, { n: 1 }]);
});
