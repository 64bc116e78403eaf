import { mustBe, requireInteger } from '../../core/internal/checks';
import { type Cursor, hold, ownCursor } from '../../core/internal/Cursor';
import type { ArrayAccess, Countable, Iterator, Source } from '../../core/interfaces';
import { CURSOR, FETCHED } from '../../core/internal/symbols';
import { stringOf } from '../../core/internal/text';
import { BadMethodCallException } from '../../core/exceptions/BadMethodCallException';
import { InvalidArgumentException } from '../../core/exceptions/InvalidArgumentException';
import { ValueError } from '../../core/exceptions/ValueError';
import { SETTINGS } from '../../core/internal/showing';
import { callCurrent, callKey, callNext, callValid } from './internal/calls';
import { innerOf, IteratorIterator, restart } from './IteratorIterator';

/**
 * Stays one element ahead of its source, so it knows whether there is a next one. With `FULL_CACHE` it also keeps every
 * element of the pass by key; otherwise its memory is constant.
 *
 * @example
 * ```ts
 * const names = new CachingIterator(['a', 'b', 'c']);
 * let text = '';
 * for (const name of names) text += names.hasNext() ? `${name}, ` : `and ${name}`;
 * console.log(text); // → a, b, and c
 * ```
 * @category Decorators
 */
export class CachingIterator<V, K = number, I extends Iterator<unknown> = Iterator<V, K>>
  extends IteratorIterator<V, K, I>
  implements ArrayAccess<V, K>, Countable
{
  /** `toString()` gives the current value as a string. This is the default. */
  static readonly CALL_TOSTRING = 1;
  /** Treat an element as a leaf if asking for its children throws. */
  static readonly CATCH_GET_CHILD = 16;
  /** `toString()` gives the current key. */
  static readonly TOSTRING_USE_KEY = 2;
  /** `toString()` gives the current value. */
  static readonly TOSTRING_USE_CURRENT = 4;
  /** `toString()` gives what the inner iterator's `toString()` gave at the current element. */
  static readonly TOSTRING_USE_INNER = 8;
  /** Keep every element of the pass, for `getCache()`, `count()` and the offset methods. */
  static readonly FULL_CACHE = 256;

  /** @internal */
  declare [SETTINGS]: { flags: number };
  #cache: Map<K, V> | undefined;
  /** What `toString()` shows: the value, or the inner iterator's string, which is gone once that has moved on. */
  #shown: unknown;

  constructor(iterator: Source<V, K>, flags: number = CachingIterator.CALL_TOSTRING) {
    super(iterator);
    this[SETTINGS] = { flags: requireFlags(flags) };
    const cursor = this[CURSOR];
    cursor.step = cursor.move = CachingIterator.#step;
    cursor.begin = CachingIterator.#begin;
  }

  /** Whether another element follows the current one. */
  hasNext(): boolean {
    return this[CURSOR].source.valid();
  }

  /**
   * The string that the flags select, made as PHP's `(string)` makes it.
   *
   * @throws {@link BadMethodCallException} if they select none.
   */
  override toString(): string {
    const { valid, value, key } = this[CURSOR];
    if (!(this[SETTINGS].flags & STRING_FLAGS)) {
      throw new BadMethodCallException(
        `CachingIterator.toString: the flags ${this[SETTINGS].flags} select no string; pass CALL_TOSTRING or a TOSTRING_USE_* flag`,
      );
    }
    if (!valid) return '';
    if (this[SETTINGS].flags & CachingIterator.TOSTRING_USE_KEY) return stringOf(key);
    return stringOf(this[SETTINGS].flags & CachingIterator.TOSTRING_USE_CURRENT ? value : this.#shown);
  }

  /** The flags in force. As in PHP, 65536 is added while there is a current element, so test them with `&`. */
  getFlags(): number {
    return this[SETTINGS].flags | (this[CURSOR].valid ? 0x10000 : 0);
  }

  /**
   * Replaces the flags. Turning `FULL_CACHE` on starts an empty cache.
   *
   * @throws {@link InvalidArgumentException} on turning off `CALL_TOSTRING` or `TOSTRING_USE_INNER`, as in PHP.
   */
  setFlags(flags: number): void {
    const dropped = this[SETTINGS].flags & ~requireFlags(flags);
    if (dropped & (CachingIterator.CALL_TOSTRING | CachingIterator.TOSTRING_USE_INNER)) {
      throw new InvalidArgumentException(
        `CachingIterator.setFlags: CALL_TOSTRING and TOSTRING_USE_INNER cannot be turned off, as the flags ${flags} would; make a new iterator`,
      );
    }
    if (dropped & CachingIterator.FULL_CACHE) this.#cache = undefined;
    this[SETTINGS].flags = flags & 0xffff;
  }

  /** The elements read so far in this pass, in a new `Map`. Needs `FULL_CACHE`, like the methods below. */
  getCache(): Map<K, V> {
    return new Map(this.#fullCache());
  }

  /** The size of the cache, which is not the length of a loop. */
  count(): number {
    return this.#fullCache().size;
  }

  offsetExists(key: K): boolean {
    return this.#fullCache().has(key);
  }

  offsetGet(key: K): V | null {
    const cache = this.#fullCache();
    return cache.has(key) ? (cache.get(key) as V) : null;
  }

  offsetSet(key: K, value: V): void {
    this.#fullCache().set(key, value);
  }

  offsetUnset(key: K): void {
    this.#fullCache().delete(key);
  }

  /** @internal */
  [FETCHED]?(): void;

  static #begin<V, K>(this: void, cursor: Cursor<V, K>): boolean {
    restart(cursor);
    cursor.inner = ownCursor(cursor.source);
    (cursor.owner as CachingIterator<V, K>).#cache = undefined;
    return CachingIterator.#step(cursor);
  }

  static #step<V, K>(this: void, cursor: Cursor<V, K>): boolean {
    const self = cursor.owner as CachingIterator<V, K>;
    const { source, inner } = cursor;
    cursor.valid = false;
    if (!callValid(source, inner)) return false;
    hold(cursor, callCurrent(source, inner), callKey(source, inner));
    const flags = self[SETTINGS].flags;
    if (flags & CachingIterator.FULL_CACHE) self.#fullCache().set(cursor.key, cursor.value);
    self[FETCHED]?.();
    if (flags & CachingIterator.TOSTRING_USE_INNER) self.#shown = stringOf(innerOf(cursor));
    else self.#shown = flags & CachingIterator.CALL_TOSTRING ? cursor.value : '';
    callNext(source, inner);
    return true;
  }

  #fullCache(): Map<K, V> {
    if (this[SETTINGS].flags & CachingIterator.FULL_CACHE) return (this.#cache ??= new Map<K, V>());
    throw new BadMethodCallException('CachingIterator keeps no cache; pass the FULL_CACHE flag');
  }
}

const STRING_FLAGS = 0b1111;

function requireFlags(flags: number): number {
  const choice = requireInteger('CachingIterator: flags', flags) & STRING_FLAGS;
  if (choice & (choice - 1)) {
    throw new ValueError(
      mustBe('CachingIterator: flags', 'at most one of CALL_TOSTRING and the TOSTRING_USE_* flags', flags),
    );
  }
  return flags & 0xffff;
}
