import { isYes, requireType } from '../core/checks';
import { releaseAndThrow } from '../core/closing';
import type { Callback } from '../core/Cursor';
import type { Iterator, Source } from '../core/interfaces';
import { INNERS, OPEN } from '../core/symbols';
import { requireSize } from '../core/sizes';
import { ChunkedIteratorAggregate } from '../grouping/ChunkedIteratorAggregate';
import type { RowOf } from '../combining/elements';
import { firstSight } from '../grouping/firstSight';
import { Producer, type Recipe } from '../producing/Producer';
import { SlidingWindowIteratorIterator } from '../grouping/SlidingWindowIteratorIterator';
import { ZipIteratorIterator } from '../combining/ZipIteratorIterator';
import { IteratorAggregateBase } from '../conversion/IteratorAggregateBase';
import { closable, open, requireSource, toIterator } from '../conversion/toIterator';
import { DESCRIBE, type Description, makeShowable, SETTINGS } from '../core/showing';
import { branchOf, closingAlso, FRESH, newBranch, sideBySide, unbranched } from './branching';
import { Concatenation } from './Concatenation';
import { type Kind, Operation, Pass, type Plan, type Stage, type Steps } from './Pass';
import { Piped } from './Piped';
import { flattened, pulled, sorted } from './recipes';

const keep: Callback = (value) => value;

const checked = (step: string, callback: unknown): Callback => requireType(step, callback as Callback, 'function');

