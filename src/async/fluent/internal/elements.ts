// Element types of several sources at once, and of nested ones.

import type { ValueOf } from '../../../core/valueOf';
import type { Keyed } from '../../../core/keyed';
import type { AsyncSource } from '../../core/interfaces';

/** The values of the source `S`. */
export type AsyncValueOf<S> = Awaited<
  S extends { current(): infer V }
    ? V
    : S extends AsyncIterable<infer T>
      ? T extends Keyed<infer V, unknown>
        ? V
        : T
      : S extends Iterable<unknown>
        ? ValueOf<S>
        : S extends { getIterator(): infer I }
          ? Awaited<I> extends AsyncSource<infer V>
            ? V
            : never
          : S extends AsyncIterator<infer T>
            ? T
            : never
>;

/** One value of each of the sources `S`. */
export type AsyncRowOf<S extends unknown[]> = { [I in keyof S]: AsyncValueOf<S[I]> };

/**
 * The elements of `flatten(D)` over elements `V`. If `D` is not known, it is taken to reach the bottom.
 *
 * @category Inferred types
 */
export type AsyncFlat<V, D extends number, Depth extends 0[] = []> = D extends unknown
  ? Depth['length'] extends (number extends D ? 8 : D | 8)
    ? V
    : V extends AsyncSource<unknown>
      ? AsyncFlat<AsyncValueOf<V>, D, [...Depth, 0]>
      : V
  : never;
