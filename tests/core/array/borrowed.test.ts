import fc from 'fast-check';
import { ArrayIterator, ArrayObject } from 'spl-iterators';
import { SEED } from '../../support/seeds';

const KEYS = [...'abcdefgh'];
const WRITES: ((iterator: ArrayIterator<number, string>) => unknown)[] = [
  (iterator) => iterator.offsetUnset('none'),
  (iterator) => iterator.offsetSet([...iterator.getArrayCopy().keys()][0] ?? 'a', 9),
  (iterator) => new ArrayObject(iterator),
];

test("the first write keeps a loop's place, whatever the caller has deleted from the Map", () => {
  const key = fc.constantFrom(...KEYS.slice(0, -1));
  const turns = fc.array(fc.array(key, { maxLength: 3 }), { minLength: 1, maxLength: 5 });
  const property = fc.property(turns, fc.constantFrom(...WRITES), (deletions, write) => {
    const [map, native] = [0, 1].map(() => new Map(KEYS.map((name) => [name, 0])));
    const expected: string[] = [];
    for (const name of native.keys()) deletions[expected.push(name) - 1]?.forEach((gone) => native.delete(gone));
    const iterator = new ArrayIterator(map);
    const seen: string[] = [];
    for (const name of iterator.keys()) {
      deletions[seen.push(name) - 1]?.forEach((gone) => map.delete(gone));
      if (seen.length !== deletions.length) continue;
      write(iterator);
      // The iterator has a copy by now.
      if (map.has(name)) map.clear();
    }
    expect(seen).toEqual(expected);
  });
  fc.assert(property, { seed: SEED, numRuns: 300 });
});