/**
 * A fluent chain, as {@link Iterators.from} starts it. It is lazy and immutable, is itself a source, and can be run again
 * if its source can. Callbacks get `(value, key)`. Keys are kept, except by `flatMap`, `chunk`, `window` and `zip`, whose
 * new elements are numbered 0, 1, ….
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
export class FunctionalIterator<V, K = number> extends IteratorAggregateBase<V, K> {
  static {
    makeShowable(this.prototype);
  }

  /** @internal */
  declare readonly [SETTINGS]: { readonly source: Source<unknown>; steps: Steps | undefined };
  /** Whether an override of `getIterator()` is running. The steps that it takes build on the chain beneath it. */
  #inOverride = false;

  constructor(source: Source<V, K>) {
    super();
    this[SETTINGS] = { source: requireSource(source), steps: undefined };
    if (this.getIterator !== BUILT_IN) this.#watchOverride();
  }

  /** The iterator for one run. If a subclass overrides it, every step and result reads what the override gives. */
  getIterator(): Iterator<V, K> {
    if (!this[SETTINGS].steps) return toIterator(this[SETTINGS].source as Source<V, K>);
    return new Producer([branchOf(this[SETTINGS].source)], pulled<V, K>(this[SETTINGS].steps));
  }

  /** Replaces each value with the callback's result. */
  map<R>(callback: (value: V, key: K) => R): FunctionalIterator<R, K> {
    return this.#step('map', checked('map: callback', callback));
  }

  /** Keeps the elements that a type guard accepts, and narrows their type. */
  filter<R extends V>(callback: (value: V, key: K) => value is R): FunctionalIterator<R, K>;
  /** Keeps the elements for which the callback is truthy. */
  filter(callback: (value: V, key: K) => unknown): FunctionalIterator<V, K>;
  filter(callback: (value: V, key: K) => unknown): FunctionalIterator<V, K> {
    return this.#step('filter', checked('filter: callback', callback));
  }

  /** Replaces each element with the values of the source that the callback returns. */
  flatMap<R>(callback: (value: V, key: K) => Source<R>): FunctionalIterator<R, number> {
    return this.#step('map', checked('flatMap: callback', callback)).#produce(flattened<R>());
  }

  /** The first `count` elements. It reads exactly that many. */
  take(count: number): FunctionalIterator<V, K> {
    if (!requireSize('take: count', count, 0)) return this.#produce(() => () => false);
    return this.#then((next) => new Operation('take', keep, next, count));
  }

  /** All but the first `count` elements. */
  skip(count: number): FunctionalIterator<V, K> {
    requireSize('skip: count', count, 0);
    return this.#filterAnew(() => {
      let index = 0;
      return () => index++ >= count;
    });
  }

  /** The elements before the first that fails the test. */
  takeWhile(callback: (value: V, key: K) => unknown): FunctionalIterator<V, K> {
    return this.#step('takeWhile', checked('takeWhile: callback', callback));
  }

  /** The elements from the first that fails the test. */
  skipWhile(callback: (value: V, key: K) => unknown): FunctionalIterator<V, K> {
    const who = 'skipWhile: callback';
    const test = checked(who, callback);
    return this.#filterAnew(() => {
      let skipping = true;
      return (value, key) => !(skipping &&= isYes(test(value, key), who));
    });
  }

  /** Arrays of `size` values, as {@link ChunkedIteratorAggregate} makes them. */
  chunk(size: number): FunctionalIterator<V[], number> {
    requireSize('chunk: size', size, 1);
    return this.#through((iterator) => new ChunkedIteratorAggregate(iterator, size));
  }

  /** Overlapping windows, as {@link SlidingWindowIteratorIterator} makes them. */
  window(size: number): FunctionalIterator<V[], number> {
    requireSize('window: size', size, 1);
    return this.#through((iterator) => new SlidingWindowIteratorIterator(iterator, size));
  }

  /** The first occurrence of each value, by the rules of {@link UniqueIteratorIterator}. */
  unique(strict = true, caseSensitive = true): FunctionalIterator<V, K> {
    return this.#filterAnew(firstSight(strict, caseSensitive));
  }

  /** These elements, and then those of the other sources. */
  concat<R = V, L = K>(...sources: Source<R, L>[]): FunctionalIterator<V | R, K | L> {
    // A subclass stays in the chain as it is, since it may have a `close()` of its own.
    const parts = [this.#input(), ...sources].map((source): Plan =>
      source?.constructor === FunctionalIterator ? (source as FunctionalIterator<unknown>).#plan() : { source },
    );
    return new FunctionalIterator(new Concatenation(parts) as Source<unknown> as Source<V | R, K | L>);
  }

  /** Tuples of one value from this chain and one from each source, up to the shortest. */
  zip<S extends [Source<unknown>, ...Source<unknown>[]]>(...sources: S): FunctionalIterator<[V, ...RowOf<S>], number> {
    requireSize('zip: the number of other sources', sources.length, 1);
    return new FunctionalIterator(
      new Piped(
        [this.#input(), ...sources],
        (sides) => new ZipIteratorIterator(...sideBySide(sides)) as Source<never, number>,
      ),
    );
  }

  /** Calls the callback for each element as it passes. */
  tap(callback: (value: V, key: K) => void): FunctionalIterator<V, K> {
    const look = checked('tap: callback', callback);
    return this.#step('map', (value, key) => (look(value, key), value));
  }

  /** A stable sort by value. Each run reads and holds all the elements. */
  sort(compare: (a: V, b: V) => number): FunctionalIterator<V, K> {
    return this.#produce(sorted<V, K>(checked('sort: compare', compare) as typeof compare));
  }

  /** Adds any decorator. The callback is called anew for each run. */
  pipe<R, L = number>(decorate: (iterator: Iterator<V, K>) => Source<R, L>): FunctionalIterator<R, L> {
    checked('pipe: decorate', decorate);
    return this.#through((branch) => {
      const input = unbranched(branch);
      try {
        return closingAlso(toIterator(decorate(input)), input) as Iterator<R, L>;
      } catch (error) {
        releaseAndThrow(input, error);
      }
    });
  }

  override toArray(): V[] {
    return this.#fold((values: V[], value) => (values.push(value), values), []);
  }

  /** The elements by key; a repeated key overwrites. */
  toMap(): Map<K, V> {
    return this.#fold((map, value, key) => map.set(key, value), new Map<K, V>());
  }

  /**
   * Folds the values into one, starting from the first.
   *
   * @throws `TypeError` if there is none.
   */
  reduce(callback: (result: V, value: V, key: K) => V): V;
  /** Folds the values into one, starting from `initial`. */
  reduce<R>(callback: (result: R, value: V, key: K) => R, initial: R): R;
  reduce(callback: (result: V, value: V, key: K) => V, ...initial: [V?]): unknown {
    checked('reduce: callback', callback);
    if (initial.length) return this.#fold(callback, initial[0] as V);
    const none = {} as V;
    const result = this.#fold((soFar, value, key) => (soFar === none ? value : callback(soFar, value, key)), none);
    if (result === none) throw new TypeError('reduce: the chain is empty; pass an initial value');
    return result;
  }

  /** Calls the callback for each element. */
  forEach(callback: (value: V, key: K) => void): void {
    checked('forEach: callback', callback);
    this.#fold<void>((_, value, key) => callback(value, key), undefined);
  }

  /** Runs the chain, and counts its elements. */
  count(): number {
    return this.#fold((count) => count + 1, 0);
  }

  /** The first value, or `undefined`. */
  first(): V | undefined {
    return this.take(1).toArray()[0];
  }

  /** The first value that a type guard accepts, or `undefined`. */
  find<R extends V>(callback: (value: V, key: K) => value is R): R | undefined;
  /** The first value that passes the test, or `undefined`. */
  find(callback: (value: V, key: K) => unknown): V | undefined;
  find(callback: (value: V, key: K) => unknown): V | undefined {
    return this.#step('filter', checked('find: callback', callback)).first();
  }

  /** Whether any element passes the test. It stops at the first that does. */
  some(callback: (value: V, key: K) => unknown): boolean {
    return this.#step('filter', checked('some: callback', callback)).take(1).count() > 0;
  }

  /** Whether every element passes the test. It stops at the first that does not. */
  every(callback: (value: V, key: K) => unknown): boolean {
    const who = 'every: callback';
    const test = checked(who, callback);
    return !this.some((value, key) => !isYes(test(value, key), who));
  }

  /** @internal */
  get [FRESH](): true {
    return true;
  }

  /** @internal */
  override [OPEN](): Iterator<V, K> {
    if (this.getIterator !== BUILT_IN) return newBranch(super[OPEN]()) as Iterator<V, K>;
    return this[SETTINGS].steps ? this.getIterator() : (branchOf(this[SETTINGS].source, open) as Iterator<V, K>);
  }

  /** @internal */
  override [INNERS](): object[] {
    return [closable(this[SETTINGS].source)];
  }

  /** @internal */
  [DESCRIBE](): Description {
    const { source, steps } = this[SETTINGS];
    return { steps: new Pass(steps).kinds, source };
  }

  /** What steps and results build on. */
  #plan(): Plan {
    const isOverridden = this.getIterator !== BUILT_IN && !this.#inOverride;
    return isOverridden ? { source: this } : { source: this[SETTINGS].source, steps: this[SETTINGS].steps };
  }

  /** This chain, as the source of another. */
  #input(): Source<unknown> {
    return this.#inOverride ? new FunctionalIterator(this[SETTINGS].source) : this;
  }

  #watchOverride(): void {
    const override = this.getIterator;
    const value = (): Iterator<V, K> => {
      const was = this.#inOverride;
      this.#inOverride = true;
      try {
        return override.call(this);
      } finally {
        this.#inOverride = was;
      }
    };
    Object.defineProperty(this, 'getIterator', { value, writable: true, configurable: true });
  }

  #step<R = V>(kind: Kind, callback: Callback): FunctionalIterator<R, K> {
    return this.#then((next) => new Operation(kind, callback, next));
  }

  /** A filter whose test has state, and is made anew for each pass. */
  #filterAnew(newTest: () => Callback): FunctionalIterator<V, K> {
    return this.#then((next) => new Operation('filter', newTest(), next));
  }

  #then<R = V>(stage: Stage): FunctionalIterator<R, K> {
    const { source, steps } = this.#plan();
    const longer = new FunctionalIterator(source as Source<R, K>);
    longer[SETTINGS].steps = { last: stage, before: steps };
    return longer;
  }

  #through<R, L>(decorate: (iterator: Iterator<V, K>) => Source<R, L>): FunctionalIterator<R, L> {
    return new FunctionalIterator(
      new Piped([this.#input()], ([source]) => decorate(branchOf(source) as Iterator<V, K>)),
    );
  }

  #produce<R, L>(recipe: Recipe<R, L, V, K>): FunctionalIterator<R, L> {
    return this.#through((iterator) => new Producer([iterator], recipe));
  }

  #fold<R>(callback: (result: R, value: V, key: K) => R, initial: R): R {
    const { source, steps } = this.#plan();
    return new Pass(steps).fold(source, callback as (result: R, value: unknown, key: unknown) => R, initial);
  }
}

const BUILT_IN: unknown = FunctionalIterator.prototype.getIterator;
