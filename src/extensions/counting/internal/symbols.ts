/** The `Pass` of a countable iterator. */
export const COUNT_STATE = Symbol('pass');
/** The iterator that a countable aggregate has last handed out. */
export const LATEST = Symbol('latest');
/** Whether each `getIterator()` of a countable aggregate is known to give a new source. */
export const IS_FRESH = Symbol('is fresh');
