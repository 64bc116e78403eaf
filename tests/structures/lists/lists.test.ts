import fc from 'fast-check';
import { inspect, isDeepStrictEqual } from 'node:util';
import {
  CountableIteratorAggregate,
  IterableIterator,
  AppendIterator,
  CallbackFilterIterator,
  IteratorIterator,
  NoRewindIterator,
  iteratorToArray,
} from 'spl-iterators';
import { SplDoublyLinkedList } from '../../../src/structures/lists/SplDoublyLinkedList';
import { SplQueue } from '../../../src/structures/lists/SplQueue';
import { SplStack } from '../../../src/structures/lists/SplStack';

function listOf(values: Iterable<unknown>, mode = 0, list = new SplDoublyLinkedList<any>()) {
  for (const value of values) list.push(value);
  list.setIteratorMode(mode);
  return list;
}

describe('deviations', () => {
  test.each([0, 1, 2, 3])('a loop in mode %i goes on when its element is removed', (mode) => {
    for (const remove of [(list: any) => list.offsetUnset(0), (list: any) => (mode & 2 ? list.pop() : list.shift())]) {
      for (const wrap of [(list: any) => list, (list: any) => new IteratorIterator(list)]) {
        const list = listOf('abcd', mode);
        let seen = '';
        for (const value of wrap(list)) {
          seen += value;
          remove(list);
        }
        expect([seen, list.count()]).toEqual([mode & 2 ? 'dcba' : 'abcd', 0]);
      }
    }
  });

  test('the element after a removed one takes over its key', () => {
    const list = listOf([1, 2, 4, 5, 6, 7]);
    for (const [key, n] of list.entries()) if (n % 2 === 0) list.offsetUnset(key);
    expect(list.toArray()).toEqual([1, 5, 7]);
  });

  test('a read after a removal is of the element that followed', () => {
    const list = listOf([2, 4, 5, 6]);
    for (list.rewind(); list.valid();) {
      if (list.current() % 2) list.next();
      else list.offsetUnset(list.key());
    }
    expect(list.toArray()).toEqual([5]);
  });

  test.each([
    [1, 'unshift', 'aXbc'],
    [3, 'push', 'cXba'],
  ] as const)('a deleting loop in mode %i visits what %s() adds', (mode, method, expected) => {
    const list = listOf('abc', mode);
    let seen = '';
    for (const value of list) if ((seen += value).length === 1) list[method]('X');
    expect([seen, list.count()]).toEqual([expected, 0]);
  });

  test.each(['1', 1.5, NaN, true, undefined])('the offset %p is refused', (offset: any) => {
    const list: any = listOf('abc');
    for (const name of ['add', 'offsetGet', 'offsetSet', 'offsetUnset', 'offsetExists']) {
      expect(() => list[name](offset, 'X')).toThrow(TypeError);
    }
    expect(list.toArray()).toEqual([...'abc']);
  });

  test('decorators and functions have a cursor of their own', () => {
    const list = listOf('ab');
    const pairs: string[] = [];
    for (const a of new IteratorIterator(list)) for (const b of new IteratorIterator(list)) pairs.push(`${a}${b}`);
    expect(pairs).toEqual(['aa', 'ab', 'ba', 'bb']);
    expect(list.current()).toBe(null);
    list.rewind();
    list.next();
    expect([iteratorToArray(list, false), list.current()]).toEqual([['a', 'b'], 'b']);
    expect([...new NoRewindIterator(list).entries()]).toEqual([[1, 'b']]);
  });

  test('a decorator shows the list as its inner iterator, and steps on after a loop', () => {
    const list = listOf('abc');
    const filter = new CallbackFilterIterator(list, (_, __, inner) => inner === list);
    const [first] = filter;
    filter.next();
    expect([first, filter.current(), filter.getInnerIterator() === list]).toEqual(['a', 'b', true]);
  });

  test('an AppendIterator has a cursor of its own, and shows the list', () => {
    const list = listOf('ab');
    const all = new AppendIterator();
    all.append(list);
    all.next();
    expect([all.current(), list.current()]).toEqual(['b', null]);
    expect(all.getInnerIterator()).toBe(list);
  });

  test('JSON and deep equality see the elements', () => {
    expect(JSON.stringify(listOf([1, new Map([['a', 2]])], 3))).toBe('[1,{"a":2}]');
    expect(isDeepStrictEqual(listOf('ab'), listOf('ab'))).toBe(true);
    expect(listOf('ab')).not.toEqual(listOf('ac'));
  });
});

