import { requireInteger } from '../../core/internal/checks';
import { hasMethod } from '../../core/guards';
import { recordMethods } from '../../core/internal/overrides';
import { SETTINGS } from '../../core/internal/showing';
import { INNERS } from '../../core/internal/symbols';
import { BuiltIterator } from '../core/internal/BuiltIterator';
import type { AsyncRecursiveIterator, AsyncSplIterator, Awaitable } from '../core/interfaces';
import { ASYNC_CURSOR } from '../core/internal/symbols';
import { after } from '../core/internal/Wait';
import { hasFiveMethods } from '../sources/toAsyncIterator';
import { type Hooks, AsyncTreeCursor } from './internal/AsyncTreeCursor';

/**
 * Flattens a tree, depth first. The modes, flags and hooks are those of `RecursiveIteratorIterator`. Any hook may be
 * `async`, and `current()`, `key()` and `getDepth()` answer at once in it.
 *
 * @typeParam I - The iterator of each level, for `getInnerIterator()` and `getSubIterator()`.
 * @example
 * ```ts
 * const tree = new AsyncRecursiveClosureIterator([1], async (n) => (n < 3 ? [n + 1] : null));
 * const walk = new AsyncRecursiveIteratorIterator(tree, AsyncRecursiveIteratorIterator.CHILD_FIRST);
 * const lines = [];
 * for await (const n of walk) lines.push(`${n} at depth ${walk.getDepth()}`);
 * console.log(lines); // → [ '3 at depth 2', '2 at depth 1', '1 at depth 0' ]
 * ```
 * @category Recursive
 */
export class AsyncRecursiveIteratorIterator<
  V,
  K = unknown,
  I extends AsyncRecursiveIterator<unknown> = AsyncRecursiveIterator<unknown, K>,
> extends BuiltIterator<V, K> {
  /** Yield only elements without children. This is the default. */
  static readonly LEAVES_ONLY = 0;
  /** Yield each parent before its children. */
  static readonly SELF_FIRST = 1;
  /** Yield each parent after its children. */
  static readonly CHILD_FIRST = 2;
  /** Flag: skip an element's children if getting them fails. As in PHP, errors from `next()` and hooks are dropped too. */
  static readonly CATCH_GET_CHILD = 16;

  /** @internal */
  declare [ASYNC_CURSOR]: AsyncTreeCursor;

  constructor(iterator: I & AsyncRecursiveIterator<unknown, K> & { readonly '~leaf': V }, mode?: 0, flags?: number);
  constructor(iterator: I & AsyncRecursiveIterator<V, K>, mode?: number, flags?: number);
  constructor(iterator: { getIterator(): Awaitable<I & AsyncRecursiveIterator<V, K>> }, mode?: number, flags?: number);
  constructor(iterator: object, mode = 0, flags = 0) {
    super();
    const settings = (this[SETTINGS] = {
      mode: requireInteger('AsyncRecursiveIteratorIterator: mode', mode),
      flags: requireInteger('AsyncRecursiveIteratorIterator: flags', flags),
      maxDepth: -1,
      source: iterator,
    });
    this[ASYNC_CURSOR] = new AsyncTreeCursor(rootOf(iterator), settings, this, BUILT);
  }

  override valid(): boolean {
    const { level, levels } = this[ASYNC_CURSOR];
    return level?.valid === true || levels.length > 1;
  }

  override current(): V {
    const { level } = this[ASYNC_CURSOR];
    return (level ? level.value : null) as V;
  }

  override key(): K {
    const { level } = this[ASYNC_CURSOR];
    return (level ? level.key : null) as K;
  }

  /** The level of the current element, from 0. */
  getDepth(): number {
    return Math.max(this[ASYNC_CURSOR].levels.length - 1, 0);
  }

  /** The iterator of the current level. */
  getInnerIterator(): I;
  /** The same, as a type that you name. It is not checked. */
  getInnerIterator<T extends AsyncSplIterator<unknown>>(): T;
  getInnerIterator(): AsyncSplIterator<unknown> | null {
    return this[ASYNC_CURSOR].level?.iterator ?? null;
  }

  /** The iterator of the current level. */
  getSubIterator(level?: null): I;
  /** The iterator of a level above, or `null` if the walk is not that deep. */
  getSubIterator(level: number | null): I | null;
  getSubIterator(level: number | null = null): AsyncSplIterator<unknown> | null {
    const { levels } = this[ASYNC_CURSOR];
    const depth = requireInteger('AsyncRecursiveIteratorIterator.getSubIterator: level', level ?? levels.length - 1);
    return levels[depth]?.iterator ?? null;
  }

  /** Stops the walk from going below `maxDepth`; -1 lifts the limit. */
  setMaxDepth(maxDepth = -1): void {
    this[ASYNC_CURSOR].settings.maxDepth = requireInteger(
      'AsyncRecursiveIteratorIterator.setMaxDepth: maxDepth',
      maxDepth,
      -1,
    );
  }

  /** The limit, or `false` if there is none. */
  getMaxDepth(): number | false {
    const { maxDepth } = this[ASYNC_CURSOR].settings;
    return maxDepth >= 0 && maxDepth;
  }

  /** Hook: the walk starts. */
  beginIteration(): Awaitable<void> {}

  /** Hook: a move has found the end. */
  endIteration(): Awaitable<void> {}

  /** Hook: decides whether the current element has children. */
  callHasChildren(): Awaitable<boolean> {
    return this[ASYNC_CURSOR].level?.iterator.hasChildren() ?? false;
  }

  /** Hook: gives the children of the current element. */
  callGetChildren(): Awaitable<AsyncRecursiveIterator<unknown> | null> {
    return this[ASYNC_CURSOR].level?.iterator.getChildren() ?? null;
  }

  /** Hook: the walk has gone down a level. */
  beginChildren(): Awaitable<void> {}

  /** Hook: a level has ended, and the walk is still on it. As in PHP, `rewind()` calls this after leaving the level. */
  endChildren(): Awaitable<void> {}

  /** Hook: an element is about to be yielded. */
  nextElement(): Awaitable<void> {}

  /** @internal */
  override [INNERS](): object[] {
    return this[ASYNC_CURSOR].levels.map((level) => level.iterator).reverse();
  }
}

const BUILT: Partial<Hooks> = recordMethods(
  AsyncRecursiveIteratorIterator.prototype,
  'beginIteration',
  'beginChildren',
  'endChildren',
);

function rootOf(source: unknown): unknown {
  return hasMethod(source, 'getIterator') && !hasFiveMethods(source) ? after(source.getIterator(), rootOf) : source;
}
