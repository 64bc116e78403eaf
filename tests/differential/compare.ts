import fc from 'fast-check';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { php } from '../php/php';
import { type Case, play } from './player';

const SEED = Number(process.env.SEED ?? 1);
const SCALE = Number(process.env.SCALE ?? 1);

/**
 * Runs `count` seeded cases through PHP in batches, and through `ours` one by one. The first that differs is shrunk,
 * and printed with both results.
 */
export async function expectSameResults<T>(
  cases: fc.Arbitrary<T>,
  count: number,
  code: string,
  ours: (input: T, theirs: any) => unknown,
) {
  const theirs = async (inputs: T[]): Promise<unknown[]> => JSON.parse(await php(code, inputs));
  const inputs = fc.sample(cases, { seed: SEED, numRuns: count * SCALE });
  const results: unknown[] = [];
  while (results.length < inputs.length)
    results.push(...(await theirs(inputs.slice(results.length, results.length + 1000))));
  expect(results).toHaveLength(inputs.length);
  const index = inputs.findIndex(
    (input, at) => JSON.stringify(ours(input, results[at])) !== JSON.stringify(results[at]),
  );
  if (index < 0) return;

  let report = '';
  const differ = async (input: T) => {
    const [expected] = await theirs([input]);
    const [want, got] = [expected, ours(input, expected)].map((result) => JSON.stringify(result));
    const from = Math.max(0, want.split('').findIndex((character, at) => character !== got[at]) - 300);
    const excerpt = (text: string) => (from ? '…' : '') + text.slice(from, from + 600);
    if (want !== got) report = `case: ${JSON.stringify(input)}\nPHP:  ${excerpt(want)}\nours: ${excerpt(got)}`;
    return want !== got;
  };
  await differ(inputs[index]);
  await fc.check(
    fc.asyncProperty(cases, async (input) => !(await differ(input))),
    { seed: SEED, path: `${index}`, numRuns: 1, interruptAfterTimeLimit: 20_000 },
  );
  throw new Error(`The library differs from PHP (SEED=${SEED}, case ${index}).\n${report}`);
}

const PLAYER = readFileSync(join(__dirname, 'player.php'), 'utf8').replace('<?php', '');

/**
 * Plays each case on both sides, and compares values, keys, exception classes and the calls into user code. In half of
 * the cases that code also looks at its iterator. The rest do not, since a look may start a generator or fill a cache.
 */
export function expectSameTraces(cases: fc.Arbitrary<Case>, count: number) {
  const watched = fc.tuple(cases, fc.boolean()).map(([testCase, looks]) => ({ ...testCase, looks }));
  return expectSameResults(watched, count, PLAYER, play);
}
