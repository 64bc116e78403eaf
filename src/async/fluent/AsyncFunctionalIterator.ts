import type { Outlets } from '../../fluent/internal/rules/outletTypes';
import { checked, checkedDepth, checkedSize } from '../../fluent/internal/rules/arguments';
import { NONE } from '../../fluent/internal/rules/folds';
import { watchOverrides } from '../../fluent/internal/rules/overriding';
import { firstSight } from '../../extensions/grouping/internal/firstSight';
import type { BuiltIterator } from '../core/internal/BuiltIterator';
import type { Callback } from '../../core/internal/Cursor';
import type { AsyncCursor } from '../core/internal/AsyncCursor';
import type { AsyncSource, Awaitable } from '../core/interfaces';
import { after } from '../core/internal/Wait';
import { AsyncFilterCursor } from '../decorators/internal/AsyncFilterCursor';
import { AsyncMapCursor } from '../decorators/internal/AsyncMapCursor';
import type { Signal } from './internal/AsyncAbortCursor';
import { type AsyncChain, PLAN } from './internal/AsyncChain';
import { AsyncChainResults } from './internal/AsyncChainResults';
import { concatenation, outlets, partOf, piped, sideBySide } from './internal/combining';
import { chunked, maxWaitOf } from './internal/chunking';
import { type ConcurrencyOptions, poolSettingsOf } from './internal/concurrency';
import { flattening } from './internal/flattening';
import type { AsyncFlat, AsyncRowOf } from './internal/elements';
import type { AsyncPlan } from './internal/AsyncPlan';
import { AsyncPoolCursor } from './internal/AsyncPoolCursor';
import { changed, combined, grouped, sorted, takenWhile, windowed, zipped } from './internal/recipes';
import { AsyncTakeCursor } from './internal/AsyncTakeCursor';

/**
 * A fluent chain, as {@link AsyncIterators.from} starts it. Its steps and results are those of `FunctionalIterator`, and
 * keep keys by the same rules. Any callback may return a promise, and every result is one.
 *
 * @example
 * ```ts
 * const squares = AsyncIterators.from([1, 2, 3, 4]).map(async (n) => n * n, { concurrency: 2 });
 * console.log(await squares.filter((n) => n >= 9).toArray()); // → [ 9, 16 ]
 * ```
 * @category Fluent chains
 */
export class AsyncFunctionalIterator<V, K = number> extends AsyncChainResults<V, K> {
  constructor(source: AsyncSource<V, K>, options?: { signal?: Signal | undefined }) {
    super(source, options);
    if (new.target !== AsyncFunctionalIterator)
      return watchOverrides(this, AsyncFunctionalIterator.prototype.getIterator);
  }

  /**
   * Replaces each value with the callback's result. With a `concurrency` above 1, that many calls run at once. It then
   * reads ahead by at most 8 times as many elements, or 32 if that is more. The results keep their order, unless `ordered`
   * is `false`: then they come as they finish, each with its key.
   */
  map<R>(
    callback: (value: V, key: K) => R,
    options: ConcurrencyOptions & { ordered?: boolean | undefined } = {},
  ): AsyncFunctionalIterator<Awaited<R>, K> {
    const call = checked('map: callback', callback);
    const pool = poolSettingsOf('map', options);
    if (!pool) return mapped(this, 'map', () => call);
    return chainOf(this[PLAN]().plusOwning('map', (source) => new AsyncPoolCursor(source, call, pool)));
  }

  /** Replaces each key with the callback's result. */
  mapKeys<L>(callback: (value: V, key: K) => L): AsyncFunctionalIterator<V, Awaited<L>> {
    const call = checked('mapKeys: callback', callback);
    return plus(this, 'mapKeys', (source) =>
      changed(source, (value, key) => after(call(value, key), (newKey) => [value, newKey])),
    );
  }

  /** Swaps each value with its key. */
  flip(): AsyncFunctionalIterator<K, V> {
    return plus(this, 'flip', (source) => changed(source, (value, key) => [key, value]));
  }

  /** The result so far of a `reduce()`, at each element. `initial` itself is not among them. */
  scan<R>(callback: (result: R, value: V, key: K) => Awaitable<R>, initial: R): AsyncFunctionalIterator<R, K> {
    const call = checked('scan: callback', callback);
    return mapped(this, 'scan', () => {
      let result: unknown = initial;
      return (value, key) => after(call(result, value, key), (next) => (result = next));
    });
  }

