import { checked, checkedSeparator } from '../../../fluent/internal/rules/arguments';
import { add, bestOf, type Fold, fromFirst, NONE, requireReduced } from '../../../fluent/internal/rules/folds';
import { type AsyncCursor, pull } from '../../core/internal/AsyncCursor';
import type { Awaitable } from '../../core/interfaces';
import { consume } from '../../core/internal/moves';
import { after } from '../../core/internal/Wait';
import { AsyncFilterCursor } from '../../decorators/internal/AsyncFilterCursor';
import { checkingSignal } from './AsyncAbortCursor';
import { AsyncChain, PLAN } from './AsyncChain';
import { type ConcurrencyOptions, poolSettingsOf } from './concurrency';
import { AsyncFoldCursor } from './AsyncFoldCursor';
import { AsyncPoolCursor } from './AsyncPoolCursor';
import { takenWhile } from './recipes';
import { AsyncTakeCursor } from './AsyncTakeCursor';

/** The results of a fluent chain. Each is a loop: it uses up a one-shot source, and has closed it when it settles. */
export abstract class AsyncChainResults<V, K> extends AsyncChain<V, K> {
  /** The elements by key; a repeated key overwrites. */
  toMap(): Promise<Map<K, V>> {
    return run(this, (map: Map<K, V>, value: V, key: K) => map.set(key, value), new Map<K, V>());
  }

  /**
   * Folds the values into one, starting from the first.
   *
   * @throws `TypeError` if there is none.
   */
  reduce(callback: (result: V, value: V, key: K) => Awaitable<V>): Promise<V>;
  /** Folds the values into one, starting from `initial`. */
  reduce<R>(callback: (result: R, value: V, key: K) => Awaitable<R>, initial: R): Promise<R>;
  async reduce(callback: (result: V, value: V, key: K) => unknown, ...initial: [V?]): Promise<unknown> {
    checked('reduce: callback', callback);
    if (initial.length) return run(this, callback, initial[0]);
    return requireReduced(await run(this, fromFirst(callback as Fold<unknown>), NONE));
  }

  /**
   * Calls the callback for each element, with at most `concurrency` calls running. After a failure no new call starts,
   * and the promise rejects with the error of the earliest element that failed.
   */
  async forEach(callback: (value: V, key: K) => unknown, options: ConcurrencyOptions = {}): Promise<void> {
    const call = checked('forEach: callback', callback);
    const pool = poolSettingsOf('forEach', options);
    if (pool) await run(this, latest, null, (source) => new AsyncPoolCursor(source, call, pool, false));
    else await run(this, (_: unknown, value: V, key: K) => call(value, key), null);
  }

  /** Runs the chain, and counts its elements. */
  count(): Promise<number> {
    return run(this, (count: number) => count + 1, 0);
  }

  /** The first value, or `undefined`. */
  first(): Promise<V | undefined> {
    return runToFirst(this, latest, undefined);
  }

  /** The first value that a type guard accepts, or `undefined`. */
  find<R extends V>(callback: (value: V, key: K) => value is R): Promise<R | undefined>;
  /** The first value that passes the test, or `undefined`. */
  find(callback: (value: V, key: K) => unknown): Promise<V | undefined>;
  async find(callback: (value: V, key: K) => unknown): Promise<V | undefined> {
    return runToFirst(this, latest, undefined, 'find: callback', callback);
  }

  /** Whether any element passes the test. It stops at the first that does. */
  async some(callback: (value: V, key: K) => unknown): Promise<boolean> {
    return runToFirst(this, () => true, false, 'some: callback', callback);
  }

  /** Whether every element passes the test. It stops at the first that does not. */
  async every(callback: (value: V, key: K) => unknown): Promise<boolean> {
    const test = checked('every: callback', callback);
    return !(await this.some((value, key) => after(test(value, key), (answer) => !answer)));
  }

  /** Whether there is no element. It reads no further than the first, which an `AsyncNoRewindIterator` gives again. */
  async isEmpty(): Promise<boolean> {
    let isEmpty = true;
    await run(this, latest, null, (source) => takenWhile(source, () => (isEmpty = false)));
    return isEmpty;
  }

  /** The last value, or `undefined`. */
  last(): Promise<V | undefined> {
    return run(this, latest, undefined);
  }

  /** The values as one string, as an array's `join()` makes it. */
  async join(separator = ','): Promise<string> {
    checkedSeparator(separator);
    return (await this.toArray()).join(separator);
  }

  /**
   * The sum of the values; 0 if there are none.
   *
   * @throws `TypeError` for a value that is no number.
   */
  sum(this: AsyncIterable<number>): Promise<number> {
    return run(this as AnyAsyncChain, add, 0);
  }

  /** The least value, the first of several, or `undefined`. Without a comparison: numbers, strings or dates. */
  min(compare?: (a: V, b: V) => Awaitable<number>): Promise<V | undefined> {
    return best(this, 'min', compare);
  }

  /** The greatest value, by the rules of {@link min}. */
  max(compare?: (a: V, b: V) => Awaitable<number>): Promise<V | undefined> {
    return best(this, 'max', compare);
  }
}

type AnyAsyncChain = AsyncChain<unknown, unknown>;

/** Runs the chain with `layer` as one more step, and folds the elements. */
async function run<R>(
  chain: AnyAsyncChain,
  fold: unknown,
  initial: unknown,
  layer = (source: AsyncCursor) => source,
): Promise<R> {
  const plan = chain[PLAN]();
  let folded!: AsyncCursor;
  const cursor = plan
    .plus(
      'result',
      (source) =>
        (folded = new AsyncFoldCursor(layer(checkingSignal(source, plan.signal)), fold as Fold<unknown>, initial)),
    )
    .run();
  await consume(cursor, pull(cursor));
  return folded.value as R;
}

/** Folds the first element that passes the test, or just the first. */
function runToFirst<R>(
  chain: AnyAsyncChain,
  fold: Fold<unknown>,
  initial: unknown,
  where?: string,
  test?: unknown,
): Promise<R> {
  const callback = where && checked(where, test);
  return run(
    chain,
    fold,
    initial,
    (source) => new AsyncTakeCursor(callback ? new AsyncFilterCursor(source, () => callback) : source, 1),
  );
}

const latest: Fold<unknown> = (_, value) => value;

/** The work of `min()` and `max()`. */
async function best<V>(
  chain: AnyAsyncChain,
  step: 'min' | 'max',
  compare?: (a: V, b: V) => Awaitable<number>,
): Promise<V | undefined> {
  const result = await run<V>(chain, bestOf(step, compare, after), NONE);
  return result === NONE ? undefined : result;
}
