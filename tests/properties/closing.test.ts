import * as spl from 'spl-iterators';
import { errorOf, firstOf, once, Pairs, probe, restOf } from '../support/sources';
import { ROWS } from './catalog';

const lazy = ROWS.filter((row) => row.reads < Infinity);

describe.each(lazy)('$name', ({ wrap, again }) => {
  const closes = again ? 0 : 1;

  it(`${again ? 'keeps open' : 'closes'} a native source after a break`, () => {
    const log = probe();
    firstOf(wrap(log.source), 3);
    expect(log.closes).toBe(closes);
  });

  it('does the same when a decorator above it ends or throws', () => {
    const [ended, thrown] = [probe(), probe()];
    spl.iteratorCount(new spl.LimitIterator(wrap(ended.source), 0, 2));
    errorOf(() => new spl.ClosureIteratorIterator(wrap(thrown.source), () => JSON.parse('{')).toArray());
    expect([ended.closes, thrown.closes]).toEqual([closes, closes]);
  });

  it('keeps an SPL source open after a break', () => {
    const log = probe();
    const source = new spl.GeneratorIterator(log.source);
    firstOf(wrap(source), 3);
    expect([log.closes, source.valid()]).toEqual([0, true]);
  });

  it.each(['close', Symbol.dispose])('closes its source once on %s', (method) => {
    const log = probe();
    const subject = wrap(new spl.GeneratorIterator(log.source));
    firstOf(subject, 1);
    subject[method]();
    subject[method]();
    expect(log.closes).toBe(1);
  });

  if (!again) {
    it('never looks empty in a second loop over a generator', () => {
      const subject = wrap(once([0, 1, 2, 3, 4, 5]));
      subject.toArray();
      expect(() => subject.toArray()).toThrow(spl.ClosedGeneratorException);
    });
  }
});

test('reading on after a native source was closed throws, and says why', () => {
  const outer = new spl.IteratorIterator(once([1, 2, 3]));
  firstOf(outer, 1);
  expect(() => outer.next()).toThrow(/was closed; use GeneratorIterator/);
  expect(() => outer.getInnerIterator().valid()).toThrow(spl.ClosedGeneratorException);
});

test('a native iterator without return() stays readable, as after for…of', () => {
  const outer = new spl.IteratorIterator([1, 2, 3].values());
  firstOf(outer, 2);
  expect(restOf(outer)).toEqual([2, 3]);
});

test('each pass over a re-iterable is closed, and the next starts afresh', () => {
  const logs: { closes: number }[] = [];
  const outer = new spl.IteratorIterator({ [Symbol.iterator]: () => (logs[logs.length] = probe()).source });
  outer.rewind();
  expect([firstOf(outer, 2), firstOf(outer, 1)]).toEqual([[0, 1], [0]]);
  expect(logs.map((log) => log.closes)).toEqual([1, 1, 1]);
});

test('close() reaches every branch once, even a shared one and even if one throws', () => {
  const failure = new Error('cannot close');
  const faulty = Object.assign(new Pairs([]), {
    close: jest.fn(() => {
      throw failure;
    }),
  });
  const shared = Object.assign(new Pairs([]), { close: jest.fn() });
  const disposable = {
    rewind() {},
    valid: () => false,
    current() {},
    key() {},
    next() {},
    [Symbol.dispose]: jest.fn(),
  };
  const chain = new spl.ChainIterableIterator(
    faulty,
    new spl.NoRewindIterator(shared),
    new spl.LimitIterator(shared),
    disposable,
  );
  expect(errorOf(() => chain.close())).toBe(failure);
  expect([faulty.close, shared.close, disposable[Symbol.dispose]].map((mock) => mock.mock.calls.length)).toEqual([
    1, 1, 1,
  ]);
});

test('the error of a chain wins over one raised while closing it', () => {
  const source = Object.assign(probe().source, { return: () => JSON.parse('{') });
  const failure = new Error('callback');
  const failing = () =>
    new spl.CallbackFilterIterator(source, () => {
      throw failure;
    });
  expect(errorOf(() => spl.iteratorCount(failing()))).toBe(failure);
});

test("a user's own outer iterator passes closing on through getInnerIterator()", () => {
  const log = probe();
  const inner = spl.toIterator(log.source);
  firstOf(Object.assign(new Pairs([[0, 0]]), { getInnerIterator: () => inner }), 1);
  expect(log.closes).toBe(1);
});

test('a walk closes the native sources of its open levels, and of those that it has left', () => {
  const logs = [probe(), probe(), probe()];
  const tree = new spl.RecursiveClosureIterator<any>(['a', 'b'], (node) =>
    node === 'a' ? new spl.LimitIterator(logs[0].source, 0, 1) : node === 'b' ? logs[1].source : null,
  );
  firstOf(new spl.RecursiveIteratorIterator(tree), 2);
  expect(logs.map((log) => log.closes)).toEqual([1, 1, 0]);
});

test('flatMap closes the inner source that it is in', () => {
  const log = probe();
  expect(
    spl.Iterators.from([1])
      .flatMap(() => log.source)
      .take(2)
      .toArray(),
  ).toEqual([0, 1]);
  expect(log.closes).toBe(1);
});
