import assert from 'node:assert';
import { inspect } from 'node:util';
import { IterableIterator, Iterators, RepeaterIterator, RuntimeException } from 'spl-iterators';
import { SplHeap } from '../../../src/structures/heaps/SplHeap';
import { SplMaxHeap } from '../../../src/structures/heaps/SplMaxHeap';
import { SplMinHeap } from '../../../src/structures/heaps/SplMinHeap';
import { SplPriorityQueue } from '../../../src/structures/heaps/SplPriorityQueue';

function fill<H extends SplHeap<any>>(heap: H, ...values: unknown[]): H {
  for (const value of values) heap.insert(value);
  return heap;
}

const minHeap = (...values: unknown[]) => fill(new SplMinHeap<any>(), ...values);

function queueOf(...pairs: [unknown, unknown][]) {
  const queue = new SplPriorityQueue();
  for (const [data, priority] of pairs) queue.insert(data, priority);
  return queue;
}

class By extends SplHeap<any> {
  heap = 'mine';
  size = -1;
  flags = 0;
  constructor(public by: (a: any, b: any) => any) {
    super();
  }
  compare(a: unknown, b: unknown) {
    return this.by(a, b);
  }
}

describe('compare()', () => {
  test('counts by its sign, also for a fraction', () => {
    expect([...fill(new By((a, b) => a - b), 0.1, 0.3, 0.2)]).toEqual([0.3, 0.2, 0.1]);
  });

  test('is honoured when a spy replaces it on a heap that has elements', () => {
    const heap = minHeap(3, 1);
    const spy = jest.spyOn(SplMinHeap.prototype as any, 'compare');
    heap.insert(2);
    expect(spy.mock.calls).toEqual([[1, 2]]);
    spy.mockRestore();
    expect([...heap]).toEqual([1, 2, 3]);
  });

  test('may not give a promise, and the element is kept', () => {
    const heap = fill(new By(async () => 1), 1);
    expect(() => heap.insert(2)).toThrow(/compare\(\) must be synchronous/);
    expect([heap.count(), heap.isCorrupted()]).toEqual([2, true]);
  });

  test('may not clone its heap', () => {
    const heap: By = new By(() => heap.clone());
    expect(() => fill(heap, 1, 2)).toThrow(RuntimeException);
  });

  test('must exist', () => {
    expect(() => new (SplHeap as any)().insert(1)).toThrow('SplHeap must have a method compare()');
  });

  test('refuses values that contain themselves', () => {
    const [a, b]: unknown[][] = [[], []];
    a.push(a);
    b.push(b);
    expect(() => minHeap(a, b)).toThrow('contain themselves');
  });
});

test('a queue refuses a missing priority and flags that are no integer', () => {
  expect(() => (queueOf() as any).insert('a')).toThrow('priority is missing');
  expect(() => queueOf().setExtractFlags('1' as any)).toThrow(TypeError);
});

test('numbers come back as they went in', () => {
  expect([...minHeap(-0, Infinity, 0.1, -Infinity)]).toEqual([-Infinity, -0, 0.1, Infinity]);
  expect([...minHeap(2, 0, '1', 3n)]).toEqual([0, '1', 2, 3n]);
});

test.each([(n: number) => n, (n: number) => [n]])('a queue grows and shrinks in order (%#)', (priority) => {
  const queue = queueOf();
  for (let n = 0; n < 5000; n++) queue.insert((n * 7) % 5000, priority((n * 7) % 5000));
  expect([...queue]).toEqual(Array.from({ length: 5000 }, (_, n) => 4999 - n));
});

test('a clone has the class, the fields and its own elements', () => {
  const heap = fill(new By((a, b) => a - b), 1, 2);
  const copy = heap.clone();
  expect([copy instanceof By, copy.heap, [...copy], heap.count()]).toEqual([true, 'mine', [2, 1], 2]);
});

describe('printing and comparing', () => {
  test('show the elements as they are stored', () => {
    expect(inspect(minHeap(3, 1, 2))).toBe('SplMinHeap(3) [ 1, 3, 2 ]');
    expect(inspect(queueOf(['a', 1]))).toBe("SplPriorityQueue(1) [ { data: 'a', priority: 1 } ]");
    expect(JSON.stringify([minHeap(), minHeap(2, 1), queueOf(['a', 1])])).toBe(
      '[[],[1,2],[{"data":"a","priority":1}]]',
    );
  });

  test('ignore the order of insertion, and nothing else', () => {
    assert.deepStrictEqual(minHeap(1, '1', 2, [3], [4]), minHeap([4], 2, '1', [3], 1));
    assert.notDeepStrictEqual(minHeap(1, 1, 2), minHeap(1, 2, 2));
    assert.notDeepStrictEqual(minHeap([1], [1], [2]), minHeap([1], [2], [2]));
    assert.notDeepStrictEqual(minHeap(1), fill(new SplMaxHeap(), 1));
    assert.deepStrictEqual(queueOf(['a', 1], ['b', 1], ['c', [1]]), queueOf(['c', [1]], ['b', 1], ['a', 1]));
    assert.notDeepStrictEqual(queueOf(['a', 1], ['b', 2]), queueOf(['a', 2], ['b', 1]));
    assert.notDeepStrictEqual(queueOf(['a', [1]]), queueOf(['a', [2]]));
  });

  test('neither drain a heap nor call compare()', () => {
    const by = jest.fn((a, b) => a - b);
    const [one, other] = [fill(new By(by), 1, 2, 3), fill(new By(by), 3, 2, 1)];
    by.mockClear();
    inspect(one);
    JSON.stringify(one);
    assert.deepStrictEqual(one, other);
    expect([by.mock.calls.length, one.count(), other.count()]).toEqual([0, 3, 3]);
  });
});

describe.each([
  ['heap', () => minHeap(3, 1, 2)],
  ['queue', () => queueOf([3, 1], [1, 3], [2, 2])],
])('a %s as a source', (_, make) => {
  test('loses nothing to count()', () => {
    const counted = new IterableIterator(make());
    expect([counted.count(), [...counted]]).toEqual([3, [1, 2, 3]]);
  });

  test('is repeated', () => {
    expect([...new RepeaterIterator(make(), 2)]).toEqual([1, 2, 3, 1, 2, 3]);
  });

  test('feeds a fluent chain', () => {
    const chain = Iterators.from(make()).map((n) => n * 2);
    expect([...chain]).toEqual([2, 4, 6]);
  });
});

test('types follow the arguments', () => {
  const queue = new SplPriorityQueue<string, number, { data: string; priority: number }>();
  queue.setExtractFlags(SplPriorityQueue.EXTR_BOTH);
  queue.insert('a', 1);
  const entries: [number, { data: string; priority: number }][] = [...queue.entries()];
  expect(entries).toEqual([[0, { data: 'a', priority: 1 }]]);
  // @ts-expect-error -- a priority has its type
  queue.insert('a', 'b');
  // @ts-expect-error -- and so has an element
  new SplMinHeap<number>().insert('a');
});
