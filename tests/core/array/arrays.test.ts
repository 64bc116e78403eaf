import fc from 'fast-check';
import {
  ArrayIterator,
  ArrayObject,
  OutOfBoundsException,
  SORT_NATURAL,
  SORT_NUMERIC,
  SORT_STRING,
} from 'spl-iterators';
import { restOf } from '../../support/sources';

describe('ArrayIterator', () => {
  it('takes the own enumerable keys of a plain object, and the holes of a sparse array', () => {
    expect([...new ArrayIterator(JSON.parse('{"__proto__": 1, "b": 2}')).keys()]).toEqual(['__proto__', 'b']);
    expect([...new ArrayIterator(new Array(2)).getArrayCopy()]).toEqual([
      [0, undefined],
      [1, undefined],
    ]);
  });

  it('seeks in a list without reading the elements on the way', () => {
    const reads: unknown[] = [];
    const list = new Proxy([5, 6, 7, 8], { get: (target, key) => (key === '1' && reads.push(key), target[key]) });
    const iterator = new ArrayIterator(list);
    iterator.seek(3);
    expect([iterator.current(), reads]).toEqual([8, []]);
    expect(() => iterator.seek(4)).toThrow(OutOfBoundsException);
  });

  it('refuses a write during a sort, and is unchanged by a sort that throws', () => {
    const iterator = new ArrayIterator([2, 1]);
    expect(() => iterator.uasort(() => (iterator.append(3), 0))).toThrow(
      /while it is being sorted; make the change after/,
    );
    expect(iterator.toArray()).toEqual([2, 1]);
  });

  it('sorts dates by time', () => {
    const dates = new ArrayIterator([new Date(9), new Date(1)]);
    dates.asort();
    expect([...dates.keys()]).toEqual([1, 0]);
  });

  it.each([0, SORT_NUMERIC, SORT_STRING, SORT_NATURAL])('sorts objects that have no string (flags %i)', (flags) => {
    class Bare {}
    const values = [new Bare(), {}, new Date(1), new Map(), [1], 'a'];
    const iterator = new ArrayIterator<unknown>(values);
    iterator.asort(flags);
    expect(new Set(iterator.toArray())).toEqual(new Set(values));
  });

  it('names the way out for an iterator or a promise', () => {
    expect(() => new ArrayIterator([1].values() as any)).toThrow(/collect its elements first/);
    expect(() => new ArrayIterator(Promise.resolve([1]) as any)).toThrow(/await it first/);
  });

  it("clones a subclass with its fields, without running that class's constructor", () => {
    class Named extends ArrayIterator<number> {
      constructor(public label: string) {
        super([label.length]);
      }
    }
    const copy = new Named('abc').clone();
    expect([copy instanceof Named, copy.label, copy.toArray()]).toEqual([true, 'abc', [3]]);
  });

  it('visits every remaining element, whichever are removed around it', () => {
    const size = 120;
    const removals = fc.shuffledSubarray(
      Array.from({ length: size }, (_, index) => index),
      { minLength: 80 },
    );
    fc.assert(
      fc.property(fc.nat(size - 1), removals, (start, keys) => {
        const all = Array.from({ length: size }, (_, index) => index);
        const iterator = new ArrayIterator(all);
        iterator.seek(start);
        for (const key of keys) iterator.offsetUnset(key);
        iterator.next();
        expect(restOf(iterator)).toEqual(all.filter((n) => n > start && !keys.includes(n)));
      }),
      { seed: 1 },
    );
  });
});

describe('ArrayObject', () => {
  it('copies the data that it is given', () => {
    const data = [1];
    const object = new ArrayObject(data);
    data.push(2);
    object.append(3);
    expect([object.toArray(), data]).toEqual([
      [1, 3],
      [1, 2],
    ]);
  });

  it('has iterators that see its writes, and an exchange, from their own positions', () => {
    const object = new ArrayObject(['a', 'b']);
    const [first, second] = [object.getIterator(), object.getIterator()];
    second.next();
    object.offsetSet(0, 'A');
    expect([first.current(), second.current()]).toEqual(['A', 'b']);
    expect([...object.exchangeArray(['x', 'y', 'z']).values()]).toEqual(['A', 'b']);
    expect(restOf(second)).toEqual(['y', 'z']);
  });

  it('shares the elements of an ArrayObject that it is exchanged for', () => {
    const [object, other] = [new ArrayObject([1]), new ArrayObject([2])];
    object.exchangeArray(other);
    other.append(3);
    expect(object.toArray()).toEqual([2, 3]);
  });

  it('builds its iterator class', () => {
    class Upper extends ArrayIterator<string> {
      current() {
        return super.current().toUpperCase();
      }
    }
    const object = new ArrayObject(['a'], 0, Upper);
    expect([object.getIteratorClass(), [...object], [...object.clone()]]).toEqual([Upper, ['A'], ['A']]);
    object.setIteratorClass(ArrayIterator);
    expect([...object]).toEqual(['a']);
  });

  it('sorts in natural order', () => {
    const files = new ArrayObject(['img12', 'IMG3', 'img2']);
    files.natsort();
    expect(files.toArray()).toEqual(['IMG3', 'img2', 'img12']);
    files.natcasesort();
    expect(files.toArray()).toEqual(['img2', 'IMG3', 'img12']);
  });
});
