// Substitutes. The library reads some iterators through an internal one: each reader of a linked list, for example, gets
// its own position that way. Users must always be shown their own object, never the substitute.

import { LEND, OWNER } from './symbols';

/** What one reader should step: a new substitute if the iterator offers one, and otherwise the iterator itself. */
export function cursorOn<I extends object>(iterator: I): I {
  return (iterator as { [LEND]?(): I })[LEND]?.() ?? iterator;
}

/** The user's iterator behind a substitute. Any other iterator is returned as it is. */
export function shown<I extends object>(iterator: I): I {
  const owner = (iterator as { [OWNER]?: I })[OWNER];
  return owner ? shown(owner) : iterator;
}
