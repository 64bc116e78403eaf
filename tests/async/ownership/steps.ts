import { Iterators } from 'spl-iterators';
import {
  AsyncAppendIterator,
  AsyncCachingIterator,
  AsyncCallbackFilterIterator,
  AsyncClosureIteratorIterator,
  AsyncCountableIteratorIterator,
  AsyncDecoratorBase,
  AsyncFilterIterator,
  AsyncIteratorIterator,
  AsyncLimitIterator,
  AsyncMultipleIterator,
  AsyncNoRewindIterator,
  AsyncRecursiveClosureIterator,
  AsyncRecursiveIteratorIterator,
} from 'spl-iterators/async';
import { text } from './sources';

/** Makes a callback slow and watched. The model gets one that leaves the callback as it is. */
export type Call = (callback: (...values: any[]) => unknown) => (...values: any[]) => any;

export interface Step {
  name: string;
  /** Whether `build` takes a chain. If not, it takes any source. */
  isFluent?: boolean;
  build(source: any, call: Call): any;
  /** What it makes of these items, and how far it reads them. */
  model(items: Iterable<string>): Iterable<unknown>;
  /** Whether a read or a call may be under way while the loop's body runs. */
  overlaps?: boolean;
  settles?: boolean;
  isUnordered?: boolean;
  /** Whether it may hold elements that a failure of the source discards, as half a chunk is. */
  dropsOnFailure?: boolean;
  /** Whether only `close()` releases the source. */
  keepsOpen?: boolean;
}

const same = (value) => value;
const upper = (value) => text(value).toUpperCase();
const isNotB = (value) => text(value) !== 'b';
const twice = (value) => [text(value), text(value)];
const firstTwo = (items) => Iterators.from(items).take(2);

/** A step whose model is the synchronous step of that name. */
const fluent = (name: string, build: Step['build'], traits: Partial<Step> = {}): Step => ({
  name,
  isFluent: true,
  build,
  model: (items) => build(Iterators.from(items), same),
  ...traits,
});

const CONCURRENT = [
  { concurrency: 3 },
  { concurrency: Infinity },
  { concurrency: 3, settle: true },
  { concurrency: Infinity, settle: true },
];

function concurrent(method: string, callback: (value) => unknown, more: { ordered?: boolean } = {}): Step[] {
  return CONCURRENT.map((options) => ({
    name: `${method} with ${Object.entries({ ...options, ...more }).map((option) => option.join(' '))}`,
    isFluent: true,
    build: (chain, call) => chain[method](call(callback), { ...options, ...more }),
    model: (items) => Iterators.from(items)[method](callback),
    overlaps: true,
    settles: options.settle,
    isUnordered: more.ordered === false,
    dropsOnFailure: more.ordered === false,
  }));
}

async function* relay(source: AsyncIterable<unknown>) {
  for await (const value of source) yield value;
}

function* oneBehind(items: Iterable<string>) {
  const held: string[] = [];
  for (const item of items) if (held.push(item) > 1) yield held.shift();
  yield* held;
}

export function appended(...sources: any[]) {
  const all = new AsyncAppendIterator();
  for (const source of sources) all.append(source);
  return all;
}

export function attached(...sources: any[]) {
  const rows = new AsyncMultipleIterator();
  for (const source of sources) rows.attachIterator(source);
  return rows;
}

export const PLAIN = fluent('from', same);

