// Who owns a source, from when and until when: every step and place, with every kind of source and every ending.

import * as entry from 'spl-iterators/async';
import { SCALE } from '../../support/seeds';
import { type Case, dice, faultsOf, isPossible } from './cases';
import { BREAK, END, ENDINGS } from './endings';
import { FIRST, PLACES, READ_AHEAD, WAITING } from './places';
import { CHILD_OUTPUT, KINDS } from './sources';
import { PLAIN, STEPS } from './steps';
import { escapesOf } from './watching';

/** Runs the cases at the same time, so that many that hang cost one wait. */
async function expectSound(cases: Case[]): Promise<void> {
  const possible = cases.filter(isPossible);
  const faults: string[] = [];
  const escapes = await escapesOf(async () => faults.push(...(await Promise.all(possible.map(faultsOf))).flat()));
  expect(possible).not.toHaveLength(0);
  expect([...faults, ...escapes.map((error) => `Nobody listened for ${error}`)]).toEqual([]);
}

const PAIRS = KINDS.flatMap((kind) => ENDINGS.map((ending) => ({ kind, ending })));

test.each(STEPS)('$name owns its first argument', (step) =>
  expectSound(PAIRS.map((pair) => ({ ...pair, step, place: FIRST }))),
);

describe.each(PLACES)('a source that is $name', (place) => {
  test('is owned', () => expectSound(PAIRS.map((pair) => ({ ...pair, step: PLAIN, place }))));

  test('is owned under any step', async () => {
    const roll = dice(place.name);
    for (let round = 0; round < 2 * SCALE; round++)
      await expectSound(PAIRS.map((pair) => ({ ...pair, step: STEPS[roll(STEPS.length)], place, round })));
  });
});

test.each([FIRST, WAITING, READ_AHEAD])("a child's output that is $name is owned", (place) => {
  const other = ENDINGS.filter(({ reads }) => reads === 'none');
  const endings = [END, BREAK, other[dice(place.name)(other.length)]];
  return expectSound(endings.map((ending) => ({ step: PLAIN, place, kind: CHILD_OUTPUT, ending })));
});

test('no step or class is left out', () => {
  const names = new Set(STEPS.map(({ name }) => /\w+/.exec(name)![0]));
  const steps = Object.getOwnPropertyNames(entry.AsyncFunctionalIterator.prototype);
  expect(steps.filter((name) => !names.has(name))).toEqual(['constructor']);
  // These take no source as an argument, or only start a chain. The places and the rules use them.
  expect(
    Object.keys(entry)
      .filter((name) => !names.has(name))
      .sort(),
  ).toEqual([
    'AsyncFunctionalIterator',
    'AsyncIteratorAggregateBase',
    'AsyncIteratorBase',
    'AsyncIterators',
    'AsyncPageIterator',
    'toAsyncIterator',
  ]);
});

test('a rejection or an error that nobody listens for is noticed', async () => {
  const [rejected, thrown] = [new Error('rejected'), new Error('thrown')];
  const escapes = await escapesOf(async () => {
    void Promise.reject(rejected);
    setImmediate(() => {
      throw thrown;
    });
  });
  expect(new Set(escapes)).toEqual(new Set([rejected, thrown]));
});
