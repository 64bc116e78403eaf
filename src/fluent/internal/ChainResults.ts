import { atOnce, isYes } from '../../core/internal/checks';
import { Chain, PLAN } from './Chain';
import { checked, checkedSeparator } from './rules/arguments';
import { add, bestOf, type Fold, fromFirst, NONE, requireReduced } from './rules/folds';
import { FILTER, TAKE } from './steps/kinds';
import { fold, type Steps } from './steps/StepRunner';

/** The results of a fluent chain. Each is a loop: it uses up a one-shot source, and closes a native one. */
export abstract class ChainResults<V, K> extends Chain<V, K> {
  override toArray(): V[] {
    return run(this, (values: V[], value) => (values.push(value), values), []);
  }

  /** The elements by key; a repeated key overwrites. */
  toMap(): Map<K, V> {
    return run(this, (map, value, key) => map.set(key, value), new Map<K, V>());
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
    if (initial.length) return run(this, callback, initial[0] as V);
    return requireReduced(run<V, K, unknown>(this, fromFirst(callback as Fold<unknown>), NONE));
  }

  /** Calls the callback for each element. */
  forEach(callback: (value: V, key: K) => void): void {
    checked('forEach: callback', callback);
    run<V, K, void>(this, (_, value, key) => callback(value, key), undefined);
  }

  /** Runs the chain, and counts its elements. */
  count(): number {
    return run(this, (count) => count + 1, 0);
  }

  /** The first value, or `undefined`. */
  first(): V | undefined {
    return firstOf<V>(this[PLAN]());
  }

  /** The first value that a type guard accepts, or `undefined`. */
  find<R extends V>(callback: (value: V, key: K) => value is R): R | undefined;
  /** The first value that passes the test, or `undefined`. */
  find(callback: (value: V, key: K) => unknown): V | undefined;
  find(callback: (value: V, key: K) => unknown): V | undefined {
    return firstOf<V>(this[PLAN]().plus(FILTER, checked('find: callback', callback)));
  }

  /** Whether any element passes the test. It stops at the first that does. */
  some(callback: (value: V, key: K) => unknown): boolean {
    return hasAny(this[PLAN]().plus(FILTER, checked('some: callback', callback)));
  }

  /** Whether every element passes the test. It stops at the first that does not. */
  every(callback: (value: V, key: K) => unknown): boolean {
    const who = 'every: callback';
    const test = checked(who, callback);
    return !this.some((value, key) => !isYes(test(value, key), who));
  }

  /** Whether there is no element. It reads no further than the first. */
  isEmpty(): boolean {
    return !hasAny(this[PLAN]());
  }

  /** The last value, or `undefined`. */
  last(): V | undefined {
    return run<V, K, V | undefined>(this, (_, value) => value, undefined);
  }

  /** The values as one string, as an array's `join()` makes it. */
  join(separator = ','): string {
    checkedSeparator(separator);
    return this.toArray().join(separator);
  }

  /**
   * The sum of the values; 0 if there are none.
   *
   * @throws `TypeError` for a value that is no number.
   */
  sum(this: Iterable<number>): number {
    return run(this as Chain<number, K>, add, 0);
  }

  /**
   * The least value, the first of several, or `undefined` if there is none. Without a comparison the values must be all
   * numbers, all strings or all dates.
   */
  min(compare?: (a: V, b: V) => number): V | undefined {
    return best(this, 'min', compare);
  }

  /** The greatest value, by the rules of {@link min}. */
  max(compare?: (a: V, b: V) => number): V | undefined {
    return best(this, 'max', compare);
  }
}

const hasAny = (steps: Steps): boolean => fold<boolean>(steps.plus(TAKE, 1), () => true, false);

const firstOf = <V>(steps: Steps): V | undefined =>
  fold<V | undefined>(steps.plus(TAKE, 1), (_, value) => value as V, undefined);

/** Runs the chain, and folds its elements. */
const run = <V, K, R>(chain: Chain<V, K>, callback: (result: R, value: V, key: K) => R, initial: R): R =>
  fold(chain[PLAN](), callback as Fold<R>, initial);

/** The work of `min()` and `max()`. */
function best<V, K>(chain: Chain<V, K>, step: 'min' | 'max', compare?: (a: V, b: V) => number): V | undefined {
  const who = `${step}: compare`;
  const better = bestOf(step, compare, (order, choose) => choose(atOnce(order, who)));
  const result = run<V, K, unknown>(chain, better, NONE) as V;
  return result === NONE ? undefined : result;
}
