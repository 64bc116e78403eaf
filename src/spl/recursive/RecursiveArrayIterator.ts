import { type ArrayData, ArrayIterator, type Collection, type Dictionary } from '../../core/array/ArrayIterator';
import { readArray } from '../../core/array/internal/arrayCursor';
import { isOpaque } from '../../core/array/internal/contents';
import type { Storage } from '../../core/array/internal/Storage';
import { mustBe } from '../../core/internal/checks';
import { cloneAs, newStatic } from '../../core/internal/cloning';
import { type Cursor, ownCursor } from '../../core/internal/Cursor';
import { isPhpArray } from '../../core/guards';
import type { RecursiveIterator } from '../../core/interfaces';
import { CURSOR, STORAGE } from '../../core/internal/symbols';
import { recordMethods } from '../../core/internal/overrides';
import { ChildWriter, type Parent } from './internal/ChildWriter';
import type { Leaf, Nested, NestedKey } from './internal/nesting';

/**
 * An {@link ArrayIterator} over nested data. Arrays, Maps and plain objects have children. So do Sets and class
 * instances, unless `CHILD_ARRAYS_ONLY` is set. Dates, regexps, typed arrays and functions never do. Nor does an
 * object whose elements cannot be read, such as a `WeakMap`, an `ArrayBuffer`, a `Headers` or a promise.
 *
 * A write through a child shows in its parent iterator, and never in your data.
 *
 * @typeParam V - The top-level elements. `current()` is typed as an element of any level.
 * @typeParam F - The flags, which decide the type of the leaves.
 * @example
 * ```ts
 * const nested = new RecursiveArrayIterator([[1, 2], 3]);
 * console.log(nested.hasChildren(), nested.getChildren().toArray()); // → true [ 1, 2 ]
 * ```
 * @category Recursive
 */
export class RecursiveArrayIterator<V, K = number, F extends number = 0>
  extends ArrayIterator<Nested<V>, NestedKey<V, K>>
  implements RecursiveIterator<Nested<V>, NestedKey<V, K>>
{
  /** Treat Sets and class instances as leaves. */
  static readonly CHILD_ARRAYS_ONLY = 4;

  /** @hidden */
  declare readonly '~leaf': Leaf<V, F>;
  #origin: { parent: Parent; key: unknown; value: unknown } | undefined;

  constructor(array: ReadonlyMap<K, V>, flags?: F | (number & {}));
  constructor(array?: Collection<V, K>, flags?: F | (number & {}));
  constructor(array: Dictionary<V, K>, flags?: F | (number & {}));
  constructor(array?: ArrayData<V, K>, flags?: F | (number & {}));
  constructor(array?: object, flags?: number) {
    super(array as never, flags);
  }

  hasChildren(): boolean {
    const cursor = this[CURSOR];
    if (!readArray(cursor)) return false;
    const value: unknown = cursor.value;
    return Array.isArray(value) || (this.#isBranch(value) && !isOpaque(value as object));
  }

  /**
   * An iterator of this class over the current element. It is `null` off the end, and for an object under
   * `CHILD_ARRAYS_ONLY`.
   *
   * @throws `TypeError` on any other leaf.
   */
  getChildren(): RecursiveArrayIterator<V, K, F> {
    if (!readArray(this[CURSOR])) return null as never;
    const { value, key }: { value: unknown; key: unknown } = this[CURSOR];
    if (!this.#isBranch(value)) {
      if (isPhpObject(value)) return null as never;
      throw new TypeError(
        `${mustBe('RecursiveArrayIterator.getChildren: the element', 'an array or object', value)}; check hasChildren() first`,
      );
    }
    if (!Array.isArray(value) && value instanceof this.constructor) return value as this;
    const child = newStatic(this, value, super.getFlags());
    child.#origin = { parent: this, key, value };
    return child;
  }

  override clone(): this {
    return cloneAs(this, RecursiveArrayIterator, this as never, super.getFlags());
  }

  /** @internal Every write comes through here, so a child is tied to its parent no sooner. */
  override get [STORAGE](): Storage<Nested<V>, NestedKey<V, K>> {
    const storage = super[STORAGE];
    const origin = this.#origin;
    this.#origin = undefined;
    // A subclass's constructor may have passed on something else, which then is no part of the parent.
    if (storage.data === origin?.value) storage.watcher = new ChildWriter(storage, origin.parent, origin.key);
    return storage;
  }

  #isBranch(value: unknown): boolean {
    return isPhpArray(value) || (!(super.getFlags() & RecursiveArrayIterator.CHILD_ARRAYS_ONLY) && isPhpObject(value));
  }
}

const BUILT = recordMethods(RecursiveArrayIterator.prototype, 'hasChildren');

/** The cursor of a `RecursiveArrayIterator` with no overrides, in which only an object can have children. */
export function plainCursor<V, K>(iterator: RecursiveIterator<V, K>): Cursor<V, K> | undefined {
  return iterator.hasChildren === BUILT.hasChildren ? ownCursor(iterator) : undefined;
}

/** Whether `value` stands for a PHP object: a Set or class instance, other than the built-in values with no elements. */
function isPhpObject(value: unknown): boolean {
  if (typeof value !== 'object' || !value || ArrayBuffer.isView(value)) return false;
  return !/^\[object (Date|RegExp)]$/.test(Object.prototype.toString.call(value));
}
