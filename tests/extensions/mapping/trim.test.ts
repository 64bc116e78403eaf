import { TrimIteratorIterator } from 'spl-iterators';

test('null stands for the default characters', () => {
  expect([...new TrimIteratorIterator([' a\0\n'], null)]).toEqual(['a']);
});
