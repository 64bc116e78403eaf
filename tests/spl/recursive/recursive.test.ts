import * as spl from 'spl-iterators';

const { RecursiveArrayIterator, RecursiveIteratorIterator } = spl;
const leaves = (data: any, flags = 0) =>
  new RecursiveIteratorIterator(new RecursiveArrayIterator(data, flags)).toArray();

describe('RecursiveArrayIterator', () => {
  class Point {
    x = 1;
  }

  it('descends into arrays, Maps, plain objects, Sets and instances', () => {
    expect(
      leaves([
        [1],
        new Map([['k', 2]]),
        { a: 3 },
        Object.assign(Object.create(null), { b: 4 }),
        new Set([5]),
        new Point(),
      ]),
    ).toEqual([1, 2, 3, 4, 5, 1]);
  });

  it('takes dates, regexps, typed arrays and functions for leaves', () => {
    const data = [new Date(0), /a/, new Uint8Array(2), () => 1, null];
    expect(leaves(data)).toEqual(data);
  });

  it('takes Sets and instances for leaves under CHILD_ARRAYS_ONLY, at every level', () => {
    const objects = [new Point(), new Set([5])];
    expect(leaves([{ objects }], RecursiveArrayIterator.CHILD_ARRAYS_ONLY)).toEqual(objects);
    expect(new RecursiveArrayIterator(objects, RecursiveArrayIterator.CHILD_ARRAYS_ONLY).getChildren()).toBeNull();
  });

  it('gives an element that is an iterator of its class as it is', () => {
    const child = new RecursiveArrayIterator([1]);
    expect(new RecursiveArrayIterator([child]).getChildren()).toBe(child);
  });

  describe('a write through a child', () => {
    const after = (child: object, write: (iterator: any) => void) => {
      const root = new RecursiveArrayIterator<any>([Object.freeze({ child })]);
      const before = structuredClone(child);
      write(root.getChildren().getChildren());
      expect(structuredClone(child)).toEqual(before);
      return root.current().child;
    };

    it.each<[string, object, (iterator: any) => void, unknown]>([
      ['keeps a list a list', [1], (it) => [it.append(2), it.offsetSet(0, 0), it.append(3)], [0, 2, 3]],
      [
        'makes a Map of a list with a gap',
        [1, 2],
        (it) => [it.append(3), it.offsetUnset(0), it.offsetUnset(2)],
        new Map([[1, 2]]),
      ],
      [
        'makes a Map of a sorted list',
        [2, 1],
        (it) => it.asort(),
        new Map([
          [1, 1],
          [0, 2],
        ]),
      ],
      [
        'keeps a Map a Map',
        new Map([['a', 1]]),
        (it) => [it.offsetSet('b', 2), it.offsetSet('a', 0)],
        new Map([
          ['a', 0],
          ['b', 2],
        ]),
      ],
      [
        'keeps an object an object',
        { a: 1 },
        (it) => [it.offsetSet('b', 2), it.offsetSet('c', 3), it.offsetUnset('a')],
        { b: 2, c: 3 },
      ],
      [
        'makes a Map of an object with a number key',
        { a: 1 },
        (it) => [it.offsetSet('a', 0), it.append(2)],
        new Map<unknown, number>([
          ['a', 0],
          [0, 2],
        ]),
      ],
      [
        'keeps the class of an instance',
        new Point(),
        (it) => it.offsetSet('x', 2),
        Object.assign(new Point(), { x: 2 }),
      ],
    ])('%s', (_, child, write, expected) => expect(after(child, write)).toStrictEqual(expected));

    it('keeps the writes of another child of the same element', () => {
      const root = new RecursiveArrayIterator([[0, 0, 0]]);
      const [first, second] = [root.getChildren(), root.getChildren()];
      first.offsetSet(0, 1);
      second.offsetSet(1, 2);
      first.offsetSet(2, 3);
      expect(root.current()).toEqual([1, 2, 3]);
    });

    it('does not undo what the parent has put in its place', () => {
      const root = new RecursiveArrayIterator([[0]]);
      const child = root.getChildren();
      root.offsetSet(0, [9]);
      child.offsetSet(0, 1);
      expect([root.current(), child.current()]).toEqual([[9], 1]);
    });

    it('changes every leaf during a walk', () => {
      const root = new RecursiveArrayIterator<any, string>({ a: [1, [2, 3]], b: 4 });
      const walk = new RecursiveIteratorIterator(root);
      for (const [key, n] of walk.entries()) walk.getInnerIterator().offsetSet(key, n * 10);
      expect(Object.fromEntries(root.getArrayCopy())).toEqual({ a: [10, [20, 30]], b: 40 });
    });
  });
});

test.each<[string, any[]]>([
  ['RecursiveArrayIterator', []],
  ['ParentIterator', []],
  ['RecursiveCallbackFilterIterator', [() => true]],
  ['RecursiveRegexIterator', [/a/]],
  ['RecursiveClosureIterator', [(node) => node]],
])("%s.getChildren() builds the user's subclass", (name, args) => {
  class Mine extends spl[name] {}
  const mine = new (Mine as any)(new RecursiveArrayIterator([[1]]), ...args);
  mine.rewind();
  expect(mine.getChildren()).toBeInstanceOf(Mine);
});

test('RecursiveIteratorIterator yields parents before or after their children, down to a depth', () => {
  const keys = (mode: number, maxDepth = -1) => {
    const walk = new RecursiveIteratorIterator(new RecursiveArrayIterator({ a: { b: { c: 1 } }, d: 2 }), mode);
    walk.setMaxDepth(maxDepth);
    return [...walk.keys()].join('');
  };
  expect([keys(0), keys(1), keys(2), keys(0, 1), keys(1, 1)]).toEqual(['cd', 'abcd', 'cbad', 'd', 'abd']);
});

test('RecursiveClosureIterator asks once for each node, and tells an empty parent from a leaf', () => {
  const children = jest.fn((node: unknown) => (Array.isArray(node) ? node : undefined));
  expect([...new RecursiveIteratorIterator(new spl.RecursiveClosureIterator<unknown>([[], 1, [2]], children))]).toEqual(
    [1, 2],
  );
  expect(children).toHaveBeenCalledTimes(4);
  const leaf = new spl.RecursiveClosureIterator([[1]]);
  expect([leaf.hasChildren(), leaf.rewind(), leaf.getChildren()]).toEqual([false, undefined, null]);
});
