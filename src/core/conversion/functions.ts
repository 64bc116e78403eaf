import { atOnce, isYes, mustBe, requireType } from '../internal/checks';
import { consume } from '../internal/closing';
import type { Iterator, Source } from '../interfaces';
import type { IteratorBase } from '../IteratorBase';
import { shown } from '../internal/lending';
import { Loop } from '../internal/Loop';
import { countSteps } from '../internal/recount';
import { open, toIterator as convert } from './internal/toIterator';

/**
 * Makes an SPL iterator of any source. An SPL iterator is returned as it is, and an aggregate is unwrapped. Arrays and
 * Maps keep their keys; other iterables get 0, 1, …. A generator object follows PHP's rules for generators.
 *
 * @typeParam S - The type of the source. An array, `Map`, `Set` or generator gives an {@link IteratorBase}, which has
 *   `for…of` and `toArray()`. Any other source may be a user's iterator with only the five methods.
 * @throws `TypeError` for a string, a plain object, a promise, an async iterable, a function or `null`, and
 * `Exception` if a `getIterator()` returns one.
 * @example
 * ```ts
 * const iterator = toIterator(new Map([['a', 1]]));
 * console.log(iterator.key(), iterator.current()); // → a 1
 * ```
 * @category Sources
 */
export function toIterator<V, K = number, S = unknown>(
  source: Source<V, K> & S,
): unknown extends S
  ? Iterator<V, K>
  : [S] extends [
        readonly unknown[] | ReadonlyMap<unknown, unknown> | ReadonlySet<unknown> | Generator<unknown, unknown, never>,
      ]
    ? IteratorBase<V, K>
    : Iterator<V, K>;
export function toIterator<V, K>(source: Source<V, K>): Iterator<V, K> {
  return shown(convert(source));
}

/**
 * PHP's `iterator_to_array`. With keys the result is a `Map`, in which a repeated key overwrites; without, an array.
 *
 * @example
 * ```ts
 * console.log(iteratorToArray(['a', 'b'])); // → Map(2) { 0 => 'a', 1 => 'b' }
 * console.log(iteratorToArray(new Set('ab'), false)); // → [ 'a', 'b' ]
 * ```
 * @category Sources
 */
export function iteratorToArray<V, K = number>(source: Source<V, K>, preserveKeys?: true): Map<K, V>;
/** The values alone. */
export function iteratorToArray<V, K = number>(source: Source<V, K>, preserveKeys: false): V[];
/** A `Map` or an array, as `preserveKeys` decides. */
export function iteratorToArray<V, K = number>(source: Source<V, K>, preserveKeys: boolean): Map<K, V> | V[];
export function iteratorToArray<V, K>(source: Source<V, K>, preserveKeys = true): Map<K, V> | V[] {
  const view = requireType('iteratorToArray: preserveKeys', preserveKeys, 'boolean') ? 'entries' : 'values';
  const loop: unknown = new Loop(open(source), view);
  return preserveKeys ? new Map(loop as Iterable<[K, V]>) : [...(loop as Iterable<V>)];
}

/**
 * PHP's `iterator_count`: it steps from the start to the end, and leaves the iterator there.
 *
 * @example
 * ```ts
 * console.log(iteratorCount(new Set('hello'))); // → 4
 * ```
 * @category Sources
 */
export function iteratorCount(source: Source<unknown>): number {
  return consume(open(source), countSteps);
}

/**
 * PHP's `iterator_apply`: calls `callback(...args)` at each element while it returns true, and gives the number of
 * calls. As in PHP the element is not passed; read it from the iterator.
 *
 * @example
 * ```ts
 * const numbers = new ArrayIterator([1, 2, 3]);
 * console.log(iteratorApply(numbers, () => numbers.current() < 2)); // → 2
 * ```
 * @category Sources
 */
export function iteratorApply<A extends unknown[] = []>(
  source: Source<unknown>,
  callback: (...args: A) => unknown,
  args: A | null = null,
): number {
  requireType('iteratorApply: callback', callback, 'function');
  if (args !== null && !Array.isArray(args)) throw new TypeError(mustBe('iteratorApply: args', 'an array', args));
  return consume(open(source), (iterator) => {
    let calls = 0;
    for (atOnce(iterator.rewind(), 'rewind()'); isYes(iterator.valid(), 'valid()'); atOnce(iterator.next(), 'next()')) {
      calls++;
      if (!isYes(callback(...((args ?? []) as A)), 'iteratorApply: callback')) break;
    }
    return calls;
  });
}
