import type { RowOf } from '../extensions/combining/internal/elements';
import { ZipIteratorIterator } from '../extensions/combining/ZipIteratorIterator';
import { requireSource } from '../core/conversion/internal/toIterator';
import type { Iterator, Source } from '../core/interfaces';
import { ChunkedIteratorAggregate } from '../extensions/grouping/ChunkedIteratorAggregate';
import { firstSight } from '../extensions/grouping/internal/firstSight';
import { GroupByIteratorIterator } from '../extensions/grouping/GroupByIteratorIterator';
import { SlidingWindowIteratorIterator } from '../extensions/grouping/SlidingWindowIteratorIterator';
import { Producer, type Recipe } from '../extensions/internal/Producer';
import { branchOf, sideBySide } from './internal/sharing/branching';
import { type Chain, PLAN } from './internal/Chain';
import { checked, checkedDepth, checkedSize } from './internal/rules/arguments';
import { ChainResults } from './internal/ChainResults';
import { Concatenation } from './internal/steps/Concatenation';
import type { Flat } from './internal/steps/flatness';
import {
  FILTER,
  FLIP,
  MAP,
  MAP_KEYS,
  SCAN,
  SKIP,
  SKIP_WHILE,
  TAKE,
  TAKE_WHILE,
  TAP,
  UNIQUE,
  UNIQUE_BY,
} from './internal/steps/kinds';
import type { Outlets } from './internal/rules/outletTypes';
import { isInOverride, watchOverrides } from './internal/rules/overriding';
import type { StepKind, Steps } from './internal/steps/StepRunner';
import { Piped } from './internal/steps/Piped';
import { piped } from './internal/pipe/piping';
import { Plan } from './internal/steps/Plan';
import { combined, flattened, sorted } from './internal/steps/recipes';
import { outlets } from './internal/sharing/tee';

/**
 * A fluent chain, as {@link Iterators.from} starts it. It is lazy and immutable, is itself a source, and can be run again
 * if its source can. Callbacks get `(value, key)`. Keys are kept, except by the steps that make new
 * elements (`flatMap`, `flatten`, `chunk`, `window`, `zip`, `product`), which are numbered 0, 1, ….
 *
 * A chain may be used twice in one run, as in `c.zip(c.skip(1))`. Where its source has one cursor that the uses can
 * neither copy nor share, the run throws.
 *
 * A result such as `reduce` or `count` is a loop: it uses up a one-shot source, and closes a native one.
 *
 * @example
 * ```ts
 * const large = Iterators.from([1, 2, 3, 4]).map((n) => n * n).filter((n) => n >= 9);
 * console.log(large.toArray(), large.toMap()); // → [ 9, 16 ] Map(2) { 2 => 9, 3 => 16 }
 * ```
 * @category Fluent chains
 */
export class FunctionalIterator<V, K = number> extends ChainResults<V, K> {
  constructor(source: Source<V, K>) {
    super(source);
    if (new.target !== FunctionalIterator) return watchOverrides(this, FunctionalIterator.prototype.getIterator);
  }

  /** Replaces each value with the callback's result. */
  map<R>(callback: (value: V, key: K) => R): FunctionalIterator<R, K> {
    return plus(this, MAP, checked('map: callback', callback));
  }

  /** Replaces each key with the callback's result. */
  mapKeys<L>(callback: (value: V, key: K) => L): FunctionalIterator<V, L> {
    return plus(this, MAP_KEYS, checked('mapKeys: callback', callback));
  }

  /** Swaps each value with its key. */
  flip(): FunctionalIterator<K, V> {
    return plus(this, FLIP);
  }

  /** The result so far of a `reduce()`, at each element. `initial` itself is not among them. */
  scan<R>(callback: (result: R, value: V, key: K) => R, initial: R): FunctionalIterator<R, K> {
    return plus(this, SCAN, [checked('scan: callback', callback), initial]);
  }

  /** Calls the callback for each element as it passes. */
  tap(callback: (value: V, key: K) => void): FunctionalIterator<V, K> {
    return plus(this, TAP, checked('tap: callback', callback));
  }