  /** Calls the callback for each element as it passes, and waits for it. */
  tap(callback: (value: V, key: K) => unknown): AsyncFunctionalIterator<V, K> {
    const call = checked('tap: callback', callback);
    return mapped(this, 'tap', () => (value, key) => after(call(value, key), () => value));
  }

  /** Keeps the elements that a type guard accepts, and narrows their type. */
  filter<R extends V>(
    callback: (value: V, key: K) => value is R,
    options?: ConcurrencyOptions,
  ): AsyncFunctionalIterator<R, K>;
  /** Keeps the elements for which the callback gives or promises a truthy answer. The options work as for {@link map}. */
  filter(callback: (value: V, key: K) => unknown, options?: ConcurrencyOptions): AsyncFunctionalIterator<V, K>;
  filter(callback: (value: V, key: K) => unknown, options?: ConcurrencyOptions): AsyncFunctionalIterator<V, K> {
    const test = checked('filter: callback', callback);
    const pool = poolSettingsOf('filter', optionsIn(options));
    if (!pool) return filtered(this, 'filter', () => test);
    const judge: Callback = (value, key) => after(test(value, key), (isKept) => (isKept ? value : NONE));
    const judged = this[PLAN]().plusOwning('filter', (source) => new AsyncPoolCursor(source, judge, pool));
    return filtered(chainOf(judged), 'filter', () => (value) => value !== NONE);
  }

  /** The first `count` elements. It reads exactly that many. */
  take(count: number): AsyncFunctionalIterator<V, K> {
    checkedSize('take: count', count);
    return plus(this, 'take', (source) => new AsyncTakeCursor(source, count));
  }

  /** All but the first `count` elements, which are read and dropped. */
  skip(count: number): AsyncFunctionalIterator<V, K> {
    checkedSize('skip: count', count);
    return filtered(this, 'skip', () => {
      let left = count;
      return () => left-- <= 0;
    });
  }

  /** The elements before the first that fails the test. */
  takeWhile(callback: (value: V, key: K) => unknown): AsyncFunctionalIterator<V, K> {
    const test = checked('takeWhile: callback', callback);
    return plus(this, 'takeWhile', (source) => takenWhile(source, test));
  }

  /** The elements from the first that fails the test. */
  skipWhile(callback: (value: V, key: K) => unknown): AsyncFunctionalIterator<V, K> {
    const test = checked('skipWhile: callback', callback);
    return filtered(this, 'skipWhile', () => {
      let hasFailed = false;
      return (value, key) => hasFailed || after(test(value, key), (answer) => (hasFailed = !answer));
    });
  }

  /** The first occurrence of each value, by the rules of `UniqueIteratorIterator`. */
  unique(strict = true, caseSensitive = true): AsyncFunctionalIterator<V, K> {
    return filtered(this, 'unique', firstSight(strict, caseSensitive));
  }

  /** The first element for each result of the callback. It holds those results in a `Set`. */
  uniqueBy(callback: (value: V, key: K) => unknown): AsyncFunctionalIterator<V, K> {
    const identify = checked('uniqueBy: callback', callback);
    return filtered(this, 'uniqueBy', () => {
      const isFirst = firstSight(true, true)();
      return (value, key) => after(identify(value, key), isFirst);
    });
  }

  /** Replaces each element with the values of the source that the callback gives or promises. The options work as for {@link map}. */
  flatMap<R>(
    callback: (value: V, key: K) => Awaitable<AsyncSource<R>>,
    options?: ConcurrencyOptions,
  ): AsyncFunctionalIterator<R, number> {
    const call = checked('flatMap: callback', callback);
    const pool = poolSettingsOf('flatMap', optionsIn(options));
    const map = (source: AsyncCursor): AsyncCursor =>
      pool ? new AsyncPoolCursor(source, call, pool) : new AsyncMapCursor(source, () => call);
    return chainOf(flattening(this[PLAN](), 1, map));
  }

  /** Replaces each element that is a source with its values, down to `depth` levels, which may be `Infinity`. */
  flatten<D extends number = 1>(depth: D = 1 as D): AsyncFunctionalIterator<AsyncFlat<V, D>, number> {
    return chainOf(flattening(this[PLAN](), checkedDepth(depth)));
  }

  /**
   * Arrays of `size` values, the last perhaps shorter. Each comes as soon as it is full, or else `maxWait` milliseconds
   * after its first value.
   */
  chunk(size: number, options?: { maxWait?: number | undefined }): AsyncFunctionalIterator<V[], number> {
    checkedSize('chunk: size', size);
    const maxWait = maxWaitOf(optionsIn(options));
    return chainOf(this[PLAN]().plusOwning('chunk', (source) => chunked(source, size, maxWait)));
  }

