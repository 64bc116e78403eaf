import * as spl from 'spl-iterators';
import { InvalidArgumentException, LogicException, OutOfBoundsException, RuntimeException } from 'spl-iterators';
import {
  AsyncAppendIterator,
  AsyncCachingIterator,
  AsyncCallbackFilterIterator,
  AsyncClosureIteratorIterator,
  AsyncCountableIteratorIterator,
  AsyncIteratorIterator,
  AsyncIterators,
  AsyncLimitIterator,
  AsyncMultipleIterator,
  AsyncRecursiveClosureIterator,
  AsyncRecursiveIteratorIterator,
} from 'spl-iterators/async';
import { logged, paged } from '../support';

describe('AsyncLimitIterator', () => {
  test('reads nothing past its window', async () => {
    const log: unknown[] = [];
    await new AsyncLimitIterator(logged('abcd', log), 1, 2).toArray();
    expect(log).toEqual(['a', 'b', 'c', 'closed']);
  });

  test.each([
    ['an array', () => [...'abcde']],
    ['pages', () => paged(['ab', 'cde']).letters],
  ])('seeks in either direction over %s', async (_, source) => {
    const window = new AsyncLimitIterator(source(), 1, 3);
    const seen: unknown[] = [];
    for (const offset of [2, 3, 3, 1]) seen.push((await window.seek(offset)) + window.current());
    await window.next();
    expect([seen, window.getPosition()]).toEqual([['2c', '3d', '3d', '1b'], 2]);
    await expect(window.seek(4)).rejects.toThrow(OutOfBoundsException);
    await expect(window.seek(1.5)).rejects.toThrow(TypeError);
  });

  test('runs the steps of a chain for the elements that it skips', async () => {
    const sums = AsyncIterators.from([1, 2]).scan((sum, n) => sum + n, 0);
    expect(await new AsyncLimitIterator(sums, 1).toArray()).toEqual([3]);
  });

  test('maps none of the elements that it skips', async () => {
    const callback = jest.fn(async (n: number) => n);
    await new AsyncLimitIterator(new AsyncClosureIteratorIterator(logged([1, 2, 3, 4]), callback), 2, 1).toArray();
    expect(callback.mock.calls).toEqual([[3, 2]]);
  });
});

test('an overridden accept() of a callback filter can ask the callback', async () => {
  class Not extends AsyncCallbackFilterIterator<number> {
    accept = async () => !(await super.accept());
  }
  expect(await new Not([1, 2, 3], async (n: number) => n % 2).toArray()).toEqual([2]);
});

test('append() reads nothing, and works in mid-loop and after the end', async () => {
  const log: unknown[] = [];
  const both = new AsyncAppendIterator<string>();
  both.append(logged('a', log));
  expect([log, both.getInnerIterator()]).toEqual([[], null]);
  const seen: string[] = [];
  for await (const letter of both) if (seen.push(both.getIteratorIndex() + letter) === 1) both.append(['b']);
  both.append(['c']);
  await both.next();
  expect([seen, both.current(), both.getArrayIterator().count()]).toEqual([['0a', '1b'], 'c', 3]);
  expect(await both.getInnerIterator().current()).toBe('c');
});

test('AsyncMultipleIterator keeps its columns as its twin does', async () => {
  const rows = new AsyncMultipleIterator<any>();
  const [letters, numbers] = [logged('ab'), [1]];
  expect(() => rows.current()).toThrow(RuntimeException);
  rows.attachIterator(letters, 'first');
  rows.attachIterator(letters, 'letter');
  rows.attachIterator(numbers, 'number');
  expect(() => rows.attachIterator([], 'number')).toThrow(InvalidArgumentException);
  rows.setFlags(rows.getFlags() | AsyncMultipleIterator.MIT_KEYS_ASSOC);
  await rows.rewind();
  expect([rows.current(), rows.key(), rows.countIterators()]).toEqual([
    { letter: 'a', number: 1 },
    { letter: 0, number: 0 },
    2,
  ]);
  await rows.next();
  expect(rows.valid()).toBe(false);
  rows.detachIterator(numbers);
  expect([rows.containsIterator(numbers), rows.valid(), rows.current()]).toEqual([false, true, { letter: 'b' }]);
});

