// The keys of members that the library's classes share with each other and hide from users. Being symbols, they cannot
// collide with a member of a user's subclass.

// Running a loop.

/** Property: the `Cursor` that holds the state of a built-in iterator. */
export const CURSOR = Symbol('cursor');

/**
 * Method: gives the iterator that a new loop is to step. An iterator gives itself, an aggregate the result of its
 * `getIterator()`, and a linked list a new cursor. A generator that has finished throws.
 */
export const OPEN = Symbol('open');

/**
 * Method: a loop directly over this iterator is over, however it ended. Unlike {@link RELEASE}, it is not passed on to
 * inner iterators. `leave()` in closing.ts calls it.
 */
export const BREAK = Symbol('break');

/** Method: lists the iterators that this one wraps directly. Closing follows these lists down a chain. */
export const INNERS = Symbol('inners');

/**
 * Property: true if the class has a `seek()` that is not that of a `SeekableIterator`, as `LimitIterator` does. A
 * decorator then steps through it instead of seeking.
 */
export const NOT_SEEKABLE = Symbol('no seek');

// Substitutes: internal iterators that are read in place of a user's. lending.ts has the functions that use these.

/**
 * Method: gives one reader a substitute with a position of its own. A linked list has it, so that two decorators over one
 * list do not move each other.
 */
export const LEND = Symbol('lend');

/** Property of a substitute: the user's iterator, which is what `getInnerIterator()` and callbacks must show. */
export const OWNER = Symbol('owner');

// Members of one family of classes.

/** Property: the `Storage` with the elements of an `ArrayIterator` or `ArrayObject`. */
export const STORAGE = Symbol('storage');

/**
 * Method of `RecursiveCachingIterator`: `CachingIterator` calls it when it has read an element and the source is still
 * on it, which is the only time to ask for the children.
 */
export const FETCHED = Symbol('fetched');

/** Property of a `NativeSource`: the JavaScript iterable that it adapts. */
export const NATIVE = Symbol('native');

/** Method of a `NativeSource`: gives the running JavaScript iterator, and starts it on first use. */
export const RUN = Symbol('run');

// What an iterator tells the code in extensions/counting, so that a count need not step through it. All are optional.

/** Property: what a second pass gives, as a `Rewinding`. Without it, the worst of the {@link ORIGINS} holds. */
export const REWINDING = Symbol('rewinding');

/**
 * Method: the iterators that every pass starts from, if those are fewer than the {@link INNERS}. A tree has open levels
 * among its inners, but only the root as its origin.
 */
export const ORIGINS = Symbol('origins');

/** Method: the number of elements in a whole loop, or `undefined` if that cannot be told without moving. */
export const LENGTH = Symbol('length');

/** Method: the number of elements after the current one. */
export const REMAINING = Symbol('remaining');

/** Method: saves the position, and gives a function that restores it after a count has moved the iterator. */
export const BOOKMARK = Symbol('bookmark');

// Registered symbols, which work between two copies of the package, as when two dependencies each install their own.

/**
 * Method: a loop over the chain is over. Each iterator passes it on to those it wraps, and an adapter closes its
 * JavaScript iterator, which runs a generator's `finally`. Unlike `close()`, it leaves SPL iterators usable.
 */
export const RELEASE = Symbol.for('spl.release');

/**
 * Method of the async classes, whose five methods would otherwise be taken for a synchronous iterator's. It gives the
 * advice for the error message: which async class to use.
 */
export const ASYNC = Symbol.for('spl.async');

/** Property: marks the result of `keyed()`, a value that comes with its own key. */
export const KEYED = Symbol.for('spl.keyed');

/** `Symbol.dispose`, or the symbol that transpilers use for it where the runtime lacks it. */
export const DISPOSE: typeof Symbol.dispose = Symbol.dispose ?? Symbol.for('Symbol.dispose');
