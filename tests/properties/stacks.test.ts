// Random stacks of the catalog's classes, over every kind of source, under random scripts. A failure is shrunk.

import fc from 'fast-check';
import { SCALE, SEED } from '../support/seeds';
import { countsLoop, ROWS } from './catalog';
import { Player, type Step } from './stacks/Player';
import { KINDS } from './stacks/sources';
import { Stack } from './stacks/Stack';

const nameIn = (rows: typeof ROWS) => fc.constantFrom(...rows.map((row) => row.name));
const outermost = fc.oneof({ arbitrary: nameIn(ROWS.filter(countsLoop)), weight: 3 }, nameIn(ROWS));
const layers = fc.tuple(fc.array(nameIn(ROWS), { maxLength: 3 }), outermost).map(([inner, top]) => [...inner, top]);

const data = fc.record({
  items: fc.array(fc.nat(7), { maxLength: 9 }),
  fails: fc.nat(3).map((n) => n === 3),
});
const place = fc.integer({ min: 1, max: 5 });
const places = fc.array(place, { maxLength: 2 });
const step: fc.Arbitrary<Step> = fc.oneof(
  fc.constant({ do: 'count' as const }),
  fc.record({ do: fc.constant('change' as const), data }),
  fc.record({
    do: fc.constantFrom('loop' as const, 'walk' as const),
    leaveAt: fc.option(place, { freq: 2 }),
    countAt: places,
    peekAt: places,
  }),
);
const script = fc.array(step, { minLength: 1, maxLength: 8 });

test.each(Object.keys(KINDS))('stacks over the source "%s" follow the model', (kind) =>
  fc.assert(
    fc.property(layers, data, script, (names, first, steps) => {
      const stack = new Stack(kind, names);
      fc.pre(stack.rows.length > 0);
      new Player(stack, first).play(steps);
    }),
    { seed: SEED + Object.keys(KINDS).indexOf(kind) * 1000, numRuns: 500 * SCALE, includeErrorInReport: true },
  ),
);
