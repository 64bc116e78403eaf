import { ArrayIterator } from '../../core/array/ArrayIterator';
import { peekValid, startFor } from '../../core/internal/activeLoop';
import { forAll, leave, release } from '../../core/internal/closing';
import { type Cursor, hold, load, ownCursor, protocolOf } from '../../core/internal/Cursor';
import { cursorOn, shown } from '../../core/internal/lending';
import { advance, isOnPlainArray } from '../../core/internal/plainArray';
import type { Iterator, Source } from '../../core/interfaces';
import { CURSOR, INNERS, LEND, RELEASE } from '../../core/internal/symbols';
import { EmptyIterator } from '../sources/EmptyIterator';
import { requireSource, toIterator } from '../../core/conversion/internal/toIterator';
import { atOnce, isYes } from '../../core/internal/checks';
import { DESCRIBE, type Description, SETTINGS } from '../../core/internal/showing';
import { IteratorIterator, restart } from './IteratorIterator';

/** The source while there is none. */
const NONE = new EmptyIterator();

/**
 * Runs through several sources in turn. Each keeps its own keys, so keys may repeat.
 *
 * @example
 * ```ts
 * const all = new AppendIterator<string>();
 * all.append(['a', 'b']);
 * all.append(new Set(['c']));
 * console.log([...all.entries()]); // → [ [ 0, 'a' ], [ 1, 'b' ], [ 0, 'c' ] ]
 * ```
 * @category Combiners
 */
export class AppendIterator<V, K = unknown> extends IteratorIterator<V, K> {
  readonly #list = new ArrayIterator<Iterator<V, K>>();
  /** The list shows users their own iterators. Where a fluent chain gave a substitute for one, that is what is read. */
  readonly #substitutes = new WeakMap<object, Iterator<V, K>>();

  constructor() {
    super(NONE);
    const cursor = this[CURSOR];
    cursor.protocol = PROTOCOL;
    cursor.begin = AppendIterator.#begin;
    cursor.move = AppendIterator.#move;
    cursor.step = AppendIterator.#step;
    this[SETTINGS] = { list: this.#list };
  }

  /** Adds a source, even in mid-loop. As in PHP, if there is no current element the source is rewound and read at once. */
  append(iterator: Source<V, K>): void {
    const opened = toIterator(requireSource(iterator, 'AppendIterator.append: iterator'));
    const added = shown(opened);
    if (added !== opened && !(LEND in added)) this.#substitutes.set(added, opened);
    const cursor = this[CURSOR];
    const list = this.#list;
    const spent = list.valid() && !peekValid(cursor.source);
    list.append(added);
    if (spent) list.next();
    if (peekValid(cursor.source)) return;
    if (!list.valid() || list.current() !== added) list.seek(list.count() - 1);
    // Even when a loop's callback calls append(), the source must take this for a rewind() by hand, not for a loop.
    startFor(undefined, () => (this.#enter(), this.#settle()));
  }

  /** As in PHP, this reads the inner iterator anew. */
  override current(): V {
    const cursor = this[CURSOR];
    return load(cursor, cursor.source) ? cursor.value : (null as V);
  }

  /** The source in use, or `null` before the first and after the last. */
  override getInnerIterator(): Iterator<V, K>;
  /** The same, as a type that you name. It is not checked. */
  override getInnerIterator<T extends Iterator<unknown>>(): T;
  override getInnerIterator(): Iterator<unknown> | null {
    const { source } = this[CURSOR];
    return source === NONE ? null : shown(source);
  }

  /** The index of the source in use, or `null` after the last. */
  getIteratorIndex(): number | null {
    return this.#list.key();
  }

  /** The live list of sources. */
  getArrayIterator(): ArrayIterator<Iterator<V, K>> {
    return this.#list;
  }

  /** @internal */
  override [INNERS](): object[] {
    return Array.from(this.#list.getArrayCopy().values(), (source) => this.#substitutes.get(source) ?? source);
  }

  /** @internal */
  override [RELEASE](): void {
    forAll(this[INNERS](), release);
  }

  /** @internal */
  [DESCRIBE](): Description {
    return { sources: this[INNERS]() };
  }

  static #begin<V, K>(this: void, cursor: Cursor<V, K>): boolean {
    const self = cursor.owner as AppendIterator<V, K>;
    self.#list.rewind();
    return self.#enter() && self.#settle();
  }

  static #move<V, K>(this: void, cursor: Cursor<V, K>): boolean {
    if (peekValid(cursor.source)) {
      cursor.valid = false;
      atOnce(cursor.source.next(), 'next()');
    }
    return (cursor.owner as AppendIterator<V, K>).#settle();
  }

  static #step<V, K>(this: void, cursor: Cursor<V, K>): boolean {
    const { inner } = cursor;
    let moved: boolean;
    // PHP asks valid() before it moves. An array need not be asked: a step from its end stays there.
    if (inner !== undefined && (isOnPlainArray(inner) || peekValid(cursor.source))) {
      cursor.valid = false;
      if (advance(inner)) return hold(cursor, inner.value, inner.key);
      moved = (cursor.owner as AppendIterator<V, K>).#settle();
    } else {
      moved = AppendIterator.#move(cursor);
    }
    // This is the read that current() makes. If it finds nothing, PHP's loop sees an element of nulls.
    if (moved && !load(cursor, cursor.source)) cursor.value = cursor.key = null as never;
    return moved;
  }

  /** Makes the list's current source the inner iterator. */
  #enter(): boolean {
    const cursor = this[CURSOR];
    const found = this.#list.valid();
    leave(cursor.source);
    const source = this.#list.current();
    cursor.source = found ? (this.#substitutes.get(source) ?? cursorOn(toIterator(source))) : NONE;
    restart(cursor);
    // Where a second read of the source runs no user code, it can be left out.
    const own = ownCursor(cursor.source);
    if (!own?.protocol?.forwards) cursor.inner = own;
    return found;
  }

  /** Moves on to the first source that has an element. */
  #settle(): boolean {
    const cursor = this[CURSOR];
    while (!isYes(cursor.source.valid(), 'valid()')) {
      this.#list.next();
      if (!this.#enter()) return false;
    }
    return hold(cursor, cursor.source.current(), cursor.source.key());
  }
}

const PROTOCOL = protocolOf(AppendIterator.prototype, { forwards: true });
