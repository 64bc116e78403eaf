// Times one class at one size, and notes how far the live heap grows. Run with --expose-gc.
import * as spl from 'spl-iterators';

function* numbers(size) {
  for (let n = 0; n < size; n++) yield n;
}

/** Each builds an iterable over a one-shot source of `size` numbers. The last three have to hold their input. */
export const SUBJECTS = {
  'filter, map, limit': (source, size) =>
    new spl.LimitIterator(
      new spl.ClosureIteratorIterator(new spl.CallbackFilterIterator(source, (n) => n % 2), (n) => n + 1),
      0,
      size,
    ),
  caching: (source) => new spl.CachingIterator(source),
  'fluent flatMap': (source) => spl.Iterators.from(source).flatMap((n) => [n]),
  chunks: (source) => new spl.ChunkedIteratorAggregate(source, 10),
  windows: (source) => new spl.SlidingWindowIteratorIterator(source, 4),
  'consecutive groups': (source) => new spl.ConsecutiveGroupIterator(source, (_, n) => n % 5),
  lookahead: (source) => new spl.LookaheadIterator(source),
  buffer: (source) => new spl.BufferIterator(source, 1000),
  reader: (source) => new spl.IteratorReader(source),
  zip: (source, size) => new spl.ZipIteratorIterator(source, numbers(size)),
  interleave: (source, size) => new spl.InterleaveIteratorIterator(source, numbers(size)),
  'unique, all distinct': (source) => new spl.UniqueIteratorIterator(source),
  'group by': (source) => new spl.GroupByIteratorIterator(source, (n) => n % 100),
  replay: (source) => new spl.GeneratorRewindableIterator(source),
};

function run(name, size, atLast = () => {}) {
  function* source() {
    for (let n = 0; n < size; n++) {
      if (n === size - 1) atLast();
      yield n;
    }
  }
  const start = performance.now();
  for (const element of SUBJECTS[name](source(), size))
    if (element === undefined) throw new Error('an element is missing');
  return performance.now() - start;
}

function liveHeap() {
  globalThis.gc();
  return process.memoryUsage().heapUsed;
}

if (globalThis.gc) {
  const [name, size] = [process.argv[2], Number(process.argv[3])];
  const times = [0, 1, 2].map(() => run(name, size)).sort((a, b) => a - b);
  const before = liveHeap();
  let grown;
  run(name, size, () => (grown = liveHeap() - before));
  console.log(JSON.stringify({ milliseconds: times[1], megabytes: Math.max(0, grown) / 2 ** 20 }));
}
