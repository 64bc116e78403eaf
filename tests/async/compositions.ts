// Random compositions, as data that either hierarchy can build.

import fc from 'fast-check';
import * as spl from 'spl-iterators';
import * as waiting from 'spl-iterators/async';

export interface Node {
  name: string;
  a: number;
  b: number;
  values: number[];
  inputs: Node[];
}

/** What differs between the two runs of a composition. */
export interface Stage {
  isAsync: boolean;
  /** Gives or promises the result of some work. `site` names the call, the same in both runs. */
  answer(site: string, work: () => any): any;
  /** How often `return()` of each native source has been called, or 1 if it has ended by itself. */
  closings: number[];
}

const weigh = (value: any): number =>
  Array.isArray(value) ? value.reduce((sum, item) => sum + weigh(item), 0) : +value;

export const twinOf = ({ isAsync }: Stage, name: string) => (isAsync ? waiting[`Async${name}`] : spl[name]);

/** Runs code that is written once for both hierarchies, with `yield` for `await`. */
export function run<R>(code: Generator<unknown, R, any>, step = code.next()): R | Promise<R> {
  while (!step.done && !(step.value instanceof Promise)) step = code.next(step.value);
  if (step.done) return step.value;
  return (step.value as Promise<unknown>).then(
    (value) => run(code, code.next(value)),
    (error) => run(code, code.throw(error)),
  );
}

function native(stage: Stage, { values, a }: Node, site: string) {
  const id = stage.closings.push(0) - 1;
  const elements = values.map((value, index) => (index === a ? spl.keyed(value, value) : value));
  let index = 0;
  let returns = 0;
  const end = () => void (stage.closings[id] ||= 1);
  const step = () => (index < values.length ? { done: false, value: elements[index++] } : (end(), { done: true }));
  const fail = (error: unknown) => {
    end();
    throw error;
  };
  const next = () => stage.answer(`${site}@${index}`, step);
  const close = () => ((stage.closings[id] = ++returns), { done: true });
  const iterator: any = stage.isAsync
    ? { next: () => (async () => next())().catch(fail), return: async () => close() }
    : {
        next() {
          try {
            return next();
          } catch (error) {
            return fail(error);
          }
        },
        return: close,
      };
  iterator[stage.isAsync ? Symbol.asyncIterator : Symbol.iterator] = () => iterator;
  return iterator;
}

function fiveMethods({ answer }: Stage, { values }: Node, site: string) {
  let index = 0;
  return {
    rewind: () => answer(`${site}@start`, () => void (index = 0)),
    valid: () => answer('', () => index < values.length),
    current: () => answer('', () => values[index]),
    key: () => answer('', () => `k${index}`),
    next: () => answer(`${site}@${index}`, () => void index++),
  };
}

function pages({ answer, isAsync }: Stage, { values, a }: Node, site: string) {
  const fetchPage = (start = 0) =>
    answer(`${site}@${start}`, () => ({
      items: values.slice(start, start + a + 1),
      next: start + a + 1 < values.length ? start + a + 1 : null,
    }));
  if (isAsync) return new waiting.AsyncPageIterator(fetchPage);
  // `AsyncPageIterator` has no twin. This is what the manual says of it.
  let page: any;
  let index = 0;
  const fetchFrom = (start?: number) => {
    page = undefined;
    page = fetchPage(start);
  };
  return new (class extends spl.IteratorBase<number, number> {
    rewind = () => fetchFrom((index = 0));
    valid = () => !!page && index < values.length;
    current = () => values[index];
    key = () => index;
    next = () => void (this.valid() && ++index === page.next && fetchFrom(index));
  })();
}

/** A real generator, with keys of its own and from `yieldFrom`. */
function delegating({ isAsync }: Stage, { values, a, b }: Node) {
  function* inner() {
    for (const value of values.slice(2, 4)) yield value % 2 ? spl.keyed(value, value) : value;
  }
  function* outer() {
    yield* values.slice(0, 1);
    yield* spl.yieldFrom(values.slice(1, 2));
    yield* spl.yieldFrom([inner(), new Map(values.slice(2, 4).map((value) => [value + 10, value])), []][a]);
    yield* values.slice(4);
  }
  async function* relay() {
    yield* outer();
  }
  return isAsync && b ? relay() : outer();
}

function seekable(stage: Stage, { values }: Node, site: string) {
  let index = 0;
  const { answer } = stage;
  return new (class extends twinOf(stage, 'IteratorBase') {
    rewind = () => answer(`${site}@start`, () => void (index = 0));
    valid = () => answer('', () => index < values.length);
    current = () => answer('', () => values[index]);
    key = () => answer('', () => index * 2);
    next = () => answer(`${site}@${index}`, () => void index++);
    seek = (offset: number) => answer(`${site}@seek`, () => void (index = offset));
  })();
}

