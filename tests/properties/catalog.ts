// Every class that wraps a source. The suites in this folder run over the whole table: add a row for a new class.

import * as spl from 'spl-iterators';
import {
  Aggregate,
  CountableFilter,
  CountableUntil,
  EveryOther,
  Filter,
  isKept,
  Numbered,
  STOP,
  Until,
  WithoutHeader,
} from './subclasses';

export interface Row {
  wrap: (source: any) => any;
  /** The values that it yields, worked out on a plain array. */
  model?: (values: any[]) => any[];
  /** The values that it yields before the error of a source that fails after `values`; by default, its model's. */
  beforeError?: (values: any[]) => any[];
  /** Whether it ends within `values`, and asks for nothing after them. */
  stops?: (values: any[]) => boolean;
  /** It calls its source's `next()` for one element more than it needs, as in PHP. */
  overreads?: true;
  /** Its model holds only for values that are not arrays or strings of digits. */
  plainValues?: true;
  /** It is a user's subclass that overrides more than `accept()`. */
  subclass?: true;
  /** How many elements of 0, 1, 2, … it reads to yield its first two. `Infinity` means the whole input. */
  reads?: number;
  /** How many it reads at construction, as in PHP. */
  eager?: number;
  /** What a second loop over a one-shot source does; by default it throws. These classes keep their source open. */
  again?: 'replays' | 'goes on';
}

class Boxed extends spl.MappingIterator<unknown> {
  transform(value: unknown) {
    return [value];
  }
}

const LIMIT = 5;
/** A partner for zipping that outlasts every source. */
const MANY = 200;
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

const filtered = { model: (values: any[]) => values.filter(isKept), reads: 3 };
const limited = { model: (values: any[]) => values.slice(0, LIMIT), stops: (values: any[]) => values.length >= LIMIT };
const until = (end: unknown) => ({
  model: (values: any[]) => values.slice(0, [...values, end].indexOf(end)),
  stops: (values: any[]) => values.includes(end),
});
const chunked = {
  model: chunks,
  beforeError: (values: any[]) => chunks(values).filter((chunk) => chunk.length === 3),
  reads: 6,
};
const oneAhead = { reads: 3, overreads: true } as const;
const readsAll = { reads: Infinity, beforeError: () => [] };
const grouped = {
  model: (values: any[]) =>
    [...new Set(values.map(isSmall))].map((group) => values.filter((value) => isSmall(value) === group)),
  ...readsAll,
};
const runs = (values: any[]) => groupsOf(values, (value) => !(value % 2));
const unchanged = (values: any[]) => values;
const tree = (source: any) => new spl.RecursiveClosureIterator(source);
const from = spl.Iterators.from<any>;
const attach = (outer: any, method: string, source: any) => (outer[method](source), outer);

