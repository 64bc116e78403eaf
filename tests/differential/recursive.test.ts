import fc from 'fast-check';
import {
  cachingFlags,
  call,
  calls,
  chain,
  cloned,
  collecting,
  failAt,
  flagsOf,
  int,
  list,
  make,
  nested,
  oneOf,
  pairs,
  PROTOCOL,
  scalar,
  script,
  test as callback,
} from './arbitraries';
import { expectSameTraces } from './compare';
import type { Case } from './player';

const RECURSIVE = [...PROTOCOL, 'hasChildren', 'getChildren'];
const HOOKS = [
  'beginIteration',
  'endIteration',
  'callHasChildren',
  'callGetChildren',
  'beginChildren',
  'endChildren',
  'nextElement',
];

const roots = fc.oneof(
  make('RecursiveArrayIterator', [nested(3)], RECURSIVE),
  make('UserTree', [pairs(fc.oneof(scalar, nested(2)))], []),
);

const layers = (inner: fc.Arbitrary<unknown>) => ({
  RecursiveFilterIterator: make('UserRecursiveFilter', [inner], RECURSIVE),
  RecursiveCallbackFilterIterator: make('RecursiveCallbackFilterIterator', [inner, callback], [...RECURSIVE, 'accept']),
  ParentIterator: make('ParentIterator', [inner], [...RECURSIVE, 'accept']),
  RecursiveCachingIterator: make(
    'RecursiveCachingIterator',
    [inner, fc.tuple(cachingFlags, flagsOf(16)).map(([a, b]) => a | b)],
    RECURSIVE,
  ),
  RecursiveRegexIterator: make(
    'RecursiveRegexIterator',
    [inner, oneOf('/[a1-5]/', '/b/'), oneOf(0, 0, 1, 3, 4), int(0, 3)],
    [...RECURSIVE, 'accept'],
  ),
});

const shallow = fc.oneof({ weight: 5, arbitrary: roots }, ...Object.values(layers(roots)));
const tree = fc.oneof({ weight: 15, arbitrary: shallow }, ...Object.values(layers(shallow)));

const depth = list(call('setMaxDepth', int(-1, 2)), 1);
const walking = fc.oneof(
  calls('getDepth', 'getMaxDepth', 'callHasChildren'),
  call('getSubIterator', int(-1, 2)),
  call('via', fc.constant('getInnerIterator'), calls('key')),
);

/** A walk keeps its place after `break`, which is a listed deviation, so only a rewind may follow one. */
const rewoundAfterLoops = <C extends Case>(testCase: C): C => ({
  ...testCase,
  script: testCase.script.flatMap((action) => (/foreach|Apply/.test(action[0]) ? [action, ['rewind']] : [action])),
});

test.each(Object.entries({ RecursiveArrayIterator: roots, ...layers(shallow) }))(
  '%s behaves as in PHP',
  (_, subject) => {
    const own = fc.oneof(calls('hasChildren', 'getChildren'), call('via', fc.constant('getChildren'), collecting));
    const withRewind = script(own).map((actions) => [['rewind'], ...actions] as Case['script']);
    return expectSameTraces(fc.record({ subject, script: withRewind, failAt }), 300);
  },
);

test('a clone of a RecursiveArrayIterator behaves as in PHP', () => {
  const any = fc.oneof(calls(...RECURSIVE, 'count', 'getFlags', 'getArrayCopy'), collecting);
  const below = call('via', fc.constant('getChildren'), fc.oneof(any, cloned(any)));
  const subject = make('RecursiveArrayIterator', [list(nested(1), 4, 1), flagsOf(4)], RECURSIVE);
  return expectSameTraces(fc.record({ subject, script: script(cloned(any, below, call('append', nested(0)))) }), 300);
});

test('RecursiveIteratorIterator calls its hooks as PHP does', () => {
  const subject = make(
    'RecursiveIteratorIterator',
    [fc.oneof(tree, tree, make('UserAggregate', [roots], [])), oneOf(0, 1, 2, 0, 1, 2, 3), flagsOf(16)],
    [...PROTOCOL, ...HOOKS],
    depth,
  );
  const hooked = fc.tuple(subject, fc.boolean()).map(([spec, all]) => (all ? { ...spec, override: HOOKS } : spec));
  return expectSameTraces(
    fc
      .record({ subject: hooked, script: script(walking, collecting), failAt })
      .map(rewoundAfterLoops)
      // What CATCH_GET_CHILD drops in later passes is a listed deviation. The next test has the first pass.
      .map((testCase) => (testCase.subject.args[2] ? { ...testCase, failAt: 0 } : testCase)),
    2000,
  );
});

test('CATCH_GET_CHILD drops the errors that PHP drops', () => {
  const subject = make(
    'RecursiveIteratorIterator',
    [make('UserTree', [pairs(nested(1))], []), int(0, 2), fc.constant(16)],
    HOOKS,
  );
  return expectSameTraces(
    fc.record({ subject, script: fc.tuple(call('foreach', fc.constant(30), fc.constant([]))), failAt: int(1, 40) }),
    1000,
  );
});

test('decorators over a walk behave as in PHP', () => {
  const walk = make('RecursiveIteratorIterator', [shallow, int(0, 2)], HOOKS);
  return expectSameTraces(
    fc.record({ subject: make('IteratorIterator', [chain(1, walk)]), script: script(undefined, collecting) }),
    400,
  );
});

test('RecursiveTreeIterator draws as PHP does', () => {
  const styling = fc.oneof(
    call('setPrefixPart', int(0, 6), oneOf('<', '..')),
    call('setPostfix', oneOf('>', '')),
    call('setMaxDepth', int(-1, 2)),
  );
  const subject = make(
    'RecursiveTreeIterator',
    [shallow, flagsOf(4, 8), oneOf(16, 16, 0, 1), int(0, 2)],
    [...PROTOCOL, ...HOOKS, 'getPrefix', 'getEntry'],
    list(styling, 3),
  );
  const own = fc.oneof(walking, calls('getPrefix', 'getEntry', 'getPostfix'));
  return expectSameTraces(fc.record({ subject, script: script(own, collecting) }).map(rewoundAfterLoops), 800);
});
