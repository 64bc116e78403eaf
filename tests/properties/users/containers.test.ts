// Every class of the catalog over every container.

import * as spl from 'spl-iterators';
import * as async from 'spl-iterators/async';
import { countsLoop, ROWS } from '../catalog';

const VALUES = [0, 1, 2, 3, 4, 5];
/** A storage takes only objects. These pass for their numbers in arithmetic and in text. */
const OBJECTS = VALUES.map((value) => Object(value));
const { from } = spl.Iterators;

interface Container {
  name: string;
  values: any[];
  make: () => any;
  /** Whether each reader has a cursor of its own. */
  isShareable?: true;
  remove?: (container: any, value: any) => void;
}

function filled(container: any, method: string, values: unknown[] = VALUES) {
  for (const value of values) container[method](value);
  return container;
}

const list = { values: VALUES, isShareable: true } as const;
const unsetIn = (container: any, value: any) => {
  const offset = [...container].indexOf(value);
  if (offset >= 0) container.offsetUnset(offset);
};
const CONTAINERS: Container[] = [
  { name: 'a list', ...list, make: () => filled(new spl.SplDoublyLinkedList(), 'push'), remove: unsetIn },
  { name: 'a queue', ...list, make: () => filled(new spl.SplQueue(), 'enqueue'), remove: unsetIn },
  { name: 'a stack', ...list, make: () => filled(new spl.SplStack(), 'unshift'), remove: unsetIn },
  { name: 'a fixed array', ...list, make: () => spl.SplFixedArray.fromArray(VALUES) },
  { name: 'an ArrayObject', ...list, make: () => new spl.ArrayObject([...VALUES]) },
  {
    name: 'a storage',
    values: OBJECTS,
    make: () => filled(new spl.SplObjectStorage(), 'attach', OBJECTS),
    remove: (storage, object) => storage.detach(object),
  },
  { name: 'a min-heap', values: VALUES, make: () => filled(new spl.SplMinHeap(), 'insert') },
  { name: 'a max-heap', values: [...VALUES].reverse(), make: () => filled(new spl.SplMaxHeap(), 'insert') },
];

/** A `NoRewindIterator` starts where the container's cursor is. */
function ready({ make }: Container) {
  const container = make();
  container.rewind?.();
  return container;
}

const rowsFor = ({ values }: Container) => ROWS.filter((row) => values !== OBJECTS || !row.plainValues);

describe.each(CONTAINERS)('over $name', (kind) => {
  test.each(rowsFor(kind))('$name yields what it does over an array', ({ wrap, model }) => {
    expect([...wrap(ready(kind))]).toEqual(model(kind.values));
  });
});

describe.each(CONTAINERS.filter((kind) => kind.isShareable))('two readers of $name', (kind) => {
  test.each(ROWS)('$name is not disturbed by another', ({ wrap, model }) => {
    const container = ready(kind);
    const seen: unknown[] = [];
    for (const value of wrap(container)) {
      seen.push(value);
      expect([...wrap(container)]).toEqual(model(VALUES));
      if (seen.length > 50) break;
    }
    expect(seen).toEqual(model(VALUES));
  });

  test('the combiners read it twice at once', async () => {
    const container = kind.make();
    const pairs = VALUES.map((value) => [value, value]);
    const rows = new spl.MultipleIterator();
    for (const source of [container, new spl.IteratorIterator(container)]) rows.attachIterator(source);
    expect([...rows]).toEqual(pairs);
    expect([...new spl.ZipIteratorIterator(container, container)]).toEqual(pairs);
    expect([...new spl.InterleaveIteratorIterator(container, container)]).toEqual(pairs.flat());
    const delegating = function* () {
      yield* spl.yieldFrom(container);
    };
    expect([...new spl.ZipIteratorIterator(delegating(), delegating())]).toEqual(pairs);
    const [left, right] = [new async.AsyncIteratorIterator(container), new async.AsyncAppendIterator()];
    right.append(container);
    expect(await async.AsyncIterators.from(left).zip(right).toArray()).toEqual(pairs);
  });
});

describe.each(CONTAINERS.filter((kind) => kind.remove))('removing the current element of $name', (kind) => {
  // A repeater reads its source again, and so rightly misses what has been removed.
  const rows = rowsFor(kind).filter(({ name }) => !name.startsWith('Repeat'));
  const layers: [string, (inner: any) => any][] = [
    ['', (inner) => inner],
    [' under an AppendIterator', (inner) => filled(new spl.AppendIterator(), 'append', [inner])],
  ];

  describe.each(layers)('skips nothing%s', (_, layer) => {
    test.each(rows)('$name', ({ wrap, model }) => {
      const container = ready(kind);
      const seen: unknown[] = [];
      for (const value of layer(wrap(container))) {
        seen.push(value);
        // Of a window or a row, the last value is the one that the cursor is on.
        const held = [value].flat(2).filter((each) => kind.values.includes(each));
        if (held.length) kind.remove!(container, held.at(-1));
      }
      expect(seen).toEqual(model(kind.values));
    });
  });

  test.each(rows.filter(countsLoop).filter((row) => row.model([0, 2]).join() === '0,2'))(
    '$name skips nothing if it is counted after the removal',
    ({ wrap, model }) => {
      const container = ready(kind);
      const iterator = wrap(container);
      const seen: unknown[] = [];
      for (const value of iterator) {
        if (seen.push(value) > 1) continue;
        kind.remove!(container, kind.values[0]);
        iterator.count();
      }
      expect(seen).toEqual(model(kind.values));
    },
  );

  test('an AppendIterator skips nothing if a source is appended after the removal', () => {
    const container = kind.make();
    const all = filled(new spl.AppendIterator(), 'append', [container]);
    const seen: unknown[] = [];
    for (const value of all) {
      seen.push(value);
      kind.remove!(container, value);
      all.append([]);
    }
    expect(seen).toEqual(kind.values);
  });
});

describe.each<[string, () => any]>([
  ['an iterator', () => new spl.CallbackFilterIterator(VALUES, () => true)],
  ['a list', CONTAINERS[0].make],
])('users see %s that they gave', (_, make) => {
  const outer = ROWS.filter(({ wrap }) => {
    const source = new spl.ArrayIterator(VALUES);
    const iterator = wrap(source);
    return iterator.getInnerIterator?.() === source;
  });

  test.each(outer)('$name shows it, also over a chain', ({ wrap }) => {
    const source = make();
    for (const given of [source, from(source), from(from(source)), from(source).pipe((it) => it)]) {
      expect(wrap(given).getInnerIterator() === source).toBe(true);
    }
  });

  test('in callbacks, lists of sources and conversions', async () => {
    const source = make();
    const seen: unknown[] = [spl.toIterator(from(source)), async.toAsyncIterator(source)];
    const note = (_: unknown, __: unknown, inner: unknown) => seen.push(inner);
    new spl.CallbackFilterIterator(from(source), note).rewind();
    await new async.AsyncCallbackFilterIterator(source, note).rewind();
    seen.push(
      filled(new spl.AppendIterator(), 'append', [from(source)])
        .getArrayIterator()
        .current(),
    );
    seen.push(new async.AsyncIteratorIterator(source).getInnerIterator());
    expect(seen.map((each) => each === source)).toEqual(Array(6).fill(true));
    expect(filled(new spl.MultipleIterator(), 'attachIterator', [from(source)]).containsIterator(source)).toBe(true);
  });
});
