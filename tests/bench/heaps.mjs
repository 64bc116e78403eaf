import FastPriorityQueue from 'fastpriorityqueue';
import { spl } from './libraries.mjs';

const SIZE = 200_000;

/** heaps.php makes the same numbers. */
function numbers(length) {
  let state = 1;
  return Array.from({ length }, () => (state = (state * 48271) % 2147483647) % 1_000_000);
}

/** Depends on the order, so that a contender has to get that right. */
const fold = (total, n) => (total * 3 + n) & 0xfffffff;

const contenders = {
  ours(data) {
    const heap = new spl.SplMinHeap();
    for (const n of data) heap.insert(n);
    let total = 0;
    while (!heap.isEmpty()) total = fold(total, heap.extract());
    return total;
  },
  fastpriorityqueue(data) {
    const heap = new FastPriorityQueue();
    for (const n of data) heap.add(n);
    let total = 0;
    while (!heap.isEmpty()) total = fold(total, heap.poll());
    return total;
  },
};

const KINDS = [(n) => n, (n) => n / 7, (n) => `item ${n}`, (n) => [n, 1], (n) => new Date(n)];

/** Runs other heaps, subclasses and orders over one kind of element. */
const MIXERS = {
  ours(values) {
    class Reversed extends spl.SplMinHeap {
      compare(a, b) {
        return super.compare(b, a);
      }
    }
    for (const Heap of [spl.SplMinHeap, spl.SplMaxHeap, Reversed, spl.SplPriorityQueue]) {
      const heap = new Heap();
      for (const value of values) heap.insert(value, value);
      while (!heap.isEmpty()) heap.extract();
    }
  },
  fastpriorityqueue(values) {
    class Reversed extends FastPriorityQueue {}
    const heaps = [
      new FastPriorityQueue(),
      new FastPriorityQueue((a, b) => a > b),
      new Reversed((a, b) => b < a),
      new FastPriorityQueue((a, b) => a.valueOf() > b.valueOf()),
    ];
    for (const heap of heaps) {
      for (const value of values) heap.add(value);
      while (!heap.isEmpty()) heap.poll();
    }
  },
};

const heap = { php: 'heaps.php:heap', units: SIZE, contenders };

export const HEAPS = {
  'heap, clean': { ...heap, input: () => numbers(SIZE) },
  'heap, mixed': {
    ...heap,
    input(contender) {
      for (const kind of KINDS) MIXERS[contender]?.(numbers(3000).map(kind));
      return numbers(SIZE);
    },
  },
};
