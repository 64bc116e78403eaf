import { mustBe } from '../../../core/internal/checks';
import { InvalidArgumentException } from '../../../core/exceptions/InvalidArgumentException';
import { UnexpectedValueException } from '../../../core/exceptions/UnexpectedValueException';
import { hasMethod } from '../../../core/guards';
import type { Rewinding } from '../../../core/internal/rewinding';
import {
  CATCH_GET_CHILD,
  DESCEND,
  NEXT,
  requireRoom,
  SELF,
  taskAfterDescent,
  taskAfterSelf,
  taskForParent,
  TEST,
  type WalkSettings,
} from '../../../spl/recursive/internal/walking';
import { forAll } from '../../core/internal/closing';
import { type Closing, AsyncCursor } from '../../core/internal/AsyncCursor';
import type { AsyncRecursiveIterator, Awaitable } from '../../core/interfaces';
import { asyncCursorOf, releaseUnlessRead } from '../../core/internal/AsyncMethodCursor';
import { ignore, isThenable, type Poll, settle, type Task } from '../../core/internal/Wait';
import { hasFiveMethods } from '../../sources/toAsyncIterator';
import type { ReleaseReason } from '../../core/internal/ownership';

type AsyncTree = AsyncRecursiveIterator<unknown>;

/** The methods of `AsyncRecursiveIteratorIterator` that the cursor calls, and that a subclass may override. */
export interface Hooks {
  beginIteration(): unknown;
  endIteration(): unknown;
  callHasChildren(): unknown;
  callGetChildren(): unknown;
  beginChildren(): unknown;
  endChildren(): unknown;
  nextElement(): unknown;
}

/** One open iterator of the tree. It remembers its element, so that the hooks can read that without waiting. */
class AsyncLevel {
  task = TEST;
  isRead = false;
  valid = false;
  value: unknown = null;
  key: unknown = null;

  constructor(readonly iterator: AsyncTree) {}

  forget(): void {
    this.isRead = this.valid = false;
    this.value = this.key = null;
  }

  *load(): Task<boolean> {
    if (this.isRead) return this.valid;
    if (yield* settle(this.iterator.valid())) {
      this.value = yield* settle(this.iterator.current());
      this.key = yield* settle(this.iterator.key());
      this.valid = true;
    }
    this.isRead = true;
    return this.valid;
  }
}

const isTree = (value: unknown): value is AsyncTree =>
  hasFiveMethods(value) && hasMethod(value, 'hasChildren') && hasMethod(value, 'getChildren');

function requireTree(root: unknown): AsyncTree {
  if (isTree(root)) return root;
  const problem = mustBe('AsyncRecursiveIteratorIterator: iterator', 'a RecursiveIterator', root);
  throw new InvalidArgumentException(`${problem}; wrap it in an AsyncRecursiveClosureIterator`);
}

/** Goes through a tree in the order of `RecursiveIteratorIterator`, with a wait wherever that calls a user's code. */
export class AsyncTreeCursor extends AsyncCursor {
  /** From the root down. There is none until a promised root has come. */
  readonly levels: AsyncLevel[] = [];
  readonly #root: Promise<AsyncTree> | undefined;
  #isRestarting = false;
  #isIterating = false;
  #isAbandoned = false;
  #comingChildren: Promise<unknown> | undefined;

