import type { Source } from '../../core/interfaces';
import type { Keyed } from '../../core/keyed';
import type { GeneratorIterator } from './GeneratorIterator';
import { Relay } from './internal/Relay';

/**
 * PHP's `yield from`, written `yield* yieldFrom(source)`. It keeps the inner keys, leaves the outer automatic key alone,
 * forwards `send()` and `throw()`, and evaluates to what an inner generator returns. Generators may nest to any
 * depth, and an element costs the same at each. As in PHP, a generator that has already ended is refused.
 *
 * @example
 * ```ts
 * function* numbers() {
 *   yield 0;
 *   yield* yieldFrom([1, 2]);
 *   yield 3;
 * }
 * console.log([...new GeneratorIterator(numbers()).keys()]); // → [ 0, 0, 1, 1 ]
 * ```
 * @category Generators
 */
export function yieldFrom<V, K = number, S = unknown, R = unknown>(
  source: Generator<V | Keyed<V, K>, R, S> | GeneratorIterator<V, K, S, R>,
): Generator<Keyed<V, K>, R, S>;
/** Any other source evaluates to `null`. */
export function yieldFrom<V, K = number>(source: Source<V, K>): Generator<Keyed<V, K>, null, unknown>;
export function yieldFrom(source: Source<unknown, unknown>): Iterator<unknown> {
  return new Relay(source);
}
