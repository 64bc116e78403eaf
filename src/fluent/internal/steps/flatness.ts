import type { ValueOf } from '../../../core/valueOf';
import type { Source } from '../../../core/interfaces';

/**
 * The elements of `flatten(D)` over elements `V`. If `D` is not known, it is taken to reach the bottom.
 *
 * @category Inferred types
 */
export type Flat<V, D extends number, Depth extends 0[] = []> = D extends unknown
  ? Depth['length'] extends (number extends D ? 8 : D | 8)
    ? V
    : V extends Source<unknown>
      ? Flat<ValueOf<V>, D, [...Depth, 0]>
      : V
  : never;
