// Every class, as the rest of JavaScript meets it: printed, compared, stringified and made reactive.

import { reactive, ref } from '@vue/reactivity';
import assert from 'node:assert';
import { inspect } from 'node:util';
import * as spl from 'spl-iterators';
import * as files from 'spl-iterators/fs';
import { probe } from '../support/sources';
import { type Entries, inTree } from '../support/trees';

const TREE: Entries = [1, 2].map((n) => [`d${n}`, [['a.txt', `line ${n}`]]]);
const inFiles = (test: () => void) => () => inTree(TREE, test);

const keep = () => true;
const same = (value: unknown) => value;
const tree = (n: number) => new spl.RecursiveArrayIterator([n]);
const walk = 'RecursiveArrayIterator(1) [ 1 ]';
const list = 'ArrayIterator(1) [ 1 ]';
const attach = (outer: any, method: string, source: unknown) => (outer[method](source), outer);
function* one(n: number) {
  yield n;
}

/** Makes the abstract methods of a base, under its name. */
function concrete(Base: any, methods: object) {
  const Class = Object.defineProperty(class extends Base {}, 'name', { value: Base.name });
  Object.assign(Class.prototype, methods);
  return Class as any;
}
const filter = (name: string, make: (n: number) => unknown) => {
  const Class = concrete(spl[name], { accept: keep });
  return (n: number) => new Class(make(n));
};

/** How to make an object that depends on `n`, and what the one for 1 prints after its name. Others differ in an argument. */
type Row = [make: (n: number) => any, printed: string, ...others: (() => unknown)[]];

const plain = (name: string): Row => [(n) => new spl[name]([n]), ` { source: ${list} }`];
const withArgument = (name: string, argument: string, value: unknown, other: unknown): Row => [
  (n) => new spl[name]([n], value),
  ` { ${argument}: ${inspect(value)}, source: ${list} }`,
  () => new spl[name]([1], other),
];
const several = (name: string): Row => [(n) => new spl[name]([n], [1]), ` { sources: [ ${list}, ${list} ] }`];
const filled = (Class: any, method: string): Row => [(n) => attach(new Class(), method, n), '(1) [ 1 ]'];
const directory = (name: string, first: string): Row => [(n) => new files[name](`d${n}`), ` '${first}'`];
const Mapping = concrete(spl.MappingIterator, { transform: same });
const Squares = concrete(spl.AbstractGenerator, { resume: () => null });

