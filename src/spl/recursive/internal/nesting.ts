// Types that follow nested data to its leaves. They stop at eight levels, so that a recursive type has an end.

// The member `'~leaf'` of the recursive iterators exists only in types. It tells `RecursiveIteratorIterator` what the
// leaves are. Its key is a string, since a user's own declarations could not name a symbol.

/** Objects that are never descended into. */
type Opaque = Date | RegExp | ArrayBufferView | ((...args: never) => unknown);

type Branches<T> = Exclude<Extract<T, object>, Opaque>;

type ChildOf<T> =
  T extends ReadonlyMap<unknown, infer V> ? V : T extends readonly (infer V)[] | ReadonlySet<infer V> ? V : T[keyof T];

type KeyOf<T> =
  T extends ReadonlyMap<infer K, unknown> ? K : T extends readonly unknown[] | ReadonlySet<unknown> ? number : string;

/**
 * `T`, and whatever it holds at any depth.
 *
 * @category Inferred types
 */
export type Nested<T, Depth extends 0[] = []> = [Branches<T>] extends [never]
  ? T
  : Depth['length'] extends 8
    ? T
    : T | Nested<ChildOf<Branches<T>>, [...Depth, 0]>;

/** `K`, and the keys within `T` at any depth. */
export type NestedKey<T, K> = unknown extends T ? unknown : K | KeyOf<Branches<Nested<T>>>;

/** The values within `T` that have no children. Under `CHILD_ARRAYS_ONLY` any object but an array or Map may be one. */
export type Leaf<T, Flags> = Exclude<
  Nested<T>,
  [Flags] extends [0] ? Branches<Nested<T>> : readonly unknown[] | ReadonlyMap<unknown, unknown>
>;

/** The leaves of the iterator `I`, whose elements are `V`. */
export type LeafOf<I, V> = I extends { readonly '~leaf': infer L } ? L : V;

/** The elements of the iterator `I`. */
export type ElementOf<I> = I extends { current(): infer V } ? V : unknown;

/** `T` once the elements `S` have been named, and else nothing. No type is inferred from it. */
export type IfNamed<S, T> = unknown extends S ? never : NoInfer<T>;
