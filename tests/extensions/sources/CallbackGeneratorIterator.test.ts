import * as spl from 'spl-iterators';

test('CallbackGeneratorIterator calls back once for each element that is asked for', () => {
  const callback = jest.fn((key: number) => key * 2);
  const doubles = new spl.CallbackGeneratorIterator(callback);
  expect(Array.from(new spl.LimitIterator(doubles, 3, 2).entries(), (entry) => [...entry, doubles.current()])).toEqual([
    [3, 6, 6],
    [4, 8, 8],
  ]);
  expect(callback).toHaveBeenCalledTimes(2);
});
