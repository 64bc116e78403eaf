// Plays cases on the library. player.php is its twin.
//
// A spec is a scalar, an array (a list), or one of:
//   { map: [[key, spec]] }                        a keyed array
//   { source: spec }                              data passed as it is here, and in an ArrayIterator in PHP
//   { generator: [step] }                         steps are ['yield', value], ['keyed', key, value] or ['from', spec]
//   { test: salt }, { compare: salt }             callbacks
//   { new: name, args, override, then, as }       an object, of a subclass that logs the methods in `override`
//   { ref: name }                                 the object that was built `as` that name
// An action is [method, ...specs], ['foreach', rounds, [action]], ['sorted', [action]] (a loop whose order is ignored),
// ['on', name, action], ['via', method, action], ['clone', [action]] (played on a clone), or one of the special names in
// `act`.

import * as spl from 'spl-iterators';
import * as fs from 'spl-iterators/fs';
import { type Entries, inTree } from '../support/trees';

export type Action = [string, ...any[]];

export interface Case {
  subject: unknown;
  script: Action[];
  /** The call into user code, counted from 1, that throws. */
  failAt?: number;
  /** Whether each hook, `accept()` and callback records the depth, key, value and inner iterator that it sees. */
  looks?: boolean;
  /** The tree to lay out as the working directory. */
  files?: Entries;
}

let trace: unknown[];
let named: Record<string, unknown>;
let appending: boolean;
let looks: boolean;
let looking: boolean;
let fuel: number;
let failAt: number;

function note(what: string, ...details: unknown[]) {
  if (looking) return;
  trace.push([what, ...details.map(plain)]);
  if (appending) return;
  if (--failAt === 0) throw new spl.DomainException('planned');
  // A walk under CATCH_GET_CHILD retries a next() that throws without end, so nothing throws once the fuel is spent.
  if (--fuel === -1) throw new spl.UnderflowException('out of fuel');
}

/** What user code would see of an iterator at this moment. */
function look(it: any): unknown[] {
  if (!looks || looking || !spl.isIterator(it as unknown) || it instanceof fs.SplFileObject) return [];
  looking = true;
  const inner = it.getInnerIterator?.();
  const seen = [it.getDepth?.()];
  for (const each of inner ? [it, inner] : [it]) {
    for (const method of ['key', 'current']) {
      try {
        seen.push(each[method]());
      } catch (error) {
        seen.push((error as Error).name);
      }
    }
  }
  looking = false;
  return seen;
}

/** Every stand-in for a PHP array becomes a list of pairs. */
function plain(value: any): unknown {
  if (value instanceof fs.SplFileInfo) return `file ${value.getPathname()}`;
  if (typeof value !== 'object' || !value) return value ?? null;
  if (value instanceof spl.Traversable || spl.isIterator(value)) return 'object';
  const entries = Array.isArray(value) || value instanceof Map ? [...value.entries()] : Object.entries(value);
  return entries.map(([key, item]) => [key, plain(item)]);
}

function verdict(value: unknown, salt: number) {
  return ((typeof value === 'number' ? value : typeof value === 'string' ? value.length : 1) + salt) % 3 !== 0;
}

class UserIterator extends spl.IteratorBase<any> {
  index = 0;
  constructor(public pairs: any[][]) {
    super();
  }
  rewind() {
    note('user rewind');
    this.index = 0;
  }
  valid() {
    note('user valid');
    return this.index < this.pairs.length;
  }
  current() {
    note('user current');
    return this.pairs[this.index]?.[1] ?? null;
  }
  key() {
    note('user key');
    return this.pairs[this.index]?.[0] ?? null;
  }
  next() {
    note('user next');
    this.index++;
  }
  toString() {
    return `at ${this.index}`;
  }
}

class UserSeekable extends UserIterator {
  seek(offset: number) {
    note('user seek', offset);
    this.index = offset;
  }
}

class UserTree extends UserIterator {
  hasChildren() {
    note('user hasChildren');
    return Boolean(this.pairs[this.index]?.[1]?.entries);
  }
  getChildren() {
    note('user getChildren');
    const children = this.pairs[this.index]?.[1]?.entries?.();
    if (!children) return null;
    const pairs = [...children];
    if (pairs.length === 3 && fuel >= 0) throw new spl.RangeException('no children');
    return new UserTree(pairs);
  }
}

class UserAggregate extends spl.IteratorAggregateBase<unknown> {
  constructor(public inner: any) {
    super();
  }
  getIterator() {
    note('user getIterator');
    return this.inner;
  }
}

class UserFilter extends spl.FilterIterator<unknown> {
  accept() {
    note('accept', this.current(), this.key(), ...look(this));
    return verdict(this.current(), 0);
  }
}

