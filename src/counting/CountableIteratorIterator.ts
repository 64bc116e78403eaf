import type { Cursor } from '../core/Cursor';
import type { Countable, Iterator, Source } from '../core/interfaces';
import { CURSOR, LENGTH, OPEN, RELEASE, START } from '../core/symbols';
import { IteratorIterator, startThrough, stepThrough } from '../decorators/IteratorIterator';
import { DecoratorPass } from './DecoratorPass';
import { lengthOf } from './sources';
import { PASS } from './symbols';

/** A cursor whose state is its pass, which makes all its moves and keeps its index. */
export type CountedCursor<V, K> = Cursor<V, K, DecoratorPass<V, K>>;

const stepCounted = <V, K>(cursor: CountedCursor<V, K>): boolean => cursor.state.next();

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
  /** @internal */
  declare readonly [CURSOR]: CountedCursor<V, K>;

  constructor(iterator: Source<V, K>) {
    super(iterator);
    const cursor = this[CURSOR];
    cursor.state = new DecoratorPass(cursor, startThrough, stepThrough);
    cursor.step = cursor.move = stepCounted;
  }

  /**
   * The length of a whole loop, from any position. In mid-loop, or if the source may not start again, it reads to the
   * end and keeps those elements in memory until they are served.
   */
  count(): number {
    return this[PASS].count((isUnderWay) => this[LENGTH](isUnderWay));
  }

  override close(): void {
    this[PASS].close();
    super.close();
  }

  /** @internal */
  get [PASS](): DecoratorPass<V, K> {
    return this[CURSOR].state;
  }

  /** @internal */
  [LENGTH](isUnderWay: boolean): number | undefined {
    const { source, state: pass } = this[CURSOR];
    // A loop that is served from what was read ahead does not see the source any more.
    if (isUnderWay && pass.tape?.ended) return pass.total;
    return pass.isPrepared ? undefined : lengthOf(source, isUnderWay);
  }

  /** @internal */
  override [OPEN](): Iterator<V, K> {
    this[PASS].watch();
    return this;
  }

  /** @internal */
  override [START](): void {
    this[PASS].rewind();
  }

  /** @internal */
  override [RELEASE](): void {
    this[PASS].leave();
    super[RELEASE]();
  }
}
