import * as spl from 'spl-iterators';
import { once, Pairs, restOf } from '../../support/sources';

/** A table that tells how many rows were read. */
class Rows extends Pairs<string, number> {
  reads = 0;
  constructor(public letters = 'abc') {
    super([...[...letters].entries()]);
  }
  current() {
    this.reads++;
    return super.current();
  }
}
class Sized extends Rows {
  count() {
    return this.pairs.length;
  }
}
class Cloned extends Rows {
  clone() {
    return new Rows(this.letters);
  }
}

const WRAPPERS: [string, (source: any) => any, number][] = [
  ['IterableIterator', (source) => new spl.IterableIterator(source), 3],
  ['two layers', (source) => new spl.NumericKeysIterator(new spl.ClosureIteratorIterator(source, String)), 3],
  ['a chain without steps', (source) => new spl.IterableIterator(spl.Iterators.from(source)), 3],
  ['RepeaterIterator', (source) => new spl.RepeaterIterator(source, 2), 6],
  ['a factory', (source) => new spl.ClosureFactoryIteratorAggregate(() => source), 3],
];

describe.each<typeof Rows>([Sized, Cloned])('%p', (Source) => {
  it.each(WRAPPERS)('is not read by a count of %s', (_, wrap, total) => {
    const rows = new Source();
    const counted = wrap(rows);
    expect([counted.count(), rows.reads]).toEqual([total, 0]);
    const seen = Array.from(counted, () => [counted.count(), rows.index]);
    expect(seen).toEqual(Array.from({ length: total }, (_, at) => [total, at % 3]));
  });

  it('is read if a subclass has overridden a move', () => {
    class Short extends Source {
      valid() {
        return this.index < 2;
      }
    }
    const field = Object.assign(new Source(), { next: () => (field.index += 2) });
    expect([new spl.IterableIterator(new Short()).count(), new spl.IterableIterator(field).count()]).toEqual([2, 2]);
  });
});

test("an abstract base's count() is asked", () => {
  abstract class Known extends spl.IteratorBase<never> {
    count() {
      return 7;
    }
  }
  class Source extends Known {
    rewind() {}
    valid = () => false;
    current = () => null as never;
    key = () => null;
    next() {}
  }
  expect(new spl.IterableIterator(new Source()).count()).toBe(7);
});

test.each<[string, (this: Rows) => unknown]>([
  ['gives no count', () => Promise.resolve(9)],
  [
    'loops over its own object',
    function () {
      return spl.iteratorCount(this);
    },
  ],
  [
    'wraps its own object',
    function () {
      return new spl.IterableIterator(this).count();
    },
  ],
])('a count() that %s does no harm in mid-loop', (_, count) => {
  const counted = new spl.IterableIterator(Object.assign(new Rows(), { count }));
  expect(Array.from(counted, (letter) => letter + counted.count())).toEqual(['a3', 'b3', 'c3']);
});

test('a clone is not counted at each turn, and anew in the next', () => {
  const rows = new Cloned('x'.repeat(50));
  const clone = jest.spyOn(rows, 'clone');
  const counted = new spl.IterableIterator(rows);
  expect(new Set(Array.from(counted, () => counted.count()))).toEqual(new Set([50]));
  // The second time shows that the changes of its fields make no difference.
  expect(clone).toHaveBeenCalledTimes(2);
  rows.letters = 'xyz';
  counted.rewind();
  counted.next();
  expect(counted.count()).toBe(3);
});

test('a countable decorator is asked, and so stays on its element', () => {
  const around = new spl.LookaheadIterator(once('abc'));
  const marked = new spl.ClosureIteratorIterator(around, (letter) => letter + around.hasNext());
  expect(Array.from(marked, (text) => text + marked.count())).toEqual(['atrue3', 'btrue3', 'cfalse3']);
});

test("a reader's count() is not asked", () => {
  const counted = new spl.IterableIterator(new spl.IteratorReader([1, 2, 3]));
  expect(Array.from(counted, () => counted.count())).toEqual([3, 3, 3]);
});

describe.each<[string, () => [any, (name: string) => unknown, (name: string) => unknown]]>([
  [
    'an ArrayObject',
    () => {
      const data = new spl.ArrayObject<string, string>({ a: 'a', b: 'b', c: 'c', d: 'd' });
      return [data, (name) => data.offsetUnset(name), (name) => data.offsetSet(name, name)];
    },
  ],
  [
    'a Map',
    () => {
      const data = new Map([...'abcd'].map((name) => [name, name]));
      return [data, (name) => data.delete(name), (name) => data.set(name, name)];
    },
  ],
  [
    'a Set',
    () => {
      const data = new Set('abcd');
      return [data, (name) => data.delete(name), (name) => data.add(name)];
    },
  ],
])('a count at each turn of a loop over %s', (_, make) => {
  it.each([
    ['c', '', 'a4 b4 d3'],
    ['', 'e', 'a4 b4 c5 d5 e5'],
    ['a', '', 'a4 b4 c4 d4'],
    ['b', '', 'a4 b4 c4 d4'],
    ['a', 'e', 'a4 b4 c5 d5 e5'],
    ['bc', '', 'a4 b4 d3'],
  ])('sees "%s" removed and "%s" added at the second element', (removed, added, expected) => {
    const [data, remove, add] = make();
    const counted = new spl.IterableIterator<string, unknown>(data);
    const seen = Array.from(counted, (name) => {
      const line = name + counted.count();
      if (name === 'b') [...removed].forEach(remove);
      if (name === 'b') [...added].forEach(add);
      return line;
    });
    expect(seen.join(' ')).toBe(expected);
  });

  it('includes the elements that it has removed', () => {
    const [data, remove] = make();
    const counted = new spl.IterableIterator<string, unknown>(data);
    expect(Array.from(counted, (name) => (remove(name), counted.count()))).toEqual([4, 4, 4, 4]);
  });
});

test('a count after the first element of an ArrayObject was removed does not freeze the rest', () => {
  const data = new spl.ArrayObject({ a: 1, b: 2, c: 3 });
  const counted = new spl.IterableIterator(data);
  counted.rewind();
  data.offsetUnset('a');
  expect(counted.count()).toBe(3);
  data.offsetUnset('b');
  expect([counted.count(), restOf(counted)]).toEqual([2, [1, 3]]);
});
