/** The `Feed` that holds the state of a built-in iterator. */
export const FEED = Symbol('feed');

/** Gives the feed that one loop runs on. */
export const OPEN_FEED = Symbol('open feed');

/** `Symbol.asyncDispose`, or the stand-in that transpilers use where the runtime lacks it. */
export const ASYNC_DISPOSE: typeof Symbol.asyncDispose = Symbol.asyncDispose ?? Symbol.for('Symbol.asyncDispose');