test('AsyncCachingIterator shows the next element, and has the cache and strings of its twin', async () => {
  const letters = new AsyncCachingIterator(logged('ab'), AsyncCachingIterator.TOSTRING_USE_KEY);
  await expect(letters.count()).rejects.toThrow(/FULL_CACHE/);
  letters.setFlags(letters.getFlags() | AsyncCachingIterator.FULL_CACHE);
  const seen: unknown[] = [];
  for await (const letter of letters)
    seen.push([letter, `${letters}`, letters.hasNext(), letters.getInnerIterator().current()]);
  expect(seen).toEqual([
    ['a', '0', true, 'b'],
    ['b', '1', false, null],
  ]);
  letters.offsetSet(7, 'z');
  letters.offsetUnset(0);
  expect([letters.offsetExists(0), letters.offsetGet(7), await letters.count()]).toEqual([false, 'z', 2]);
  expect([...letters.getCache().keys()]).toEqual([1, 7]);

  const shown = new AsyncCachingIterator(new AsyncCachingIterator(['a', 'b']), AsyncCachingIterator.TOSTRING_USE_INNER);
  await shown.rewind();
  expect(`${shown}`).toBe('a');
});

describe('count()', () => {
  describe.each<[string, () => any]>([
    ['an array', () => [...'abc']],
    ['a generator', () => logged('abc')],
    ['pages', () => paged(['ab', 'c']).letters],
    ['a chain', () => AsyncIterators.from(logged('ab')).concat(['c']).filter(Boolean)],
  ])('over %s', (_, source) => {
    test.each([0, 1, 2, 3])('is the total before element %i, and after the loop, and loses nothing', async (at) => {
      const counted = new AsyncCountableIteratorIterator<string>(source());
      const counts = at ? [] : [await counted.count(), await counted.count()];
      let seen = '';
      for await (const letter of counted) if ((seen += letter).length === at) counts.push(await counted.count());
      expect([seen, new Set([...counts, await counted.count()])]).toEqual(['abc', new Set([3])]);
    });
  });

  test('and a loop fetch each page once, and the count maps nothing', async () => {
    const { letters, requests } = paged(['ab', 'c']);
    const callback = jest.fn((letter: string) => letter.toUpperCase());
    const upper = new AsyncClosureIteratorIterator(letters, callback);
    expect([await upper.count(), callback.mock.calls]).toEqual([3, []]);
    expect([await upper.toArray(), requests]).toEqual([
      ['A', 'B', 'C'],
      [0, 1],
    ]);
  });

  test.each([[() => [...'abc']], [() => paged(['abc']).letters]])('after a break leaves the cursor', async (source) => {
    const counted = new AsyncCountableIteratorIterator(source());
    for await (const letter of counted) if (letter) break;
    expect([await counted.count(), counted.current()]).toEqual([3, 'a']);
    await counted.next();
    expect(counted.current()).toBe('b');
  });

  test('of a generator that was left or closed is an error, and no short total', async () => {
    const [left, closed] = [1, 2].map(() => new AsyncCountableIteratorIterator(logged('abc')));
    for await (const letter of left) if (letter) break;
    await closed.rewind();
    await closed.close();
    for (const counted of [left, closed]) await expect(counted.count()).rejects.toThrow(spl.ClosedGeneratorException);
  });

  test('that fails keeps what it has read for the loop, and can be tried again', async () => {
    const counted = new AsyncCountableIteratorIterator(paged(['a', 'b'], 2, 4).letters);
    await expect(counted.count()).rejects.toThrow('503');
    const loop = counted.values();
    expect((await loop.next()).value).toBe('a');
    await expect(loop.next()).rejects.toThrow('503');
    await expect(counted.count()).rejects.toThrow('503');
    expect(await counted.count()).toBe(2);
  });

  test("follows a subclass's moves", async () => {
    class Alternate extends AsyncCountableIteratorIterator<string> {
      async next() {
        await super.next();
        await super.next();
      }
    }
    const counted = new Alternate(logged('abcde'));
    const seen: unknown[] = [await counted.count()];
    for await (const letter of counted) seen.push(letter + (await counted.count()));
    expect([...seen, await counted.count()]).toEqual([3, 'a3', 'c3', 'e3', 3]);

    const late = new Alternate(logged('abc'));
    await late.rewind();
    await expect(late.count()).rejects.toThrow(LogicException);
  });
});