// prettier-ignore
const TABLE: Record<string, Row> = {
  ArrayIterator: [(n) => new spl.ArrayIterator([n]), '(1) [ 1 ]', () => new spl.ArrayIterator({ a: 1 })],
  RecursiveArrayIterator: [tree, '(1) [ 1 ]'],
  ArrayObject: [(n) => new spl.ArrayObject({ a: n }), "(1) { 'a' => 1 }", () => new spl.ArrayObject({ b: 1 })],
  SplDoublyLinkedList: filled(spl.SplDoublyLinkedList, 'push'),
  SplQueue: filled(spl.SplQueue, 'push'),
  SplStack: filled(spl.SplStack, 'push'),
  SplHeap: filled(concrete(spl.SplHeap, { compare: () => 0 }), 'insert'),
  SplMinHeap: filled(spl.SplMinHeap, 'insert'),
  SplMaxHeap: filled(spl.SplMaxHeap, 'insert'),
  SplPriorityQueue: [(n) => { const queue = new spl.SplPriorityQueue(); queue.insert(n, 5); return queue; }, '(1) [ { data: 1, priority: 5 } ]'],
  SplFixedArray: [(n) => spl.SplFixedArray.fromArray([n]), '(1) [ 1 ]'],
  SplObjectStorage: [(n) => attach(new spl.SplObjectStorage(), 'attach', { n }), '(1) { { n: 1 } => null }'],
  RangeIterator: [(n) => new spl.RangeIterator(n, 9), ' { start: 1, end: 9, step: 1, includeBoundary: false }'],
  CounterIterator: [(n) => new spl.CounterIterator(n, 9), ' { from: 1, to: 9, step: 1 }'],
  CallbackGeneratorIterator: [(n) => new spl.CallbackGeneratorIterator(n > 1 ? keep : same), ' { callback: [Function: same] }'],
  GeneratorIterator: [(n) => new spl.GeneratorIterator(one(n)), " { source: Object [Generator] {} }"],
  GeneratorPlus: [(n) => new spl.GeneratorPlus(() => one(n)), " { source: Object [Generator] {} }"],
  AbstractGenerator: [(n) => Object.assign(new Squares(), { n }), " { n: 1 }"],

  IteratorIterator: plain('IteratorIterator'),
  InfiniteIterator: plain('InfiniteIterator'),
  NoRewindIterator: plain('NoRewindIterator'),
  CountableIteratorIterator: plain('CountableIteratorIterator'),
  IterableIterator: plain('IterableIterator'),
  NumericKeysIterator: plain('NumericKeysIterator'),
  IteratorReader: plain('IteratorReader'),
  MappingIterator: [(n) => new Mapping([n]), ` { source: ${list} }`],
  FilterIterator: [filter('FilterIterator', (n) => [n]), ` { source: ${list} }`],
  CountableFilterIterator: [filter('CountableFilterIterator', (n) => [n]), ` { source: ${list} }`],
  CallbackFilterIterator: withArgument('CallbackFilterIterator', 'callback', keep, same),
  ClosureIteratorIterator: withArgument('ClosureIteratorIterator', 'callback', same, keep),
  ConsecutiveGroupIterator: withArgument('ConsecutiveGroupIterator', 'callback', same, keep),
  GroupByIteratorIterator: withArgument('GroupByIteratorIterator', 'callback', same, keep),
  RecursiveClosureIterator: withArgument('RecursiveClosureIterator', 'callback', same, keep),
  TrimIteratorIterator: withArgument('TrimIteratorIterator', 'characters', '/', '-'),
  CachingIterator: withArgument('CachingIterator', 'flags', 0, 1),
  LookaheadIterator: withArgument('LookaheadIterator', 'history', 2, 3),
  BufferIterator: withArgument('BufferIterator', 'size', 2, 3),
  SlidingWindowIteratorIterator: withArgument('SlidingWindowIteratorIterator', 'size', 1, 2),
  RepeaterIterator: withArgument('RepeaterIterator', 'times', 2, 3),
  LimitIterator: [(n) => new spl.LimitIterator([n], 0, 3), ` { offset: 0, limit: 3, source: ${list} }`, () => new spl.LimitIterator([1], 0, 2)],
  RepeatableIteratorIterator: [(n) => new spl.RepeatableIteratorIterator([n], 2), ` { limit: 2, offset: 0, source: ${list} }`],
  UniqueIteratorIterator: [(n) => new spl.UniqueIteratorIterator([n]), ` { strict: true, caseSensitive: true, source: ${list} }`],
  RegexIterator: [(n) => new spl.RegexIterator([n], '/./'), ` { pattern: '/./', mode: 0, flags: 0, pregFlags: 0, source: ${list}, replacement: null }`, () => new spl.RegexIterator([1], '/1/')],
  AppendIterator: [(n) => attach(new spl.AppendIterator(), 'append', [n]), ` { sources: [ ${list} ] }`],
  MultipleIterator: [(n) => attach(new spl.MultipleIterator(), 'attachIterator', [n]), ` { flags: 1, sources: [ ${list} ] }`],
  ChainIterableIterator: several('ChainIterableIterator'),
  InterleaveIteratorIterator: several('InterleaveIteratorIterator'),
  ZipIteratorIterator: several('ZipIteratorIterator'),

  ChunkedIteratorAggregate: [(n) => new spl.ChunkedIteratorAggregate([n], 2), ' { size: 2, source: [ 1 ] }', () => new spl.ChunkedIteratorAggregate([1], 3)],
  GeneratorRewindableIterator: [(n) => new spl.GeneratorRewindableIterator([n]), ' { read: [], source: [ 1 ] }'],
  GeneratorCachingIteratorAggregate: [(n) => new spl.GeneratorCachingIteratorAggregate([n]), ' { read: [], source: [ 1 ] }'],
  ClosureFactoryIteratorAggregate: [(n) => new spl.ClosureFactoryIteratorAggregate(n > 1 ? () => [2] : Array), ' { factory: [Function: Array] }'],
  FunctionalIterator: [(n) => spl.Iterators.from([n]).map(same).take(3), " { steps: [ 'map', 'take' ], source: [ 1 ] }", () => spl.Iterators.from([1]).map(same).take(4)],

  RecursiveFilterIterator: [filter('RecursiveFilterIterator', tree), ` { source: ${walk} }`],
  ParentIterator: [(n) => new spl.ParentIterator(tree(n)), ` { source: ${walk} }`],
  RecursiveCallbackFilterIterator: [(n) => new spl.RecursiveCallbackFilterIterator(tree(n), keep), ` { callback: [Function: keep], source: ${walk} }`],
  RecursiveCachingIterator: [(n) => new spl.RecursiveCachingIterator(tree(n)), ` { flags: 1, source: ${walk} }`],
  RecursiveRegexIterator: [(n) => new spl.RecursiveRegexIterator(tree(n), '/./'), ` { pattern: '/./', mode: 0, flags: 0, pregFlags: 0, source: ${walk}, replacement: null }`],
  RecursiveIteratorIterator: [(n) => new spl.RecursiveIteratorIterator(tree(n)), ` { mode: 0, flags: 0, maxDepth: -1, source: ${walk} }`, () => new spl.RecursiveIteratorIterator(tree(1), 1)],
  RecursiveTreeIterator: [(n) => new spl.RecursiveTreeIterator(tree(n)), ` { mode: 1, flags: 8, maxDepth: -1, source: RecursiveCachingIterator { flags: 16, source: ${walk} } }`],

  SplFileInfo: [(n) => new files.SplFileInfo(`d${n}/a.txt`), " 'd1/a.txt'"],
  SplFileObject: [(n) => new files.SplFileObject(`d${n}/a.txt`), " 'd1/a.txt'"],
  SplTempFileObject: [(n) => new files.SplTempFileObject(n), " 'php://temp/maxmemory:1'"],
  DirectoryIterator: directory('DirectoryIterator', 'd1/.'),
  FilesystemIterator: directory('FilesystemIterator', 'd1/a.txt'),
  RecursiveDirectoryIterator: directory('RecursiveDirectoryIterator', 'd1/.'),
  GlobIterator: [(n) => new files.GlobIterator(`d${n}/*`), " 'd1/a.txt'"],
  FileExtensionFilterIterator: [(n) => new files.FileExtensionFilterIterator(new files.FilesystemIterator(`d${n}`), 'txt'), " { extensions: [ '.txt' ], source: FilesystemIterator 'd1/a.txt' }"],
};

