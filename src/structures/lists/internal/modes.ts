// The bits of a list's iterator mode.

export const DELETE = 1;
export const LIFO = 2;
/** The direction cannot be changed. PHP has no constant for this bit, but `getIteratorMode()` shows it. */
export const FROZEN = 4;

/**
 * The key of a getter for the mode that a new list has. `SplQueue` and `SplStack` override it, because the public
 * constructor takes no argument.
 */
export const INITIAL_MODE = Symbol('initial mode');
