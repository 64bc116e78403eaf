// Keys of the members that classes share with each other and hide from users. Being symbols, they cannot collide with
// a field of a ported subclass.

/** The {@link Cursor} of a built-in iterator. */
export const CURSOR = Symbol('cursor');
/** Gives the iterator that one loop runs on. */
export const OPEN = Symbol('open');
/** Says that a loop directly over this iterator is over. */
export const BREAK = Symbol('break');
/** Lists the iterators directly wrapped. */
export const INNERS = Symbol('inners');
/** Starts a pass: the work of `rewind()`, without calling a method that users can override. */
export const START = Symbol('start');
/** Tells a `CachingIterator` subclass that an element has been read, before the source moves on. */
export const FETCHED = Symbol('fetched');
/** How a generator has ended, if it has. */
export const ENDING = Symbol('ending');
/** Gives the recorder that lets a decorator read ahead of its own cursor. */
export const RECORDER = Symbol('recorder');
/** The storage behind an `ArrayIterator` or `ArrayObject`. */
export const STORAGE = Symbol('storage');

// These cross between the ESM and the CommonJS copy of the package when a program loads both.

/** Says that a loop has ended, so that native sources are closed. */
export const RELEASE = Symbol.for('spl.release');
/** Whether a second pass is impossible. Unset means "as my inner iterators". */
export const ONE_SHOT = Symbol.for('spl.oneShot');
/** Names a method (`seek`, `count` or `clone`) that does not mean what it means on other iterators. */
export const LOOKALIKE = Symbol.for('spl.lookalike');
/** Marks the result of `keyed()`. */
export const KEYED = Symbol.for('spl.keyed');

/** `Symbol.dispose`, or the stand-in that transpilers use where the runtime lacks it. */
export const DISPOSE: typeof Symbol.dispose = Symbol.dispose ?? Symbol.for('Symbol.dispose');
