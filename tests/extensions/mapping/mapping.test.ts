import * as spl from 'spl-iterators';
import { once } from '../../support/sources';

describe('ClosureIteratorIterator', () => {
  it('calls back once for each element that is asked for, and keeps the keys', () => {
    const callback = jest.fn((value: string, key: number) => value + key);
    const mapped = new spl.ClosureIteratorIterator(once('abcd'), callback);
    expect([mapped.current(), mapped.count()]).toEqual([null, 4]);
    const seen = Array.from(new spl.LimitIterator(mapped, 1, 2).entries(), (entry) => [...entry, mapped.current()]);
    expect([seen, callback.mock.calls.length]).toEqual([
      [
        [1, 'b1', 'b1'],
        [2, 'c2', 'c2'],
      ],
      2,
    ]);
  });

  it('does not map twice when a count and a rewind meet at the first element', () => {
    const mapped = new spl.ClosureIteratorIterator(once([1, 2]), (n) => n * 10);
    mapped.rewind();
    expect([mapped.current(), mapped.count(), [...mapped]]).toEqual([10, 2, [10, 20]]);
  });
});

test("TrimIteratorIterator trims PHP's white space, or whole characters of a list", () => {
  expect([...new spl.TrimIteratorIterator([' \t\n\r\v\0a b\0 ', '\f\u00a0', '  '])]).toEqual(['a b', '\f\u00a0', '']);
  expect([...new spl.TrimIteratorIterator(['😀-😁]😀', 'a-z'], '😀]-')]).toEqual(['😁', 'a-z']);
});

describe('MappingIterator', () => {
  it('asks its hook once for each element that is read, with the key and the fields of the subclass', () => {
    class Tagged extends spl.MappingIterator<string, number, string> {
      calls = 0;
      transform(value: string, key: number) {
        return `${key}${value}${++this.calls}`;
      }
    }
    const tagged = new Tagged(once('abc'));
    expect([tagged.current(), tagged.count(), tagged.calls]).toEqual([null, 3, 0]);
    const seen = Array.from(new spl.LimitIterator(tagged, 1).entries(), (entry) => [...entry, tagged.current()]);
    expect(seen).toEqual([
      [1, '1b1', '1b1'],
      [2, '2c2', '2c2'],
    ]);
  });
});
