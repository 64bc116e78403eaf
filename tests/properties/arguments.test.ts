import * as spl from 'spl-iterators';
import { errorOf } from '../support/sources';
import { ROWS } from './catalog';

const BAD_SOURCES: [string, unknown, RegExp][] = [
  ['a string', 'abc', /got "abc"; use \[\.\.\.string]/],
  ['a plain object', { a: 1 }, /Object.*new ArrayIterator/],
  ['a promise', Promise.resolve([]), /Promise.*await/],
  ['an async iterable', (async function* () {})(), /for await/],
  ['half an iterator', { valid: () => true, next() {} }, /lacks rewind, current, key/],
  ['null', null, /got null/],
  ['a number', 3, /got 3/],
  ['a function', function* () {}, /a function; call it/],
];

describe.each(ROWS.filter((row) => row.name !== 'CountableIteratorAggregate'))('$name', ({ name, wrap }) => {
  const takesFactory = /^Generator/.test(name);
  it.each(BAD_SOURCES.slice(0, takesFactory ? -1 : undefined))(
    'refuses %s as its source at once',
    (_, source, message) => {
      expect(errorOf(() => wrap(source))).toMatchObject({ name: 'TypeError', message: expect.stringMatching(message) });
    },
  );
});

const tree = () => new spl.RecursiveArrayIterator([]);
const chain = spl.Iterators.from([1]);

/** Parameters of PHP's classes, each with a value that PHP refuses, if there is one. */
const INTEGERS: [string, (value: any) => unknown, number?][] = [
  ['LimitIterator offset', (value) => new spl.LimitIterator([], value), -1],
  ['LimitIterator limit', (value) => new spl.LimitIterator([], 0, value), -2],
  ['LimitIterator.seek', (value) => new spl.LimitIterator([]).seek(value)],
  ['ArrayIterator flags', (value) => new spl.ArrayIterator([], value)],
  ['ArrayIterator.seek', (value) => new spl.ArrayIterator([]).seek(value)],
  ['ArrayObject flags', (value) => new spl.ArrayObject([], value)],
  ['CachingIterator flags', (value) => new spl.CachingIterator([], value), 3],
  ['MultipleIterator flags', (value) => new spl.MultipleIterator(value)],
  ['RegexIterator mode', (value) => new spl.RegexIterator([], /a/, value), 5],
  ['RegexIterator flags', (value) => new spl.RegexIterator([], /a/, 0, value)],
  ['RecursiveIteratorIterator mode', (value) => new spl.RecursiveIteratorIterator(tree(), value)],
  ['setMaxDepth', (value) => new spl.RecursiveIteratorIterator(tree()).setMaxDepth(value), -2],
  ['setPrefixPart', (value) => new spl.RecursiveTreeIterator(tree()).setPrefixPart(value, ''), 6],
];

describe.each(INTEGERS.map(([name, use, outOfRange]) => ({ name, use, outOfRange })))(
  '$name',
  ({ use, outOfRange }) => {
    it.each([1.5, NaN, Infinity, '1', null])('refuses %p with a TypeError', (value) =>
      expect(() => use(value)).toThrow(TypeError),
    );
    if (outOfRange)
      it('refuses a value out of range', () =>
        expect(errorOf(() => use(outOfRange))).toMatchObject({
          name: 'ValueError',
          message: expect.stringContaining(`got ${outOfRange}`),
        }));
  },
);

/** Sizes and counts of the classes beyond SPL, with the least that each takes. */
const SIZES: [string, (value: any) => unknown, number][] = [
  ['ChunkedIteratorAggregate', (value) => new spl.ChunkedIteratorAggregate([], value), 1],
  ['SlidingWindowIteratorIterator', (value) => new spl.SlidingWindowIteratorIterator([], value), 1],
  ['BufferIterator', (value) => new spl.BufferIterator([], value), 1],
  ['LookaheadIterator', (value) => new spl.LookaheadIterator([], value), 0],
  ['lookAhead', (value) => new spl.LookaheadIterator([]).lookAhead(value), 1],
  ['lookBehind', (value) => new spl.LookaheadIterator([]).lookBehind(value), 1],
  ['RepeaterIterator', (value) => new spl.RepeaterIterator([], value), 0],
  ['RepeatableIteratorIterator: limit', (value) => new spl.RepeatableIteratorIterator([], value), -1],
  ['RepeatableIteratorIterator: offset', (value) => new spl.RepeatableIteratorIterator([], 1, value), 0],
  ['take', (value) => chain.take(value), 0],
  ['skip', (value) => chain.skip(value), 0],
  ['chunk', (value) => chain.chunk(value), 1],
  ['window', (value) => chain.window(value), 1],
];

