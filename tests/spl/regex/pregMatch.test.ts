import { InvalidArgumentException, pregMatch, ValueError } from 'spl-iterators';

test('a RegExp is searched from the offset, whatever its lastIndex', () => {
  const digit = Object.assign(/\d/g, { lastIndex: 9 });
  const found: string[] = [];
  expect([pregMatch(digit, '1a2', found, 0, 1), found, digit.lastIndex]).toEqual([1, ['2'], 9]);
  expect([0, 1, 2].map((offset) => pregMatch(/\d/y, '1a2', null, 0, offset))).toEqual([1, 0, 1]);
});

test('an offset within a character gives false', () => {
  expect(pregMatch('/a/u', '😀a', null, 0, 1)).toBe(false);
});

test('a pattern whose groups would differ is refused only when they are asked for', () => {
  expect(pregMatch('/(?:(a)|b)+/', 'ab')).toBe(1);
  expect(() => pregMatch('/(?:(a)|b)+/', 'ab', [])).toThrow(/^pregMatch: .*only a call without matches/);
});

test.each<[any[], any]>([
  [[5, 'a'], TypeError],
  [['a', 'a'], InvalidArgumentException],
  [['/(/', 'a'], InvalidArgumentException],
  [['/a/', 5], TypeError],
  [['/a/', 'a', {}], TypeError],
  [['/a/', 'a', [], 2], ValueError],
  [['/a/', 'a', [], 0, 0.5], TypeError],
])('%j is refused in its own name', (args, error) => {
  const call = () => (pregMatch as any)(...args);
  expect(call).toThrow(error);
  expect(call).toThrow(/^pregMatch: /);
});
