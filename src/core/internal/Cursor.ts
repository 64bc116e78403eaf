import { atOnce, isYes } from './checks';
import type { Iterator } from '../interfaces';
import { type Method, recordMethods } from './overrides';
import { CURSOR } from './symbols';

/**
 * Advances a cursor, and tells whether it is on an element afterwards. The answer is a real boolean, whatever user code
 * has returned, because the busiest callers compare it with `false`: that is cheaper than a test for truth.
 */
export type Step<V, K, S = unknown> = { step(this: void, cursor: Cursor<V, K, S>): boolean }['step'];

/**
 * How far a countable iterator is in its pass, that is, in one run from `rewind()` to the end.
 *
 * - `unstarted`: there has been no `rewind()`.
 * - `running`: it is on an element, in a loop or stepped by hand.
 * - `ended`: it went past its last element.
 * - `left`: its loop stopped early. A `next()` makes it run again.
 * - `failed`: elements may be missing, because a move threw, it was closed, or it began without a `rewind()`.
 */
export type PassPhase = 'unstarted' | 'running' | 'ended' | 'left' | 'failed';

/** A user's callback, whatever its declared types. */
export type Callback = (value: unknown, key: unknown, iterator?: unknown) => unknown;

/**
 * A built-in class's own five methods. A step does their work without calling them, so it may be used only while the
 * iterator still has these very methods.
 */
export interface Protocol extends Record<Method, object> {
  /** Whether `valid()`, `current()` or `key()` may run user code, so that not even a repeated call can be left out. */
  forwards?: boolean;
  /** Computes the value, in a class whose `current()` does so on demand. `begin` and `move` leave that work out. */
  finish?: Step<unknown, unknown>;
  /**
   * A step that does not ask for the key, in a class whose `key()` may run user code. A loop over values uses it, since
   * PHP's `foreach ($it as $value)` never calls `key()`.
   */
  stepValue?: Step<unknown, unknown>;
}

/**
 * The true state of a built-in iterator, in a record of one shape for every class.
 *
 * Code in a base class meets so many subclasses that engines stop optimising `inner.next()`, `valid()`, `current()` and
 * `key()` there. So a decorator advances its source with one call, `inner.step(inner)`, and reads the result from
 * fields that all cursors have. The public methods run the same functions, so no logic exists twice.
 *
 * @typeParam S - What the steps of one class need besides. Each class names its own type of cursor.
 */
export class Cursor<V, K, S = unknown> {
  /** Whether `value` and `key` hold an element. */
  declare valid: boolean;
  declare value: V;
  declare key: K;
  /** The index of the element, in the classes that keep one. */
  declare index: number;
  /** The index of the element that the owner's callback has last been asked about. */
  declare seen: number;
  /** Kept by the countable classes only. */
  declare phase: PassPhase;
  /** True during a move, so that user code that the move calls can be told apart. Kept by the countable classes only. */
  declare isMoving: boolean;
  /** `next()`, `valid()`, `current()` and `key()` in one: the element is left in `value` and `key`. */
  declare step: Step<V, K, S>;
  /** `next()` alone. It differs from `step` only where `current()` has work of its own. */
  declare move: Step<V, K, S>;
  /**
   * Does the work of `rewind()`, and tells whether there is an element. Unset if the class has no fast way to start.
   */
  declare begin: Step<V, K, S> | undefined;
  /** The iterator whose state this is. */
  declare readonly owner: Iterator<V, K>;
  /** The class's own methods. If the owner has others, from a subclass or a spy, the steps must not be used. */
  declare protocol: Protocol | undefined;
  /** The iterator that the owner wraps. */
  declare source: Iterator<V, K>;
  /** The cursor that steps `source` in this pass. {@link drive} chooses it on first use. */
  declare inner: Cursor<V, K> | undefined;
  /** The user's function that the steps call. */
  declare callback: Callback | undefined;
  /** Whatever else the steps of the class need, such as the array that is read. */
  declare state: S;

