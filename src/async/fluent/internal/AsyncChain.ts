import { mustBe } from '../../../core/internal/checks';
import { hasMethod } from '../../../core/guards';
import { COMPARED, DESCRIBE, type Description, makeShowable, SETTINGS } from '../../../core/internal/showing';
import { INNERS } from '../../../core/internal/symbols';
import { isInOverride, usesOwnPlan } from '../../../fluent/internal/rules/overriding';
import type { AsyncCursor } from '../../core/internal/AsyncCursor';
import { OPEN_CURSOR } from '../../core/internal/symbols';
import type { BuiltIterator } from '../../core/internal/BuiltIterator';
import type { AsyncSource } from '../../core/interfaces';
import { recordMethods } from '../../../core/internal/overrides';
import { AsyncIteratorAggregateBase } from '../../sources/AsyncIteratorAggregateBase';
import { admit } from '../../sources/toAsyncIterator';
import type { Signal } from './AsyncAbortCursor';
import { AsyncPlan } from './AsyncPlan';

/** The key of the method that gives the plan which steps and results build on. */
export const PLAN = Symbol('plan');

/** The base of an async fluent chain. It holds the plan, and runs it for a loop or a decorator. */
export abstract class AsyncChain<V, K> extends AsyncIteratorAggregateBase<V, K> {
  static {
    makeShowable(this.prototype);
  }

  /** @internal */
  declare readonly [SETTINGS]: AsyncPlan;

  constructor(source: AsyncSource<V, K>, options: { signal?: Signal | undefined } = {}) {
    super();
    this[SETTINGS] =
      source instanceof AsyncPlan
        ? source
        : AsyncPlan.from(admit(source, 'AsyncIterators.from: source'), signalOf(options));
  }

  /**
   * The iterator for one run. If a subclass overrides it, every step and result reads what the override gives. The
   * override may take steps on `this` before it first waits; after that, use `AsyncIterators.from(super.getIterator())`.
   */
  getIterator(): BuiltIterator<V, K> {
    const plan = this[SETTINGS];
    return plan.iteratorOf(plan.run());
  }

  /** @internal */
  [PLAN](): AsyncPlan {
    return usesOwnPlan(this, BUILT.getIterator) ? this[SETTINGS] : AsyncPlan.from(this, this[SETTINGS].signal);
  }

  /** @internal */
  override [OPEN_CURSOR](): AsyncCursor {
    return isInOverride(this) ? this[SETTINGS].run() : super[OPEN_CURSOR]();
  }

  /** @internal */
  override [INNERS](): object[] {
    return this[SETTINGS].closables;
  }

  /** @internal */
  [DESCRIBE](): Description {
    const steps: string[] = [];
    for (let plan: object = this[SETTINGS]; plan instanceof AsyncPlan; [plan] = plan.inputs) steps.push(plan.step);
    return { steps: steps.reverse().slice(1), sources: this[SETTINGS].sources };
  }

  /** @internal A step keeps its arguments in a closure, where they cannot be seen. */
  [COMPARED](): unknown[] | null {
    const { step, inputs, signal } = this[SETTINGS];
    return step === 'from' && !signal ? inputs : null;
  }
}

const BUILT = recordMethods(AsyncChain.prototype, 'getIterator');

function signalOf(options: unknown): Signal | undefined {
  if (typeof options !== 'object' || !options || hasMethod(options, 'addEventListener')) {
    throw new TypeError(mustBe('AsyncIterators.from: options', 'an object such as { signal }', options));
  }
  const { signal } = options as { signal?: Signal | null };
  if (signal === undefined || signal === null || hasMethod(signal, 'addEventListener')) return signal ?? undefined;
  throw new TypeError(mustBe('AsyncIterators.from: signal', 'an AbortSignal', signal));
}
