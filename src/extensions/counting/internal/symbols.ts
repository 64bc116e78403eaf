/** The `CountState` of a countable decorator. */
export const COUNT_STATE = Symbol('count state');
/** Tells a countable aggregate which iterator its `getIterator()` has just handed out. */
export const LATEST = Symbol('latest');
/** Whether each `getIterator()` of a countable aggregate is known to give a new source. */
export const IS_FRESH = Symbol('is fresh');