  constructor(owner: Iterator<V, K>, step: Step<V, K, S>, protocol?: Protocol, begin?: Step<V, K, S>) {
    this.valid = this.isMoving = false;
    this.phase = 'unstarted';
    this.value = this.key = this.source = this.inner = this.callback = this.state = undefined as never;
    this.index = 0;
    this.seen = -1;
    this.step = this.move = step;
    this.begin = begin;
    this.owner = owner;
    this.protocol = protocol;
  }
}

/** Records the five methods of a class that has a cursor, with what its steps need to know of them. */
export function protocolOf(prototype: Protocol, traits?: Partial<Protocol>): Protocol {
  const { rewind, valid, current, key, next } = recordMethods(prototype);
  // Every protocol gets every field, so that the code that reads them meets objects of one shape and stays fast.
  return { rewind, valid, current, key, next, forwards: false, finish: undefined, stepValue: undefined, ...traits };
}

/** Puts the cursor on an element. The busiest steps spell this out, since an engine inlines only so many calls. */
export function hold<V, K>(cursor: Cursor<V, K>, value: V, key: K): true {
  cursor.value = value;
  cursor.key = key;
  return (cursor.valid = true);
}

/** Copies the element that `iterator` is on, if any, through its public methods. */
export function load<V, K>(cursor: Cursor<V, K>, iterator: Iterator<V, K>): boolean {
  cursor.valid = false;
  return isYes(iterator.valid(), 'valid()') ? hold(cursor, iterator.current(), iterator.key()) : false;
}

/** Like {@link load}, for PHP's `foreach ($it as $value)`, which never asks for the key. */
export function loadValue<V, K>(cursor: Cursor<V, K>, iterator: Iterator<V, K>): boolean {
  if (!isYes(iterator.valid(), 'valid()')) return false;
  cursor.value = iterator.current();
  return true;
}

function stepByMethods<V, K>(cursor: Cursor<V, K>): boolean {
  // This repeats load() for speed: the calls in there have met every built-in class, so engines do not inline them.
  const { owner } = cursor;
  atOnce(owner.next(), 'next()');
  return isYes(owner.valid(), 'valid()') ? hold(cursor, owner.current(), owner.key()) : false;
}

/** The iterator's own cursor, unless it has none or one of its methods has been overridden. */
export function ownCursor<V, K>(iterator: Iterator<V, K>): Cursor<V, K> | undefined {
  const cursor = (iterator as { [CURSOR]?: Cursor<V, K> })[CURSOR];
  const built = cursor?.protocol;
  return built &&
    cursor.owner === iterator &&
    iterator.next === built.next &&
    iterator.valid === built.valid &&
    iterator.current === built.current &&
    iterator.key === built.key
    ? cursor
    : undefined;
}

/**
 * The cursor to step `iterator` with: its own, or one that calls its public methods. Ask again for each pass, since
 * class fields and spies are installed after the constructor has run.
 */
export function drive<V, K>(iterator: Iterator<V, K>): Cursor<V, K> {
  return ownCursor(iterator) ?? new Cursor(iterator, stepByMethods);
}

/**
 * The iterator's own cursor, if {@link start} may replace its `rewind()` and the first reads: none of the five methods
 * is overridden, and reading runs no user code.
 */
export function startable<V, K>(iterator: Iterator<V, K>): Cursor<V, K> | undefined {
  const cursor = ownCursor(iterator);
  if (cursor === undefined || cursor.begin === undefined) return undefined;
  const { rewind, forwards } = cursor.protocol!;
  return iterator.rewind === rewind && forwards !== true ? cursor : undefined;
}

/** Does the work of `rewind()`, `valid()`, `current()` and `key()`, on a cursor that {@link startable} gave. */
export function start<V, K>(cursor: Cursor<V, K>): boolean {
  return cursor.begin!(cursor) && (cursor.protocol!.finish?.(cursor) ?? true);
}
