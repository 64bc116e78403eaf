import { atOnce, mustBe, requireInteger } from '../../core/internal/checks';
import { release } from '../../core/internal/closing';
import { Cursor, hold, load, loadValue, ownCursor, protocolOf } from '../../core/internal/Cursor';
import { advance } from '../../core/internal/plainArray';
import { InvalidArgumentException } from '../../core/exceptions/InvalidArgumentException';
import { LogicException } from '../../core/exceptions/LogicException';
import { UnexpectedValueException } from '../../core/exceptions/UnexpectedValueException';
import { isAggregate, isRecursive } from '../../core/guards';
import type { Iterator, OuterIterator, RecursiveIterator } from '../../core/interfaces';
import { IteratorBase } from '../../core/IteratorBase';
import { BREAK, CURSOR, INNERS, ORIGINS, STORAGE } from '../../core/internal/symbols';
import { unwrap } from '../../core/conversion/internal/toIterator';
import { makeShowable, SETTINGS } from '../../core/internal/showing';
import { recordMethods } from '../../core/internal/overrides';
import { notRecursive } from './internal/children';
import type { ElementOf, IfNamed } from './internal/nesting';
import { plainCursor } from './RecursiveArrayIterator';
import {
  DESCEND,
  NEXT,
  requireRoom,
  SELF,
  taskAfterDescent,
  taskAfterSelf,
  taskForParent,
  TEST,
} from './internal/walking';

/**
 * Flattens a tree, depth first. Keys are those of each level, so they repeat. Override the hooks to follow the walk;
 * they are called in PHP's order.
 *
 * It uses no recursion, and memory for one iterator per level. Past 100,000 levels, as in cyclic data, it throws an
 * `OverflowException`.
 *
 * @typeParam I - The iterator of each level, for `getInnerIterator()` and `getSubIterator()`.
 * @typeParam S - The elements of the tree, for a subclass whose `current()` makes a `V` of each.
 * @example
 * ```ts
 * const walk = new RecursiveIteratorIterator(new RecursiveArrayIterator([1, [2, [3]]]));
 * const lines = [];
 * for (const n of walk) lines.push(`${n * 10} at depth ${walk.getDepth()}`);
 * console.log(lines); // → [ '10 at depth 0', '20 at depth 1', '30 at depth 2' ]
 * ```
 * @category Recursive
 */
export class RecursiveIteratorIterator<
  V,
  K = unknown,
  I extends RecursiveIterator<unknown> = RecursiveIterator<unknown, K>,
  S = ElementOf<I>,
