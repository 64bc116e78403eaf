import { requireType } from '../../core/internal/checks';
import { newStatic } from '../../core/internal/cloning';
import type { RecursiveIterator, Source } from '../../core/interfaces';
import { SETTINGS } from '../../core/internal/showing';
import { CURSOR } from '../../core/internal/symbols';
import { CountableIteratorIterator } from '../counting/CountableIteratorIterator';

/**
 * Makes any tree a `RecursiveIterator`. The callback gives the children of a node, or `null` or `undefined` for a leaf;
 * an empty list is a parent without children. It runs once for each node. Without it every element is a leaf.
 *
 * @example
 * ```ts
 * type Item = { label: string; items?: Item[] };
 * const menu: Item[] = [{ label: 'File', items: [{ label: 'Open' }] }, { label: 'Help' }];
 * const leaves = new RecursiveIteratorIterator(new RecursiveClosureIterator(menu, (item) => item.items));
 * console.log(leaves.toArray().map((item) => item.label)); // → [ 'Open', 'Help' ]
 * ```
 * @category Recursive
 */
export class RecursiveClosureIterator<V, K = number>
  extends CountableIteratorIterator<V, K>
  implements RecursiveIterator<V, K>
{
  readonly #callback: (value: V, key: K) => Source<V, K> | null | undefined;
  #children: Source<V, K> | null = null;

  constructor(
    source: Source<V, K>,
    callback: (value: V, key: K) => Source<NoInfer<V>, NoInfer<K>> | null | undefined = () => null,
  ) {
    super(source);
    this.#callback = requireType('RecursiveClosureIterator: callback', callback, 'function');
    this[SETTINGS] = { callback };
  }

  hasChildren(): boolean {
    return this.#ask() !== null;
  }

  /** An iterator of this class over the children, or `null` for a leaf. */
  getChildren(): RecursiveClosureIterator<V, K> | null {
    const children = this.#ask();
    return children === null ? null : newStatic(this, children, this.#callback);
  }

  #ask(): Source<V, K> | null {
    const cursor = this[CURSOR];
    if (!cursor.valid) return null;
    if (cursor.seen !== cursor.index) {
      const callback = this.#callback;
      this.#children = callback(cursor.value, cursor.key) ?? null;
      cursor.seen = cursor.index;
    }
    return this.#children;
  }
}
