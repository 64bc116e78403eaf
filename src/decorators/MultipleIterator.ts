import { noteBuilt } from '../core/overrides';
import { atOnce, describe, isYes, mustBe, requireInteger } from '../core/checks';
import { cloneAs } from '../core/cloning';
import type { Iterator, Source } from '../core/interfaces';
import { IteratorBase } from '../core/IteratorBase';
import { INNERS } from '../core/symbols';
import { InvalidArgumentException } from '../core/exceptions/InvalidArgumentException';
import { RuntimeException } from '../core/exceptions/RuntimeException';
import { requireSource, toIterator } from '../conversion/toIterator';
import { DESCRIBE, type Description, makeShowable, SETTINGS } from '../core/showing';

interface Column {
  readonly source: object;
  readonly iterator: Iterator<unknown>;
  readonly info: string | number | null;
  readonly fallback: unknown;
}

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
  declare readonly [SETTINGS]: { flags: number; columns: Column[] };

  constructor(flags: number = MultipleIterator.MIT_NEED_ALL | MultipleIterator.MIT_KEYS_NUMERIC) {
    super();
    this[SETTINGS] = { flags: requireInteger('MultipleIterator: flags', flags), columns: [] };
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
    const column = {
      source: iterator,
      iterator: toIterator(requireSource(iterator, 'MultipleIterator.attachIterator: iterator')),
      info,
      fallback,
    };
    const index = this[SETTINGS].columns.findIndex((other) => other.iterator === column.iterator);
    this[SETTINGS].columns[index < 0 ? this[SETTINGS].columns.length : index] = column;
  }

  /** Removes the column of this source, if there is one. The source is not closed. */
  detachIterator(iterator: Source<unknown>): void {
    this[SETTINGS].columns = this[SETTINGS].columns.filter(
      (column) => column.source !== iterator && column.iterator !== iterator,
    );
  }

  /** Whether this source is attached. */
  containsIterator(iterator: Source<unknown>): boolean {
    return this[SETTINGS].columns.some((column) => column.source === iterator || column.iterator === iterator);
  }

  /** The number of columns. */
  countIterators(): number {
    return this[SETTINGS].columns.length;
  }

  rewind(): void {
    for (const { iterator } of this[SETTINGS].columns) atOnce(iterator.rewind(), 'rewind()');
  }

  valid(): boolean {
    const needAll = (this[SETTINGS].flags & MultipleIterator.MIT_NEED_ALL) !== 0;
    for (const { iterator } of this[SETTINGS].columns)
      if (isYes(iterator.valid(), 'valid()') !== needAll) return !needAll;
    return needAll && this[SETTINGS].columns.length > 0;
  }

  /** @throws {@link RuntimeException} if nothing is attached, or a source has ended under `MIT_NEED_ALL`. */
  current(): V {
    return this.#row('current') as V;
  }

  /** `super.current()` with the type `S`, for a subclass whose `current()` gives another type. */
  protected sourceCurrent(): S {
    return this.#row('current') as S;
  }

  /** @throws {@link RuntimeException} as `current()` does. */
  key(): K {
    return this.#row('key') as K;
  }

  next(): void {
    for (const { iterator } of this[SETTINGS].columns) atOnce(iterator.next(), 'next()');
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

  #row(part: 'current' | 'key'): unknown {
    const columns = this[SETTINGS].columns;
    if (!columns.length)
      throw new RuntimeException(`MultipleIterator.${part}: nothing is attached; check valid() first`);
    const named = this[SETTINGS].flags & MultipleIterator.MIT_KEYS_ASSOC;
    const cells = new Array<unknown>(columns.length);
    for (let index = 0; index < cells.length; index++) {
      const { iterator, info, fallback } = columns[index];
      if (iterator.valid()) cells[index] = part === 'key' ? iterator.key() : iterator.current();
      else if (this[SETTINGS].flags & MultipleIterator.MIT_NEED_ALL) {
        throw new RuntimeException(
          `MultipleIterator.${part}: source ${index} has ended; check valid() or use MIT_NEED_ANY`,
        );
      } else cells[index] = part === 'key' ? null : fallback;
      if (named && info === null) {
        throw new InvalidArgumentException(
          `MultipleIterator: MIT_KEYS_ASSOC needs an info for source ${index}, got null`,
        );
      }
    }
    return named ? Object.fromEntries(cells.map((cell, index) => [columns[index].info, cell])) : cells;
  }
}

noteBuilt(MultipleIterator.prototype);
