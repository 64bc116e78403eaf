// The types of several sources at once. Inference through a mapped tuple would take a Map's entries for its values.

import type { Source } from '../../../core/interfaces';
import type { ValueOf } from '../../../core/valueOf';

/** One value of each of the sources `S`. */
export type RowOf<S extends unknown[]> = { [I in keyof S]: ValueOf<S[I]> };

/** One source for each value of the row `T`. */
export type SourcesOf<T extends unknown[]> = { [I in keyof T]: Source<T[I]> };

/** The type argument that was given, or else the one that was inferred. */
export type Given<T, Inferred> = [T] extends [never] ? Inferred : T;
