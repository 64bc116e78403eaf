import { UnexpectedValueException } from 'spl-iterators';
import { AsyncIterators, AsyncPageIterator } from 'spl-iterators/async';

/** Reads pages 0, 1, … of one element each, until they are refused. The last leads back to `target`. */
async function readCycle(length: number, target: number | '', name: (page: number) => unknown, start?: number) {
  let page = start ?? 0;
  const fetchPage = () => {
    const items = [page];
    const next = page + 1 < length ? page + 1 : target;
    page = next || 0;
    return { items, next: next === '' ? next : name(next) };
  };
  const seen: number[] = [];
  const pages = new AsyncPageIterator(fetchPage, { start: start && name(start) });
  const error = await AsyncIterators.from(pages)
    .take(2 * length + 5)
    .forEach((item) => seen.push(item))
    .catch((thrown) => thrown);
  expect(error).toBeInstanceOf(UnexpectedValueException);
  expect(error.message).toContain('allowRepeats');
  return { read: seen.length, repeats: seen.length - new Set(seen).size };
}

describe('cursors that come round again', () => {
  test.each([1, 2, 5, 45_000])(
    'an empty next after %i pages is refused with each element read once',
    async (length) => {
      expect(await readCycle(length, '', String)).toEqual({ read: length, repeats: 0 });
    },
  );

  test('after a start, the pages before it are not read', async () => {
    expect(await readCycle(9, '', String, 4)).toEqual({ read: 5, repeats: 0 });
    expect(await readCycle(9, 4, String, 4)).toEqual({ read: 4, repeats: 0 });
  });

  test.each<[(page: number) => unknown]>([
    [Number],
    [BigInt],
    [(page) => `${'x'.repeat(500)}${page}`],
    [(page) => ({ after: [{ id: page }], table: 't' })],
    [(page) => new Date(page)],
    [(page) => new Uint8Array([page])],
    [(page) => new Map([['page', page]])],
    [(page) => new URLSearchParams({ page: `${page}` })],
  ])('a cycle into the middle is refused, with cursors from %s', async (name) => {
    expect(await readCycle(9, 3, name)).toEqual({ read: 8, repeats: 0 });
  });

  test('a long cycle is refused at once within 10,000 pages, and soon beyond that', async () => {
    expect((await readCycle(40_001, 30_001, Number)).repeats).toBe(0);
    expect((await readCycle(60_000, 2001, Number)).repeats).toBeLessThan(60_000 / 4000);
  });

  test('cursors that only look alike, or hold themselves, are told apart', async () => {
    class Opaque {}
    const circular = () => {
      const cursor: Record<string, unknown> = {};
      return Object.assign(cursor, { left: cursor, right: cursor });
    };
    const cursors = [
      1,
      '1',
      1n,
      ['a,b'],
      ['a', 'b'],
      new Opaque(),
      new Opaque(),
      circular(),
      circular(),
      Symbol(),
      Symbol(),
    ];
    let index = 0;
    const pages = new AsyncPageIterator(() => ({ items: [index], next: cursors[index++] }));
    expect(await pages.toArray()).toHaveLength(cursors.length + 1);
  });

  test.each(['scroll', ''])('allowRepeats takes %p again and again', async (id) => {
    let count = 0;
    const fetchPage = () => ({ items: [++count], next: count < 4 ? id : null });
    expect(await new AsyncPageIterator(fetchPage, { start: 'a', allowRepeats: true }).toArray()).toEqual([1, 2, 3, 4]);
  });
});

test.each([
  [1, [1, 2]],
  [0, [0, 1, 2]],
  [null, [-1, 0, 1, 2]],
  [undefined, [-1, 0, 1, 2]],
])('each pass begins at a start of %p', async (start, expected) => {
  const fetchPage = (page: number = -1) => ({ items: [page], next: page < 2 ? page + 1 : undefined });
  const pages = new AsyncPageIterator(fetchPage, { start, allowRepeats: undefined });
  expect([await pages.toArray(), await pages.toArray()]).toEqual([expected, expected]);
});

test.each([[null], ['a'], [{ strat: 1 }], [{ allowRepeats: 1 }]])('the options %p are refused', (options: any) => {
  expect(() => new AsyncPageIterator(() => ({ items: [] }), options)).toThrow(TypeError);
});

test('an early exit does not wait for a fetch that hangs', async () => {
  const pages = new AsyncPageIterator<number, number>((page) =>
    page ? new Promise(() => {}) : { items: [1], next: 1 },
  );
  const doubled = AsyncIterators.from(pages).map(async (n) => n * 2, { concurrency: 2 });
  expect(await doubled.first()).toBe(2);
});
