import type { Iterator, IteratorAggregate } from './interfaces';
import type { Keyed } from './keyed';

type Unkeyed<T> = T extends Keyed<infer V, unknown> ? V : T;

/**
 * The values of the source `S`.
 *
 * @category Inferred types
 */
export type ValueOf<S> =
  S extends Iterator<infer V>
    ? V
    : S extends ReadonlyMap<unknown, infer V>
      ? V
      : S extends Iterable<infer T>
        ? Unkeyed<T>
        : S extends IteratorAggregate<infer V>
          ? V
          : never;
