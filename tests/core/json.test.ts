import * as spl from 'spl-iterators';
import { AsyncIteratorAggregateBase, AsyncIteratorBase } from 'spl-iterators/async';
import { SplFileInfo, SplTempFileObject } from 'spl-iterators/fs';

const BASES: [any, ...unknown[]][] = [
  [spl.IteratorBase],
  [spl.IteratorAggregateBase],
  [spl.CountableIteratorAggregate],
  [spl.FilterIterator, []],
  [AsyncIteratorBase],
  [AsyncIteratorAggregateBase],
  [SplFileInfo, 'a'],
  [SplTempFileObject],
];

describe.each(BASES.map(([Base, ...args]) => [Base.name, Base, args]))(
  'a subclass of %s',
  (_, Base: any, args: any) => {
    class Plain extends Base {
      secret = 1;
      constructor() {
        super(...args);
      }
      accept() {}
    }
    const giving = (result: unknown) =>
      new (class extends Plain {
        jsonSerialize() {
          return result;
        }
      })();

    test('is written as its jsonSerialize() says', () => {
      expect(
        JSON.stringify([giving(new Map([['a', 1]])), giving(giving(new spl.ArrayObject([2]))), giving(null)]),
      ).toBe('[{"a":1},{"0":2},null]');
      expect(() => JSON.stringify(giving(Promise.resolve()))).toThrow('synchronous');
    });

    test('keeps its fields, or its own toJSON, otherwise', () => {
      expect([JSON.stringify(new Plain()), new Plain().toJSON]).toEqual(['{"secret":1}', undefined]);
      expect(JSON.stringify(Object.assign(giving(1), { toJSON: () => 2 }))).toBe('2');
    });
  },
);
