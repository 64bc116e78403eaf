import * as spl from 'spl-iterators';
import { errorOf, once, Pairs, probe } from '../support/sources';

describe('loops', () => {
  const subject = () =>
    new Pairs([
      ['a', 1],
      ['b', 2],
    ]);

  it('rewind first, and give values, keys or entries', () => {
    const pairs = subject();
    pairs.next();
    expect([[...pairs], [...pairs.values()], [...pairs.keys()], [...pairs.entries()], pairs.toArray()]).toEqual([
      [1, 2],
      [1, 2],
      ['a', 'b'],
      pairs.pairs,
      [1, 2],
    ]);
  });

  it("inherit from the runtime's iterator prototype, which holds its helpers", () => {
    const helpers = Object.getPrototypeOf(Object.getPrototypeOf([].values()));
    expect(Object.prototype.isPrototypeOf.call(helpers, subject().entries())).toBe(true);
  });

  it('stay finished', () => {
    const loop = subject().values();
    expect([[...loop], loop.next(), loop.return!(undefined)]).toEqual([[1, 2], { done: true }, { done: true }]);
  });

  it('share the cursor when nested, as in PHP', () => {
    const numbers = new spl.ArrayIterator([1, 2]);
    const seen: number[][] = [];
    for (const a of numbers) for (const b of numbers) seen.push([a, b]);
    expect(seen).toEqual([
      [1, 1],
      [1, 2],
    ]);
  });

  it('leave IteratorBase with no other names', () => {
    const names = [spl.IteratorBase, spl.Traversable].flatMap((base) => Object.getOwnPropertyNames(base.prototype));
    expect(new Set(names)).toEqual(new Set(['constructor', 'entries', 'keys', 'values', 'toArray', 'close']));
  });
});

describe('overrides', () => {
  const chain = (source: spl.ArrayIterator<number>) =>
    new spl.LimitIterator(new spl.CallbackFilterIterator(source, () => true));

  it.each(['valid', 'current', 'key', 'next'] as const)(
    'a spy on %s is honoured from the next pass, and so is its removal',
    (method) => {
      const source = new spl.ArrayIterator([1, 2, 3]);
      const outer = chain(source);
      outer.toArray();
      const spy = jest.spyOn(source, method);
      expect(outer.toArray()).toEqual([1, 2, 3]);
      expect(spy).toHaveBeenCalledTimes(method === 'valid' ? 4 : 3);
    },
  );

  it('a patch of a built-in prototype is honoured', () => {
    const spy = jest.spyOn(spl.ArrayIterator.prototype, 'current').mockReturnValue(7);
    try {
      expect(chain(new spl.ArrayIterator([1, 2])).toArray()).toEqual([7, 7]);
    } finally {
      spy.mockRestore();
    }
  });

  it('a class field is honoured', () => {
    class Doubled extends spl.IteratorIterator<number> {
      current = () => 2 * super.current();
    }
    expect(new spl.LimitIterator(new Doubled([1, 2])).toArray()).toEqual([2, 4]);
  });

  it('late spies on accept(), hasChildren() and the hooks are honoured', () => {
    const filter = new spl.CallbackFilterIterator([1, 2], () => true);
    const root = new spl.RecursiveArrayIterator([1, 2, 3]);
    const [walk, hooked] = [root, new spl.RecursiveArrayIterator([1, 2])].map(
      (tree) => new spl.RecursiveIteratorIterator(tree),
    );
    for (const subject of [filter, walk, hooked]) subject.toArray();
    const spies = [jest.spyOn(filter, 'accept'), jest.spyOn(root, 'hasChildren'), jest.spyOn(hooked, 'nextElement')];
    for (const subject of [filter, walk, hooked]) subject.toArray();
    expect(spies.map((spy) => spy.mock.calls.length)).toEqual([2, 3, 2]);
  });
});

