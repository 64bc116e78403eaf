import fc from 'fast-check';
import {
  array,
  call,
  calls,
  chain,
  cloned,
  collecting,
  decorators,
  failAt,
  int,
  key,
  leaf,
  list,
  make,
  oneOf,
  pairs,
  PROTOCOL,
  scalar,
  script,
} from './arbitraries';
import { expectSameTraces } from './compare';

describe.each(Object.entries(decorators(chain(2))))('%s', (_, [subject, own]) => {
  it('behaves as in PHP over random chains', () =>
    expectSameTraces(fc.record({ subject, script: script(own, collecting), failAt }), 700));
});

test('InfiniteIterator behaves as in PHP', () =>
  expectSameTraces(fc.record({ subject: make('InfiniteIterator', [chain(1)]), script: script(), failAt }), 400));

test('EmptyIterator behaves as in PHP', () =>
  expectSameTraces(
    fc.record({
      subject: make('EmptyIterator', []),
      script: script(cloned(calls(...PROTOCOL), collecting), collecting),
    }),
    50,
  ));

test('collecting by key gives the same array', () =>
  expectSameTraces(
    fc.record({
      subject: chain(2, make('UserIterator', [pairs()], [])),
      script: fc.tuple(call('iteratorToArray', fc.constant(true))),
    }),
    300,
  ));

test('a source that is moved from outside is seen as in PHP', () => {
  const shared = fc
    .oneof(make('ArrayIterator', [array]), make('UserSeekable', [pairs()], []))
    .map((spec) => ({ ...spec, as: 'source' }));
  const subject = make('LimitIterator', [
    make('CallbackFilterIterator', [shared, fc.constant({ test: 1 })]),
    int(0, 1),
    int(1, 5),
  ]);
  return expectSameTraces(
    fc.record({ subject, script: script(call('on', fc.constant('source'), calls('next', 'rewind', 'current'))) }),
    300,
  );
});

test('TOSTRING_USE_INNER shows the inner iterator as it was', () =>
  expectSameTraces(
    fc.record({
      subject: make('CachingIterator', [make('UserIterator', [pairs()], []), oneOf(8, 264)]),
      script: script(calls('toString')),
    }),
    100,
  ));

test('generators behave as in PHP', () => {
  const generator = (depth: number): fc.Arbitrary<unknown> => {
    const delegate = depth ? fc.oneof(generator(depth - 1), array, leaf) : array;
    return fc.record({
      generator: list(
        fc.oneof(call('yield', scalar), call('keyed', fc.oneof(key, int(-3, 0)), scalar), call('from', delegate)),
        4,
      ),
    });
  };
  const own = fc.oneof(call('send', scalar), calls('throw', 'getReturn'));
  return expectSameTraces(fc.record({ subject: generator(2), script: script(own, collecting), failAt }), 1500);
});
