import * as spl from 'spl-iterators';
import { errorOf, firstOf, once, probe, restOf } from '../../support/sources';

describe('GeneratorIterator', () => {
  it('resumes after a break, and refuses to rewind', () => {
    const generator = new spl.GeneratorIterator(once([1, 2, 3]));
    firstOf(generator, 2);
    expect(errorOf(() => generator.rewind()).name).toBe('Exception');
    expect(restOf(generator)).toEqual([2, 3]);
    expect(() => [...generator]).toThrow(spl.ClosedGeneratorException);
  });

  it('runs finally on close(), and is finished afterwards', () => {
    const cleanUp = jest.fn();
    function* guarded() {
      try {
        yield 1;
      } finally {
        cleanUp();
      }
    }
    const generator = new spl.GeneratorIterator(guarded());
    generator.rewind();
    generator.close();
    expect([cleanUp.mock.calls.length, generator.valid(), generator.current()]).toEqual([1, false, null]);
    for (const read of [() => generator.next(), () => [...generator], () => [...spl.yieldFrom(generator)]])
      expect(read).toThrow(spl.ClosedGeneratorException);
  });

  it('takes an object that looks like a pair for an ordinary element', () => {
    expect([...new spl.GeneratorIterator(once([{ key: 'k', value: 1 }])).keys()]).toEqual([0]);
  });
});

describe('yieldFrom', () => {
  it('closes a native source when the outer generator is closed, and leaves an SPL one open', () => {
    const logs = [probe(), probe()];
    firstOf(new spl.IteratorIterator(spl.yieldFrom(logs[0].source)), 1);
    firstOf(new spl.IteratorIterator(spl.yieldFrom(new spl.GeneratorIterator(logs[1].source))), 1);
    expect(logs.map((log) => log.closes)).toEqual([1, 0]);
  });

  it('goes on from where a generator is, and evaluates to its result', () => {
    const inner = (function* () {
      yield* [1, 2];
      return 'result';
    })();
    spl.toIterator(inner).next();
    const outer = new spl.GeneratorIterator(spl.yieldFrom(inner));
    expect([[...outer.entries()], outer.getReturn()]).toEqual([[[1, 2]], 'result']);
  });

  it('does not end in silence when the inner generator is closed in mid-way', () => {
    const inner = new spl.GeneratorIterator(once([1, 2]));
    const outer = new spl.GeneratorIterator(spl.yieldFrom(inner));
    outer.rewind();
    inner.close();
    expect(() => outer.next()).toThrow(spl.ClosedGeneratorException);
  });

  it('throws an error on if the inner iterator cannot take it', () => {
    const failure = new Error('thrown in');
    const outer = new spl.GeneratorIterator(spl.yieldFrom(new spl.GeneratorIterator([1].values())));
    expect(errorOf(() => outer.throw(failure))).toBe(failure);
  });
});

describe('GeneratorPlus', () => {
  const collector = (received: unknown[]) =>
    spl.GeneratorPlus.createFromCallable(function* () {
      for (const n of [1, 2, 3, 4, 5]) {
        try {
          received.push(yield n);
        } catch {
          received.push('caught');
        }
      }
    });

  it('delivers sendInForeach() at the next step of the loop, under a decorator too', () => {
    const received: unknown[] = [];
    const generator = collector(received);
    expect(Array.from(new spl.IteratorIterator(generator), (n) => (generator.sendInForeach(9), n))).toEqual([
      1, 2, 3, 4, 5,
    ]);
    expect(received).toEqual([9, 9, 9, 9, 9]);
  });

  it('delivers a value once, and not after the generator has moved on', () => {
    const received: unknown[] = [];
    const generator = collector(received);
    generator.sendInForeach('once');
    generator.next();
    generator.next();
    generator.sendInForeach('stale');
    generator.throw(new Error());
    generator.next();
    expect(received).toEqual(['once', undefined, 'caught', undefined]);
  });

  it('tells listeners of their class at once, in order', () => {
    const heard: unknown[] = [];
    const generator = spl.GeneratorPlus.createFromCallable(function* (dispatcher) {
      dispatcher.dispatch(new RangeError('range'));
      heard.push('went on');
      dispatcher.dispatch(new Date());
      yield 1;
    });
    generator.attachEvent(RangeError, (event) => heard.push(event.message));
    generator.attachEvent(Error, () => heard.push('parent'));
    generator.rewind();
    expect(heard).toEqual(['range', 'parent', 'went on']);
  });
});

describe('AbstractGenerator', () => {
  class Script extends spl.AbstractGenerator<unknown> {
    sent: unknown[] = [];
    constructor(public steps: any[]) {
      super();
    }
    resume(position: number) {
      this.sent.push(this.getLastValueSentIn());
      return this.steps[position];
    }
  }

  it('starts on first use, and has the keys that resume() gives', () => {
    const script = new Script([[9, 'a'], ['b'], null]);
    expect([script.sent.length, [...script.entries()], script.getReturn()]).toEqual([
      0,
      [
        [9, 'a'],
        [1, 'b'],
      ],
      null,
    ]);
    expect(() => [...script]).toThrow(spl.ClosedGeneratorException);
  });

  it('hears what is sent', () => {
    const script = new Script([['a'], ['b'], null]);
    expect([script.send('hello'), script.next(), script.sent]).toEqual(['b', undefined, [null, 'hello', null]]);
  });

  it('rethrows an error unless its hook is overridden', () => {
    class Forgiving extends Script {
      onExceptionThrownIn() {}
    }
    const [failure, script] = [new Error('thrown in'), new Script([['a'], ['b']])];
    expect([
      errorOf(() => script.throw(failure)),
      script.valid(),
      new Forgiving([['a'], ['b']]).throw(failure),
    ]).toEqual([failure, false, 'b']);
  });

  it.each([[undefined], [[]], ['ab']])('refuses %p from resume()', (step) =>
    expect(() => new Script([step]).valid()).toThrow(/\[key, value], \[value] or null/),
  );
});
