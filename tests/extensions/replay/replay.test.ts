import * as spl from 'spl-iterators';
import { runScript } from '../../support/processes';
import { errorOf, firstOf, once, probe } from '../../support/sources';

describe.each(['GeneratorCachingIteratorAggregate', 'GeneratorRewindableIterator'])('%s', (name) => {
  it('calls its factory once, on first use, and keeps repeated keys', () => {
    const factory = jest.fn(() => once([spl.keyed('k', 1), spl.keyed('k', 2)]));
    const replay = new spl[name](factory);
    replay.close();
    expect(factory).not.toHaveBeenCalled();
    expect([[...replay.keys()], [...replay], factory.mock.calls.length]).toEqual([['k', 'k'], [1, 2], 1]);
  });

  it("throws the source's error again at the same place", () => {
    const failure = new Error('source');
    const replay = new spl[name](probe([1, 2], failure).source);
    expect([errorOf(() => [...replay]), firstOf(replay, 2), errorOf(() => [...replay])]).toEqual([
      failure,
      [1, 2],
      failure,
    ]);
  });

  it.each<[string, (source: Iterable<number>) => spl.Source<unknown>]>([
    ['has ended', (source) => new spl.LimitIterator(source, 0, 1)],
    ['has failed', (source) => new spl.CallbackFilterIterator(source, (n) => n < 1 || JSON.parse('{'))],
  ])('closes the generator beneath a source that %s', (outcome, decorate) => {
    const log = probe();
    const replay = new spl[name](decorate(log.source));
    expect([firstOf(replay, 1), log.closes]).toEqual([[0], 0]);
    if (outcome === 'has ended') expect(replay.count()).toBe(1);
    else expect(() => replay.count()).toThrow(SyntaxError);
    expect(log.closes).toBe(1);
  });

  it('drops a source that has ended', () => {
    const script = `
      require('v8').setFlagsFromString('--expose-gc');
      let source = [1].values();
      const [replay, reference] = [new spl.${name}(source), new WeakRef(source)];
      source = replay.toArray();
      setImmediate(() => { require('vm').runInNewContext('gc()'); console.log(reference.deref(), replay.count()); });`;
    expect(runScript(script)).toBe('undefined 1\n');
  });
});

test('GeneratorCachingIteratorAggregate serves interleaved loops from one reading', () => {
  const log = probe();
  const replay = new spl.GeneratorCachingIteratorAggregate(log.source);
  const [a, b] = [replay.values(), replay.values()];
  expect([[a, a, b, b, b, a].map((loop) => loop.next().value), log.reads]).toEqual([[0, 1, 0, 1, 2, 2], 3]);
});

test('GeneratorRewindableIterator gives null off the end', () => {
  const replay = new spl.GeneratorRewindableIterator([]);
  expect([replay.current(), replay.key()]).toEqual([null, null]);
});

test('ClosureFactoryIteratorAggregate makes, and closes, a source for each loop or count', () => {
  const logs: { closes: number }[] = [];
  const fresh = new spl.ClosureFactoryIteratorAggregate(() => (logs[logs.length] = probe([1, 2, 3])).source);
  expect([logs.length, firstOf(fresh, 1), fresh.count(), [...fresh], logs.map((log) => log.closes)]).toEqual([
    0,
    [1],
    3,
    [1, 2, 3],
    [1, 0, 0],
  ]);
  expect(new spl.ClosureFactoryIteratorAggregate(() => [1, 2]).count()).toBe(2);
});

describe('IteratorReader', () => {
  it('tells any element from the end', () => {
    const reader = new spl.IteratorReader([null, undefined]);
    expect([reader.read(), reader.read(), reader.read(), reader.read(), reader.current(), reader.key()]).toEqual([
      null,
      undefined,
      spl.END,
      spl.END,
      null,
      null,
    ]);
  });

  it('hands each element out once, however reads, loops and decorators are mixed', () => {
    const reader = new spl.IteratorReader(once('abcdefghij'));
    const appended = new spl.AppendIterator<string>();
    const seen = [reader.read(), ...firstOf(reader, 2), ...new spl.LimitIterator(reader, 0, 2), reader.read()];
    expect(reader.count()).toBe(4);
    appended.append(reader);
    for (const letter of appended) seen.push(letter, reader.read());
    expect([seen.join(''), reader.count()]).toEqual(['abcdefghij', 0]);
  });
});