  /** Keeps the elements that a type guard accepts, and narrows their type. */
  filter<R extends V>(callback: (value: V, key: K) => value is R): FunctionalIterator<R, K>;
  /** Keeps the elements for which the callback is truthy. */
  filter(callback: (value: V, key: K) => unknown): FunctionalIterator<V, K>;
  filter(callback: (value: V, key: K) => unknown): FunctionalIterator<V, K> {
    return plus(this, FILTER, checked('filter: callback', callback));
  }

  /** The first `count` elements. It reads exactly that many. `Infinity` is no limit. */
  take(count: number): FunctionalIterator<V, K> {
    if (checkedSize('take: count', count)) return plus(this, TAKE, count);
    return produced<V, K>(this, 'take', 0, () => () => false);
  }

  /** All but the first `count` elements. Straight after an array or a range it seeks, and does not read them. */
  skip(count: number): FunctionalIterator<V, K> {
    const plan = this[PLAN]();
    checkedSize('skip: count', count);
    return plan.kind === SKIP
      ? chainOf(plan.before!.plus(SKIP, Math.min((plan.argument as number) + count, Number.MAX_SAFE_INTEGER)))
      : plus(this, SKIP, count);
  }

  /** The elements before the first that fails the test. */
  takeWhile(callback: (value: V, key: K) => unknown): FunctionalIterator<V, K> {
    return plus(this, TAKE_WHILE, checked('takeWhile: callback', callback));
  }

  /** The elements from the first that fails the test. */
  skipWhile(callback: (value: V, key: K) => unknown): FunctionalIterator<V, K> {
    return plus(this, SKIP_WHILE, checked('skipWhile: callback', callback));
  }

  /** The first occurrence of each value, by the rules of {@link UniqueIteratorIterator}. */
  unique(strict = true, caseSensitive = true): FunctionalIterator<V, K> {
    // Called only to refuse bad arguments now, and not when the chain runs.
    firstSight(strict, caseSensitive);
    return plus(this, UNIQUE, [strict, caseSensitive]);
  }

  /** The first element for each result of the callback. It holds those results in a `Set`. */
  uniqueBy(callback: (value: V, key: K) => unknown): FunctionalIterator<V, K> {
    return plus(this, UNIQUE_BY, checked('uniqueBy: callback', callback));
  }

  /** Replaces each element with the values of the source that the callback returns. */
  flatMap<R>(callback: (value: V, key: K) => Source<R>): FunctionalIterator<R, number> {
    const mapped = plus(this, MAP, checked('flatMap: callback', callback));
    return produced(mapped, 'flatMap', 1, flattened<R>(1, "flatMap: the callback's result"));
  }

  /**
   * Replaces each element that is a source with its values, down to `depth` levels, which may be `Infinity`. Strings and
   * plain objects stay whole.
   */
  flatten<D extends number = 1>(depth: D = 1 as D): FunctionalIterator<Flat<V, D>, number> {
    checkedDepth(depth);
    return produced(this, 'flatten', depth, flattened<Flat<V, D>>(depth));
  }

  /** Arrays of `size` values, as {@link ChunkedIteratorAggregate} makes them. */
  chunk(size: number): FunctionalIterator<V[], number> {
    checkedSize('chunk: size', size);
    return through(this, 'chunk', size, (iterator) => new ChunkedIteratorAggregate(iterator, size));
  }

  /** Overlapping windows, as {@link SlidingWindowIteratorIterator} makes them. */
  window(size: number): FunctionalIterator<V[], number> {
    checkedSize('window: size', size);
    return through(this, 'window', size, (iterator) => new SlidingWindowIteratorIterator(iterator, size));
  }

  /** The values of each group under its key, as {@link GroupByIteratorIterator} makes them. Each run holds them all. */
  groupBy<G>(callback: (value: V, key: K) => G): FunctionalIterator<V[], G> {
    checked('groupBy: callback', callback);
    return through(this, 'groupBy', callback, (iterator) => new GroupByIteratorIterator(iterator, callback));
  }

  /** A stable sort by value. Each run reads and holds all the elements. */
  sort(compare: (a: V, b: V) => number): FunctionalIterator<V, K> {
    return produced(this, 'sort', checked('sort: compare', compare), sorted<V, K>(compare));
  }

