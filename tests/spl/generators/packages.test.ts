import * as spl from 'spl-iterators';

function collector(received: unknown[]) {
  return new spl.GeneratorPlus<number>(function* () {
    for (let n = 1; n < 5; n++) received.push(yield n);
  });
}

function* delegating(source): any {
  yield* spl.yieldFrom(source);
}

describe('sendInForeach() before a break', () => {
  it.each<[string, (source: any) => Iterable<unknown>]>([
    ['nothing', (source) => source],
    ['decorators', (source) => new spl.LimitIterator(new spl.CallbackFilterIterator(source, () => true))],
    ['a chain of sources', (source) => new spl.ChainIterableIterator([], source)],
    ['a fluent chain', (source) => spl.Iterators.from(source).map(String).take(3)],
    ['a bare generator', delegating],
    ['a GeneratorIterator', (source) => new spl.GeneratorIterator(delegating(delegating(source)))],
  ])('is delivered through %s', (_, wrap) => {
    const received: unknown[] = [];
    const generator = collector(received);
    for (const element of wrap(generator)) {
      generator.sendInForeach(`after ${Number((element as any).value ?? element)}`);
      break;
    }
    expect([received, generator.current()]).toEqual([['after 1'], 2]);
  });

  it('neither skips nor repeats an element afterwards', () => {
    const generator = collector([]);
    for (const n of generator) {
      generator.sendInForeach(n);
      break;
    }
    expect([generator.next(), generator.current(), generator.next(), generator.current()].filter(Boolean)).toEqual([
      2, 3,
    ]);
  });

  it('is delivered by close()', () => {
    const received: unknown[] = [];
    const generator = collector(received);
    generator.sendInForeach('last');
    generator.close();
    expect([received, generator.valid()]).toEqual([['last'], false]);
  });
});

test('a shared delegate is seen through its overrides, once for each element', () => {
  const asked: number[] = [];
  class Tenfold extends spl.GeneratorIterator<number> {
    current = () => (asked.push(super.current()), super.current() * 10);
  }
  const source = new Tenfold([1, 2].values());
  const outer = new spl.GeneratorIterator(delegating(source));
  expect([outer.current(), source.next(), outer.current(), outer.current(), asked]).toEqual([
    10,
    undefined,
    20,
    20,
    [1, 2],
  ]);
});

test('an AbstractGenerator knows its last value, and where an error is thrown in', () => {
  const heard: unknown[] = [];
  class Doubling extends spl.AbstractGenerator<number> {
    protected resume(): [number] {
      return [(this.getLastYieldedValue() ?? 1) * 2];
    }
    protected onExceptionThrownIn(error: unknown, position: number) {
      heard.push(error, position);
    }
  }
  const doubling = new Doubling();
  expect([doubling.current(), doubling.send(0), doubling.throw('in'), heard]).toEqual([2, 4, 8, ['in', 1]]);
});

describe('where PHP loses a move or an element of a shared delegate', () => {
  function* counting() {
    yield* [1, 2, 3];
  }

  it('moves a generator in the middle at its first next()', () => {
    const middle = new spl.GeneratorIterator(delegating(counting()));
    new spl.GeneratorIterator(delegating(middle)).current();
    middle.next();
    expect(middle.current()).toBe(2);
  });

  it('keeps the current element of a started delegate', () => {
    const source = new spl.GeneratorIterator(counting());
    function* middle(): any {
      yield 0;
      yield* spl.yieldFrom(source);
    }
    source.current();
    expect([...new spl.GeneratorIterator(delegating(middle()))]).toEqual([0, 1, 2, 3]);
  });
});
