import { fdir } from 'fdir';
import { RecursiveDirectoryIterator } from 'spl-iterators/fs';
import { ASYNC } from './async.mjs';
import { ASYNC_READING } from './asyncReading.mjs';
import { ASYNC_WALKING } from './asyncWalking.mjs';
import { ASYNC_WRITING } from './asyncWriting.mjs';
import { HEAPS } from './heaps.mjs';
import { QUEUES } from './queues.mjs';
import { READING } from './files.mjs';
import { add, integers, tree } from './inputs.mjs';
import { WRITING } from './writing.mjs';
import { generators, iterate, ix, Lazy, ops, spl } from './libraries.mjs';

const MILLION = 1_000_000;
const TAKEN = 499_999;
const isEven = (n) => n % 2 === 0;
const triple = (n) => n * 3;

function sum(iterable) {
  let total = 0;
  for (const n of iterable) total = add(total, n);
  return total;
}

function sumOfFirsts(rows) {
  let total = 0;
  for (const row of rows) total = add(total, row[0]);
  return total;
}

class Even extends spl.FilterIterator {
  accept() {
    return this.current() % 2 === 0;
  }
}

// prettier-ignore
class Count extends spl.IteratorBase {
  n = 0;
  rewind() { this.n = 0; }
  valid() { return this.n < MILLION; }
  current() { return this.n; }
  key() { return this.n; }
  next() { this.n++; }
}

function nativeCount() {
  let n = 0;
  return {
    next: () => (n < MILLION ? { done: false, value: n++ } : { done: true, value: undefined }),
    [Symbol.iterator]() {
      return this;
    },
  };
}

function* flatten(items) {
  for (const item of items) {
    if (Array.isArray(item)) yield* flatten(item);
    else yield item;
  }
}

const mapAndLimit = (filtered, count) =>
  new spl.LimitIterator(new spl.ClosureIteratorIterator(filtered, triple), 0, count);
export const decorated = (source, count = TAKEN) =>
  sum(mapAndLimit(new spl.CallbackFilterIterator(source, isEven), count));

const peers = (count) => ({
  iterare: (data) => sum(iterate(data).filter(isEven).map(triple).take(count)),
  'iter-ops': (data) => sum(ops.pipe(data, ops.filter(isEven), ops.map(triple), ops.take(count))),
  IxJS: (data) => sum(ix.from(data).pipe(ix.filter(isEven), ix.map(triple), ix.take(count))),
  'Lazy.js': (data) => Lazy(data).filter(isEven).map(triple).take(count).reduce(add, 0),
  generators: (data) => sum(generators.take(generators.map(generators.filter(data, isEven), triple), count)),
  ...([].values().take && { helpers: (data) => sum(data.values().filter(isEven).map(triple).take(count)) }),
});

const repeated = (run) => (data) => {
  let total = 0;
  for (let round = 0; round < 20_000; round++) total = add(total, run(data));
  return total;
};

const million = { input: () => integers(MILLION), units: MILLION };
const both = (name, workload) => ({ [`${name}, clean`]: workload, [`${name}, mixed`]: { ...workload, mixed: true } });
const { iterare, 'Lazy.js': lazy } = peers(TAKEN);

/**
 * Each contender takes the input and returns a checksum. `units` is what times are divided by, `php` names the twin in
 * workloads.php or as `file:name`. `mixed` runs other chains first, and `prepare` runs whatever else must come first.
 */