/** These hold nothing, or only what a subclass gives them. */
const STATELESS =
  /^(Traversable|IteratorBase|IteratorAggregateBase|Iterators|EmptyIterator|CountableIterator(Aggregate)?)$/;
const ENDLESS = /^(Infinite|CallbackGenerator)Iterator$/;

test('the table has every synchronous class', () => {
  const classes = Object.entries({ ...spl, ...files }).filter(
    ([name, value]: [string, any]) =>
      /^class\b/.test(String(value)) &&
      !(value.prototype instanceof Error) &&
      !STATELESS.test(name) &&
      !name.startsWith('Async'),
  );
  expect(Object.keys(TABLE).sort()).toEqual(classes.map(([name]) => name).sort());
});

const firstFew = (subject: any) =>
  Symbol.iterator in subject ? spl.Iterators.from(subject).take(3).map(String).toArray() : String(subject);

describe.each(Object.entries(TABLE))('%s', (name, [make, printed, ...others]) => {
  it(
    'prints what it is made of, and stays as it was',
    inFiles(() => {
      const subject = make(1);
      expect(inspect(subject, { breakLength: Infinity, compact: 9 })).toBe(name + printed);
      expect(firstFew(subject)).toEqual(firstFew(make(1)));
    }),
  );

  it(
    'is not equal to one that differs',
    inFiles(() => {
      for (const other of [() => make(2), ...others]) {
        assert.notDeepStrictEqual(make(1), other());
        if (!ENDLESS.test(name)) expect(make(1)).not.toEqual(other());
      }
    }),
  );

  it(
    'works within ref() and reactive()',
    inFiles(() => {
      const expected = firstFew(make(1));
      const [held, state] = [ref(make(1)).value, reactive({ subject: make(1) }).subject];
      expect([firstFew(held), firstFew(state)]).toEqual([expected, expected]);
    }),
  );
});

