import { UnexpectedValueException } from 'spl-iterators';
import {
  AsyncCachingIterator,
  AsyncCallbackFilterIterator,
  AsyncCountableIteratorIterator,
  AsyncIterators,
  AsyncLimitIterator,
  AsyncMultipleIterator,
  AsyncNoRewindIterator,
  AsyncPageIterator,
  AsyncAppendIterator,
} from 'spl-iterators/async';
import { all, logged, paged } from '../support';

describe('AsyncPageIterator', () => {
  test('fetches a page when an element of it is needed, passes over empty ones, and fetches anew', async () => {
    const { letters, requests } = paged(['ab', '', 'c', 'd']);
    expect([await new AsyncLimitIterator(letters, 0, 2).toArray(), requests]).toEqual([['a', 'b'], [0]]);
    expect(await all(letters.entries())).toEqual([...'abcd'].map((letter, key) => [key, letter]));
    expect(requests).toEqual([0, 0, 1, 2, 3]);
  });

  test.each<[string, (source: any) => any]>([
    ['itself', (source) => source],
    ['a filter', (source) => new AsyncCallbackFilterIterator(source, () => true)],
    ['a limit', (source) => new AsyncLimitIterator(source, 0, 3)],
    ['a countable', (source) => new AsyncCountableIteratorIterator(source)],
  ])('next() of %s tries a failed page again', async (_, wrap) => {
    const { letters, requests } = paged(['a', 'bc'], 1, 3);
    const iterator = wrap(letters);
    const seen: unknown[] = [];
    for (const move of ['rewind', 'next', 'next', 'next', 'next']) {
      seen.push(
        await iterator[move]().then(
          () => iterator.key() + iterator.current(),
          () => iterator.valid(),
        ),
      );
    }
    expect([seen, requests]).toEqual([
      [false, '0a', false, '1b', '2c'],
      [0, 0, 1, 1],
    ]);
  });

  test.each<[() => unknown]>([[() => 'x'], [() => 0], [() => ({ id: [7] })], [() => new Date(5)]])(
    'a next of %s again is refused',
    async (cursor) => {
      const pages = new AsyncPageIterator(() => ({ items: [], next: cursor() }));
      await expect(pages.toArray()).rejects.toThrow(UnexpectedValueException);
    },
  );

  test('0, an empty string and objects are cursors, and items may be any iterable of promises', async () => {
    const cursors: unknown[] = [undefined, 0, '', { a: 1 }, { a: 2 }];
    const pages = new AsyncPageIterator((cursor: unknown) => {
      const index = cursors.indexOf(cursor);
      return { items: new Set([Promise.resolve(index)]), next: cursors[index + 1] };
    });
    expect(await all(pages.entries())).toEqual([0, 1, 2, 3, 4].map((n) => [n, n]));
  });

  test.each([[undefined], [[1, 2]], [{ items: 'ab' }], [{ data: [] }]])('the page %p is refused', async (page: any) => {
    await expect(new AsyncPageIterator(() => page).toArray()).rejects.toThrow(/return \{ items, next \}/);
  });
});

describe('AsyncNoRewindIterator', () => {
  const rows = (...columns: any[]) => {
    const table = new AsyncMultipleIterator<string[]>();
    for (const column of columns) table.attachIterator(column);
    return AsyncIterators.from(table);
  };
  const appended = (rest: any) => {
    const one = new AsyncAppendIterator();
    one.append(rest);
    return one;
  };

  test.each<[string, (rest: any) => any]>([
    ['a limit', (rest) => new AsyncLimitIterator(rest, 0, 2)],
    ['take', (rest) => AsyncIterators.from(rest).take(2)],
    [
      'takeWhile',
      (rest) =>
        AsyncIterators.from(appended(rest))
          .flip()
          .flip()
          .takeWhile((letter: any) => letter < 'c'),
    ],
    [
      'zip',
      (rest) =>
        AsyncIterators.from(rest)
          .zip([1, 2])
          .map(([letter]) => letter),
    ],
    ['a table', (rest) => rows(rest, [1, 2]).map(([letter]) => letter)],
    ['a cache', (rest) => new AsyncLimitIterator(new AsyncCachingIterator(rest), 0, 2)],
  ])('loses and repeats nothing after %s', async (_, firstTwo) => {
    const log: unknown[] = [];
    const rest = new AsyncNoRewindIterator(logged('abcd', log));
    expect([await firstTwo(rest).toArray(), log.includes('closed')]).toEqual([['a', 'b'], false]);
    expect([await rest.toArray(), await rest.toArray()]).toEqual([['c', 'd'], []]);
  });

  test.each<[string, (pages: any) => any]>([
    ['a concurrency', (pages) => AsyncIterators.from(pages).map(String, { concurrency: 2 })],
    ['chunk', (pages) => AsyncIterators.from(pages).chunk(3)],
    ['concat', (pages) => AsyncIterators.from(pages).concat([9])],
    ['flatMap', (pages) => AsyncIterators.from([1]).flatMap(() => pages)],
    ['zip', (pages) => AsyncIterators.from([...'12345']).zip(pages)],
    ['a cache', (pages) => new AsyncCachingIterator(pages)],
    ['a table', (pages) => rows([...'xy'], pages)],
  ])('goes on after a failed fetch beneath %s', async (_, wrap) => {
    for (const failing of [1, 2, 3]) {
      const rest = new AsyncNoRewindIterator(wrap(paged(['a', 'bc', 'de'], failing).letters));
      const seen: unknown[] = [];
      const drain = () => AsyncIterators.from(rest).forEach((value) => seen.push(value));
      await drain().catch(drain);
      expect(seen).toEqual(await wrap(paged(['a', 'bc', 'de']).letters).toArray());
    }
  });

  test('does not look finished after a failure that cannot be tried again', async () => {
    const fail = () => Promise.reject(new Error('no'));
    for (const source of [logged([fail()]), AsyncIterators.from([1, 2]).mapKeys(fail)]) {
      const rest = new AsyncNoRewindIterator(source as any);
      await expect(rest.toArray()).rejects.toThrow('no');
      await expect(rest.toArray()).rejects.toThrow();
    }
  });

  test('isEmpty() hands nothing out', async () => {
    const rest = AsyncIterators.from(new AsyncNoRewindIterator(logged('ab')));
    expect([await rest.isEmpty(), await rest.join(), await rest.isEmpty()]).toEqual([false, 'a,b', true]);
  });

  test('an element that a move has reached is handed out by current(), and not before', async () => {
    const rest = new AsyncCallbackFilterIterator(new AsyncNoRewindIterator(paged(['abc']).letters), () => true);
    await rest.rewind();
    await rest.rewind();
    expect(rest.current()).toBe('a');
    await rest.rewind();
    expect(await rest.toArray()).toEqual(['b', 'c']);
  });

  test('goes on from where its source has been moved by hand', async () => {
    const { letters } = paged(['abc']);
    await letters.rewind();
    await letters.next();
    expect(await new AsyncNoRewindIterator(letters).toArray()).toEqual(['b', 'c']);
  });

  test('close() reaches its source', async () => {
    const log: unknown[] = [];
    const rest = new AsyncNoRewindIterator(logged('ab', log));
    await AsyncIterators.from(rest).first();
    await rest.close();
    expect(log).toEqual(['a', 'closed']);
  });
});
