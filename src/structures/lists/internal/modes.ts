// The bits of a list's iterator mode.

export const DELETE = 1;
export const LIFO = 2;
/** The direction cannot be changed. PHP has no constant for this bit, but `getIteratorMode()` shows it. */
export const FROZEN = 4;

/** The mode in which the lists of a class begin. */
export const INITIAL_MODE = Symbol('initial mode');