test('printing reads nothing from a source, at any depth', () => {
  const log = probe();
  const chain = spl.Iterators.from(new spl.LookaheadIterator(new spl.GeneratorRewindableIterator(log.source))).chunk(2);
  expect([inspect(chain, { depth: null }), log.reads]).toEqual([
    expect.stringContaining('GeneratorRewindableIterator'),
    0,
  ]);
});

test("a subclass of a bare base is printed and made reactive as its author's own", () => {
  class Team extends spl.IteratorAggregateBase<string> {
    members = ['keeper'];
    getIterator() {
      return this.members;
    }
  }
  const team = new Team();
  expect([inspect(team), reactive(team) === team]).toEqual(["Team { members: [ 'keeper' ] }", false]);
});

describe.each([spl.ArrayIterator, spl.ArrayObject])('%p', (Container: any) => {
  it('equals one with the same elements, however it came by them', () => {
    const built = new Container({ gone: 0 });
    built.offsetUnset('gone');
    built.append(1);
    built.append(2);
    const looped = new Container([1, 2]);
    looped.toArray();
    for (const other of [
      built,
      looped,
      new Container(
        new Map([
          [0, 1],
          [1, 2],
        ]),
      ),
    ]) {
      assert.deepStrictEqual(other, new Container([1, 2]));
      expect(other).toStrictEqual(new Container([1, 2]));
    }
  });

  it('minds the order, and later writes', () => {
    const written = new Container([1]);
    written.offsetSet(0, 2);
    assert.notDeepStrictEqual(written, new Container([1]));
    assert.notDeepStrictEqual(new Container({ a: 1, b: 1 }), new Container({ b: 1, a: 1 }));
  });

  it('prints itself within itself, and the fields of a subclass', () => {
    const looped = Object.assign(new Container(), { label: 'x' });
    looped.append(looped);
    const { name } = Container;
    expect(inspect(looped, { depth: null })).toBe(`${name}(1) [ [Circular ${name}], label: 'x' ]`);
    expect(() => JSON.stringify(looped)).toThrow(/circular structure/);
  });
});

test(
  'the entries of a directory can be compared',
  inFiles(() => {
    const entries = (path: string) => [...new files.DirectoryIterator(path)];
    const first = entries('d1');
    expect(first).toEqual(entries('d1'));
    expect(first).not.toEqual(entries('d2'));
    expect(first[1]).not.toEqual(first[2]);
    expect(first.map(String)).toEqual(['.', '..', 'a.txt']);
  }),
);

test('ranges and finished generators that are alike are equal', () => {
  assert.deepStrictEqual(new spl.RangeIterator(0, 2), new spl.RangeIterator(0, 2));
  expect(new spl.GeneratorIterator(one(1))).toEqual(new spl.GeneratorIterator(one(1)));
});

test('JSON of a list or a storage that holds itself is refused as any cycle is', () => {
  const [list, storage] = [new spl.SplQueue(), new spl.SplObjectStorage()];
  list.push(list);
  storage.attach(storage);
  for (const container of [list, storage]) expect(() => JSON.stringify(container)).toThrow(/circular/);
});

test("a loop's iterator can be disposed of, which closes its source", () => {
  const generator = (function* () {
    yield* [1, 2];
  })();
  for (const loop of [new spl.IteratorIterator(generator).values(), spl.Iterators.from([1, 2]).values()] as any[]) {
    loop.next();
    loop[(Symbol as any).dispose ?? Symbol.for('Symbol.dispose')]();
    expect(loop.next().done).toBe(true);
  }
  expect(generator.next().done).toBe(true);
});