  /** @param built - The hooks as they were built, to tell which have been overridden. */
  constructor(
    root: Awaitable<unknown>,
    readonly settings: WalkSettings,
    private readonly hooks: Hooks,
    private readonly built: Partial<Hooks>,
  ) {
    super();
    if (isThenable(root)) (this.#root = Promise.resolve(root).then(requireTree)).catch(ignore);
    else this.levels.push(new AsyncLevel(requireTree(root)));
  }

  get level(): AsyncLevel | undefined {
    return this.levels[this.levels.length - 1];
  }

  override restart(): void {
    super.restart();
    this.#isRestarting = true;
  }

  read(): Poll {
    return this.resume(this.task ?? this.#step());
  }

  /** After a `foreach` that was left early, PHP drops the open levels without calling `endChildren()`. */
  override leave(): void {
    this.#isAbandoned = true;
  }

  rewinding(): Rewinding {
    return this.level ? asyncCursorOf(this.levels[0].iterator).rewinding() : 'unknown';
  }

  release(reason: ReleaseReason): Closing {
    this.wait = undefined;
    // Children that are still on their way will never be entered.
    this.#comingChildren
      ?.then((children) => isTree(children) && asyncCursorOf(children).release('run ended'))
      .catch(ignore);
    this.#comingChildren = undefined;
    return forAll([...this.levels].reverse(), ({ iterator }) => releaseUnlessRead(iterator, reason));
  }

  *#step(): Task<boolean> {
    if (!this.level) this.levels.push(new AsyncLevel(yield* settle(this.#root!)));
    if (this.#isRestarting) yield* this.#rewind();
    this.#isAbandoned = false;
    if (yield* this.#advance()) return this.hold(this.level!.value, this.level!.key);
    if (this.#isIterating) yield* settle(this.hooks.endIteration());
    return (this.#isIterating = false);
  }

  *#rewind(): Task<void> {
    const { hooks, levels } = this;
    this.#isRestarting = false;
    while (levels.length > 1) {
      yield* this.#ascend();
      if (!this.#isAbandoned) yield* settle(hooks.endChildren());
    }
    const [root] = levels;
    root.task = TEST;
    root.forget();
    yield* settle(root.iterator.rewind());
    if (!this.#isIterating && hooks.beginIteration !== this.built.beginIteration) {
      yield* root.load();
      yield* settle(hooks.beginIteration());
    }
    this.#isIterating = true;
  }

  /** Runs to the next element to yield, and tells whether there is one. */
  *#advance(): Task<boolean> {
    const { hooks, levels } = this;
    for (;;) {
      const level = this.level!;
      if (level.task === SELF) {
        level.task = taskAfterSelf(this.settings);
        yield* settle(hooks.nextElement());
        return true;
      }
      if (level.task === DESCEND) {
        yield* this.#descend(level);
        continue;
      }
      if (level.task === NEXT) {
        level.forget();
        yield* this.#attempt(() => level.iterator.next());
      }
      try {
        yield* level.load();
      } catch (error) {
        yield* this.#abandonLevel(error);
        continue;
      }
      if (level.valid) {
        if (yield* this.#test(level)) return true;
      } else if (levels.length > 1) {
        yield* this.#attempt(() => hooks.endChildren());
        yield* this.#ascend();
      } else return false;
    }
  }

  /** Decides what to do with an element, and tells whether it is yielded as a leaf. */
  *#test(level: AsyncLevel): Task<boolean> {
    level.task = NEXT;
    if (yield* this.#attempt(() => this.hooks.callHasChildren())) {
      const task = taskForParent(this.settings, this.levels.length);
      if (task !== undefined) return ((level.task = task), false);
    }
    yield* this.#attempt(() => this.hooks.nextElement());
    return true;
  }

  *#descend(level: AsyncLevel): Task<void> {
    const { hooks } = this;
    requireRoom(this.levels.length);
    let children: unknown;
    try {
      children = hooks.callGetChildren();
      if (isThenable(children)) children = yield* settle((this.#comingChildren = Promise.resolve(children)));
      this.#comingChildren = undefined;
    } catch (error) {
      this.#tolerate(error);
      level.task = NEXT;
      return;
    }
    if (!isTree(children)) {
      const where = 'AsyncRecursiveIteratorIterator: the result of getChildren() or callGetChildren()';
      throw new UnexpectedValueException(mustBe(where, 'a RecursiveIterator', children));
    }
    level.task = taskAfterDescent(this.settings);
    const below = new AsyncLevel(children);
    const hasHook = hooks.beginChildren !== this.built.beginChildren;
    this.levels.push(below);
    try {
      yield* settle(children.rewind());
      if (hasHook) yield* below.load();
      yield* settle(hooks.beginChildren());
    } catch (error) {
      if (hasHook) this.#tolerate(error);
      else yield* this.#abandonLevel(error);
    }
  }

  *#ascend(): Task<void> {
    yield* settle(asyncCursorOf(this.levels.pop()!.iterator).release('run ended'));
  }

  /**
   * Handles an error from a child's `rewind()` or `valid()`. As in PHP, `CATCH_GET_CHILD` drops it only if the hook
   * that would come next is overridden, and that hook is then skipped.
   */
  *#abandonLevel(error: unknown): Task<void> {
    if (this.levels.length === 1 || this.hooks.endChildren === this.built.endChildren) throw error;
    this.#tolerate(error);
    yield* this.#ascend();
  }

  /** Makes a call whose error `CATCH_GET_CHILD` drops. */
  *#attempt(call: () => unknown): Task<unknown> {
    try {
      return yield* settle(call());
    } catch (error) {
      return this.#tolerate(error);
    }
  }

  #tolerate(error: unknown): void {
    if (!(this.settings.flags & CATCH_GET_CHILD)) throw error;
  }
}