  /** Overlapping windows of `size` values; none if the chain is shorter. */
  window(size: number): AsyncFunctionalIterator<V[], number> {
    checkedSize('window: size', size);
    return plus(this, 'window', (source) => windowed(source, size));
  }

  /** The values of each group under its key, in the order first seen. Each run holds them all. */
  groupBy<G>(callback: (value: V, key: K) => G): AsyncFunctionalIterator<V[], Awaited<G>> {
    const groupOf = checked('groupBy: callback', callback);
    return plus(this, 'groupBy', (source) => grouped(source, groupOf));
  }

  /** A stable sort by value. Each run reads and holds all the elements. */
  sort(compare: (a: V, b: V) => Awaitable<number>): AsyncFunctionalIterator<V, K> {
    const call = checked('sort: compare', compare);
    return plus(this, 'sort', (source) => sorted(source, call));
  }

  /** These elements, and then those of the other sources. */
  concat<R = V, L = K>(...sources: AsyncSource<R, L>[]): AsyncFunctionalIterator<V | R, K | L> {
    return chainOf(concatenation(partOf(this), sources));
  }

  /** Tuples of one value from this chain and one from each source, up to the shortest. Each is waited for in turn. */
  zip<S extends [AsyncSource<unknown>, ...AsyncSource<unknown>[]]>(
    ...sources: S
  ): AsyncFunctionalIterator<[V, ...AsyncRowOf<S>], number> {
    checkedSize('zip: the number of other sources', sources.length);
    return chainOf(sideBySide('zip', partOf(this), sources, zipped));
  }

  /** Every tuple of one value from this chain and one from each source. The values of the others are held. */
  product<S extends AsyncSource<unknown>[]>(...sources: S): AsyncFunctionalIterator<[V, ...AsyncRowOf<S>], number> {
    return chainOf(sideBySide('product', partOf(this), sources, combined));
  }

  /**
   * Independent chains over one pass of this one, which may run at the same time. Only the elements between the slowest
   * and the fastest are held, so `close()` one that you will not read. The last to stop closes the source.
   */
  tee<N extends number = 2>(count?: N): Outlets<AsyncFunctionalIterator<V, K>, N>;
  /** The same as a plain array, which is all that an override has to give. */
  tee(count?: number): AsyncFunctionalIterator<V, K>[];
  tee(count = 2): AsyncFunctionalIterator<V, K>[] {
    return outlets(partOf(this), checkedSize('tee: count', count)).map((plan) => chainOf(plan));
  }

  /** Adds any decorator, or an async generator function. The callback is called anew for each run. */
  pipe<R, L = number>(
    decorate: (iterator: BuiltIterator<V, K>) => Awaitable<AsyncSource<R, L>>,
  ): AsyncFunctionalIterator<R, L> {
    checked('pipe: decorate', decorate);
    return chainOf(piped(this[PLAN](), decorate));
  }
}

type AnyAsyncChain = AsyncChain<unknown, unknown>;

/** A chain over a plan. The public constructor takes one, but its type admits only a source. */
const chainOf = <V, K>(plan: AsyncPlan): AsyncFunctionalIterator<V, K> =>
  new AsyncFunctionalIterator(plan as unknown as AsyncSource<V, K>);

/** The chain and one more step, whose `layer` wraps the cursor of the steps so far. */
export const plus = <V, K>(
  chain: AnyAsyncChain,
  step: string,
  layer: (source: AsyncCursor) => AsyncCursor,
): AsyncFunctionalIterator<V, K> => chainOf(chain[PLAN]().plus(step, layer));

// A step with state makes its callback anew for each pass.

const filtered = <V, K>(chain: AnyAsyncChain, step: string, newTest: () => Callback): AsyncFunctionalIterator<V, K> =>
  plus(chain, step, (source) => new AsyncFilterCursor(source, newTest));

const mapped = <V, K>(chain: AnyAsyncChain, step: string, newCallback: () => Callback): AsyncFunctionalIterator<V, K> =>
  plus(chain, step, (source) => new AsyncMapCursor(source, newCallback));

/** Passes over a second argument that is no object, such as the index in `sizes.map(chain.chunk, chain)`. */
function optionsIn<O extends object>(argument: O | undefined): Partial<O> {
  return typeof argument === 'object' && argument ? argument : {};
}