test.each<[string, object, string[]]>([
  ['ArrayIterator', new spl.ArrayIterator(), ['isCountable', 'isIterator', 'isSeekable']],
  ['LimitIterator', new spl.LimitIterator([]), ['isIterator']],
  [
    'RecursiveArrayIterator',
    new spl.RecursiveArrayIterator(),
    ['isCountable', 'isIterator', 'isRecursive', 'isSeekable'],
  ],
  ['ArrayObject', new spl.ArrayObject(), ['isAggregate', 'isCountable']],
  ['a generator object', once([]), []],
  ['null', null as any, []],
])('the guards know %s', (_, value, passed) => {
  expect(
    ['isAggregate', 'isCountable', 'isIterator', 'isRecursive', 'isSeekable'].filter((guard) => spl[guard](value)),
  ).toEqual(passed);
});

describe('toIterator', () => {
  it('returns an iterator itself, and unwraps aggregates', () => {
    const pairs = new Pairs([]);
    expect(spl.toIterator(pairs)).toBe(pairs);
    expect(spl.toIterator({ getIterator: () => ({ getIterator: () => pairs }) })).toBe(pairs);
    expect(new spl.LimitIterator(pairs).getInnerIterator()).toBe(pairs);
  });

  it('makes an ArrayIterator of an array or a Map', () => {
    for (const source of [[], new Map()]) expect(spl.toIterator(source)).toBeInstanceOf(spl.ArrayIterator);
  });

  it.each([new Set([7, 8]), Uint8Array.of(7, 8), { [Symbol.iterator]: () => once([7, 8]) }])(
    'numbers and rewinds %p',
    (source) => {
      const iterator = spl.toIterator<number>(source);
      expect([iterator.current(), spl.iteratorCount(iterator), [...spl.iteratorToArray(iterator)]]).toEqual([
        7,
        2,
        [
          [0, 7],
          [1, 8],
        ],
      ]);
    },
  );

  it('takes a bare native iterator', () => {
    const { next } = probe([1, 2]).source;
    expect(spl.iteratorToArray({ next } as any, false)).toEqual([1, 2]);
  });

  it('never lets a used generator look empty, however it is reached', () => {
    const [direct, wrapped] = [once([1, 2]), once([1, 2])];
    const indirect = new spl.IteratorIterator({ [Symbol.iterator]: () => wrapped });
    expect([spl.iteratorCount(direct), spl.iteratorCount(indirect)]).toEqual([2, 2]);
    expect(() => new spl.IteratorIterator(direct)).toThrow(spl.ClosedGeneratorException);
    expect(() => indirect.rewind()).toThrow(spl.ClosedGeneratorException);
  });

  it('refuses an aggregate that returns itself', () => {
    class Circular extends spl.IteratorAggregateBase<never> {
      getIterator() {
        return this;
      }
    }
    expect(() => [...new Circular()]).toThrow(/getIterator\(\) must be another source/);
  });
});

test('iteratorApply passes its arguments, not the element', () => {
  const callback = jest.fn((..._: unknown[]) => _.length);
  expect([spl.iteratorApply(['a', 'b'], callback, [1]), callback.mock.calls]).toEqual([2, [[1], [1]]]);
});

describe('exceptions', () => {
  const names = Object.keys(spl).filter((name) => name.endsWith('Exception'));

  it.each(names)('%s has its name, message, code and cause', (name) => {
    const cause = new Error('first');
    const error = new spl[name]('text', 7, cause);
    expect([
      error instanceof spl.Exception,
      error.name,
      error.getMessage(),
      error.getCode(),
      error.getPrevious(),
      error.cause,
    ]).toEqual([true, name, 'text', 7, cause, cause]);
  });

  it("name a user's subclass after it", () => {
    class PageMissing extends spl.OutOfBoundsException {}
    const error = errorOf(() => {
      throw new PageMissing();
    });
    expect([String(error), error.getCode(), error.getPrevious()]).toEqual(['PageMissing', 0, null]);
  });
});
