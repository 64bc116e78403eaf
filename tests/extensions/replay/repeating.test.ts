import * as spl from 'spl-iterators';
import { firstOf, naturals, once, probe } from '../../support/sources';

describe('repeating', () => {
  it('calls afterPass after each pass, but not for a count', () => {
    const log: unknown[] = [];
    const repeater = new spl.RepeaterIterator(once('ab'), 2, (pass) => log.push(pass));
    log.push(repeater.count());
    for (const letter of repeater) log.push(letter);
    expect(log).toEqual([4, 'a', 'b', 1, 'a', 'b', 2]);
  });

  it('reads nothing for no passes', () => {
    const none = new spl.RepeaterIterator(naturals(), 0);
    expect([none.count(), [...none], [...new spl.RepeatableIteratorIterator(naturals(), 0)]]).toEqual([0, [], []]);
  });

  it('replays a generator that is under other decorators', () => {
    expect([
      ...new spl.RepeaterIterator(new spl.LimitIterator(new spl.ChainIterableIterator([], naturals()), 0, 2), 2),
    ]).toEqual([0, 1, 0, 1]);
  });

  it('takes a huge offset and limit without stepping through them', () => {
    const cycled = new spl.RepeatableIteratorIterator(['a', 'b', 'c'], 1e15, 1e15);
    expect([cycled.count(), firstOf(cycled, 3)]).toEqual([1e15, ['b', 'c', 'a']]);
  });
});

test('close() reaches what is under a replayed source that has ended', () => {
  const log = probe();
  const twice = new spl.RepeaterIterator(new spl.LimitIterator(new spl.GeneratorIterator(log.source), 0, 2), 2);
  expect([[...twice], log.closes, twice.close(), log.closes]).toEqual([[0, 1, 0, 1], 0, undefined, 1]);
});
