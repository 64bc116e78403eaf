import fc from 'fast-check';
import { ArrayObject } from 'spl-iterators';
import { runScript } from '../../support/processes';

test('parked iterators keep their place through removals, appends, sorts and exchanges', () => {
  const change = fc.tuple(
    fc.constantFrom('unset', 'unset', 'append', 'sort', 'exchange', 'next'),
    fc.nat(99),
    fc.nat(99),
  );
  fc.assert(
    fc.property(fc.array(change, { maxLength: 40, size: 'max' }), (changes) => {
      let fresh = 0;
      const entries = (length: number) => Array.from({ length }, (): [string, number] => [`k${fresh}`, fresh++]);
      let model = entries(90);
      const object = new ArrayObject(new Map(model));
      const places = [0, 1, 30, 60, 89].map((index) => {
        const iterator = object.getIterator();
        iterator.seek(index);
        return { iterator, index, removed: false };
      });
      const next = (place: (typeof places)[number]) => {
        place.iterator.next();
        if (place.index < model.length && !place.removed) place.index++;
        place.removed = false;
        expect(place.iterator.key()).toBe(model[place.index]?.[0] ?? null);
      };
      for (const [kind, at, count] of changes) {
        if (kind === 'next') next(places[at % places.length]);
        else if (kind === 'exchange') object.exchangeArray(new Map((model = entries(count))));
        else if (kind === 'sort') {
          const sign = at % 2 ? 1 : -1;
          object.uasort((a, b) => sign * (a - b));
          model.sort((a, b) => sign * (a[1] - b[1]));
        } else if (kind === 'append') {
          for (const entry of entries(count)) {
            object.offsetSet(...entry);
            model.push(entry);
          }
        } else {
          for (const [key] of model.splice(at, count)) {
            object.offsetUnset(key);
            for (const place of places) {
              if (place.index === at) place.removed = true;
              else if (place.index > at) place.index--;
            }
          }
        }
      }
      places.forEach(next);
    }),
    { seed: 1, numRuns: 300 },
  );
});

describe('a cache of ten keys holds flat memory', () => {
  const churn = `cache.offsetSet('k' + n, n); cache.offsetUnset('k' + (n - 8));`;
  test.each([
    ['as an ArrayIterator', 'ArrayIterator', 1e6, churn],
    ['beside a busy iterator', 'ArrayObject', 1e6, `${churn} busy.rewind();`],
    ['with abandoned iterators', 'ArrayObject', 1e6, `${churn} cache.getIterator().next();`],
    ['with abandoned clones', 'ArrayIterator', 3e5, `${churn} cache.clone().next();`],
    ['through sorts', 'ArrayObject', 2e5, `cache.uasort(() => 0);`],
    ['through exchanges', 'ArrayObject', 2e5, `cache.exchangeArray({ a: 1, b: 2, ['k' + (n % 9)]: n });`],
  ])('%s', (_, name, turns, turn) => {
    const script = `
      require('node:v8').setFlagsFromString('--expose-gc');
      const collect = require('node:vm').runInNewContext('gc');
      const used = () => (collect(), process.memoryUsage().heapUsed);
      const cache = new spl.${name}({ a: 1, b: 2 });
      const [idle, parked, busy] = [0, 1, 2].map(() => new spl.ArrayIterator(cache));
      parked.seek(1);
      const before = used();
      for (let n = 0; n < ${turns}; n++) { ${turn} }
      console.log(JSON.stringify([used() - before, idle.key(), parked.key(), cache.count()]));`;
    const [growth, idle, parked, count] = JSON.parse(runScript(script, 16));
    expect([idle, parked]).toEqual(['a', 'b']);
    expect(count).toBeLessThanOrEqual(10);
    expect(growth).toBeLessThan(1e6);
  });
});