describe('AsyncRecursiveIteratorIterator', () => {
  const HOOKS = [
    'beginIteration',
    'endIteration',
    'callHasChildren',
    'callGetChildren',
    'beginChildren',
    'endChildren',
    'nextElement',
  ];

  /** Everything that a walk with all its hooks overridden hears, in a loop that is left and a whole one. */
  async function trace(isAsync: boolean, mode: number, flags: number, failAt: number) {
    const Walk: any = isAsync ? AsyncRecursiveIteratorIterator : spl.RecursiveIteratorIterator;
    const walk = new Walk(new spl.RecursiveArrayIterator([1, [2, [], [3]], 4]), mode, flags);
    const log: unknown[] = [];
    for (const hook of HOOKS) {
      const hear = () => {
        if (log.push([hook, walk.getDepth(), walk.key(), walk.current()]) === failAt) throw new Error(hook);
        return Walk.prototype[hook].call(walk);
      };
      walk[hook] = isAsync ? () => Promise.resolve().then(hear) : hear;
    }
    try {
      for await (const value of walk) if (value === 2) break;
      for await (const entry of walk.entries()) log.push(entry);
    } catch (error) {
      log.push(error);
    }
    return log;
  }

  test.each([0, 1, 2])('in mode %i calls the hooks as its twin does, whichever of them throws', async (mode) => {
    for (const flags of [0, AsyncRecursiveIteratorIterator.CATCH_GET_CHILD]) {
      for (let failAt = 0; failAt < 45; failAt++) {
        expect(await trace(true, mode, flags, failAt)).toEqual(await trace(false, mode, flags, failAt));
      }
    }
  });

  test('closes each open level, deepest first', async () => {
    const log: unknown[] = [];
    const tree = new AsyncRecursiveClosureIterator(logged([1, 9], log), async (n) =>
      n < 3 ? logged([n + 1, 9], log) : null,
    );
    const walk = new AsyncRecursiveIteratorIterator(tree);
    for await (const leaf of walk) {
      expect([leaf, walk.getSubIterator(0), walk.getSubIterator(3), walk.getSubIterator()]).toEqual([
        3,
        tree,
        null,
        walk.getInnerIterator(),
      ]);
      break;
    }
    expect(log).toEqual([1, 2, 3, 'closed', 'closed', 'closed']);
  });

  test('takes a promised root, skips children that fail on request, and refuses what is no tree', async () => {
    const getIterator = async () =>
      new AsyncRecursiveClosureIterator(['a', 'b'], (name) => (name === 'a' ? (5 as any) : null));
    const walk = new AsyncRecursiveIteratorIterator({ getIterator }, 0, AsyncRecursiveIteratorIterator.CATCH_GET_CHILD);
    expect([walk.valid(), walk.current(), walk.key(), walk.getDepth(), walk.getMaxDepth()]).toEqual([
      false,
      null,
      null,
      0,
      false,
    ]);
    expect(await walk.toArray()).toEqual(['b']);
    await expect(new AsyncRecursiveIteratorIterator({ getIterator }).toArray()).rejects.toThrow(TypeError);
    expect(() => new AsyncRecursiveIteratorIterator(logged('a') as any)).toThrow(InvalidArgumentException);
    const odd = new AsyncRecursiveIteratorIterator(await getIterator());
    odd.callGetChildren = () => null;
    await expect(odd.toArray()).rejects.toThrow(spl.UnexpectedValueException);
  });
});

test.each([
  ['an array', () => [1, 2, 3]],
  ['a set', () => new Set([1, 2, 3])],
])('a count over %s sees a method of the source that was replaced after wrapping', async (_, source) => {
  const inner = new AsyncIteratorIterator(source());
  const counted = new AsyncCountableIteratorIterator(inner);
  inner.valid = () => inner.key() !== null && inner.key() < 2;
  expect(await counted.count()).toBe(2);
});