function filled(container: any, method: string, values: number[]) {
  for (const value of values) container[method](value);
  return container;
}

const SOURCES = {
  delegating,
  seekable,
  arrayIterator: (_: Stage, { values }: Node) => new spl.ArrayIterator(values),
  reader: (_: Stage, { values }: Node) => new spl.IteratorReader(values),
  list: (_: Stage, { values }: Node) => filled(new spl.SplDoublyLinkedList(), 'push', values),
  heap: (_: Stage, { values }: Node) => filled(new spl.SplMinHeap(), 'insert', values),
  array: (_: Stage, { values }: Node) => values,
  map: (_: Stage, { values }: Node) => new Map(values.map((value, index) => [`m${index}`, value])),
  native,
  fiveMethods,
  pages,
  aggregate: (stage: Stage, node: Node, site: string) => ({
    getIterator: () =>
      stage.isAsync ? Promise.resolve(fiveMethods(stage, node, site)) : fiveMethods(stage, node, site),
  }),
};

/** `LimitIterator` without its step past the window, which is a documented difference. */
class QuietLimit extends spl.LimitIterator<unknown> {
  isOver = false;
  constructor(
    source: any,
    private offset: number,
    limit: number,
    private end = offset + limit,
  ) {
    super(source, offset, limit);
  }
  rewind() {
    this.isOver = false;
    // An empty window is refused before anything is read.
    if (this.end === this.offset) this.seek(this.end);
    super.rewind();
  }
  valid() {
    return !this.isOver && super.valid();
  }
  next() {
    if (!(this.isOver = this.getPosition() + 1 >= this.end)) super.next();
  }
}

interface Kit extends Node {
  isAsync: boolean;
  /** The class of this name in the hierarchy at hand. */
  twin(name: string): any;
  from(source: any): any;
  /** A callback that answers at once or later, or fails. */
  call(work: (...args: any[]) => unknown): any;
  test: any;
}

const UNARY: Record<string, (kit: Kit, source: any) => any> = {
  wrap: ({ twin }, source) => new (twin('IteratorIterator'))(source),
  override: ({ twin }, source) =>
    new (class extends twin('IteratorIterator') {
      current() {
        return [super.current(), 1];
      }
      next() {
        return super.next();
      }
    })(...([source] as any as [])),
  ownKeys: ({ twin }, source) =>
    new (class extends twin('IteratorIterator') {
      key() {
        return `${super.key()}!`;
      }
    })(...([source] as any as [])),
  ownValid: ({ twin, a }, source) =>
    new (class extends twin('IteratorIterator') {
      valid() {
        return super.valid() && weigh(super.current()) % 5 !== a;
      }
    })(...([source] as any as [])),
  ownMoves: ({ twin, a }, source) =>
    new (class extends twin('IteratorIterator') {
      rewind() {
        return run(this.andOneMore(super.rewind(), a > 0));
      }
      next() {
        return run(this.andOneMore(super.next(), a < 2));
      }
      *andOneMore(move: unknown, isWanted: boolean) {
        yield move;
        if (isWanted && this.valid()) yield super.next();
      }
    })(...([source] as any as [])),
  ownWrapper({ twin, isAsync }, source) {
    const inner = isAsync ? waiting.toAsyncIterator(source) : spl.toIterator(source);
    return new (class extends twin('IteratorBase') {
      getInnerIterator = () => inner;
      rewind = () => inner.rewind();
      valid = () => inner.valid();
      current = () => inner.current();
      key = () => inner.key();
      next = () => inner.next();
    })();
  },
  ownAccept: ({ twin, test }, source) =>
    new (class extends twin('CallbackFilterIterator') {
      accept() {
        return weigh(this.current()) > 6 || super.accept();
      }
    })(...([source, test] as any as [])),
  ownChain: ({ twin, test }, source) =>
    new (class extends twin('FunctionalIterator') {
      getIterator() {
        return this.filter(test).getIterator();
      }
    })(...([source] as any as [])),
  lookahead: ({ twin }, source) =>
    new (class extends twin('CachingIterator') {
      current() {
        return [super.current(), +this.hasNext()];
      }
    })(...([source, 0] as any as [])),
  subclass: ({ twin, test }, source) =>
    new (class extends twin('FilterIterator') {
      accept() {
        return test(this.current(), this.key());
      }
    })(...([source] as any as [])),
  callbackFilter: ({ twin, test }, source) => new (twin('CallbackFilterIterator'))(source, test),
  limit: ({ isAsync, a, b }, source) => new (isAsync ? waiting.AsyncLimitIterator : QuietLimit)(source, a, b),
  caching: ({ twin }, source) => new (twin('CachingIterator'))(source, 256),
  countable: ({ twin }, source) => new (twin('CountableIteratorIterator'))(source),
  closure: ({ twin, call }, source) =>
    new (twin('ClosureIteratorIterator'))(
      source,
      call((value) => weigh(value) + 1),
    ),
  walk({ twin, call, a, b }, source) {
    const childrenOf = call((value) => (value > 5 ? [value - 4, value - 3] : value === 5 ? [] : null));
    const walk = new (twin('RecursiveIteratorIterator'))(new (twin('RecursiveClosureIterator'))(source, childrenOf), a);
    walk.setMaxDepth(b - 1);
    return walk;
  },
  filter: ({ from, test }, source) => from(source).filter(test),
  mapped: ({ from, call, a }, source) => from(source).map(call((value) => weigh(value) + a)),
  pooled: ({ from, call, a }, source) => from(source).map(call(weigh), { concurrency: a + 2 }),
  mapKeys: ({ from, call }, source) => from(source).mapKeys(call(weigh)),
  flip: ({ from }, source) => from(source).flip(),
  scan: ({ from, call }, source) =>
    from(source).scan(
      call((sum, value) => (sum + weigh(value)) % 9),
      0,
    ),
  tap: ({ from, test }, source) => from(source).tap(test),
  take: ({ from, b }, source) => from(source).take(b),
  skip: ({ from, a }, source) => from(source).tap(Boolean).skip(a),
  takeWhile: ({ from, test }, source) => from(source).takeWhile(test),
  skipWhile: ({ from, test }, source) => from(source).skipWhile(test),
  unique: ({ from }, source) => from(source).unique(),
  uniqueBy: ({ from, test }, source) => from(source).uniqueBy(test),
  flatMap: ({ from, call }, source) => from(source).flatMap(call((value) => Array(weigh(value) % 3 || 0).fill(value))),
  flatten: ({ from, a }, source) => from(source).flatten(a),
  chunk: ({ from, a }, source) => from(source).chunk(a + 1),
  window: ({ from, a }, source) => from(source).window(a + 1),
  groupBy: ({ from, test }, source) => from(source).groupBy(test),
  sort: ({ from, isAsync }, source) =>
    from(source).sort((x: any, y: any) => {
      const order = ((weigh(x) || 0) % 4) - ((weigh(y) || 0) % 4);
      return isAsync && order % 2 ? Promise.resolve(order) : order;
    }),
  pipe: ({ from, twin }, source) => from(source).pipe((inner: any) => new (twin('CachingIterator'))(inner, 0)),
  tee({ from }, source) {
    const [left, right] = from(source).tee();
    return left.zip(right.skip(1));
  },
};

