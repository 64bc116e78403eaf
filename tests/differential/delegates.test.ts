import fc from 'fast-check';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { GeneratorIterator, GeneratorPlus, yieldFrom } from 'spl-iterators';
import { expectSameResults } from './compare';

const CODE = readFileSync(join(__dirname, 'delegates.php'), 'utf8').replace('<?php', '');

class Thrown extends Error {}

class Subclass extends GeneratorIterator<unknown> {
  current() {
    return super.current();
  }
  next() {
    super.next();
  }
}

const KINDS = {
  plain: (native) => new GeneratorIterator(native),
  plus: (native) => new GeneratorPlus(() => native),
  subclass: (native) => new Subclass(native),
};

const nameOf = (error) => (error instanceof Thrown ? error.message : 'refused');

/** A step yields, or delegates to an earlier generator. It may catch what is thrown there. */
function cases(kinds: string[], methods: string[]) {
  const generator = (id: number) => {
    const target = id ? fc.option(fc.nat(id - 1), { freq: 2 }) : fc.constant(null);
    const steps = fc.array(fc.tuple(target, fc.boolean()), { maxLength: 4 });
    return fc.record({ kind: fc.constantFrom(...kinds), steps });
  };
  return fc.record({
    generators: fc.tuple(...[0, 1, 2, 3, 4].map(generator)),
    calls: fc.array(fc.tuple(fc.nat(4), fc.constantFrom(...methods)), { maxLength: 25, size: 'max' }),
  });
}

/** The log of a case, up to where PHP's has been cut. */
function play({ generators, calls }, theirs: unknown[]) {
  const log: unknown[] = [];
  function* body(id: number, steps): any {
    for (const [at, [target, catches]] of steps.entries()) {
      try {
        const got = target === null ? yield `${id}.${at}` : yield* yieldFrom(all[target]);
        log.push(['got', id, got]);
      } catch (error) {
        if (!catches) throw error;
        log.push(['caught', id, nameOf(error)]);
      }
    }
    return `result ${id}`;
  }
  const all = generators.map(({ kind, steps }, id) => KINDS[kind](body(id, steps)));
  for (const [at, [id, method]] of calls.entries()) {
    try {
      log.push([method, id, all[id][method](method === 'throw' ? new Thrown(`thrown ${at}`) : `sent ${at}`)]);
    } catch (error) {
      log.push([method, id, 'throws', nameOf(error)]);
    }
  }
  return theirs.at(-1) === 'cut' ? [...log.slice(0, theirs.length - 1), 'cut'] : log;
}

const METHODS = ['current', 'key', 'valid', 'next', 'send', 'getReturn'];

describe.each([[['plain']], [Object.keys(KINDS)]])('generators that share a delegate: %j', (kinds) => {
  it('move as in PHP', () => expectSameResults(cases(kinds, METHODS), 1200, CODE, play));

  it('fail as in PHP', () => expectSameResults(cases(kinds, [...METHODS, 'throw']), 1200, CODE, play));
});
