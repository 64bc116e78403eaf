import { mustBe, requireInteger, requireType } from '../../core/internal/checks';
import { ValueError } from '../../core/exceptions/ValueError';
import { LogicException } from '../../core/exceptions/LogicException';
import { isAggregate } from '../../core/guards';
import type { RecursiveIterator } from '../../core/interfaces';
import { stringOf } from '../../core/internal/text';
import { CachingIterator } from '../decorators/CachingIterator';
import { unwrap } from '../../core/conversion/internal/toIterator';
import { COMPARED, SETTINGS } from '../../core/internal/showing';
import { requireRecursive } from './internal/children';
import { RecursiveCachingIterator } from './RecursiveCachingIterator';
import { RecursiveIteratorIterator, type RecursiveSource } from './RecursiveIteratorIterator';

/**
 * Draws a tree: each value is a line of prefix, entry and postfix. As in PHP, the entry of an array is `Array`.
 *
 * @typeParam F - The flags, which decide whether values and keys are lines.
 * @example
 * ```ts
 * const tree = new RecursiveTreeIterator(new RecursiveArrayIterator(['a', ['b'], 'c']));
 * console.log([...tree]); // → [ '|-a', '|-Array', '| \\-b', '\\-c' ]
 * ```
 * @category Recursive
 */
export class RecursiveTreeIterator<V, K = unknown, F extends number = 8> extends RecursiveIteratorIterator<
  Drawn<V, F, 4 | 12>,
  Drawn<K, F, 8 | 12>,
  RecursiveCachingIterator<V, K>
> {
  /** Flag: leave the values as they are. */
  static readonly BYPASS_CURRENT = 4;
  /** Flag: leave the keys as they are. This is the default. */
  static readonly BYPASS_KEY = 8;
  /** The prefix part that starts every line. */
  static readonly PREFIX_LEFT = 0;
  /** The prefix part for an ancestor with later siblings. */
  static readonly PREFIX_MID_HAS_NEXT = 1;
  /** The prefix part for an ancestor without. */
  static readonly PREFIX_MID_LAST = 2;
  /** The prefix part for an element with later siblings. */
  static readonly PREFIX_END_HAS_NEXT = 3;
  /** The prefix part for an element without. */
  static readonly PREFIX_END_LAST = 4;
  /** The prefix part just before the entry. */
  static readonly PREFIX_RIGHT = 5;

  readonly #parts = ['', '| ', '  ', '|-', '\\-', ''];
  #postfix = '';

  constructor(
    iterator: RecursiveSource<RecursiveIterator<V, K>>,
    flags: F | (number & {}) = RecursiveTreeIterator.BYPASS_KEY,
    cachingIteratorFlags: number = CachingIterator.CATCH_GET_CHILD,
    mode: number = RecursiveIteratorIterator.SELF_FIRST,
  ) {
    const root = requireRecursive(
      'RecursiveTreeIterator',
      isAggregate(iterator) ? unwrap(iterator, LogicException) : iterator,
    );
    super(new RecursiveCachingIterator(root as RecursiveIterator<V, K>, cachingIteratorFlags) as never, mode, flags);
  }

  /** The line of the current value. As in PHP, it does not go through overrides of the three getters below. */
  override current(): Drawn<V, F, 4 | 12> {
    return this.#draw(super.current(), RecursiveTreeIterator.BYPASS_CURRENT);
  }

  /** The key, or its line if `BYPASS_KEY` is off. */
  override key(): Drawn<K, F, 8 | 12> {
    return this.#draw(super.key(), RecursiveTreeIterator.BYPASS_KEY);
  }

  /** The branches to the left of the current entry. */
  getPrefix(): string {
    return this.#prefix();
  }

  /** The current value as a string. */
  getEntry(): string {
    return stringOf(super.current());
  }

  /** What follows each entry. */
  getPostfix(): string {
    return this.#postfix;
  }

  /** Sets what follows each entry. */
  setPostfix(postfix: string): void {
    this.#postfix = requireType('RecursiveTreeIterator.setPostfix: postfix', postfix, 'string');
  }

  /** Replaces one of the six `PREFIX_*` parts. */
  setPrefixPart(part: number, value: string): void {
    const where = 'RecursiveTreeIterator.setPrefixPart';
    if (!(requireInteger(`${where}: part`, part) in this.#parts)) {
      throw new ValueError(mustBe(`${where}: part`, 'a PREFIX_* constant', part));
    }
    this.#parts[part] = requireType(`${where}: value`, value, 'string');
  }

  /** @internal */
  [COMPARED](): unknown[] {
    return [this[SETTINGS], this.#parts, this.#postfix];
  }

  #draw<T>(item: T, bypass: number): T {
    if (this[SETTINGS].flags & bypass) return item;
    const entry = stringOf(item);
    return (this.#prefix() + entry + this.#postfix) as T;
  }

  #prefix(): string {
    const [left, midHasNext, midLast, endHasNext, endLast, right] = this.#parts;
    const depth = super.getDepth();
    let prefix = left;
    for (let level = 0; level < depth; level++) prefix += super.getSubIterator(level)!.hasNext() ? midHasNext : midLast;
    return prefix + (super.getSubIterator().hasNext() ? endHasNext : endLast) + right;
  }
}

/** `T` if the flags are among `Bypassing`, a string if they are not, and either if they are not known. */
export type Drawn<T, Flags, Bypassing> = number extends Flags ? T | string : Flags extends Bypassing ? T : string;
