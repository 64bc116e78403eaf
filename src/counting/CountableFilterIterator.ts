import type { Countable, Iterator } from '../core/interfaces';
import { CURSOR } from '../core/symbols';
import { FilterIterator } from '../decorators/FilterIterator';
import { Recorder } from './Recorder';

/**
 * A {@link FilterIterator} that can count the elements it accepts. Write `accept()`.
 *
 * @example
 * ```ts
 * class Odd extends CountableFilterIterator<number> {
 *   accept() { return this.current() % 2 === 1; }
 * }
 * console.log(new Odd([1, 2, 3]).count()); // → 2
 * ```
 * @category Counting
 */
export abstract class CountableFilterIterator<V, K = unknown, I extends Iterator<unknown> = Iterator<V, K>>
  extends FilterIterator<V, K, I>
  implements Countable
{
  #recorder: Recorder<V, K> | undefined;

  override rewind(): void {
    if (this.#recorder?.rewind()) return;
    this.#recorder = undefined;
    super.rewind();
  }

  /** The length of a whole loop, from any position. The accepted elements ahead are kept until they are served. */
  count(): number {
    return (this.#recorder ??= new Recorder(this[CURSOR])).tape.count();
  }
}