export const CATALOG: Record<string, Row> = {
  IteratorIterator: { wrap: (source) => new spl.IteratorIterator(source) },
  FilterIterator: { wrap: (source) => new Filter(source), ...filtered },
  CallbackFilterIterator: { wrap: (source) => new spl.CallbackFilterIterator(source, isKept), ...filtered },
  LimitIterator: { wrap: (source) => new spl.LimitIterator(source, 0, LIMIT), ...limited, overreads: true },
  AppendIterator: { wrap: (source) => attach(new spl.AppendIterator(), 'append', source), eager: 1 },
  MultipleIterator: {
    wrap: (source) => attach(new spl.MultipleIterator(), 'attachIterator', source),
    model: (values) => values.map((value) => [value]),
  },
  CachingIterator: { wrap: (source) => new spl.CachingIterator(source), ...oneAhead },
  NoRewindIterator: { wrap: (source) => new spl.NoRewindIterator(source), again: 'goes on' },
  RegexIterator: { wrap: (source) => new spl.RegexIterator(source, '/^(?!1$)/'), ...filtered, plainValues: true },
  RecursiveIteratorIterator: { wrap: (source) => new spl.RecursiveIteratorIterator(tree(source)), plainValues: true },
  RecursiveCallbackFilterIterator: {
    wrap: (source) => new spl.RecursiveCallbackFilterIterator(tree(source), isKept),
    ...filtered,
  },
  RecursiveCachingIterator: {
    wrap: (source) => new spl.RecursiveCachingIterator(tree(source)),
    ...oneAhead,
    plainValues: true,
  },
  RecursiveTreeIterator: {
    wrap: (source) => new spl.RecursiveTreeIterator(tree(source), 12),
    ...oneAhead,
    plainValues: true,
  },
  RecursiveClosureIterator: { wrap: tree },

  CountableIteratorIterator: { wrap: (source) => new spl.CountableIteratorIterator(source) },
  IterableIterator: { wrap: (source) => new spl.IterableIterator(source) },
  CountableFilterIterator: { wrap: (source) => new CountableFilter(source), ...filtered },
  CountableIteratorAggregate: {
    wrap: (source) => new Aggregate(spl.isAggregate(source) ? spl.toIterator(source) : source),
    subclass: true,
  },

  'a subclass that ends early': { wrap: (source) => new Until(source), ...until(STOP), subclass: true },
  'a countable subclass that ends early': {
    wrap: (source) => new CountableUntil(source),
    ...until(STOP),
    subclass: true,
  },
  'a subclass with state': {
    wrap: (source) => new Numbered(source),
    model: (values) => values.map((value, index) => [index + 1, value]),
    subclass: true,
  },
  'a filter with state': {
    wrap: (source) => new EveryOther(source),
    model: (values) => values.filter((_, index) => index % 2 === 0),
    reads: 3,
    subclass: true,
  },
  'a subclass that skips a header': {
    wrap: (source) => new WithoutHeader(source),
    model: (values) => values.slice(1),
    reads: 3,
    subclass: true,
  },

  GeneratorRewindableIterator: { wrap: (source) => new spl.GeneratorRewindableIterator(source), again: 'replays' },
  GeneratorCachingIteratorAggregate: {
    wrap: (source) => new spl.GeneratorCachingIteratorAggregate(source),
    again: 'replays',
  },
  IteratorReader: { wrap: (source) => new spl.IteratorReader(source), again: 'goes on' },

  MappingIterator: { wrap: (source) => new Boxed(source), model: (values) => values.map((value) => [value]) },
  ClosureIteratorIterator: {
    wrap: (source) => new spl.ClosureIteratorIterator(source, (value) => [value]),
    model: (values) => values.map((value) => [value]),
  },
  TrimIteratorIterator: {
    wrap: (source) => new spl.TrimIteratorIterator(source),
    plainValues: true,
    model: (values) => values.map((value) => (value === false ? '' : value !== value ? 'NAN' : `${value ?? ''}`)),
  },
  NumericKeysIterator: { wrap: (source) => new spl.NumericKeysIterator(source) },
  ChunkedIteratorAggregate: { wrap: (source) => new spl.ChunkedIteratorAggregate(source, 3), ...chunked },
  SlidingWindowIteratorIterator: {
    wrap: (source) => new spl.SlidingWindowIteratorIterator(source, 3),
    model: windows,
    reads: 4,
  },
  ConsecutiveGroupIterator: {
    wrap: (source) => new spl.ConsecutiveGroupIterator(source, (_, current: any) => current % 2),
    model: runs,
    beforeError: (values) => runs(values).slice(0, -1),
    reads: 5,
  },
  GroupByIteratorIterator: {
    wrap: (source) => new spl.GroupByIteratorIterator(source, isSmall),
    ...grouped,
  },
  UniqueIteratorIterator: {
    wrap: (source) => new spl.UniqueIteratorIterator(source),
    model: (values) => [...new Set(values)],
    plainValues: true,
  },
  LookaheadIterator: { wrap: (source) => new spl.LookaheadIterator(source) },
  BufferIterator: { wrap: (source) => new spl.BufferIterator(source, 2) },
  RepeaterIterator: {
    wrap: (source) => new spl.RepeaterIterator(source, 2),
    model: (values) => [...values, ...values],
    beforeError: unchanged,
    again: 'replays',
  },
  RepeatableIteratorIterator: {
    wrap: (source) => new spl.RepeatableIteratorIterator(source, 12, 3),
    model: (values) => indexes(values.length && 12).map((n) => values[(n + 3) % values.length]),
    beforeError: (values) => values.slice(3),
    stops: (values) => values.length >= 15,
    reads: 5,
    again: 'replays',
  },
  ChainIterableIterator: {
    wrap: (source) => new spl.ChainIterableIterator([], source, ['end']),
    model: (values) => [...values, 'end'],
    beforeError: unchanged,
  },
  ZipIteratorIterator: {
    wrap: (source) => new spl.ZipIteratorIterator(source, indexes(MANY)),
    model: (values) => values.map((value, index) => [value, index]),
  },
  InterleaveIteratorIterator: {
    wrap: (source) => new spl.InterleaveIteratorIterator(source, ['x']),
    model: (values) => [...values.slice(0, 1), 'x', ...values.slice(1)],
    beforeError: (values) => (values.length ? [values[0], 'x', ...values.slice(1)] : []),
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
  'fluent take': { wrap: (source) => from(source).take(LIMIT), ...limited },
  'fluent skip': { wrap: (source) => from(source).skip(2), model: (values) => values.slice(2), reads: 4 },
  'fluent takeWhile': {
    wrap: (source) => from(source).takeWhile((value) => value !== STOP),
    ...until(STOP),
  },
  'fluent skipWhile': {
    wrap: (source) => from(source).skipWhile(isKept),
    model: (values) => values.slice([...values, 1].indexOf(1)),
    reads: 3,
  },
  'fluent chunk': { wrap: (source) => from(source).chunk(3), ...chunked },
  'fluent window': { wrap: (source) => from(source).window(3), model: windows, reads: 4 },
  'fluent unique': {
    wrap: (source) => from(source).unique(),
    model: (values) => [...new Set(values)],
    plainValues: true,
  },
  'fluent concat': {
    wrap: (source) => from([]).concat(source, ['end']),
    model: (values) => [...values, 'end'],
    beforeError: unchanged,
  },
  'fluent zip': {
    wrap: (source) => from(indexes(MANY)).zip(source),
    model: (values) => values.map((value, index) => [index, value]),
  },
  'fluent mapKeys': { wrap: (source) => from(source).mapKeys(String) },
  'fluent flip': { wrap: (source) => from(source).flip().flip() },
  'fluent fromEntries': {
    wrap: (source) => spl.Iterators.fromEntries(from(source).map((value, key): any => [key, value])),
  },
  'fluent scan': {
    wrap: (source) => from(source).scan(([count], value) => [count + 1, value], [0]),
    model: (values) => values.map((value, index) => [index + 1, value]),
  },
  'fluent flatten': {
    wrap: (source) =>
      from(source)
        .map((value) => [[value]])
        .flatten(2),
  },
  'fluent uniqueBy': {
    wrap: (source) => from(source).uniqueBy(String),
    model: (values) => values.filter((value, index) => values.map(String).indexOf(String(value)) === index),
  },
  'fluent groupBy': { wrap: (source) => from(source).groupBy(isSmall), ...grouped },
  'fluent product': {
    wrap: (source) => from(source).product(['x', 'end']),
    model: (values) =>
      values.flatMap((value) => [
        [value, 'x'],
        [value, 'end'],
      ]),
    reads: 1,
  },
  'fluent tee': { wrap: (source) => from(source).pipe((iterator) => from(iterator).tee(1)[0]) },
  'fluent tap': { wrap: (source) => from(source).tap(() => false) },
  'fluent sort': {
    wrap: (source) => from(source).sort((a, b) => +isSmall(b) - +isSmall(a)),
    model: (values) => [...values.filter(isSmall), ...values.filter((value) => !isSmall(value))],
    ...readsAll,
  },
  'fluent pipe': { wrap: (source) => from(source).pipe((iterator) => new Filter(iterator)), ...filtered },
};

export const ROWS = Object.entries(CATALOG).map(([name, row]) => ({
  name,
  model: unchanged,
  beforeError: row.model ?? unchanged,
  reads: 2,
  eager: 0,
  ...row,
}));

export type FullRow = (typeof ROWS)[number];

/** Whether `count()` is the length of a loop. The manual names the three kinds of count that are not. */
export const countsLoop = ({ name, wrap }: FullRow) =>
  spl.isCountable(wrap([])) && !/CachingIterator$|^fluent|Reader/.test(name);
