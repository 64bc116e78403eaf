import { ArrayIterator, ArrayObject } from 'spl-iterators';

describe.each([ArrayIterator, ArrayObject])('%p.asort', (Class: any) => {
  const sorted = (values: unknown[]) => {
    const container = new Class(values);
    container.asort();
    return [...container];
  };

  test('orders arrays by their length, and then element by element', () => {
    expect(
      sorted([
        [10, 'a'],
        [1, 'x', 'y'],
        [9, 'b'],
        [100, 'c'],
      ]),
    ).toEqual([
      [9, 'b'],
      [10, 'a'],
      [100, 'c'],
      [1, 'x', 'y'],
    ]);
  });

  test('puts arrays after scalars', () => {
    expect(sorted([[1], 'z', 5, [0]])).toEqual([5, 'z', [0], [1]]);
  });
});

describe.each([ArrayIterator, ArrayObject])('the default order of %p', (Class: any) => {
  const byValue = (values: unknown[]) => {
    const container = new Class(values);
    container.asort();
    return [...container];
  };
  const byKey = (keys: unknown[]) => {
    const container = new Class(new Map(keys.map((key) => [key, 0])));
    container.ksort();
    return [...container.keys()];
  };

  class Price {
    readonly #cents: number;
    constructor(cents: number) {
      this.#cents = cents;
    }
    valueOf() {
      return this.#cents;
    }
  }

  test.each<[string, unknown, unknown]>([
    ['integers too long for a float', '9007199254740992', '9007199254740993'],
    ['false and NaN, which is true in PHP', false, NaN],
    ['arrays', [9], [10]],
    ['instances, by valueOf()', new Price(9), new Price(10)],
    ['instances, by toString()', new URL('file:///a'), new URL('file:///b')],
    ['a date and a number', new Date(5), 6],
  ])('is the same for values and keys: %s', (_, less, greater) => {
    for (const sorted of [byValue, byKey]) {
      expect(sorted([greater, less])[0]).toBe(less);
      expect(sorted([less, greater])[0]).toBe(less);
    }
  });
});
