import { atOnce, describe, mustBe, requireInteger } from '../../core/internal/checks';
import { cloneAs } from '../../core/internal/cloning';
import type { Source } from '../../core/interfaces';
import { IteratorBase } from '../../core/IteratorBase';
import { cursorOn, shown } from '../../core/internal/lending';
import { CURSOR, INNERS } from '../../core/internal/symbols';
import { InvalidArgumentException } from '../../core/exceptions/InvalidArgumentException';
import { requireSource, toIterator } from '../../core/conversion/internal/toIterator';
import { Cursor, hold, ownCursor, protocolOf } from '../../core/internal/Cursor';
import { COMPARED, DESCRIBE, type Description, makeShowable, SETTINGS } from '../../core/internal/showing';
import { isColumnOf, isOnRow, moveAll, rowOf, type Table } from './internal/columns';

/**
 * Steps several sources side by side. `current()` is a row of their values and `key()` a row of their keys: an array, or
 * with `MIT_KEYS_ASSOC` a plain object. For inferred row types see {@link ZipIteratorIterator}.
 *
 * @typeParam V - A row of values.
 * @typeParam K - A row of keys.
 * @typeParam S - A row of values, for a subclass whose `current()` makes a `V` of it.
 * @example
 * ```ts
 * const rows = new MultipleIterator<{ id: number; tag: string }>(MultipleIterator.MIT_KEYS_ASSOC);
 * rows.attachIterator([1, 2], 'id');
 * rows.attachIterator(['new'], 'tag', 'none');
 * console.log([...rows]); // → [ { id: 1, tag: 'new' }, { id: 2, tag: 'none' } ]
 * ```
 * @category Combiners
 */
export class MultipleIterator<
  V = unknown[],
  K = V extends unknown[] ? unknown[] : Record<keyof V, unknown>,
  S = unknown,
> extends IteratorBase<V, K> {
  static {
    makeShowable(this.prototype);
  }

  /** Go on while any source has an element. */
  static readonly MIT_NEED_ANY = 0;
  /** Stop when the first source ends. This is the default. */
  static readonly MIT_NEED_ALL = 1;
  /** Rows are arrays. This is the default. */
  static readonly MIT_KEYS_NUMERIC = 0;
  /** Rows are objects, named by the `info` of each source. */
  static readonly MIT_KEYS_ASSOC = 2;

  /** @internal */
  declare readonly [SETTINGS]: Table;
  /** @internal */
  declare readonly [CURSOR]: Cursor<V, K>;

  constructor(flags: number = MultipleIterator.MIT_NEED_ALL | MultipleIterator.MIT_KEYS_NUMERIC) {
    super();
    this[SETTINGS] = { flags: requireInteger('MultipleIterator: flags', flags), columns: [] };
    this[CURSOR] = new Cursor<V, K>(this, stepRows, PROTOCOL);
  }

  /** The flags in force. */
  getFlags(): number {
    return this[SETTINGS].flags;
  }

  /** Replaces the flags. */
  setFlags(flags: number): void {
    this[SETTINGS].flags = requireInteger('MultipleIterator.setFlags: flags', flags);
  }

  /**
   * Adds a column. As in PHP, attaching an iterator again only replaces its `info`; an array is a new column each time.
   *
   * @param info - The column's name under `MIT_KEYS_ASSOC`.
   * @param fallback - Its value once it has ended, under `MIT_NEED_ANY`.
   * @throws {@link InvalidArgumentException} if the name is taken.
   */
  attachIterator(iterator: Source<unknown>, info: string | number | null = null, fallback: unknown = null): void {
    if (info !== null && typeof info !== 'string' && !Number.isInteger(info)) {
      throw new TypeError(mustBe('MultipleIterator.attachIterator: info', 'a string, an integer or null', info));
    }
    if (info !== null && this[SETTINGS].columns.some((column) => column.info === info)) {
      throw new InvalidArgumentException(
        `MultipleIterator.attachIterator: info ${describe(info)} is taken; use another name`,
      );
    }
    const opened = toIterator(requireSource(iterator, 'MultipleIterator.attachIterator: iterator'));
    const column = { source: iterator, iterator: opened, reader: opened, info, fallback, own: undefined };
    const index = this[SETTINGS].columns.findIndex((other) => other.iterator === column.iterator);
    if (index >= 0) column.reader = this[SETTINGS].columns[index].reader;
    this[SETTINGS].columns[index < 0 ? this[SETTINGS].columns.length : index] = column;
  }

  /** Removes the column of this source, if there is one. The source is not closed. */
  detachIterator(iterator: Source<unknown>): void {
    this[SETTINGS].columns = this[SETTINGS].columns.filter((column) => !isColumnOf(column, iterator));
  }

  /** Whether this source is attached. */
  containsIterator(iterator: Source<unknown>): boolean {
    return this[SETTINGS].columns.some((column) => isColumnOf(column, iterator));
  }

  /** The number of columns. */
  countIterators(): number {
    return this[SETTINGS].columns.length;
  }

  rewind(): void {
    for (const column of this[SETTINGS].columns) {
      column.reader = cursorOn(column.iterator);
      atOnce(column.reader.rewind(), 'rewind()');
      column.own = ownCursor(column.reader);
    }
  }

  valid(): boolean {
    return isOnRow(this[SETTINGS]);
  }

  /** @throws `RuntimeException` if nothing is attached, or a source has ended under `MIT_NEED_ALL`. */
  current(): V {
    return rowOf(this[SETTINGS], 'current') as V;
  }

  /** `super.current()` with the type `S`, for a subclass whose `current()` gives another type. */
  protected sourceCurrent(): S {
    return rowOf(this[SETTINGS], 'current') as S;
  }

  /** @throws `RuntimeException` as `current()` does. */
  key(): K {
    return rowOf(this[SETTINGS], 'key') as K;
  }

  next(): void {
    moveAll(this[SETTINGS]);
  }

  /** PHP's `clone`: the copy has its own list of columns, but steps the same iterators. */
  clone(): this {
    const copy = cloneAs(this, MultipleIterator, this[SETTINGS].flags);
    copy[SETTINGS].columns = [...this[SETTINGS].columns];
    return copy;
  }

  /** @internal */
  override [INNERS](): object[] {
    return this[SETTINGS].columns.map((column) => column.iterator);
  }

  /** @internal */
  [DESCRIBE](): Description {
    return { flags: this[SETTINGS].flags, sources: this[INNERS]() };
  }

  /** @internal */
  [COMPARED](): unknown[] {
    const { flags, columns } = this[SETTINGS];
    return [flags, columns.map(({ iterator, info, fallback }) => [shown(iterator), info, fallback])];
  }
}

const PROTOCOL = protocolOf(MultipleIterator.prototype, { forwards: true, stepValue: stepValues });

function stepValues<V, K>(cursor: Cursor<V, K>): boolean {
  const table = (cursor.owner as MultipleIterator<V, K>)[SETTINGS];
  moveAll(table);
  if (!isOnRow(table)) return false;
  cursor.value = rowOf(table, 'current') as V;
  return true;
}

function stepRows<V, K>(cursor: Cursor<V, K>): boolean {
  return (
    stepValues(cursor) &&
    hold(cursor, cursor.value, rowOf((cursor.owner as MultipleIterator<V, K>)[SETTINGS], 'key') as K)
  );
}
