import { contentsOf } from '../../core/array/internal/contents';
import { Storage } from '../../core/array/internal/Storage';
import { newStatic } from '../../core/internal/cloning';
import type { RecursiveIterator } from '../../core/interfaces';
import { CURSOR } from '../../core/internal/symbols';
import { isTextless } from '../../core/internal/text';
import { RegexIterator, type RegexKey, type RegexResult } from '../regex/RegexIterator';
import { requireRecursive } from './internal/children';
import type { LeafOf } from './internal/nesting';

/**
 * A {@link RegexIterator} for every level of a tree. An array with elements is always kept, so that it can be searched.
 * A directory is not an array: its own path has to match.
 *
 * @example
 * ```ts
 * const words = new RecursiveArrayIterator(['tea', ['toast', 'jam']]);
 * console.log([...new RecursiveIteratorIterator(new RecursiveRegexIterator(words, '/^t/'))]); // → [ 'tea', 'toast' ]
 * ```
 * @category Recursive
 */
export class RecursiveRegexIterator<
  V,
  K = unknown,
  M extends number = 0,
  F extends number = 0,
  P extends number = 0,
  I extends RecursiveIterator<unknown> = RecursiveIterator<V, K>,
> extends RegexIterator<V, K, M, F, P> {
  /** @hidden */
  declare readonly '~leaf': RegexResult<LeafOf<I, V>, M, P>;

  constructor(
    iterator: I & RecursiveIterator<V, K>,
    pattern: string | RegExp,
    mode?: M | (number & {}),
    flags?: F | (number & {}),
    pregFlags?: P | (number & {}),
  ) {
    super(requireRecursive('RecursiveRegexIterator', iterator), pattern, mode, flags, pregFlags);
  }

  /** Keeps an array that has elements, and tests anything else against the pattern. */
  override accept(): boolean {
    const { valid, value } = this[CURSOR];
    return valid && isTextless(value) ? new Storage(value, contentsOf(value)).size > 0 : super.accept();
  }

  /** Whether the inner iterator has children here. */
  hasChildren(): boolean {
    return this.#source.hasChildren();
  }

  /** An iterator of this class over the children. As in PHP, it does not inherit `replacement`. */
  getChildren(): RecursiveRegexIterator<V, K, M, F, P, I> {
    return newStatic(
      this,
      this.#source.getChildren(),
      super.getRegex(),
      super.getMode(),
      super.getFlags(),
      super.getPregFlags(),
    );
  }

  get #source(): RecursiveIterator<RegexResult<V, M, P>, RegexKey<K, M, F>> {
    return this[CURSOR].source as never;
  }
}
