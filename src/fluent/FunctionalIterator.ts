import { isYes, requireType } from '../core/checks';
import { consume } from '../core/closing';
import type { Iterator, Source } from '../core/interfaces';
import { Reader } from '../core/Reader';
import { INNERS } from '../core/symbols';
import { inTurn, type Sources } from '../extras/ChainIterableIterator';
import { requireSize } from '../extras/checks';
import { ChunkedIteratorAggregate } from '../extras/ChunkedIteratorAggregate';
import { firstSight } from '../extras/firstSight';
import { Producer, type Recipe } from '../extras/Producer';
import { SlidingWindowIteratorIterator } from '../extras/SlidingWindowIteratorIterator';
import { ZipIteratorIterator } from '../extras/ZipIteratorIterator';
import { IteratorAggregateBase } from '../sources/IteratorAggregateBase';
import { closable, open, requireSource, toIterator } from '../sources/toIterator';
import { Piped } from './Piped';
import { flattened, pulled, sorted } from './recipes';
import * as stages from './stages';

const checked = (step: string, callback: unknown): stages.Callback =>
  requireType(step, callback as stages.Callback, 'function');

/**
 * A fluent chain, as {@link Iterators.from} starts it. It is lazy and immutable, is itself a source, and can be run again
 * if its source can. Callbacks get `(value, key)`. Keys are kept, except by `flatMap`, `chunk`, `window` and `zip`, whose
 * new elements are numbered 0, 1, ….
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
  readonly #source: Source<unknown>;
  /** The steps since the source, as one. */
  #stage: stages.Stage | undefined;

  constructor(source: Source<V, K>) {
    super();
    this.#source = requireSource(source);
  }

  getIterator(): Iterator<V, K> {
    const source = toIterator(this.#source);
    return this.#stage ? new Producer([source], pulled<V, K>(this.#stage)) : (source as Iterator<V, K>);
  }

  /** Replaces each value with the callback's result. */
  map<R>(callback: (value: V, key: K) => R): FunctionalIterator<R, K> {
    return this.#then(stages.map(checked('map: callback', callback)));
  }

  /** Keeps the elements that a type guard accepts, and narrows their type. */
  filter<R extends V>(callback: (value: V, key: K) => value is R): FunctionalIterator<R, K>;
  /** Keeps the elements for which the callback is truthy. */
  filter(callback: (value: V, key: K) => unknown): FunctionalIterator<V, K>;
  filter(callback: (value: V, key: K) => unknown): FunctionalIterator<V, K> {
    return this.#then(stages.filter(checked('filter: callback', callback)));
  }

  /** Replaces each element with the values of the source that the callback returns. */
  flatMap<R>(callback: (value: V, key: K) => Source<R>): FunctionalIterator<R, number> {
    return this.#then(stages.map(checked('flatMap: callback', callback))).#produce(flattened<R>());
  }

  /** The first `count` elements. It reads exactly that many. */
  take(count: number): FunctionalIterator<V, K> {
    return requireSize('take: count', count, 0) ? this.#then(stages.take(count)) : this.#produce(() => () => false);
  }

  /** All but the first `count` elements. */
  skip(count: number): FunctionalIterator<V, K> {
    return this.#then(stages.skip(requireSize('skip: count', count, 0)));
  }

  /** The elements before the first that fails the test. */
  takeWhile(callback: (value: V, key: K) => unknown): FunctionalIterator<V, K> {
    return this.#then(stages.takeWhile(checked('takeWhile: callback', callback)));
  }

  /** The elements from the first that fails the test. */
  skipWhile(callback: (value: V, key: K) => unknown): FunctionalIterator<V, K> {
    return this.#then(stages.skipWhile(checked('skipWhile: callback', callback)));
  }

  /** Arrays of `size` values, as {@link ChunkedIteratorAggregate} makes them. */
  chunk(size: number): FunctionalIterator<V[], number> {
    requireSize('chunk: size', size, 1);
    return this.pipe((iterator) => new ChunkedIteratorAggregate(iterator, size));
  }

  /** Overlapping windows, as {@link SlidingWindowIteratorIterator} makes them. */
  window(size: number): FunctionalIterator<V[], number> {
    requireSize('window: size', size, 1);
    return this.pipe((iterator) => new SlidingWindowIteratorIterator(iterator, size));
  }

  /** The first occurrence of each value, by the rules of {@link UniqueIteratorIterator}. */
  unique(strict = true, caseSensitive = true): FunctionalIterator<V, K> {
    const newTest = firstSight(strict, caseSensitive);
    return this.#then((next) => stages.filter(newTest())(next));
  }

  /** These elements, and then those of the other sources. */
  concat<R = V, L = K>(...sources: Source<R, L>[]): FunctionalIterator<V | R, K | L> {
    const chain = (all: Iterator<unknown>[]): Iterator<unknown> => new Producer(all, inTurn(true));
    return new FunctionalIterator(new Piped([this, ...sources], chain) as Source<V | R, K | L>);
  }

  /** Tuples of one value from this chain and one from each source, up to the shortest. */
  zip<T extends [unknown, ...unknown[]]>(...sources: Sources<T>): FunctionalIterator<[V, ...T], number> {
    requireSize('zip: the number of other sources', sources.length, 1);
    return new FunctionalIterator(new Piped([this, ...sources], (all) => new ZipIteratorIterator(...all) as Source<never, number>));
  }

  /** Calls the callback for each element as it passes. */
  tap(callback: (value: V, key: K) => void): FunctionalIterator<V, K> {
    return this.#then(stages.tap(checked('tap: callback', callback)));
  }

  /** A stable sort by value. Each run reads and holds all the elements. */
  sort(compare: (a: V, b: V) => number): FunctionalIterator<V, K> {
    return this.#produce(sorted<V, K>(checked('sort: compare', compare) as typeof compare));
  }

  /** Adds any decorator. The callback is called anew for each run. */
  pipe<R, L = number>(decorate: (iterator: Iterator<V, K>) => Source<R, L>): FunctionalIterator<R, L> {
    checked('pipe: decorate', decorate);
    return new FunctionalIterator(new Piped([this], ([iterator]) => decorate(iterator as Iterator<V, K>)));
  }

  override toArray(): V[] {
    const values: V[] = [];
    this.#run((value) => values.push(value) > 0);
    return values;
  }

  /** The elements by key; a repeated key overwrites. */
  toMap(): Map<K, V> {
    const map = new Map<K, V>();
    this.#run((value, key) => !!map.set(key, value));
    return map;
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
    let started = initial.length > 0;
    let result = initial[0] as V;
    this.#run((value, key) => {
      result = started ? callback(result, value, key) : value;
      return (started = true);
    });
    if (!started) throw new TypeError('reduce: the chain is empty; pass an initial value');
    return result;
  }

  /** Calls the callback for each element. */
  forEach(callback: (value: V, key: K) => void): void {
    this.#then(stages.tap(checked('forEach: callback', callback))).#run(() => true);
  }

  /** Runs the chain, and counts its elements. */
  count(): number {
    let count = 0;
    this.#run(() => ++count > 0);
    return count;
  }

  /** The first value, or `undefined`. */
  first(): V | undefined {
    return this.find(() => true);
  }

  /** The first value that a type guard accepts, or `undefined`. */
  find<R extends V>(callback: (value: V, key: K) => value is R): R | undefined;
  /** The first value that passes the test, or `undefined`. */
  find(callback: (value: V, key: K) => unknown): V | undefined;
  find(callback: (value: V, key: K) => unknown): V | undefined {
    return this.#search('find: callback', callback, true)?.[0];
  }

  /** Whether any element passes the test. It stops at the first that does. */
  some(callback: (value: V, key: K) => unknown): boolean {
    return !!this.#search('some: callback', callback, true);
  }

  /** Whether every element passes the test. It stops at the first that does not. */
  every(callback: (value: V, key: K) => unknown): boolean {
    return !this.#search('every: callback', callback, false);
  }

  /** @internal */
  override [INNERS](): object[] {
    return [closable(this.#source)];
  }

  #then<R = V>(stage: stages.Stage): FunctionalIterator<R, K> {
    const longer = new FunctionalIterator(this.#source as Source<R, K>);
    const before = this.#stage;
    longer.#stage = before ? (next) => before(stage(next)) : stage;
    return longer;
  }

  #produce<R, L>(recipe: Recipe<R, L, V, K>): FunctionalIterator<R, L> {
    return this.pipe((iterator) => new Producer([iterator], recipe));
  }

  #search(who: string, callback: (value: V, key: K) => unknown, answer: boolean): [V] | undefined {
    checked(who, callback);
    let found: [V] | undefined;
    this.#run((value, key) => {
      if (isYes(callback(value, key), who) === answer) found = [value];
      return !found;
    });
    return found;
  }

  #run(last: (value: V, key: K) => boolean): void {
    const sink = this.#stage ? this.#stage(last as stages.Sink) : (last as stages.Sink);
    consume(open(this.#source), (iterator) => {
      for (const reader = new Reader(iterator); reader.read() && sink(reader.value, reader.key); );
    });
  }
}
