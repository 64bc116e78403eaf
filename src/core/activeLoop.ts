/** A loop, or a collecting call. */
export interface Consumer {
  readonly isOver: boolean;
}

/**
 * The consumer on whose behalf a chain is being rewound, if any. An iterator that cannot go back needs to know: a loop
 * hands out what it reads, and a `rewind()` by hand only looks.
 */
export const active: { consumer: Consumer | undefined } = { consumer: undefined };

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