const BINARY: Record<string, (kit: Kit, left: any, right: any) => any> = {
  append({ twin, isAsync }, ...sources) {
    const all = new (twin('AppendIterator'))();
    // The synchronous append() reads at once, which is a documented difference.
    for (const source of sources)
      (isAsync ? all : all.getArrayIterator()).append(isAsync ? source : spl.toIterator(source));
    return all;
  },
  multiple({ twin, a }, ...sources) {
    const rows = new (twin('MultipleIterator'))(a % 2);
    for (const source of sources) rows.attachIterator(source, null, 0);
    return rows;
  },
  concat: ({ from }, left, right) => from(left).concat(right),
  zip: ({ from }, left, right) => from(left).zip(right),
  product: ({ from }, left, right) => from(left).product(right),
};

export function build(stage: Stage, node: Node, site = 'r'): any {
  const { isAsync } = stage;
  if (!node.inputs.length) return SOURCES[node.name](stage, node, site);
  const twin = (name: string) => twinOf(stage, name);
  const call: Kit['call'] =
    (work) =>
    (...args) =>
      stage.answer(`${site}(${args[0]})`, () => work(...args));
  const test = call((value) => weigh(value) % 3 !== node.a);
  const kit = { ...node, isAsync, twin, from: twin('Iterators').from, call, test };
  const [left, right] = node.inputs.map((input, index) => build(stage, input, site + index));
  return (BINARY[node.name] ?? UNARY[node.name])(kit, left, right);
}

const nodeOf = (table: object, ...inputs: fc.Arbitrary<Node>[]): fc.Arbitrary<Node> =>
  fc.record({
    name: fc.constantFrom(...Object.keys(table)),
    a: fc.nat(2),
    b: fc.nat(4),
    values: inputs.length ? fc.constant([]) : fc.array(fc.nat(9), { maxLength: 7, size: 'max' }),
    inputs: fc.tuple(...inputs),
  }) as fc.Arbitrary<Node>;

export function compositions(depth: number): fc.Arbitrary<Node> {
  if (!depth) return nodeOf(SOURCES);
  const below = compositions(depth - 1);
  return fc.oneof(
    below,
    { weight: 5, arbitrary: nodeOf(UNARY, below) },
    nodeOf(BINARY, below, compositions(Math.min(depth - 1, 1))),
  );
}
