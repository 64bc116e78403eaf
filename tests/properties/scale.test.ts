// Sizes at which a quadratic step, native recursion or a leak would not finish. They run the built package in a process
// with a small heap.

import { runScript } from '../support/processes';

const NUMBERS = 'function* numbers(size) { for (let n = 0; n < size; n++) yield n; }';

test('90,000 levels flatten, through decorators too, and take a write at the bottom', () => {
  const script = `
    let deep = ['leaf'];
    for (let level = 1; level < 90_000; level++) deep = [deep];
    const root = new spl.RecursiveArrayIterator(deep);
    const walk = new spl.RecursiveIteratorIterator(root);
    for (const leaf of walk) { console.log(walk.getDepth()); walk.getInnerIterator().offsetSet(0, 'new'); }
    const filtered = new spl.RecursiveCachingIterator(new spl.RecursiveCallbackFilterIterator(root, () => true));
    console.log(...new spl.RecursiveIteratorIterator(filtered));`;
  expect(runScript(script, 512)).toBe('89999\nnew\n');
});

test.each(['const a = []; a.push(a);', 'const a = {}; a.self = a;', 'const a = new Map(); a.set(1, a);'])(
  'cyclic data overflows: %s',
  (cycle) => {
    const script = `${cycle} try { [...new spl.RecursiveIteratorIterator(new spl.RecursiveArrayIterator(a), 0, 16)]; } catch (error) { console.log(error.name); }`;
    expect(runScript(script, 512)).toBe('OverflowException\n');
  },
);

test('streaming classes pass three million elements in a 32 MB heap', () => {
  const script = `${NUMBERS}
    let chain = new spl.CachingIterator(new spl.CallbackFilterIterator(numbers(3e6), () => true));
    chain = new spl.BufferIterator(new spl.LookaheadIterator(new spl.IteratorReader(chain)), 500);
    chain = new spl.ClosureIteratorIterator(new spl.SlidingWindowIteratorIterator(chain, 2), ([first]) => first);
    console.log(spl.Iterators.from(new spl.ChunkedIteratorAggregate(chain, 7)).flatMap((chunk) => chunk).count());`;
  expect(runScript(script, 32)).toBe('2999999\n');
});

test('an array used as a queue forgets what was removed', () => {
  const script = `
    const queue = new spl.ArrayIterator([0]);
    let last;
    for (const [key, n] of queue.entries()) { queue.offsetUnset(key); if ((last = n) < 2e6) queue.append(n + 1); }
    console.log(last, queue.count());`;
  expect(runScript(script, 32)).toBe('2000000 0\n');
});

test('a million distinct values, sources or held elements take linear time', () => {
  const script = `${NUMBERS}
    const ahead = new spl.LookaheadIterator(numbers(1e6));
    const all = new spl.AppendIterator();
    for (let n = 0; n < 1e5; n++) all.append([n]);
    const counts = [new spl.UniqueIteratorIterator(numbers(1e6), false), ahead.count() && ahead, all];
    console.log(...counts.map((source) => spl.iteratorCount(source)));`;
  expect(runScript(script, 512)).toBe('1000000 1000000 100000\n');
});
