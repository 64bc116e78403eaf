import { IteratorAggregateBase } from '../../core/conversion/IteratorAggregateBase';
import { closable, open, requireSource, toIterator } from '../../core/conversion/internal/toIterator';
import { isPlainArray } from '../../core/guards';
import type { Iterator, NativeIterator, Source } from '../../core/interfaces';
import { shown } from '../../core/internal/lending';
import { DESCRIBE, type Description, makeShowable, SETTINGS } from '../../core/internal/showing';
import { INNERS, OPEN } from '../../core/internal/symbols';
import { recordMethods } from '../../core/internal/overrides';
import { Producer } from '../../extensions/internal/Producer';
import { branchOf, FRESH, newBranch } from './sharing/branching';
import { ArrayLoop } from './steps/ArrayLoop';
import { asOverride, usesOwnPlan } from './rules/overriding';
import type { Steps } from './steps/StepRunner';
import { Plan } from './steps/Plan';
import { pulled } from './steps/recipes';

/** The key of the method that gives the plan which steps and results build on. */
export const PLAN = Symbol('plan');

/** The base of a fluent chain. It holds the plan, and runs it for a loop or a decorator. */
export abstract class Chain<V, K> extends IteratorAggregateBase<V, K> {
  static {
    makeShowable(this.prototype);
  }

  /** @internal */
  declare readonly [SETTINGS]: Steps;

  constructor(source: Source<V, K>) {
    super();
    this[SETTINGS] =
      source instanceof Plan ? (source as Steps) : new Plan(requireSource(source, 'Iterators.from: source'));
  }

  /** The iterator for one run. If a subclass overrides it, every step and result reads what the override gives. */
  getIterator(): Iterator<V, K> {
    const plan = this[SETTINGS];
    return plan.kind
      ? new Producer([branchOf(plan.source)], pulled<V, K>(plan))
      : shown(toIterator(plan.source as Source<V, K>));
  }

  override [Symbol.iterator](): NativeIterator<V> {
    const plan = this[SETTINGS];
    if (this.getIterator !== BUILT.getIterator || !isPlainArray(plan.source))
      return IteratorAggregateBase.prototype[Symbol.iterator].call(this) as NativeIterator<V>;
    return new ArrayLoop(plan.source, plan) as unknown as NativeIterator<V>;
  }

  /** @internal */
  [PLAN](): Steps {
    return usesOwnPlan(this, BUILT.getIterator) ? this[SETTINGS] : new Plan(this);
  }

  /** @internal */
  get [FRESH](): true {
    return true;
  }

  /** @internal */
  override [OPEN](): Iterator<V, K> {
    if (this.getIterator !== BUILT.getIterator)
      return newBranch(asOverride(this, () => super[OPEN]())) as Iterator<V, K>;
    return this[SETTINGS].kind ? this.getIterator() : (branchOf(this[SETTINGS].source, open) as Iterator<V, K>);
  }

  /** @internal */
  override [INNERS](): object[] {
    return [closable(this[SETTINGS].source)];
  }

  /** @internal */
  [DESCRIBE](): Description {
    return { steps: this[SETTINGS].names, source: this[SETTINGS].source };
  }
}

const BUILT = recordMethods(Chain.prototype, 'getIterator');
