// Plays random compositions on both hierarchies. Jest fails a test during which a rejection goes unhandled.

import fc from 'fast-check';
import { setImmediate as turn } from 'node:timers/promises';
import { Iterators } from 'spl-iterators';
import { AsyncFunctionalIterator, AsyncIterators } from 'spl-iterators/async';
import { SCALE, SEED } from '../support/seeds';
import { build, compositions, type Node, type Stage } from './compositions';
import { Fault, nameOf, stageOf } from './stage';
import { record, USES } from './uses';

async function play(stage: Stage, node: Node, stopAfter = Infinity, signal?: AbortSignal) {
  const entries: unknown[] = [];
  let error: string | undefined;
  const built = build(stage, node);
  try {
    const chain = stage.isAsync ? AsyncIterators.from(built, { signal }) : Iterators.from(built);
    for await (const entry of (signal || !built.toArray ? chain : built).entries()) {
      if (entries.push(entry) >= stopAfter) break;
    }
  } catch (thrown) {
    error = nameOf(thrown);
  }
  return { entries, error, closings: [...stage.closings] };
}

const check = (runs: number, property: (node: Node, seed: number) => Promise<void>) =>
  fc.assert(fc.asyncProperty(compositions(4), fc.nat(9972), property), { seed: SEED, numRuns: runs * SCALE });

test.each([
  ['that succeed', false],
  ['whose sources and callbacks fail', true],
])('compositions %s have the values, keys, errors and closings of their twins', async (_, faulty) => {
  await check(2000, async (node, seed) => {
    const stopAfter = seed % 3 ? Infinity : 1 + (seed % 4);
    const expected = await play(stageOf(false, seed, faulty), node, stopAfter);
    expect(await play(stageOf(true, seed, faulty), node, stopAfter)).toEqual(expected);
  });
  await turn();
});

const has = (node: Node, ...names: string[]): boolean =>
  names.includes(node.name) || node.inputs.some((input) => has(input, ...names));

const isDecorated = (node: Node): boolean => node.inputs.length > 0;

const hasChain = (node: Node): boolean =>
  build(stageOf(true, 0, false), node) instanceof AsyncFunctionalIterator || node.inputs.some(hasChain);

/** Leaves out the compositions in which a listed difference changes the elements. */
function isComparable(use: string, node: Node): boolean {
  // These read ahead of their twins, which shows when the source is used again.
  if (has(node, 'pooled') || (has(node, 'pipe') && has(node, 'reader'))) return false;
  // An async chain refuses a spent outlet only if it comes to read it.
  if (/second|nested/.test(use) && node.inputs.length > 1 && has(node, 'tee')) return false;
  // Nested synchronous chains may both get what a decorator or a `zip` has taken from a reader. Async ones take turns.
  const isSimple = node.inputs.length < 2 && !node.inputs.some(isDecorated);
  if (use === 'nested loops') return isSimple || !has(node, 'reader') || !hasChain(node);
  // These steps release a source as soon as they are done with it, which shows at the next move by hand.
  const endsEarly =
    has(node, 'take', 'takeWhile', 'zip', 'concat', 'product', 'pipe', 'tee') ||
    ((hasChain(node) || has(node, 'walk')) && has(node, 'limit', 'append', 'multiple'));
  return !(/hand|seeks/.test(use) && endsEarly && has(node, 'native', 'delegating', 'reader', 'tee'));
}

/** Whether the async run has ended in a refusal that the manual lists, where the synchronous one may go on. */
function isListedRefusal(use: string, node: Node, seen: unknown[]): boolean {
  const error = seen.at(-1);
  // A bare source is looped over through a chain.
  if (seen.length < 2 || (isDecorated(node) && !hasChain(node))) return false;
  if (use === 'nested loops') return error === 'LogicException' || error === 'ClosedGeneratorException';
  // A new run of a chain refuses a spent generator before it reads anything.
  return error === 'ClosedGeneratorException' && `${seen.at(-2)}` === 'again';
}

test.each(Object.keys(USES))('%s: both hierarchies show the same', async (use) => {
  const nodes = compositions(2).filter((node) => isComparable(use, node));
  const property = async (node: Node, seed: number) => {
    const expected = await record(stageOf(false, seed, false), node, use, seed);
    const seen = await record(stageOf(true, seed, false), node, use, seed);
    if (isListedRefusal(use, node, seen)) expect(seen.slice(0, -1)).toEqual(expected.slice(0, seen.length - 1));
    else expect(seen).toEqual(expected);
  };
  await fc.assert(fc.asyncProperty(nodes, fc.nat(9972), property), { seed: SEED, numRuns: 500 * SCALE });
});

const RESULTS = ['toArray', 'toMap', 'count', 'first', 'last', 'isEmpty', 'join', 'sum', 'min', 'max'];
const TESTS = ['find', 'some', 'every', 'reduce', 'min', 'max', 'forEach'];

test('so have the results of a chain', async () => {
  await check(1000, async (node, seed) => {
    const outcome = async (stage: Stage) => {
      const chain = (stage.isAsync ? AsyncIterators : (Iterators as any)).from(build(stage, node));
      const callback = (value: any) => stage.answer(`result(${value})`, () => `${value}`.charCodeAt(0) % 3);
      try {
        const result = await (seed % 2 ? chain[RESULTS[(seed >> 1) % 10]]() : chain[TESTS[seed % 7]](callback));
        return { result, closings: stage.closings };
      } catch (error) {
        return { error: nameOf(error), closings: stage.closings };
      }
    };
    expect(await outcome(stageOf(true, seed, seed % 5 === 0))).toEqual(
      await outcome(stageOf(false, seed, seed % 5 === 0)),
    );
  });
});

test('a rejection or an abort at any wait, or a break at any element, closes each source once', async () => {
  let faults = 0;
  await check(200, async (node, seed) => {
    let waits = 0;
    const whole = await play(
      stageOf(true, seed, false, () => void waits++),
      node,
    );
    const expectClean = (run: Awaited<ReturnType<typeof play>>, errors: unknown[]) => {
      faults++;
      expect(run.entries).toEqual(whole.entries.slice(0, run.entries.length));
      expect(errors).toContain(run.error);
      expect(run.closings).toEqual(run.closings.map(() => 1));
    };
    // What a concurrency has read ahead may never be asked for.
    const mayMiss = JSON.stringify(node).includes('pooled') ? [whole.error] : [];
    const isLookedAhead = /caching|pipe|tee/.test(JSON.stringify(node)) ? [whole.error] : [];
    for (let at = 0; at < Math.min(waits, 60); at++) {
      const reject = (wait: number) => (wait === at ? Promise.reject(new Fault('rejected')) : undefined);
      expectClean(await play(stageOf(true, seed, false, reject), node), ['rejected', ...mayMiss, ...isLookedAhead]);

      const controller = new AbortController();
      const hang = (wait: number) => {
        if (wait === at) return new Promise(() => queueMicrotask(() => controller.abort(new Fault('aborted'))));
      };
      const aborted = await play(stageOf(true, seed, false, hang), node, Infinity, controller.signal);
      expectClean(aborted, ['aborted', ...mayMiss]);
    }
    for (let at = 1; at <= Math.min(whole.entries.length, 20); at++) {
      expectClean(await play(stageOf(true, seed, false), node, at), [undefined]);
    }
  });
  await turn();
  expect(faults).toBeGreaterThan(2000);
});
