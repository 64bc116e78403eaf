import * as spl from 'spl-iterators';

const appended = (source: any) => {
  const all = new spl.AppendIterator();
  all.append(source);
  return all;
};

const LOOPS: [string, (reader: any, body: (value: string) => void) => void][] = [
  ['a loop', (reader, body) => Array.from(reader, body)],
  ['a decorator', (reader, body) => Array.from(new spl.CallbackFilterIterator<string>(reader, () => true), body)],
  ['an AppendIterator', (reader, body) => Array.from(appended(reader) as any, body)],
  ['a fluent result', (reader, body) => spl.Iterators.from<string>(reader).forEach(body)],
];

describe.each(LOOPS)('within %s over an IteratorReader', (_, outer) => {
  it.each(LOOPS)('%s goes on after the element handed out', (_, inner) => {
    const reader = new spl.IteratorReader(['H', 'a', 'b']);
    const seen: string[] = [];
    outer(reader, (head) => inner(reader, (line) => seen.push(head + line)));
    expect(seen).toEqual(['Ha', 'Hb']);
  });

  it('each section starts after its head', () => {
    const reader = new spl.IteratorReader([...'HabIcd']);
    const seen: string[] = [];
    outer(reader, (head) => seen.push(head + spl.Iterators.from(reader).take(2).toArray().join('')));
    expect(seen).toEqual(['Hab', 'Icd']);
  });
});

test('an element that was only looked at is left for the loop', () => {
  const reader = new spl.IteratorReader(['#', 'a', 'b']);
  for (reader.rewind(); reader.current() === '#';) reader.next();
  expect([...reader]).toEqual(['a', 'b']);
});

test('a source that is appended within a callback keeps its first element', () => {
  const reader = new spl.IteratorReader(['a', 'b']);
  expect([...spl.Iterators.from([0]).map(() => [...appended(reader)])]).toEqual([['a', 'b']]);
});
