import { shown } from '../../core/internal/lending';
import { recordMethods } from '../../core/internal/overrides';
import { COMPARED, DESCRIBE, type Description, SETTINGS } from '../../core/internal/showing';
import { INNERS } from '../../core/internal/symbols';
import { MultipleIterator } from '../../spl/decorators/MultipleIterator';
import { BuiltIterator } from '../core/internal/BuiltIterator';
import type { AsyncSource } from '../core/interfaces';
import { ASYNC_CURSOR } from '../core/internal/symbols';
import { admit, convert, hasFiveMethods } from '../sources/toAsyncIterator';
import { AsyncMultipleCursor } from './internal/AsyncMultipleCursor';
import { SyncView } from './internal/SyncView';
import { countReader } from '../core/internal/ownership';

/**
 * Steps several sources side by side, waiting for each in turn. `current()` is a row of their values and `key()` a row
 * of their keys: an array, or with `MIT_KEYS_ASSOC` a plain object.
 *
 * @typeParam V - A row of values.
 * @typeParam K - A row of keys.
 * @example
 * ```ts
 * async function* tags() { yield 'new'; }
 * const rows = new AsyncMultipleIterator<{ id: number; tag: string }>(AsyncMultipleIterator.MIT_KEYS_ASSOC);
 * rows.attachIterator([1, 2], 'id');
 * rows.attachIterator(tags(), 'tag', 'none');
 * console.log(await rows.toArray()); // → [ { id: 1, tag: 'new' }, { id: 2, tag: 'none' } ]
 * ```
 * @category Combiners
 */
export class AsyncMultipleIterator<
  V = unknown[],
  K = V extends unknown[] ? unknown[] : Record<keyof V, unknown>,
> extends BuiltIterator<V, K> {
  static {
    recordMethods(this.prototype);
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
  declare [ASYNC_CURSOR]: AsyncMultipleCursor;
  /** The source that each column was made of. */
  readonly #sources = new WeakMap<SyncView, object>();

  constructor(flags: number = AsyncMultipleIterator.MIT_NEED_ALL | AsyncMultipleIterator.MIT_KEYS_NUMERIC) {
    super();
    this[ASYNC_CURSOR] = new AsyncMultipleCursor(new MultipleIterator(flags));
  }

  /** The flags in force. */
  getFlags(): number {
    return this[ASYNC_CURSOR].twin.getFlags();
  }

  /** Replaces the flags. */
  setFlags(flags: number): void {
    this[ASYNC_CURSOR].twin.setFlags(flags);
  }

  /**
   * Adds a column, and reads nothing. Attaching an iterator again only replaces its `info`.
   *
   * @param info - The column's name under `MIT_KEYS_ASSOC`.
   * @param fallback - Its value once it has ended, under `MIT_NEED_ANY`.
   * @throws `InvalidArgumentException` if the name is taken.
   */
  attachIterator(iterator: AsyncSource<unknown>, info: string | number | null = null, fallback: unknown = null): void {
    const added = convert(admit(iterator, 'AsyncMultipleIterator.attachIterator: iterator'));
    const [view = new SyncView(added)] = this.#viewsOf(hasFiveMethods(iterator) ? iterator : added);
    this[ASYNC_CURSOR].twin.attachIterator(view, info, fallback);
    if (!this.#sources.has(view)) countReader(view.iterator);
    this.#sources.set(view, iterator);
  }

  /** Removes the column of this source, if there is one. The source is not closed. */
  detachIterator(iterator: AsyncSource<unknown>): void {
    for (const view of this.#viewsOf(iterator)) this[ASYNC_CURSOR].twin.detachIterator(view);
  }

  /** Whether this source is attached. */
  containsIterator(iterator: AsyncSource<unknown>): boolean {
    return this.#viewsOf(iterator).length > 0;
  }

  /** The number of columns. */
  countIterators(): number {
    return this[ASYNC_CURSOR].twin.countIterators();
  }

  override valid(): boolean {
    return this[ASYNC_CURSOR].twin.valid();
  }

  /** @throws `RuntimeException` if nothing is attached, or a source has ended under `MIT_NEED_ALL`. */
  override current(): V {
    // This marks the row as handed out. The twin makes the row anew, since flags and columns may have changed.
    super.current();
    return this[ASYNC_CURSOR].twin.current() as V;
  }

  /** @throws `RuntimeException` as `current()` does. */
  override key(): K {
    return this[ASYNC_CURSOR].twin.key() as K;
  }

  /** @internal */
  override [INNERS](): object[] {
    return this[ASYNC_CURSOR].views.map((view) => view.iterator);
  }

  /** @internal */
  [DESCRIBE](): Description {
    return { flags: this.getFlags(), sources: this[INNERS]() };
  }

  /** @internal */
  [COMPARED](): unknown[] {
    const { flags, columns } = this[ASYNC_CURSOR].twin[SETTINGS];
    return [flags, this[INNERS](), columns.map(({ info, fallback }) => [info, fallback])];
  }

  #viewsOf(source: object): SyncView[] {
    return this[ASYNC_CURSOR].views.filter(
      (view) => shown(view.iterator) === source || this.#sources.get(view) === source,
    );
  }
}
