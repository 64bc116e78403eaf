import { KEYED } from './internal/symbols';

/**
 * A value with its key, as made by {@link keyed}.
 *
 * @category Generators
 */
export interface Keyed<V, K> {
  /** The key of the element. */
  readonly key: NoInfer<K>;
  /** The value of the element. */
  readonly value: NoInfer<V>;
  /** With `NoInfer`, this tells a pair from an ordinary element that happens to have a `key` and a `value`. */
  readonly [Symbol.toStringTag]: 'Keyed';
  /** @internal `'delegated'` marks a key of `yield from`, which leaves the automatic key alone. */
  readonly [KEYED]: 'own' | 'delegated';
}

/**
 * PHP's `yield $key => $value`. Automatic keys go on from the largest integer key so far.
 *
 * @example
 * ```ts
 * function* ports() {
 *   yield keyed('http', 80);
 *   yield keyed('ssh', 22);
 * }
 * console.log(iteratorToArray(ports())); // → Map(2) { 'http' => 80, 'ssh' => 22 }
 * ```
 * @category Generators
 */
export function keyed<K, V>(key: K, value: V): Keyed<V, K> {
  return { key, value, [Symbol.toStringTag]: 'Keyed', [KEYED]: 'own' };
}
