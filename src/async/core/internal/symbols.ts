/** The `AsyncCursor` that holds the state of a built-in iterator. */
export const ASYNC_CURSOR = Symbol('cursor');

/** Gives the cursor that one loop runs on. */
export const OPEN_CURSOR = Symbol('open cursor');

/** `Symbol.asyncDispose`, or the substitute that transpilers use where the runtime lacks it. */
export const ASYNC_DISPOSE: typeof Symbol.asyncDispose = Symbol.asyncDispose ?? Symbol.for('Symbol.asyncDispose');