test('any number of loops each reach every element that stays, once', () => {
  const steps = fc.array(fc.tuple(fc.nat(4), fc.nat(99)), { maxLength: 200, size: 'max' });
  const property = fc.property(steps, fc.constantFrom(0, 2), (steps, mode) => {
    const first = [...Array(12).keys()];
    const list = listOf(first, mode);
    const loops = Array.from({ length: 25 }, () => ({ loop: list.values(), seen: [] as unknown[] }));
    for (const [action, n] of steps) {
      if (action === 0 && !list.isEmpty()) list.offsetUnset(n % list.count());
      else if (action === 1) list.add(n % (list.count() + 1), 'new');
      else loops[n % 25].seen.push(loops[n % 25].loop.next().value);
    }
    const stayed = [...list].filter((value) => value !== 'new');
    for (const { loop, seen } of loops) expect([...seen, ...loop].filter((n) => stayed.includes(n))).toEqual(stayed);
  });
  fc.assert(property, { seed: 1, numRuns: 100 });
});

test('the order survives growing and shrinking', () => {
  const queue = new SplQueue<number>();
  const taken: number[] = [];
  for (let n = 0; n < 30_000; n++) {
    queue.enqueue(n);
    if (n % 3 === 0) taken.push(queue.dequeue());
  }
  while (!queue.isEmpty()) taken.push(queue.dequeue());
  expect(taken).toEqual([...Array(30_000).keys()]);
});

test.each([0, 1, 2, 3])('a count in mode %i loses nothing', (mode) => {
  const expected = [...(mode & 2 ? 'cba' : 'abc')];
  for (const wrap of [(list: any) => list, (list: any) => new CallbackFilterIterator(list, () => true)]) {
    const counted = new IterableIterator(wrap(listOf('abc', mode)));
    expect([counted.count(), counted.count(), [...counted]]).toEqual([3, 3, expected]);
    const inLoop = new IterableIterator(wrap(listOf('abc', mode)));
    expect(Array.from(inLoop, (value) => [value, inLoop.count()])).toEqual(expected.map((value) => [value, 3]));
  }
});

test.each([0, 1])("an aggregate's count in mid-loop loses nothing in mode %i", (mode) => {
  const list = listOf('abc', mode);
  class Jobs extends CountableIteratorAggregate<string, number> {
    getIterator() {
      return list;
    }
  }
  const jobs = new Jobs();
  expect(Array.from(jobs, (job) => job + jobs.count())).toEqual(['a3', 'b3', 'c3']);
});

test("isEmpty() asks a subclass's count()", () => {
  class Hidden extends SplQueue<unknown> {
    override count() {
      return 0;
    }
  }
  expect(listOf('a', 0, new Hidden()).isEmpty()).toBe(true);
});

test("a count in keep mode is fresh, and leaves the list's cursor", () => {
  const list = listOf('abc');
  const counted = new IterableIterator(new CallbackFilterIterator(list, () => true));
  list.rewind();
  list.next();
  expect([counted.count(), list.current()]).toEqual([3, 'b']);
  list.push('d');
  expect(counted.count()).toBe(4);
});

test('printing and toArray() neither consume nor reverse', () => {
  const stack = listOf([1, 2], 3, new SplStack());
  expect([inspect(stack), stack.toArray(), stack.count()]).toEqual(['SplStack(2) [ 1, 2 ]', [1, 2], 2]);
});

test('a subclass has its own fields and clones, and any value is an element', () => {
  class Jobs extends SplQueue<unknown> {
    head = 'h';
    items = 'i';
    size = 's';
    override push(): never {
      throw new Error('enqueue() must not come here');
    }
  }
  const jobs = new Jobs();
  for (const value of [undefined, null, NaN]) jobs.enqueue(value);
  const copy = jobs.clone();
  expect([jobs.dequeue(), jobs.offsetExists(0), jobs.count()]).toEqual([undefined, true, 2]);
  expect(copy).toBeInstanceOf(Jobs);
  expect([copy.head, copy.items, copy.size, [...copy]]).toEqual(['h', 'i', 's', [undefined, null, NaN]]);
});

test('types', () => {
  const queue = new SplQueue<string>();
  queue.enqueue('a');
  const entries: [number, string][] = [...new IteratorIterator(queue.clone()).entries()];
  // @ts-expect-error -- the elements are strings
  const wrong: number = queue.dequeue();
  // @ts-expect-error -- and so are new ones
  queue.enqueue(1);
  expect([entries, wrong]).toEqual([[[0, 'a']], 'a']);
});
