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
