// The steps of a fluent chain that have several inputs or outputs.

import { leavesOf } from '../../../fluent/internal/rules/leaves';
import { isInOverride } from '../../../fluent/internal/rules/overriding';
import { closeAll } from '../../core/internal/AsyncTraversable';
import type { BuiltIterator } from '../../core/internal/BuiltIterator';
import type { AsyncCursor } from '../../core/internal/AsyncCursor';
import { asyncCursorOf } from '../../core/internal/AsyncMethodCursor';
import { settle } from '../../core/internal/Wait';
import { Adapter } from '../../sources/internal/Adapter';
import { admit, openAsync } from '../../sources/toAsyncIterator';
import { AsyncChain, PLAN } from './AsyncChain';
import { AsyncPlan } from './AsyncPlan';
import { draw, AsyncProducer } from './AsyncProducer';
import { concatenated } from './recipes';
import { type Opener, sharing } from './roots';
import { AsyncTee } from './tee';

/** The plan of a chain that becomes a part of another. As in the synchronous chains, closing the whole closes the part. */
export function partOf(chain: AsyncChain<unknown, unknown>): AsyncPlan {
  return isInOverride(chain) ? chain[PLAN]() : chain[PLAN]().ownedBy(chain);
}

function plansOf(step: string, sources: object[]): AsyncPlan[] {
  return sources.map((source) =>
    source instanceof AsyncChain ? partOf(source) : AsyncPlan.from(admit(source, `${step}: each source`)),
  );
}

/** The cursor of a part of a run that listens to `signal`. A part with another signal listens to that itself. */
function cursorOfPart(part: AsyncPlan, signal: AsyncPlan['signal'], open: Opener): AsyncCursor {
  return part.signal === signal ? part.build(open) : part.run(open);
}

/** The plan of `concat()`. */
export function concatenation(first: AsyncPlan, sources: object[]): AsyncPlan {
  const { signal } = first;
  const plan: AsyncPlan = new AsyncPlan(
    'concat',
    [first, ...plansOf('concat', sources)],
    (open) => {
      // A part with another signal stays whole, since it has to listen to that.
      const parts = leavesOf(plan, (part) =>
        part.step === 'concat' && part.signal === signal ? (part.inputs as AsyncPlan[]) : undefined,
      );
      return concatenated(parts.map((part) => cursorOfPart(part, signal, open)));
    },
    signal,
  );
  return plan;
}

/** The plan of `zip()` or `product()`. Sides that have a source in common share one pass over it. */
export function sideBySide(
  step: string,
  first: AsyncPlan,
  sources: object[],
  combine: (sides: AsyncCursor[]) => AsyncCursor,
): AsyncPlan {
  const sides = [first, ...plansOf(step, sources)];
  return new AsyncPlan(
    step,
    sides,
    (open) => {
      const shared = sharing(
        sides.map((side) => side.sources),
        open,
      );
      return combine(sides.map((side) => cursorOfPart(side, first.signal, shared)));
    },
    first.signal,
  );
}

/** Plans that each give all the elements of one run. Closing the last of them closes the sources. */
export function outlets(plan: AsyncPlan, count: number): AsyncPlan[] {
  const tee = new AsyncTee(() => plan.run());
  return Array.from({ length: count }, () => {
    const outlet = tee.outlet();
    const close = async (): Promise<void> => {
      await outlet.release('run ended');
      if (tee.outlets.close(outlet)) await closeAll(plan.closables);
    };
    return AsyncPlan.from(new Adapter(outlet, plan.sources, close), plan.signal);
  });
}

/** The plan under a user's decorator. Its input is released with the output, which may be stepping it by hand. */
export function piped<V, K>(plan: AsyncPlan, decorate: (iterator: BuiltIterator<V, K>) => unknown): AsyncPlan {
  return plan.plusOwning(
    'pipe',
    (source) =>
      new AsyncProducer([source], function* (out) {
        for (const cursor of out.opened.splice(0)) yield* settle(cursor.release('run ended'));
        const result = yield* settle(decorate(plan.iteratorOf(source)));
        const output = asyncCursorOf(openAsync(admit(result as object, "pipe: the callback's result")));
        out.opened.push(output);
        for (output.restart(); yield* draw(output);) yield out.hold(output.value, output.key);
        yield* out.endEarly();
      }),
  );
}
