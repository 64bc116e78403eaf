// The library reads some iterators through an object of its own, which users must never meet.

import { LEND, OWNER } from './symbols';

/** What one reader should step: a cursor of its own on a list, and any other iterator as it is. */
export function cursorOn<I extends object>(iterator: I): I {
  return (iterator as { [LEND]?(): I })[LEND]?.() ?? iterator;
}

/** The iterator as users know it. */
export function shown<I extends object>(iterator: I): I {
  const owner = (iterator as { [OWNER]?: I })[OWNER];
  return owner ? shown(owner) : iterator;
}