  /** These elements, and then those of the other sources. */
  concat<R = V, L = K>(...sources: Source<R, L>[]): FunctionalIterator<V | R, K | L> {
    // A subclass stays in the chain as it is, since it may have a `close()` of its own.
    const parts = [inputOf(this), ...sources].map((source): Steps =>
      source?.constructor === FunctionalIterator
        ? (source as AnyChain)[PLAN]()
        : new Plan(requireSource(source, 'concat: each source')),
    );
    return chainOf(new Concatenation(parts));
  }

  /** Tuples of one value from this chain and one from each source, up to the shortest. */
  zip<S extends [Source<unknown>, ...Source<unknown>[]]>(...sources: S): FunctionalIterator<[V, ...RowOf<S>], number> {
    checkedSize('zip: the number of other sources', sources.length);
    return chainOf(
      new Piped('zip', null, [inputOf(this), ...sources], (all) => new ZipIteratorIterator(...sideBySide(all))),
    );
  }

  /**
   * Every tuple of one value from this chain and one from each source, with the last changing fastest. Each source is
   * read once in a run, and the values of the others are held.
   */
  product<S extends Source<unknown>[]>(...sources: S): FunctionalIterator<[V, ...RowOf<S>], number> {
    return chainOf(
      new Piped('product', null, [inputOf(this), ...sources], (all) => new Producer(sideBySide(all), combined())),
    );
  }

  /**
   * Independent chains over one pass of this one. Like generators they can each be read once. Only the elements between
   * the slowest and the fastest are held, so `close()` one that you will not read. The last to stop closes the source.
   */
  tee<N extends number = 2>(count?: N): Outlets<FunctionalIterator<V, K>, N>;
  /** The same as a plain array, which is all that an override has to give. */
  tee(count?: number): FunctionalIterator<V, K>[];
  tee(count = 2): FunctionalIterator<V, K>[] {
    return outlets(inputOf(this), checkedSize('tee: count', count)).map((outlet) => chainOf(outlet));
  }

  /** Adds any decorator. The callback is called anew for each run, and gets the source's own iterator if no step is between. */
  pipe<R, L = number>(decorate: (iterator: Iterator<V, K>) => Source<R, L>): FunctionalIterator<R, L> {
    const callback = checked('pipe: decorate', decorate) as (iterator: Iterator<unknown>) => Source<unknown>;
    return through(this, 'pipe', callback, (branch) => piped(branch, callback) as Iterator<R, L>);
  }
}

type AnyChain = Chain<unknown, unknown>;

/** A chain over a source or a plan. The public constructor takes both, but its type admits only a source. */
const chainOf = <V, K>(source: Source<unknown> | Steps): FunctionalIterator<V, K> =>
  new FunctionalIterator(source as Source<V, K>);

/** The chain and one more step that makes at most one element of each. */
export const plus = <V, K>(chain: AnyChain, kind: StepKind, argument?: unknown): FunctionalIterator<V, K> =>
  chainOf(chain[PLAN]().plus(kind, argument));

/** The chain as the source of another. Within its own override of `getIterator()`, that is the chain beneath. */
const inputOf = (chain: AnyChain): Source<unknown> => (isInOverride(chain) ? chainOf(chain[PLAN]()) : chain);

/** The chain under a decorator, which is built anew for each run. `step` and `argument` are only for display. */
function through<V, K, R, L>(
  chain: Chain<V, K>,
  step: string,
  argument: unknown,
  decorate: (iterator: Iterator<V, K>) => Source<R, L>,
): FunctionalIterator<R, L> {
  return chainOf(
    new Piped(step, argument, [inputOf(chain)], ([source]) => decorate(branchOf(source) as Iterator<V, K>)),
  );
}

/** The chain and one more step that is written as a recipe. */
const produced = <R, L>(
  chain: AnyChain,
  step: string,
  argument: unknown,
  recipe: Recipe<R, L, unknown>,
): FunctionalIterator<R, L> => through(chain, step, argument, (iterator) => new Producer([iterator], recipe));
