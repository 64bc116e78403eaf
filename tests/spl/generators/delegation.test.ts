import * as spl from 'spl-iterators';
import { errorOf, firstOf } from '../../support/sources';

const { GeneratorIterator, keyed, yieldFrom } = spl;

function* nest(depth: number, leaf: any, closed: number[] = []): any {
  try {
    return yield* yieldFrom(depth ? nest(depth - 1, leaf, closed) : leaf);
  } finally {
    closed.push(depth);
  }
}

function* letters(): any {
  yield 'x';
  yield 'y';
  return 'result';
}

function* empty(): any {}

const inOrder = (closed: number[], depth: number) => closed.length === depth + 1 && closed.every((n, i) => n === i);

describe.each([0, 3, 399, 400, 401, 3000, 20_000])('yieldFrom, %i deep', (depth) => {
  it('forwards keys, send(), throw() and the result', () => {
    function* leaf(): any {
      try {
        yield keyed('echo', yield 'first');
      } catch (error) {
        yield error;
      }
      return 'result';
    }
    const closed: number[] = [];
    const outer = new GeneratorIterator(nest(depth, leaf(), closed));
    expect([outer.current(), outer.send(5), outer.key(), outer.throw('in'), outer.key()]).toEqual([
      'first',
      5,
      'echo',
      'in',
      1,
    ]);
    outer.next();
    expect([outer.valid(), outer.getReturn(), inOrder(closed, depth)]).toEqual([false, 'result', true]);
  });

  it('closes each generator once, innermost first, under a native loop too', () => {
    const closed: number[] = [];
    firstOf(nest(depth, letters(), closed), 1);
    expect(inOrder(closed, depth)).toBe(true);
  });

  it('passes an error up through every finally', () => {
    const [closed, failure] = [[], new Error('leaf')];
    const outer = new GeneratorIterator(nest(depth, letters(), closed));
    expect([errorOf(() => outer.throw(failure)), inOrder(closed, depth), outer.valid()]).toEqual([
      failure,
      true,
      false,
    ]);
  });

  it('can be rewound after empty delegates, and keeps its own keys', () => {
    function* outer(level: number): any {
      yield* yieldFrom(level ? outer(level - 1) : empty());
      yield level;
    }
    const entries = [...new GeneratorIterator(outer(depth)).entries()];
    expect([entries.length, entries.every(([key, value], i) => key === 0 && value === i)]).toEqual([depth + 1, true]);
  });

  it('shows where a shared delegate is', () => {
    const source = new GeneratorIterator(letters());
    const outer = new GeneratorIterator(nest(depth, source));
    const seen = [outer.current(), source.next(), outer.current(), source.next(), outer.current(), outer.key()];
    outer.next();
    expect([seen, outer.getReturn()]).toEqual([['x', undefined, 'y', undefined, 'y', null], 'result']);
  });

  it('serves a native loop, a plain yield* and an iterator that forwards results', () => {
    function* leaf(): any {
      for (const pair of nest(0, letters())) yield pair.value.toUpperCase();
      yield* nest(0, empty());
      yield* nest(0, letters());
      const inner = nest(0, letters());
      let left = 1;
      yield* { [Symbol.iterator]: () => ({ next: () => (left-- ? inner.next() : { done: true }) }) };
    }
    expect([...new GeneratorIterator(nest(depth, leaf()))]).toEqual(['X', 'Y', 'x', 'y', 'x']);
  });
});

describe('yieldFrom', () => {
  it('gives ordinary results by hand', () => {
    expect({ ...nest(1, letters()).next() }).toMatchObject({ done: false, value: { key: 0, value: 'x' } });
  });

  it('says so when a native loop meets an empty delegate too deep', () => {
    function* leaf(): any {
      yield [...nest(0, empty())];
    }
    expect([...new GeneratorIterator(nest(300, leaf()))]).toEqual([[]]);
    expect([...new GeneratorIterator(nest(500, leaf()))]).toEqual([[]]);
    expect(() => [...new GeneratorIterator(nest(20_000, leaf()))]).toThrow(/wrap the generator/);
  });

  it('honours the overrides of a subclass', () => {
    class Loud extends GeneratorIterator<string> {
      current = () => super.current().toUpperCase();
      send = jest.fn(() => '');
    }
    const loud = new Loud(letters());
    const outer = new GeneratorIterator(nest(2, loud));
    outer.send(1);
    expect([loud.send.mock.calls, outer.current(), outer.next(), outer.current()]).toEqual([
      [[1]],
      'X',
      undefined,
      'Y',
    ]);
  });

  it('refuses to rewind a generator in the middle that has been read through', () => {
    const middle = new GeneratorIterator(nest(0, letters()));
    new GeneratorIterator(nest(0, middle)).next();
    expect(() => middle.rewind()).toThrow(/Cannot rewind/);
  });

  it('notices that a generator in the middle was closed', () => {
    const middle = new GeneratorIterator(nest(0, new GeneratorIterator(letters())));
    const outer = new GeneratorIterator(nest(1, middle));
    outer.rewind();
    middle.close();
    expect(() => outer.next()).toThrow(spl.ClosedGeneratorException);
  });

  it('refuses a generator that starts by delegating to itself', () => {
    const self: any = (function* () {
      yield* yieldFrom(self);
    })();
    expect(() => spl.iteratorToArray(self)).toThrow(/cannot delegate to itself/);
  });

  it('refuses a cycle', () => {
    function* loop(): any {
      yield 1;
      yield* yieldFrom(outer);
    }
    const outer: any = new GeneratorIterator(nest(1, loop()));
    expect(() => [...outer]).toThrow(/cannot delegate to itself/);
  });
});

test.each([399, 401, 450, 700])(
  "yieldFrom works %i deep through a user's own loop, down to an empty delegate",
  (depth) => {
    function* relay(source: Iterable<unknown>) {
      for (const value of source) yield value;
    }
    function* deep(level: number): Generator<unknown> {
      if (level) yield* yieldFrom(relay(deep(level - 1)));
      if (level === depth) yield 'top';
    }
    expect([...new GeneratorIterator(deep(depth))]).toEqual(['top']);
  },
);
