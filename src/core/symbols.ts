// Keys of the members that classes share with each other and hide from users. Being symbols, they cannot collide with
// a field of a ported subclass. They have no descriptions, to keep the smallest bundle within its budget.

/** The {@link Cursor} of a built-in iterator. */
export const CURSOR = Symbol();
/** Gives the iterator that one loop runs on. */
export const OPEN = Symbol();
/** Says that a loop directly over this iterator is over. */
export const BREAK = Symbol();
/** Lists the iterators directly wrapped. */
export const INNERS = Symbol();
/** Starts a pass: the work of `rewind()`, without calling a method that users can override. */
export const START = Symbol();
/** Tells a `CachingIterator` subclass that an element has been read, before the source moves on. */
export const FETCHED = Symbol();
/** The native iterable that an adapter reads. */
export const NATIVE = Symbol();
/** Starts an adapter's native iterator on first use. */
export const RUN = Symbol();
/** Gives the recorder that lets a decorator read ahead of its own cursor. */
export const RECORDER = Symbol();
/** Whether a second pass is impossible. Unset means "as my inner iterators". */
export const ONE_SHOT = Symbol();
/** Names a method (`seek`, `count` or `clone`) that does not mean what it means on other iterators. */
export const LOOKALIKE = Symbol();
/** The storage behind an `ArrayIterator` or `ArrayObject`. */
export const STORAGE = Symbol();

// These cross between the ESM and the CommonJS copy of the package when a program loads both.

/** Says that a loop has ended, so that native sources are closed. */
export const RELEASE = Symbol.for('spl.release');

/** Marks the result of `keyed()`. */
export const KEYED = Symbol.for('spl.keyed');

/** `Symbol.dispose`, or the stand-in that transpilers use where the runtime lacks it. */
export const DISPOSE: typeof Symbol.dispose = Symbol.dispose ?? Symbol.for('Symbol.dispose');
