import { ArrayIterator, ArrayObject, SplFixedArray, SplMinHeap } from 'spl-iterators';

const HOLDERS: Record<string, (value: unknown) => unknown> = {
  ArrayObject: (value) => new ArrayObject([value]),
  ArrayIterator: (value) => new ArrayIterator({ a: value }),
  SplFixedArray: (value) => SplFixedArray.fromArray([value]),
  SplMinHeap: (value) => {
    const heap = new SplMinHeap();
    heap.insert(value);
    return heap;
  },
};

describe.each(Object.entries(HOLDERS))('JSON of a cycle through %s', (_, hold) => {
  const family = (more = {}) => {
    const root: any = { name: 'root', ...more };
    root.children = hold({ id: 1, parent: root });
    return root;
  };

  it('is the error that any cycle is', () => {
    const map = new Map<string, unknown>();
    const outer = hold(map);
    map.set('holder', outer);
    const selfish = new Map<string, unknown>();
    selfish.set('self', selfish);
    for (const value of [family(), family().children, family({ tags: new Map([['a', {}]]) }), outer, hold(selfish)])
      expect(() => JSON.stringify(value)).toThrow(/circular structure/);
  });

  it('is written once a replacer drops the link, by name or by identity', () => {
    const root = family();
    const expected = JSON.stringify({ name: 'root', children: hold({ id: 1 }) });
    expect(JSON.stringify(root, (key, value) => (key === 'parent' ? undefined : value))).toBe(expected);
    expect(JSON.stringify(root, (key, value) => (key && value === root ? undefined : value))).toBe(expected);
  });
});

test('a container that holds itself is a cycle', () => {
  const object = new ArrayObject<unknown>();
  object.append(object);
  expect(() => JSON.stringify(object)).toThrow(/circular structure/);
});

test('what is met twice without a cycle is written twice, as it is at that time', () => {
  const shared = new Map([['a', [1]]]);
  const object = new ArrayObject([shared, { shared }]);
  expect(JSON.stringify(object)).toBe('{"0":{"a":[1]},"1":{"shared":{"a":[1]}}}');
  shared.set('a', [2]);
  expect(JSON.stringify(object)).toBe('{"0":{"a":[2]},"1":{"shared":{"a":[2]}}}');
});
