// filter → map → take over sources that wait, and a map with several calls at once.

import { setTimeout as sleep } from 'node:timers/promises';
import { pMapIterable } from 'p-map';
import * as spl from 'spl-iterators/async';
import * as streaming from 'streaming-iterables';
import { add, integers } from './inputs.mjs';
import { asyncIx as ix } from './ix.mjs';
import { ops, OTHER_CHAINS } from './libraries.mjs';

const SIZE = 20_000;
const PAGE = 100;
const STEPS = [
  ['filter', (n) => n % 2 === 0],
  ['map', (n) => n * 3],
  ['take', SIZE / 2 - 1],
];

const generators = {
  async *filter(source, test) {
    for await (const value of source) if (test(value)) yield value;
  },
  async *map(source, change) {
    for await (const value of source) yield change(value);
  },
  async *take(source, count) {
    for await (const value of source) {
      yield value;
      if (--count === 0) return;
    }
  },
};

const decorators = {
  filter: (source, test) => new spl.AsyncCallbackFilterIterator(source, test),
  map: (source, change) => new spl.AsyncClosureIteratorIterator(source, change),
  take: (source, count) => new spl.AsyncLimitIterator(source, 0, count),
};

const wrapping = (library) => (source, steps) =>
  steps.reduce((inner, [name, argument]) => library[name](inner, argument), source);
const decorated = wrapping(decorators);
const fluent = (source, steps) =>
  steps.reduce((chain, [name, argument]) => chain[name](argument), spl.AsyncIterators.from(source));

/** How each peer builds a chain, and folds one. */
const PEERS = {
  'iter-ops': [
    (source, steps) => ops.pipeAsync(source, ...steps.map(([name, argument]) => ops[name](argument))),
    (chain) => ops.pipeAsync(chain, ops.reduce(add, 0)).first,
  ],
  IxJS: [
    (source, steps) => ix.from(source).pipe(...steps.map(([name, argument]) => ix[name](argument))),
    (chain) => ix.reduce(chain, { callback: add, seed: 0 }),
  ],
  'streaming-iterables': [
    (source, steps) => steps.reduce((inner, [name, argument]) => streaming[name](argument, inner), source),
    (chain) => streaming.reduce(add, 0, chain),
  ],
  generators: [wrapping(generators), sum],
};

async function sum(iterable) {
  let total = 0;
  for await (const value of iterable) total += value;
  return total;
}

async function* oneByOne(values) {
  for (const value of values) yield value;
}

const pagesOf = (values) =>
  Array.from({ length: values.length / PAGE }, (_, page) => values.slice(page * PAGE, (page + 1) * PAGE));
const fetchPage = async (pages, page) => ({ items: pages[page], next: page + 1 < pages.length ? page + 1 : null });
const paged = (pages) => new spl.AsyncPageIterator((page = 0) => fetchPage(pages, page));

async function* pageByPage(pages) {
  for (let page = 0; page !== null;) {
    const { items, next } = await fetchPage(pages, page);
    for (const item of items) yield item;
    page = next;
  }
}

/** Makes the process "mixed": other chain shapes run first, over each kind of source. */
async function mix(contender) {
  const values = integers(1000);
  for (const steps of [...OTHER_CHAINS, ...OTHER_CHAINS]) {
    if (contender === 'ours') {
      for (const source of [() => oneByOne(values), () => paged(pagesOf(values)), () => values]) {
        await sum(decorated(source(), steps));
        await sum(fluent(source(), steps));
        await fluent(source(), steps).reduce((count) => count + 1, 0);
      }
    } else {
      const [build, fold] = PEERS[contender];
      await sum(build(oneByOne(values), steps));
      await fold(build(pageByPage(pagesOf(values)), steps));
    }
  }
}

function workloads(name, input, ours, theirs) {
  const peers = Object.entries(PEERS).map(([peer, how]) => [peer, async (data) => theirs(data, ...how)]);
  const workload = {
    input,
    units: SIZE,
    contenders: { ours: async (data) => ours(data), ...Object.fromEntries(peers) },
  };
  return { [`async ${name}, clean`]: workload, [`async ${name}, mixed`]: { ...workload, prepare: mix } };
}

const values = () => integers(SIZE);
const pages = () => pagesOf(values());
const overGenerator = (data, build) => sum(build(oneByOne(data), STEPS));

/** One call in ten takes 10 ms, and the rest 1 ms. */
const uneven = (n) => sleep(n % 10 === 3 ? 10 : 1, n);

export const ASYNC = {
  ...workloads('decorators over a generator', values, (data) => overGenerator(data, decorated), overGenerator),
  ...workloads('fluent over a generator', values, (data) => overGenerator(data, fluent), overGenerator),
  ...workloads(
    'pages into reduce',
    pages,
    (data) => fluent(paged(data), STEPS).reduce(add, 0),
    (data, build, fold) => fold(build(pageByPage(data), STEPS)),
  ),
  ...workloads(
    'pages under for await',
    pages,
    (data) => sum(fluent(paged(data), STEPS)),
    (data, build) => sum(build(pageByPage(data), STEPS)),
  ),
  'async map, 8 at once': {
    input: () => integers(100),
    units: 100,
    contenders: {
      ours: async (data) => sum(spl.AsyncIterators.from(oneByOne(data)).map(uneven, { concurrency: 8 })),
      'p-map': async (data) => sum(pMapIterable(oneByOne(data), uneven, { concurrency: 8 })),
    },
  },
};