class UserRecursiveFilter extends spl.RecursiveFilterIterator<unknown> {
  accept() {
    note('accept', this.key(), ...look(this));
    return verdict(this.current(), 0);
  }
}

const classes = {
  ...spl,
  ...fs,
  UserIterator,
  UserSeekable,
  UserTree,
  UserAggregate,
  UserFilter,
  UserRecursiveFilter,
  ForwardingNoRewindIterator: spl.NoRewindIterator,
  SteppingSplFileObject: fs.SplFileObject,
};

function subclass(parent: string, methods: string[]) {
  const Parent = classes[parent];
  const Subclass = class extends Parent {};
  for (const method of methods) {
    Subclass.prototype[method] = function (...args: unknown[]) {
      note(`${parent} ${method}`, ...look(this));
      return Parent.prototype[method].apply(this, args);
    };
  }
  return Subclass as any;
}

function* generate(steps: any[][]): Generator<unknown, number, unknown> {
  for (const [kind, first, second] of steps) {
    try {
      if (kind === 'from') note('resumed', yield* spl.yieldFrom(build(first)));
      else note('resumed', yield kind === 'keyed' ? spl.keyed(first, second) : first);
    } catch (error) {
      if (!(error instanceof spl.LengthException)) throw error;
      note('caught');
      if (steps.length % 2) throw error;
    }
  }
  return steps.length;
}

function build(spec: any): any {
  if (typeof spec !== 'object' || !spec) return spec;
  if (Array.isArray(spec)) return spec.map(build);
  if ('map' in spec) return new Map(build(spec.map));
  if ('source' in spec) return build(spec.source);
  if ('generator' in spec) return new spl.GeneratorIterator(generate(spec.generator));
  if ('ref' in spec) return named[spec.ref];
  if ('test' in spec) return (value, key, it) => (note('callback', value, key, ...look(it)), verdict(value, spec.test));
  if ('compare' in spec) return (a, b) => Number(verdict(a, spec.compare)) - Number(verdict(b, spec.compare));
  const object = new (subclass(spec.new, spec.override ?? []))(...build(spec.args ?? []));
  for (const action of spec.then ?? []) act(object, action);
  if (spec.as) named[spec.as] = object;
  return object;
}

function act(it: any, [name, ...rest]: Action): void {
  if (name === 'foreach') {
    let rounds = rest[0];
    for (const [key, value] of it.entries()) {
      trace.push(['element', plain(key), plain(value)]);
      for (const action of rest[1]) act(it, action);
      if (--rounds <= 0) break;
    }
    return;
  }
  if (name === 'sorted') {
    const rows: string[] = [];
    for (const [key, value] of it.entries()) {
      const mark = trace.length;
      for (const action of rest[0]) act(it, action);
      rows.push(JSON.stringify([typeof key === 'number' ? 0 : key, plain(value), trace.splice(mark)]));
    }
    trace.push(rows.sort());
    return;
  }
  if (name === 'clone') {
    const copy = it.clone();
    for (const action of rest[0]) act(copy, action);
    return;
  }
  if (name === 'on' || name === 'via') return act(name === 'on' ? named[rest[0]] : it[rest[0]](), rest[1]);
  const args = build(rest);
  const special = {
    iteratorToArray: () => spl.iteratorToArray(it, args[0]),
    iteratorCount: () => spl.iteratorCount(it),
    iteratorApply: () => spl.iteratorApply(it, () => (note('applied', ...look(it)), --args[0] > 0)),
    replacement: () => (it.replacement = args[0]),
    throw: () => it.throw(new spl.LengthException()),
    fread: () => Buffer.from(it.fread(args[0])).toString(),
  };
  appending = name === 'append';
  const result = Object.hasOwn(special, name) ? special[name]() : it[name](...args);
  appending = false;
  trace.push([name, plain(result)]);
}

/** Everything that user code sees, up to the first exception or the 400th event. */
export function play(testCase: Case): unknown[] {
  trace = [];
  named = {};
  appending = false;
  looks = testCase.looks ?? false;
  looking = false;
  fuel = 400;
  failAt = testCase.failAt ?? 0;
  const run = () => {
    const it = build(testCase.subject);
    for (const action of testCase.script) act(it, action);
  };
  try {
    if (testCase.files) inTree(testCase.files, run);
    else run();
  } catch (error) {
    // PHP has this class only in name: it throws a plain Exception.
    trace.push(['throws', error instanceof spl.ClosedGeneratorException ? 'Exception' : (error as Error).name]);
  }
  return trace.slice(0, 400);
}
