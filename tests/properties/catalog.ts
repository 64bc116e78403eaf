// Every class that wraps a source. The suites in this folder run over the whole table: add a row for a new class.

import * as spl from 'spl-iterators';

export interface Row {
  wrap: (source: any) => any;
  /** The values that it yields, worked out on a plain array. */
  model?: (values: any[]) => any[];
  /** How many elements of 0, 1, 2, … it reads to yield its first two. `Infinity` means the whole input. */
  reads?: number;
  /** How many it reads at construction, as in PHP. */
  eager?: number;
  /** What a second loop over a one-shot source does; by default it throws. These classes keep their source open. */
  again?: 'replays' | 'goes on';
}

const isKept = (value: unknown) => value !== 1;
const indexes = (length: number) => Array.from({ length: Math.max(0, length) }, (_, index) => index);
const chunks = (values: any[]) => indexes(Math.ceil(values.length / 3)).map((n) => values.slice(3 * n, 3 * n + 3));
const windows = (values: any[]) => indexes(values.length - 2).map((n) => values.slice(n, n + 3));
const isSmall = (value: any) => value < 2;

function groupsOf(values: any[], startsGroup: (value: any, index: number) => boolean) {
  const groups: any[][] = [];
  values.forEach((value, index) =>
    index && !startsGroup(value, index) ? groups.at(-1)!.push(value) : groups.push([value]),
  );
  return groups;
}

class Filter extends spl.FilterIterator<unknown> {
  accept() {
    return isKept(this.current());
  }
}
class CountableFilter extends spl.CountableFilterIterator<unknown> {
  accept() {
    return isKept(this.current());
  }
}
class Aggregate extends spl.CountableIteratorAggregate<unknown> {
  constructor(private wrapped: any) {
    super();
  }
  getIterator() {
    return this.wrapped;
  }
  close() {
    new spl.ChainIterableIterator(this.wrapped).close();
  }
}

const filtered = { model: (values: any[]) => values.filter(isKept), reads: 3 };
const tree = (source: any) => new spl.RecursiveClosureIterator(source);
const from = spl.Iterators.from<any>;
const attach = (outer: any, method: string, source: any) => (outer[method](source), outer);