export const STEPS: Step[] = [
  PLAIN,
  fluent('map', (chain, call) => chain.map(call(upper))),
  fluent('mapKeys', (chain, call) => chain.mapKeys(call(upper))),
  fluent('flip', (chain) => chain.flip().flip()),
  fluent('scan', (chain, call) =>
    chain.scan(
      call((all, value) => all + text(value)),
      '',
    ),
  ),
  fluent('tap', (chain, call) => chain.tap(call(same))),
  fluent('filter', (chain, call) => chain.filter(call(isNotB))),
  fluent('take', (chain) => chain.take(2)),
  fluent('take(Infinity)', (chain) => chain.take(Infinity), { model: same }),
  fluent('skip', (chain) => chain.skip(1)),
  fluent('takeWhile', (chain, call) => chain.takeWhile(call(isNotB))),
  fluent('skipWhile', (chain, call) => chain.skipWhile(call(isNotB))),
  fluent('unique', (chain) => chain.map(text).unique()),
  fluent('uniqueBy', (chain, call) => chain.uniqueBy(call(text))),
  fluent('flatMap', (chain, call) => chain.flatMap(call(twice))),
  fluent('flatten', (chain) => chain.map(twice).flatten()),
  fluent('chunk', (chain) => chain.chunk(3)),
  fluent('chunk with a long maxWait', (chain) => chain.chunk(3, { maxWait: 3_600_000 }), {
    model: (items) => Iterators.from(items).chunk(3),
  }),
  fluent('chunk with a short maxWait', (chain) => chain.chunk(3, { maxWait: 1 }).flatten(), {
    model: same,
    overlaps: true,
    dropsOnFailure: true,
  }),
  fluent('window', (chain) => chain.window(2)),
  fluent('groupBy', (chain, call) => chain.groupBy(call(isNotB))),
  fluent('sort', (chain, call) => chain.sort(call((a, b) => text(a).localeCompare(text(b))))),
  fluent('concat', (chain) => chain.concat(['z'])),
  fluent('zip', (chain) => chain.zip([...'12345678901234567890'])),
  fluent('product', (chain) => chain.product([1, 2])),
  fluent('tee, side by side', (chain) => ((left, right) => left.zip(right))(...(chain.tee() as [any, any])), {
    model: (items) => Iterators.from(items).map(twice),
  }),
  fluent('tee of one', (chain) => chain.tee(1)[0], { model: same }),
  fluent('pipe to a class', (chain) => chain.pipe((inner) => new AsyncLimitIterator(inner, 0, 2)), { model: firstTwo }),
  fluent('pipe to a generator', (chain) => chain.pipe(relay), { model: same }),
  ...concurrent('map', upper),
  ...concurrent('map', upper, { ordered: false }),
  ...concurrent('filter', isNotB),
  ...concurrent('flatMap', twice),

  { name: 'AsyncIteratorIterator', build: (source) => new AsyncIteratorIterator(source), model: same },
  {
    name: 'a subclass with its own next()',
    build: (source) =>
      new (class extends AsyncIteratorIterator<unknown> {
        async next() {
          await super.next();
        }
      })(source),
    model: same,
  },
  { name: 'AsyncAppendIterator', build: (source) => appended(source), model: same },
  { name: 'AsyncCachingIterator', build: (source) => new AsyncCachingIterator(source, 0), model: oneBehind },
  {
    name: 'AsyncCallbackFilterIterator',
    build: (source, call) => new AsyncCallbackFilterIterator(source, call(isNotB)),
    model: (items) => Iterators.from(items).filter(isNotB),
  },
  {
    name: 'AsyncClosureIteratorIterator',
    build: (source, call) => new AsyncClosureIteratorIterator(source, call(upper)),
    model: (items) => Iterators.from(items).map(upper),
  },
  {
    name: 'AsyncCountableIteratorIterator',
    build: (source) => new AsyncCountableIteratorIterator(source),
    model: same,
  },
  {
    name: 'AsyncDecoratorBase',
    build: (source, call) =>
      new (class extends AsyncDecoratorBase<unknown> {
        async current() {
          return call(upper)(await super.current());
        }
      })(source),
    model: (items) => Iterators.from(items).map(upper),
  },
  {
    name: 'AsyncFilterIterator',
    build: (source, call) =>
      new (class extends AsyncFilterIterator<unknown> {
        accept() {
          return call(isNotB)(this.current());
        }
      })(source),
    model: (items) => Iterators.from(items).filter(isNotB),
  },
  { name: 'AsyncLimitIterator', build: (source) => new AsyncLimitIterator(source, 0, 2), model: firstTwo },
  { name: 'AsyncMultipleIterator', build: (source) => attached(source), model: same },
  { name: 'AsyncNoRewindIterator', build: (source) => new AsyncNoRewindIterator(source), model: same, keepsOpen: true },
  { name: 'AsyncRecursiveClosureIterator', build: (source) => new AsyncRecursiveClosureIterator(source), model: same },
  {
    name: 'AsyncRecursiveIteratorIterator',
    build: (source, call) =>
      new AsyncRecursiveIteratorIterator(
        new AsyncRecursiveClosureIterator(
          source,
          call(() => null),
        ),
      ),
    model: same,
  },
];
