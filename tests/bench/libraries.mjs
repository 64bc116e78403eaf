// Each library's way to write the same steps. A chain is a list of steps such as ['filter', callback].

import * as ops from 'iter-ops';
import { iterate } from 'iterare';
import Lazy from 'lazy.js';
import * as spl from 'spl-iterators';
import { ix } from './ix.mjs';

export { iterate, ix, Lazy, ops, spl };

export const generators = {
  *filter(source, test) {
    for (const value of source) if (test(value)) yield value;
  },
  *map(source, change) {
    for (const value of source) yield change(value);
  },
  *take(source, count) {
    for (const value of source) {
      yield value;
      if (--count === 0) return;
    }
  },
};

const byMethods = (start) => (source, steps) =>
  steps.reduce((chain, [name, argument]) => chain[name](argument), start(source));

/** A new class at each call. */
function subclassed(source, test) {
  class Custom extends spl.FilterIterator {
    accept() {
      return test(this.current());
    }
  }
  return new Custom(source);
}

const decorate = (source, steps, filter) =>
  steps.reduce((inner, [name, argument]) => {
    if (name === 'filter') return filter(inner, argument);
    return name === 'map'
      ? new spl.ClosureIteratorIterator(inner, argument)
      : new spl.LimitIterator(inner, 0, argument);
  }, source);

const drain = (iterable) => {
  let count = 0;
  for (const value of iterable) count += Number(value !== null);
  return count;
};
const tally = (count) => count + 1;

const RUNNERS = {
  ours: (source, steps) =>
    drain(decorate(source, steps, subclassed)) +
    drain(decorate(source, steps, (inner, test) => new spl.CallbackFilterIterator(inner, test))) +
    byMethods(spl.Iterators.from)(source, steps).reduce(tally, 0),
  iterare: (source, steps) =>
    drain(byMethods(iterate)(source, steps)) + byMethods(iterate)(source, steps).reduce(tally, 0),
  'iter-ops': (source, steps) => drain(ops.pipe(source, ...steps.map(([name, argument]) => ops[name](argument)))),
  IxJS: (source, steps) => drain(ix.from(source).pipe(...steps.map(([name, argument]) => ix[name](argument)))),
  'Lazy.js': (source, steps) => byMethods(Lazy)(source, steps).reduce(tally, 0),
  generators: (source, steps) =>
    drain(steps.reduce((inner, [name, argument]) => generators[name](inner, argument), source)),
  helpers: (source, steps) => drain(byMethods((array) => array.values())(source, steps)),
};

// prettier-ignore
export const OTHER_CHAINS = [
  [['filter', (n) => n % 3 === 0], ['map', (n) => n + 1]],
  [['map', (n) => n * 2], ['filter', (n) => n > 10], ['take', 9000]],
  [['take', 15000], ['filter', (n) => n % 5 !== 0]],
  [['map', (n) => `${n}`], ['filter', (text) => text.length > 2], ['map', (text) => text.length]],
  [['filter', (n) => n > 5], ['filter', (n) => n % 7 !== 0], ['take', 12000]],
  [['map', (n) => ({ n })], ['map', (box) => box.n], ['filter', (n) => n < 19000]],
  [['take', 18000], ['map', (n) => n / 2], ['take', 17000], ['filter', (n) => n !== 4]],
  [['filter', (n) => (n & 4) === 0], ['take', 8000], ['map', (n) => [n]]],
];

/** Makes the process "mixed": eight other chain shapes run first, each with its own callbacks and subclass. */
export function mix(library, source) {
  for (let round = 0; round < 10; round++) for (const steps of OTHER_CHAINS) RUNNERS[library]?.(source, steps);
}
