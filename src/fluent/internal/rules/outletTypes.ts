/**
 * What `tee(count)` gives: an array of chains `C`. Where `count` is a literal `N`, the first `N` are known to be there, so
 * `const [a, b] = chain.tee()` gives two chains under `noUncheckedIndexedAccess` too. It stays an array that can grow.
 * Only the first 16 are counted, to keep the compiler's work small.
 *
 * @category Inferred types
 */
export type Outlets<C, N extends number, Known extends C[] = []> = number extends N
  ? C[]
  : Known['length'] extends N | 16
    ? [...Known, ...C[]]
    : Outlets<C, N, [...Known, C]>;
