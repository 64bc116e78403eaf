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
 * Where the pass of a countable iterator is.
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

/** The methods that a step stands in for. */
export interface Protocol extends Record<Method, object> {
  /** Whether `valid()`, `current()` or `key()` may run user code, so that not even a repeated call can be left out. */
  forwards?: boolean;
  /** The work of `current()`, in a class where it has any: `begin` and `move` leave that out. */
  finish?: Step<unknown, unknown>;
  /** For a class whose `key()` forwards: a step without it, for a cursor of the loop's own. */
  stepValue?: Step<unknown, unknown>;
}

/**
 * The true state of a built-in iterator, in a record of one shape for every class.
 *
 * Code in a base class meets so many subclasses that engines stop optimising `inner.next()`, `valid()`, `current()` and
 * `key()` there. So a layer advances the one below it with one call, `inner.step(inner)`, and reads the result from
 * fields whose place never varies. The public methods run the same functions, so no logic exists twice.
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
  /** These two are kept by the countable classes. A move is under way while a user's code in it runs. */
  declare phase: PassPhase;
  declare isMoving: boolean;
  /** `next()`, `valid()`, `current()` and `key()` in one: the element is left in `value` and `key`. */
  declare step: Step<V, K, S>;
  /** `next()` alone. It differs from `step` only where `current()` has work of its own. */
  declare move: Step<V, K, S>;
  /** `rewind()` as `move` is `next()`, in the classes that have it. */
  declare begin: Step<V, K, S> | undefined;
  /** The iterator whose state this is. */
  declare readonly owner: Iterator<V, K>;
  /** The methods as they were built. If the owner's are others, its steps must not be used. */
  declare protocol: Protocol | undefined;
  /** The iterator that the owner wraps. */
  declare source: Iterator<V, K>;
  /** How `source` is driven in this pass; chosen by {@link drive} on first use. */
  declare inner: Cursor<V, K> | undefined;
  /** The user's function that the steps call. */
  declare callback: Callback | undefined;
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
  // All have one shape, since a chain reads those of several classes in the same place.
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
  // Not by way of load(), whose call sites have seen every built-in class.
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

/** The iterator's own cursor, if {@link start} can stand in for its `rewind()` and the reads that follow. */
export function startable<V, K>(iterator: Iterator<V, K>): Cursor<V, K> | undefined {
  const cursor = ownCursor(iterator);
  if (cursor === undefined || cursor.begin === undefined) return undefined;
  const { rewind, forwards } = cursor.protocol!;
  return iterator.rewind === rewind && forwards !== true ? cursor : undefined;
}

/** `rewind()`, `valid()`, `current()` and `key()` in one, for what {@link startable} gave. */
export function start<V, K>(cursor: Cursor<V, K>): boolean {
  return cursor.begin!(cursor) && (cursor.protocol!.finish?.(cursor) ?? true);
}
