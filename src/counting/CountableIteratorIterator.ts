import type { Countable, Iterator } from '../core/interfaces';
import { CURSOR, RECORDER } from '../core/symbols';
import { countSteps } from '../conversion/functions';
import { isOneShot, sizeOf } from './traits';
import { IteratorIterator } from '../decorators/IteratorIterator';
import { Recorder } from './Recorder';

/**
 * An {@link IteratorIterator} with a `count()` that never moves the cursor and never loses an element.
 *
 * @example
 * ```ts
 * function* letters() { yield* 'abc'; }
 * const counted = new CountableIteratorIterator(letters());
 * console.log(counted.count(), [...counted]); // → 3 [ 'a', 'b', 'c' ]
 * ```
 * @category Counting
 */
export class CountableIteratorIterator<V, K = number, I extends Iterator<unknown> = Iterator<V, K>>
  extends IteratorIterator<V, K, I>
  implements Countable
{
  #recorder: Recorder<V, K> | undefined;

  override rewind(): void {
    if (this.#recorder?.rewind()) return;
    this.#recorder = undefined;
    super.rewind();
  }

  /**
   * The length of a whole loop, from any position. It asks the source's own `count()`, else counts a `clone()` of it,
   * else reads to the end and keeps those elements in memory until they are served.
   */
  count(): number {
    const { source, started } = this[CURSOR];
    const size = sizeOf(source);
    if (size !== undefined) return size;
    // Before a pass over a source that is known to start again, there is nothing to keep.
    if (!started && !this.#recorder && isOneShot(source) === false) return countSteps(source);
    return this[RECORDER]().tape.count();
  }

  /** @internal */
  [RECORDER](): Recorder<V, K> {
    return (this.#recorder ??= new Recorder(this[CURSOR]));
  }
}
