import { requireType } from '../../core/internal/checks';
import { newStatic } from '../../core/internal/cloning';
import { SETTINGS } from '../../core/internal/showing';
import type { AsyncRecursiveIterator, AsyncSource, Awaitable } from '../core/interfaces';
import { ASYNC_CURSOR } from '../core/internal/symbols';
import { AsyncCountableIteratorIterator, COUNTER } from '../decorators/AsyncCountableIteratorIterator';
import { admit, isAsyncSource } from '../sources/toAsyncIterator';
import { AsyncNodeCursor } from './internal/AsyncNodeCursor';

type Children<V, K> = Awaitable<AsyncSource<V, K> | null | undefined>;

/**
 * Makes any tree an {@link AsyncRecursiveIterator}. The callback gives or promises the children of a node, or `null` or
 * `undefined` for a leaf. It runs once for each node. Without it every element is a leaf.
 *
 * @example
 * ```ts
 * const folders: Record<string, string[]> = { src: ['main.ts', 'util'], util: ['text.ts'] };
 * const tree = new AsyncRecursiveClosureIterator(['src'], async (name) => folders[name]);
 * console.log(await new AsyncRecursiveIteratorIterator(tree).toArray()); // → [ 'main.ts', 'text.ts' ]
 * ```
 * @category Recursive
 */
export class AsyncRecursiveClosureIterator<V, K = number>
  extends AsyncCountableIteratorIterator<V, K>
  implements AsyncRecursiveIterator<V, K>
{
  readonly #callback: (value: V, key: K) => Children<V, K>;
  /** @internal */
  declare [ASYNC_CURSOR]: AsyncNodeCursor;

  constructor(
    source: AsyncSource<V, K>,
    callback: (value: V, key: K) => Awaitable<AsyncSource<NoInfer<V>, NoInfer<K>> | null | undefined> = () => null,
  ) {
    super(source);
    this[ASYNC_CURSOR] = new AsyncNodeCursor(this[COUNTER]);
    this.#callback = this[SETTINGS].callback = requireType(
      'AsyncRecursiveClosureIterator: callback',
      callback,
      'function',
    );
  }

  async hasChildren(): Promise<boolean> {
    return (await this.#children()) !== null;
  }

  /** An iterator of this class over the children, or `null` for a leaf. */
  async getChildren(): Promise<AsyncRecursiveClosureIterator<V, K> | null> {
    const children = await this.#children();
    this[ASYNC_CURSOR].isEntered = true;
    return children === null ? null : newStatic(this, children, this.#callback);
  }

  override async close(): Promise<void> {
    await Promise.all([this[ASYNC_CURSOR].dropChildren(), super.close()]);
  }

  #children(): Promise<object | null> | null {
    const cursor = this[ASYNC_CURSOR];
    const callback = this.#callback;
    if (!cursor.valid) return null;
    return (cursor.children ??= Promise.resolve(callback(cursor.value as V, cursor.key as K)).then((children) =>
      isAsyncSource(children) ? admit(children, 'The children') : (children ?? null),
    ));
  }
}
