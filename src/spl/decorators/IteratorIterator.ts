import { release } from '../../core/internal/closing';
import { Cursor, drive, hold, load, protocolOf, start, startable } from '../../core/internal/Cursor';
import type { Iterator, OuterIterator, Source } from '../../core/interfaces';
import { IteratorBase } from '../../core/IteratorBase';
import { shown } from '../../core/internal/lending';
import { CURSOR, INNERS, RELEASE } from '../../core/internal/symbols';
import { openInner } from '../../core/conversion/internal/toIterator';
import { atOnce } from '../../core/internal/checks';
import { makeShowable, SETTINGS } from '../../core/internal/showing';
import { cursorOf } from './internal/activeFilter';

/**
 * Wraps any source, and is the base of the decorators. Override any of the five methods and call `super`.
 *
 * It remembers the inner value and key at each move, so as in PHP it is invalid until it has been rewound. It closes
 * the source for you.
 *
 * @typeParam K - The keys. A subclass that takes any keys, as those of a `Map`, says `IteratorIterator<V, unknown>`.
 * @typeParam I - What `getInnerIterator()` returns, for a subclass that always wraps one kind.
 * @example
 * ```ts
 * class Shout extends IteratorIterator<string> {
 *   override current() { return super.current().toUpperCase(); }
 * }
 * console.log([...new Shout(['a', 'b'])]); // → [ 'A', 'B' ]
 * ```
 * @category Decorators
 */
export class IteratorIterator<V, K = number, I extends Iterator<unknown> = Iterator<V, K>>
  extends IteratorBase<V, K>
  implements OuterIterator<V, K>
{
  static {
    makeShowable(this.prototype);
  }

  /** @internal */
  declare readonly [CURSOR]: Cursor<V, K>;
  /** @internal */
  declare [SETTINGS]: Record<string, unknown> | undefined;

  constructor(iterator: Source<V, K>) {
    super();
    const cursor = (this[CURSOR] = new Cursor<V, K>(this, stepThrough, PROTOCOL, startThrough));
    cursor.source = openInner(iterator, new.target);
  }

  rewind(): void {
    const cursor = this[CURSOR];
    cursor.begin!(cursor);
  }

  valid(): boolean {
    return this[CURSOR].valid;
  }

  current(): V {
    const cursor = cursorOf(this);
    return cursor.valid ? cursor.value : (null as V);
  }

  key(): K {
    const cursor = cursorOf(this);
    return cursor.valid ? cursor.key : (null as K);
  }

  next(): void {
    const cursor = this[CURSOR];
    cursor.move(cursor);
  }

  /** The wrapped iterator: the very object given, if that was an SPL iterator. */
  getInnerIterator(): I;
  /** The same, as a type that you name. It is not checked. */
  getInnerIterator<T extends Iterator<unknown>>(): T;
  getInnerIterator(): Iterator<unknown> {
    return innerOf(this[CURSOR]);
  }

  /** @internal */
  override [INNERS](): object[] {
    return [this[CURSOR].source];
  }

  /** @internal */
  override [RELEASE](): void {
    release(this[CURSOR].source);
  }
}

const PROTOCOL = protocolOf(IteratorIterator.prototype);

/** The inner iterator as the user gave it, and never an internal substitute. */
export const innerOf = <V, K>({ source }: Cursor<V, K>): Iterator<V, K> => shown(source);

/** Takes the next element of the inner iterator as it is. */
export function stepThrough<V, K>(cursor: Cursor<V, K>): boolean {
  const inner = (cursor.inner ??= drive(cursor.source));
  cursor.valid = false;
  if (inner.step(inner) === false) return false;
  cursor.value = inner.value;
  cursor.key = inner.key;
  return (cursor.valid = true);
}

/** Rewinds the inner iterator, without reading from it. */
export function restart<V, K>(cursor: Cursor<V, K>): void {
  cursor.valid = false;
  cursor.inner = undefined;
  atOnce(cursor.source.rewind(), 'rewind()');
}

/**
 * A faster {@link startThrough} for an inner iterator that is built-in and has no overrides. For any other it does
 * nothing and returns false.
 */
export function startOwn<V, K>(cursor: Cursor<V, K>): boolean {
  const inner = (cursor.inner = startable(cursor.source));
  if (inner === undefined) return false;
  cursor.valid = false;
  if (start(inner)) hold(cursor, inner.value, inner.key);
  return true;
}

/** Rewinds the inner iterator, and takes its first element as it is. */
export function startThrough<V, K>(cursor: Cursor<V, K>): boolean {
  if (startOwn(cursor)) return cursor.valid;
  restart(cursor);
  return load(cursor, cursor.source);
}