>
  extends IteratorBase<V, K>
  implements OuterIterator<V, K>
{
  static {
    makeShowable(this.prototype);
  }

  /** Yield only elements without children. This is the default. */
  static readonly LEAVES_ONLY = 0;
  /** Yield each parent before its children. */
  static readonly SELF_FIRST = 1;
  /** Yield each parent after its children. */
  static readonly CHILD_FIRST = 2;
  /** Flag: skip an element's children if getting them throws. As in PHP, errors from `next()` and hooks are dropped too. */
  static readonly CATCH_GET_CHILD = 16;

  /** @internal */
  declare readonly [CURSOR]: Cursor<V, K>;
  /** @internal */
  declare readonly [SETTINGS]: { mode: number; flags: number; maxDepth: number; source: object };
  readonly #levels: Level<V, K>[];
  #level: Level<V, K>;
  #iterating = false;
  /** Whether this pass has an overridden hook that must be called for every leaf. */
  #hasLeafHook = true;
  #abandoned = false;

  constructor(
    iterator: RecursiveSource<I & RecursiveIterator<unknown, K> & { readonly '~leaf': V }>,
    mode?: 0,
    flags?: number,
  );
  // TypeScript infers `I` as a union, as in `skip ? filtered : tree`, only where the parameter is not itself one.
  constructor(iterator: I & RecursiveIterator<unknown, K> & { readonly '~leaf': V }, mode?: 0, flags?: number);
  constructor(iterator: I & RecursiveIterator<V, K>, mode?: number, flags?: number);
  // For a subclass that makes a `V` of each `S`.
  constructor(
    iterator: IfNamed<S, RecursiveSource<I & RecursiveIterator<unknown, K> & { readonly '~leaf': S }>>,
    mode?: 0,
    flags?: number,
  );
  constructor(iterator: IfNamed<S, RecursiveSource<I & RecursiveIterator<S, K>>>, mode?: number, flags?: number);
  constructor(iterator: RecursiveSource<I & RecursiveIterator<V, K>>, mode?: number, flags?: number);
  constructor(iterator: RecursiveSource<RecursiveIterator<unknown>>, mode = 0, flags = 0) {
    super();
    const root = isAggregate(iterator) ? unwrap(iterator, LogicException) : iterator;
    if (!isRecursive(root)) throw new InvalidArgumentException(notRecursive('RecursiveIteratorIterator', root));
    this.#level = new Level(root as RecursiveIterator<V, K>);
    this.#levels = [this.#level];
    this[CURSOR] = new Cursor<V, K>(this, RecursiveIteratorIterator.#step, RecursiveIteratorIterator.#PROTOCOL);
    this[SETTINGS] = {
      mode: requireInteger('RecursiveIteratorIterator: mode', mode),
      flags: requireInteger('RecursiveIteratorIterator: flags', flags),
      maxDepth: -1,
      source: root,
    };
  }

  rewind(): void {
    while (this.#levels.length > 1) {
      this.#ascend();
      if (!this.#abandoned) this.endChildren();
    }
    this.#hasLeafHook = this.callHasChildren !== BUILT.callHasChildren || this.nextElement !== BUILT.nextElement;
    this.#level.plain = this.#hasLeafHook ? undefined : plainCursor(this.#level.iterator);
    this.#level.task = TEST;
    this.#level.isRead = false;
    atOnce(this.#level.iterator.rewind(), 'rewind()');
    if (!this.#iterating) this.beginIteration();
    this.#iterating = true;
    this.#advance();
  }

  valid(): boolean {
    const levels = this.#levels;
    for (let depth = levels.length - 1; depth >= 0; depth--) if (levels[depth].iterator.valid()) return true;
    if (this.#iterating) this.endIteration();
    return (this.#iterating = false);
  }

  current(): V {
    const level = this.#level;
    if (!level.isRead) {
      const { iterator } = level;
      level.value = iterator.current();
      // An array is read anew each time, since it may have been written to.
      level.isRead = !level.plain && !(STORAGE in iterator && ownCursor(iterator));
    }
    return level.value;
  }

  /** `super.current()` with the type `S`, for a subclass whose `current()` gives another type. */
  protected sourceCurrent(): S {
    return RecursiveIteratorIterator.prototype.current.call(this) as S;
  }

  key(): K {
    return this.#level.iterator.key();
  }

  next(): void {
    this.#advance();
  }

  /** The level of the current element, from 0. */
  getDepth(): number {
    return this.#levels.length - 1;
  }

  /** The iterator of the current level. */
  getInnerIterator(): I;
  /** The same, as a type that you name. It is not checked. */
  getInnerIterator<T extends Iterator<unknown>>(): T;
  getInnerIterator(): Iterator<unknown> {
    return this.#level.iterator;
  }

  /** The iterator of the current level. */
  getSubIterator(level?: null): I;
  /** The iterator of a level above, or `null` if the walk is not that deep. */
  getSubIterator(level: number | null): I | null;
  /** The same, as a type that you name. It is not checked. */
  getSubIterator<T extends Iterator<unknown>>(level?: number | null): T;
  getSubIterator(level: number | null = null): Iterator<unknown> | null {
    if (level === null) return this.#level.iterator;
    return this.#levels[requireInteger('RecursiveIteratorIterator.getSubIterator: level', level)]?.iterator ?? null;
  }

  /** Stops the walk from going below `maxDepth`; -1 lifts the limit. */
  setMaxDepth(maxDepth = -1): void {
    this[SETTINGS].maxDepth = requireInteger('RecursiveIteratorIterator.setMaxDepth: maxDepth', maxDepth, -1);
  }

  /** The limit, or `false` if there is none. */
  getMaxDepth(): number | false {
    return this[SETTINGS].maxDepth >= 0 && this[SETTINGS].maxDepth;
  }

  /** Hook: the walk starts. */
  beginIteration(): void {}

  /** Hook: `valid()` has found the end. */
  endIteration(): void {}

  /** Hook: decides whether the current element has children. */
  callHasChildren(): boolean {
    return this.#level.iterator.hasChildren();
  }

  /** Hook: gives the children of the current element. */
  callGetChildren(): RecursiveIterator<unknown> | null {
    return this.#level.iterator.getChildren();
  }

  /** Hook: the walk has gone down a level. */
  beginChildren(): void {}

  /** Hook: a level has ended, and the walk is still on it. As in PHP, `rewind()` calls this after leaving the level. */
  endChildren(): void {}

  /** Hook: an element is about to be yielded. */
  nextElement(): void {}

  /** @internal PHP's `foreach` drops the open levels unannounced, unless it runs through overridden methods. */
  [BREAK](): void {
    this.#abandoned = this.rewind === BUILT.rewind && !!ownCursor(this);
  }

  /** @internal */
  override [INNERS](): object[] {
    return this.#levels.map((level) => level.iterator).reverse();
  }

  /** @internal */
  [ORIGINS](): object[] {
    return [this.#levels[0].iterator];
  }

  static readonly #PROTOCOL = protocolOf(this.prototype, { forwards: true, stepValue: this.#stepValue });

  static #stepValue<V, K>(this: void, cursor: Cursor<V, K>): boolean {
    const self = cursor.owner as RecursiveIteratorIterator<V, K>;
    return self.#stepToLeaf(cursor) || (self.#advance(), loadValue(cursor, self));
  }

  static #step<V, K>(this: void, cursor: Cursor<V, K>): boolean {
    const self = cursor.owner as RecursiveIteratorIterator<V, K>;
    return self.#stepToLeaf(cursor) || (self.#advance(), load(cursor, self));
  }

  /** The commonest move: on to a neighbour that cannot have children. Anything else is left to `#advance()`. */
  #stepToLeaf(cursor: Cursor<V, K>): boolean {
    const level = this.#level;
    const { plain } = level;
    if (!plain || level.task !== NEXT) return false;
    if (advance(plain) && typeof plain.value !== 'object') return hold(cursor, plain.value, plain.key);
    level.task = TEST;
    return false;
  }

  /** Runs to the next element to yield, or to the end. */
  #advance(): void {
    this.#abandoned = false;
    for (;;) {
      const level = this.#level;
      if (level.task === SELF) {
        level.task = taskAfterSelf(this[SETTINGS]);
        return this.nextElement();
      }
      if (level.task === DESCEND) {
        this.#descend(level);
        continue;
      }
      if (level.task === NEXT) {
        level.isRead = false;
        let result: unknown;
        try {
          result = level.iterator.next();
        } catch (error) {
          this.#tolerate(error);
        }
        atOnce(result, 'next()');
      }
      let isValid: boolean;
      try {
        isValid = level.iterator.valid();
      } catch (error) {
        this.#abandonLevel(error);
        continue;
      }
      if (atOnce(isValid, 'valid()')) {
        if (this.#test(level)) return;
      } else if (this.#levels.length > 1) {
        try {
          this.endChildren();
        } catch (error) {
          this.#tolerate(error);
        }
        // The hook may have moved the walk.
        if (this.#levels.length > 1) this.#ascend();
      } else return;
    }
  }

  /** Decides what to do with an element, and tells whether it is yielded as a leaf. */
  #test(level: Level<V, K>): boolean {
    let hasChildren = false;
    level.task = NEXT;
    try {
      hasChildren = this.callHasChildren();
    } catch (error) {
      this.#tolerate(error);
    }
    if (atOnce(hasChildren, 'hasChildren()')) {
      const task = taskForParent(this[SETTINGS], this.#levels.length);
      if (task !== undefined) {
        level.task = task;
        return false;
      }
    }
    try {
      this.nextElement();
    } catch (error) {
      this.#tolerate(error);
    }
    return true;
  }

  #descend(level: Level<V, K>): void {
    requireRoom(this.#levels.length);
    let children: unknown;
    try {
      children = this.callGetChildren();
    } catch (error) {
      this.#tolerate(error);
      level.task = NEXT;
      return;
    }
    if (!isRecursive(children)) {
      throw new UnexpectedValueException(
        mustBe(
          'RecursiveIteratorIterator: the result of getChildren() or callGetChildren()',
          'a RecursiveIterator',
          children,
        ),
      );
    }
    level.task = taskAfterDescent(this[SETTINGS]);
    const below = (this.#level = new Level(children as RecursiveIterator<V, K>));
    if (!this.#hasLeafHook) below.plain = plainCursor(below.iterator);
    this.#levels.push(below);
    let result: unknown;
    try {
      result = children.rewind();
      this.beginChildren();
    } catch (error) {
      if (this.beginChildren === BUILT.beginChildren) this.#abandonLevel(error);
      else this.#tolerate(error);
    }
    atOnce(result, 'rewind()');
  }

  #ascend(): void {
    const levels = this.#levels;
    const { iterator } = levels.pop()!;
    this.#level = levels[levels.length - 1];
    release(iterator);
  }

  /** PHP drops an error of a child's `rewind()` or `valid()` only on its way to an overridden hook, which it then skips. */
  #abandonLevel(error: unknown): void {
    if (this.#levels.length === 1 || this.endChildren === BUILT.endChildren) throw error;
    this.#tolerate(error);
    this.#ascend();
  }

  #tolerate(error: unknown): void {
    if (!(this[SETTINGS].flags & RecursiveIteratorIterator.CATCH_GET_CHILD)) throw error;
  }
}

const BUILT = recordMethods(
  RecursiveIteratorIterator.prototype,
  'callHasChildren',
  'nextElement',
  'beginChildren',
  'endChildren',
);

/** One open level of the tree: its iterator, and what is to be done there next. */
class Level<V, K> {
  task = TEST;
  /** As in PHP, `current()` is asked once for each element. */
  isRead = false;
  value = null as V;

  /** The iterator's cursor, if it is a `RecursiveArrayIterator` with no overrides. Its scalars are leaves at sight. */
  plain: Cursor<V, K> | undefined;

  constructor(readonly iterator: RecursiveIterator<V, K>) {}
}

/**
 * A recursive iterator, or an aggregate that gives one.
 *
 * @category Recursive
 */
export type RecursiveSource<I> = I | { getIterator(): I };