export const CATALOG: Record<string, Row> = {
  IteratorIterator: { wrap: (source) => new spl.IteratorIterator(source) },
  FilterIterator: { wrap: (source) => new Filter(source), ...filtered },
  CallbackFilterIterator: { wrap: (source) => new spl.CallbackFilterIterator(source, isKept), ...filtered },
  LimitIterator: { wrap: (source) => new spl.LimitIterator(source, 0, 50) },
  AppendIterator: { wrap: (source) => attach(new spl.AppendIterator(), 'append', source), eager: 1 },
  MultipleIterator: {
    wrap: (source) => attach(new spl.MultipleIterator(), 'attachIterator', source),
    model: (values) => values.map((value) => [value]),
  },
  CachingIterator: { wrap: (source) => new spl.CachingIterator(source), reads: 3 },
  NoRewindIterator: { wrap: (source) => new spl.NoRewindIterator(source), again: 'goes on' },
  RegexIterator: { wrap: (source) => new spl.RegexIterator(source, '/^(?!1$)/'), ...filtered },
  RecursiveIteratorIterator: { wrap: (source) => new spl.RecursiveIteratorIterator(tree(source)) },
  RecursiveCallbackFilterIterator: {
    wrap: (source) => new spl.RecursiveCallbackFilterIterator(tree(source), isKept),
    ...filtered,
  },
  RecursiveCachingIterator: { wrap: (source) => new spl.RecursiveCachingIterator(tree(source)), reads: 3 },
  RecursiveTreeIterator: { wrap: (source) => new spl.RecursiveTreeIterator(tree(source), 12), reads: 3 },
  RecursiveClosureIterator: { wrap: tree },

  CountableIteratorIterator: { wrap: (source) => new spl.CountableIteratorIterator(source) },
  IterableIterator: { wrap: (source) => new spl.IterableIterator(source) },
  CountableFilterIterator: { wrap: (source) => new CountableFilter(source), ...filtered },
  CountableIteratorAggregate: {
    wrap: (source) => new Aggregate(spl.isAggregate(source) ? spl.toIterator(source) : source),
  },

  GeneratorRewindableIterator: { wrap: (source) => new spl.GeneratorRewindableIterator(source), again: 'replays' },
  GeneratorCachingIteratorAggregate: {
    wrap: (source) => new spl.GeneratorCachingIteratorAggregate(source),
    again: 'replays',
  },
  IteratorReader: { wrap: (source) => new spl.IteratorReader(source), again: 'goes on' },

  ClosureIteratorIterator: {
    wrap: (source) => new spl.ClosureIteratorIterator(source, (value) => [value]),
    model: (values) => values.map((value) => [value]),
  },
  TrimIteratorIterator: {
    wrap: (source) => new spl.TrimIteratorIterator(source),
    model: (values) => values.map((value) => (value === false ? '' : value !== value ? 'NAN' : `${value ?? ''}`)),
  },
  NumericKeysIterator: { wrap: (source) => new spl.NumericKeysIterator(source) },
  ChunkedIteratorAggregate: { wrap: (source) => new spl.ChunkedIteratorAggregate(source, 3), model: chunks, reads: 6 },
  SlidingWindowIteratorIterator: {
    wrap: (source) => new spl.SlidingWindowIteratorIterator(source, 3),
    model: windows,
    reads: 4,
  },
  ConsecutiveGroupIterator: {
    wrap: (source) => new spl.ConsecutiveGroupIterator(source, (_, current: any) => current % 2),
    model: (values) => groupsOf(values, (value) => !(value % 2)),
    reads: 5,
  },
  GroupByIteratorIterator: {
    wrap: (source) => new spl.GroupByIteratorIterator(source, isSmall),
    model: (values) =>
      [...new Set(values.map(isSmall))].map((group) => values.filter((value) => isSmall(value) === group)),
    reads: Infinity,
  },
  UniqueIteratorIterator: {
    wrap: (source) => new spl.UniqueIteratorIterator(source),
    model: (values) => [...new Set(values)],
  },
  LookaheadIterator: { wrap: (source) => new spl.LookaheadIterator(source) },
  BufferIterator: { wrap: (source) => new spl.BufferIterator(source, 2) },
  RepeaterIterator: {
    wrap: (source) => new spl.RepeaterIterator(source, 2),
    model: (values) => [...values, ...values],
    again: 'replays',
  },
  RepeatableIteratorIterator: {
    wrap: (source) => new spl.RepeatableIteratorIterator(source, 12, 3),
    model: (values) => indexes(values.length && 12).map((n) => values[(n + 3) % values.length]),
    reads: 5,
    again: 'replays',
  },
  ChainIterableIterator: {
    wrap: (source) => new spl.ChainIterableIterator([], source, ['end']),
    model: (values) => [...values, 'end'],
  },
  ZipIteratorIterator: {
    wrap: (source) => new spl.ZipIteratorIterator(source, indexes(50)),
    model: (values) => values.map((value, index) => [value, index]),
  },
  InterleaveIteratorIterator: {
    wrap: (source) => new spl.InterleaveIteratorIterator(source, ['x']),
    model: (values) => [...values.slice(0, 1), 'x', ...values.slice(1)],
    reads: 1,
  },

  'fluent from': { wrap: from },
  'fluent map': {
    wrap: (source) => from(source).map((value) => [value]),
    model: (values) => values.map((value) => [value]),
  },
  'fluent filter': { wrap: (source) => from(source).filter(isKept), ...filtered },
  'fluent flatMap': {
    wrap: (source) => from(source).flatMap((value) => (isKept(value) ? [value, value] : [])),
    model: (values) => values.filter(isKept).flatMap((value) => [value, value]),
    reads: 1,
  },
  'fluent take': { wrap: (source) => from(source).take(50) },
  'fluent skip': { wrap: (source) => from(source).skip(2), model: (values) => values.slice(2), reads: 4 },
  'fluent takeWhile': {
    wrap: (source) => from(source).takeWhile((value) => value !== null),
    model: (values) => values.slice(0, [...values, null].indexOf(null)),
  },
  'fluent skipWhile': {
    wrap: (source) => from(source).skipWhile(isKept),
    model: (values) => values.slice([...values, 1].indexOf(1)),
    reads: 3,
  },
  'fluent chunk': { wrap: (source) => from(source).chunk(3), model: chunks, reads: 6 },
  'fluent window': { wrap: (source) => from(source).window(3), model: windows, reads: 4 },
  'fluent unique': { wrap: (source) => from(source).unique(), model: (values) => [...new Set(values)] },
  'fluent concat': { wrap: (source) => from([]).concat(source, ['end']), model: (values) => [...values, 'end'] },
  'fluent zip': {
    wrap: (source) => from(indexes(50)).zip(source),
    model: (values) => values.map((value, index) => [index, value]),
  },
  'fluent tap': { wrap: (source) => from(source).tap(() => false) },
  'fluent sort': {
    wrap: (source) => from(source).sort((a, b) => +isSmall(b) - +isSmall(a)),
    model: (values) => [...values.filter(isSmall), ...values.filter((value) => !isSmall(value))],
    reads: Infinity,
  },
  'fluent pipe': { wrap: (source) => from(source).pipe((iterator) => new Filter(iterator)), ...filtered },
};

export const ROWS = Object.entries(CATALOG).map(([name, row]) => ({
  name,
  model: (values: any[]) => values,
  reads: 2,
  eager: 0,
  ...row,
}));
