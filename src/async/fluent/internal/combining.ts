// The steps of a fluent chain that have several inputs or outputs.

import { closeAll } from '../../core/internal/AsyncTraversable';
import type { BuiltIterator } from '../../core/internal/BuiltIterator';
import type { Feed } from '../../core/internal/Feed';
import { feedOf } from '../../core/internal/MethodFeed';
import { settle } from '../../core/internal/Wait';
import { Adapter } from '../../sources/internal/Adapter';
import { admit, closable, openAsync } from '../../sources/toAsyncIterator';
import { AsyncChain, PLAN } from './AsyncChain';
import { Plan } from './Plan';
import { draw, RecipeFeed } from './RecipeFeed';
import { concatenated } from './recipes';
import { sharing } from './roots';
import { Tee } from './tee';

function plansOf(step: string, sources: object[]): Plan[] {
  return sources.map((source) =>
    source instanceof AsyncChain ? source[PLAN]() : Plan.from(admit(source, `${step}: each source`)),
  );
}

export function concatenation(first: Plan, sources: object[]): Plan {
  const { signal } = first;
  const plan: Plan = new Plan(
    'concat',
    [first, ...plansOf('concat', sources)],
    (open) => {
      // Nested concatenations are laid flat, so that their depth takes no stack.
      const parts: Feed[] = [];
      for (const pending = [plan]; pending.length;) {
        const part = pending.pop()!;
        if (part.signal !== signal) parts.push(part.run(open));
        else if (part.step !== 'concat') parts.push(part.build(open));
        else for (const input of [...part.inputs].reverse()) pending.push(input as Plan);
      }
      return concatenated(parts);
    },
    signal,
  );
  return plan;
}

export function sideBySide(step: string, first: Plan, sources: object[], combine: (sides: Feed[]) => Feed): Plan {
  const sides = [first, ...plansOf(step, sources)];
  return new Plan(
    step,
    sides,
    (open) => {
      const shared = sharing(
        sides.map((side) => side.sources),
        open,
      );
      return combine(sides.map((side) => (side.signal === first.signal ? side.build(shared) : side.run(shared))));
    },
    first.signal,
  );
}

/** Plans that each give all the elements of one run. Closing the last of them closes the sources. */
export function outlets(plan: Plan, count: number): Plan[] {
  const tee = new Tee(() => plan.run());
  const unclosed = new Set<Feed>();
  return Array.from({ length: count }, () => {
    const outlet = tee.outlet();
    const close = async (): Promise<void> => {
      await outlet.release(false);
      if (unclosed.delete(outlet) && !unclosed.size) await closeAll(plan.sources.map(closable));
    };
    unclosed.add(outlet);
    return Plan.from(new Adapter(outlet, plan.sources, close), plan.signal);
  });
}

/** The plan under a user's decorator. Its input is released with the output, which may be stepping it by hand. */
export function piped<V, K>(plan: Plan, decorate: (iterator: BuiltIterator<V, K>) => unknown): Plan {
  return plan.plus(
    'pipe',
    (source) =>
      new RecipeFeed([source], function* (out) {
        const result = yield* settle(decorate(plan.iteratorOf(source)));
        const output = feedOf(openAsync(admit(result as object, "pipe: the callback's result")));
        out.opened.push(output);
        for (output.restart(); yield* draw(output);) yield out.hold(output.value, output.key);
      }),
  );
}