test.each(SIZES)('%s checks its size', (name, use, least) => {
  use(least);
  for (const value of [least - 1, 1.5, NaN]) {
    expect(errorOf(() => use(value))).toMatchObject({
      name: 'InvalidArgumentException',
      message: expect.stringMatching(`${name}.*got ${value}`),
    });
  }
  expect(() => use('2')).toThrow(TypeError);
});

const CALLBACKS: [string, (value: any) => unknown][] = [
  ...[
    'CallbackFilterIterator',
    'ClosureIteratorIterator',
    'ConsecutiveGroupIterator',
    'GroupByIteratorIterator',
    'RecursiveClosureIterator',
  ].map((name): [string, any] => [name, (value) => new spl[name]([], value)]),
  ...['CallbackGeneratorIterator', 'ClosureFactoryIteratorAggregate', 'GeneratorPlus'].map((name): [string, any] => [
    name,
    (value) => new spl[name](value),
  ]),
  ...[
    'map',
    'filter',
    'flatMap',
    'mapKeys',
    'scan',
    'uniqueBy',
    'groupBy',
    'min',
    'max',
    'takeWhile',
    'skipWhile',
    'tap',
    'sort',
    'pipe',
    'reduce',
    'forEach',
    'find',
    'some',
    'every',
  ].map((name): [string, any] => [name, (value) => chain[name](value)]),
  ['RepeaterIterator', (value) => new spl.RepeaterIterator([], 1, value)],
  ['iteratorApply', (value) => spl.iteratorApply([], value)],
  ['ArrayIterator.uasort', (value) => new spl.ArrayIterator([]).uasort(value)],
];

test.each(CALLBACKS)('%s refuses a callback that is no function', (name, use) =>
  expect(() => use('strlen')).toThrow(new RegExp(`^${name}.*a function, got "strlen"`)),
);

const later = async () => false;
class Later extends spl.FilterIterator<number> {
  accept = later as any;
}

test.each<[string, () => unknown]>([
  ['accept()', () => [...new Later([1])]],
  ['a filter callback', () => [...new spl.CallbackFilterIterator([1], later)]],
  ['a group callback', () => [...new spl.ConsecutiveGroupIterator([1, 2], later)]],
  ['iteratorApply', () => spl.iteratorApply([1], later)],
  ...['filter', 'takeWhile', 'skipWhile', 'find', 'some', 'every'].map((name): [string, any] => [
    name,
    () => chain[name](later).toArray(),
  ]),
])('a promise from %s is not taken for "yes"', (_, run) => expect(run).toThrow(/must be synchronous, got a promise/));

test.each<[string, () => unknown, string]>([
  ['an array for a walk', () => new spl.RecursiveIteratorIterator([] as any), 'InvalidArgumentException'],
  ['an array for a tree', () => new spl.RecursiveTreeIterator([] as any), 'TypeError'],
  ['an array for a recursive filter', () => new spl.ParentIterator([] as any), 'TypeError'],
  ['a generator for ArrayIterator', () => new spl.ArrayIterator((function* () {})() as any), 'TypeError'],
  ['a string for ArrayObject', () => new spl.ArrayObject('abc' as any), 'TypeError'],
  ['a foreign iterator class', () => new spl.ArrayObject([], 0, spl.EmptyIterator as any), 'TypeError'],
  ['a generator function for GeneratorIterator', () => new spl.GeneratorIterator(function* () {} as any), 'TypeError'],
  ['an object as info', () => new spl.MultipleIterator().attachIterator([], {} as any), 'TypeError'],
  ['a number as pattern', () => new spl.RegexIterator([], 1 as any), 'TypeError'],
  ['a string as args', () => spl.iteratorApply([], () => true, 'a' as any), 'TypeError'],
  ['one source to zip', () => new spl.ZipIteratorIterator([1]), 'InvalidArgumentException'],
  ['no source to zip with', () => (chain.zip as any)(), 'InvalidArgumentException'],
])('%s is refused', (_, run, name) => expect(errorOf(run).name).toBe(name));