export const WORKLOADS = {
  ...both('decorators', {
    ...million,
    php: 'decorators',
    contenders: { ours: decorated, ...peers(TAKEN) },
  }),
  'subclass, mixed': {
    ...million,
    mixed: true,
    php: 'subclass',
    contenders: { ours: (data) => sum(mapAndLimit(new Even(data), TAKEN)), iterare, 'Lazy.js': lazy },
  },
  ...both('fluent', {
    ...million,
    contenders: {
      ours: (data) => spl.Iterators.from(data).filter(isEven).map(triple).take(TAKEN).reduce(add, 0),
      'Lazy.js': lazy,
    },
  }),
  flatten: {
    input: () => tree(),
    units: MILLION,
    php: 'flatten',
    contenders: {
      ours: (data) => sum(new spl.RecursiveIteratorIterator(new spl.RecursiveArrayIterator(data))),
      generators: (data) => sum(flatten(data)),
      'Lazy.js': (data) => Lazy(data).flatten().reduce(add, 0),
    },
  },
  'directory walk': {
    input: () => 'node_modules',
    get units() {
      return new fdir().crawl('node_modules').sync().length;
    },
    php: 'walk',
    contenders: {
      ours: (root) => {
        const files = new spl.RecursiveIteratorIterator(
          new RecursiveDirectoryIterator(root, RecursiveDirectoryIterator.SKIP_DOTS),
        );
        let total = 0;
        for (const file of files) total += file.getPathname().length;
        return total;
      },
      fdir: (root) =>
        new fdir()
          .withBasePath()
          .crawl(root)
          .sync()
          .reduce((total, path) => total + path.length, 0),
    },
  },
  ...HEAPS,
  ...QUEUES,
  ...READING,
  ...WRITING,
  'short chain': {
    input: () => integers(10),
    units: 20_000,
    contenders: Object.fromEntries(
      Object.entries({ ours: (data) => decorated(data, 4), ...peers(4) }).map(([name, run]) => [name, repeated(run)]),
    ),
  },
  'short fluent chain': {
    input: () => integers(10),
    units: 20_000,
    contenders: {
      ours: repeated((data) => sum(spl.Iterators.from(data).filter(isEven).map(triple).take(4))),
      iterare: repeated(peers(4).iterare),
      'Lazy.js': repeated(peers(4)['Lazy.js']),
    },
  },
  'user source, mixed': {
    ...million,
    mixed: true,
    contenders: { ours: () => decorated(new Count()), iterare: () => iterare(nativeCount()) },
  },
  'append, mixed': {
    ...million,
    mixed: true,
    input: () => integers(MILLION / 2),
    contenders: {
      ours: (data) => {
        const all = new spl.AppendIterator();
        all.append(data);
        all.append(data);
        return sum(all);
      },
      iterare: (data) => sum(iterate(data).concat(data)),
      'iter-ops': (data) => sum(ops.pipe(data, ops.concat(data))),
    },
  },
  'multiple, mixed': {
    ...million,
    mixed: true,
    contenders: {
      ours: (data) => {
        const rows = new spl.MultipleIterator();
        rows.attachIterator(data);
        rows.attachIterator(data);
        return sumOfFirsts(rows);
      },
      'iter-ops': (data) => sumOfFirsts(ops.pipe(data, ops.zip(data))),
      IxJS: (data) => sumOfFirsts(ix.zip(data, data)),
    },
  },
  'caching, mixed': {
    ...million,
    mixed: true,
    php: 'caching',
    contenders: { ours: (data) => sum(new spl.CachingIterator(data, 0)), generators: (data) => sum(oneAhead(data)) },
  },
  'unique, mixed': {
    ...million,
    mixed: true,
    input: () => integers(MILLION).map((n) => n % 10_007),
    contenders: {
      ours: (data) => sum(new spl.UniqueIteratorIterator(data)),
      'iter-ops': (data) => sum(ops.pipe(data, ops.distinct())),
    },
  },
  'windows, mixed': {
    ...million,
    mixed: true,
    contenders: {
      ours: (data) => sumOfFirsts(new spl.SlidingWindowIteratorIterator(data, 4)),
      generators: (data) => sumOfFirsts(windows(data, 4)),
    },
  },
  ...ASYNC,
  ...ASYNC_READING,
  ...ASYNC_WRITING,
  ...ASYNC_WALKING,
};

function* oneAhead(source) {
  let held;
  let holding = false;
  for (const value of source) {
    if (holding) yield held;
    held = value;
    holding = true;
  }
  if (holding) yield held;
}

function* windows(source, size) {
  const window = [];
  for (const value of source) {
    if (window.push(value) > size) window.shift();
    if (window.length === size) yield window.slice();
  }
}
