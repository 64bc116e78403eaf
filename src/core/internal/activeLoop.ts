// Tells a source deep in a chain why it is being called. The five methods take no arguments, and a user's decorator may
// stand in between, so this is module state that is set for the length of one call.

/** What reads a chain: a loop, or a call such as `toArray()`. */
export interface Consumer {
  readonly isOver: boolean;
  /** The outermost iterator of the chain. Unset once the consumer is over. */
  readonly chain: object | undefined;
}

/**
 * The consumer on whose behalf a chain is being rewound, if any. An iterator that cannot go back needs to know: a loop
 * hands out what it reads, and a `rewind()` by hand only looks.
 *
 * `isPeeking` is set during {@link peekValid}.
 */
export const active: { consumer: Consumer | undefined; isPeeking: boolean } = { consumer: undefined, isPeeking: false };

/**
 * Calls `valid()` without moving a list or a storage whose current element has been removed. An ordinary `valid()` takes
 * them to the next element, which a `next()` would then skip.
 */
export function peekValid(iterator: { valid(): boolean }): boolean {
  const outer = active.isPeeking;
  active.isPeeking = true;
  try {
    return iterator.valid();
  } finally {
    active.isPeeking = outer;
  }
}

/** Runs what rewinds a chain, on behalf of `consumer`. */
export function startFor<R, A>(consumer: Consumer | undefined, start: (argument: A) => R, argument?: A): R {
  const outer = active.consumer;
  active.consumer = consumer;
  try {
    return start(argument!);
  } finally {
    active.consumer = outer;
  }
}
