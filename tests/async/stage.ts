// The sources and callbacks of a composition answer, wait and fail as its stage says.

import type { Stage } from './compositions';

export class Fault extends Error {}

const hash = (text: string, seed: number) => [...text].reduce((sum, c) => (sum * 31 + c.charCodeAt(0)) % 9973, seed);

/** Answers at once, or after up to three ticks, as the seed has it. `intercept` may take over a wait. */
export function stageOf(isAsync: boolean, seed: number, faulty: boolean, intercept?: (wait: number) => any): Stage {
  let calls = 0;
  let waits = 0;
  return {
    isAsync,
    closings: [],
    answer(site, work) {
      const attempt = () => {
        if (faulty && site && hash(site, seed) % 23 === 0) throw new Fault(site);
        return work();
      };
      let ticks = isAsync ? hash(`${calls++}`, seed) % 5 : 0;
      if (ticks < 2) return attempt();
      return (
        intercept?.(waits++) ??
        (async () => {
          while (--ticks) await null;
          return attempt();
        })()
      );
    },
  };
}

export const nameOf = (error: any) => (error instanceof Fault ? error.message : error.constructor.name);
