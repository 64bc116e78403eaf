// Keys of the members that classes share with each other and hide from users. Being symbols, they cannot collide with
// a field of a ported subclass.

/** The {@link Cursor} of a built-in iterator. */
export const CURSOR = Symbol('cursor');
/** Gives the iterator that one pass runs on. */
export const OPEN = Symbol('open');
/** Says that a loop directly over this iterator is over. */
export const BREAK = Symbol('break');
/** Lists the iterators directly wrapped, which are closed with this one. */
export const INNERS = Symbol('inners');
/** Tells a `CachingIterator` subclass that an element has been read, before the source moves on. */
export const FETCHED = Symbol('fetched');
/** The native iterable that an adapter reads. */
export const NATIVE = Symbol('native');
/** Starts an adapter's native iterator on first use. */
export const RUN = Symbol('run');
/** Marks a class whose `seek()` is not that of a `SeekableIterator`. */
export const NOT_SEEKABLE = Symbol('no seek');
/** Gives one reader of a list a cursor of its own. */
export const LEND = Symbol('lend');
/** The user's iterator that an internal one reads, and that users are shown in its place. */
export const OWNER = Symbol('owner');
/** The storage behind an `ArrayIterator` or `ArrayObject`. */
export const STORAGE = Symbol('storage');

// What an iterator tells the counting code. `Known` in counting/sources.ts describes each.

export const REWINDING = Symbol('rewinding');
export const ORIGINS = Symbol('origins');
export const LENGTH = Symbol('length');
export const REMAINING = Symbol('remaining');
export const BOOKMARK = Symbol('bookmark');

// These cross between copies of the package, as when two dependencies each install their own.

/** Says that a loop has ended, so that native sources are closed. */
export const RELEASE = Symbol.for('spl.release');

/** Marks the classes of the async entry, whose five methods must not pass for an iterator's. It names the twin to use. */
export const ASYNC = Symbol.for('spl.async');

/** Marks the result of `keyed()`. */
export const KEYED = Symbol.for('spl.keyed');

/** `Symbol.dispose`, or the stand-in that transpilers use where the runtime lacks it. */
export const DISPOSE: typeof Symbol.dispose = Symbol.dispose ?? Symbol.for('Symbol.dispose');
