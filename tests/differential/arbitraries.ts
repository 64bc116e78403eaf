// The parts that cases are made of. To cover a new class, add it to a table here or in a suite.

import fc from 'fast-check';
import type { Action } from './player';

type Arbitrary<T = any> = fc.Arbitrary<T>;

export const int = (min: number, max: number) => fc.integer({ min, max });
export const oneOf = fc.constantFrom;
export const list = <T>(item: Arbitrary<T>, maxLength = 5, minLength = 0) => fc.array(item, { minLength, maxLength });
export const joined = (parts: Arbitrary<string>, max: number, min = 0, glue = '') =>
  list(parts, max, min).map((chosen) => chosen.join(glue));
export const flagsOf = (...bits: number[]) =>
  fc.subarray(bits).map((chosen) => chosen.reduce((all, bit) => all | bit, 0));

export const call = (name: string, ...args: Arbitrary[]) => fc.tuple(fc.constant(name), ...args) as Arbitrary<Action>;
export const calls = (...names: string[]) => oneOf(...names).map((name): Action => [name]);

export const PROTOCOL = ['rewind', 'valid', 'current', 'key', 'next'];

// No numeric strings among the keys: PHP would turn them into integers, which is a listed deviation.
export const key = fc.oneof(int(0, 6), oneOf('a', 'b', 'c'));
export const scalar = fc.oneof(
  { weight: 4, arbitrary: int(0, 9) },
  oneOf<unknown[]>('', 'x', 'ab', 'abc', null, true, false),
);
export const pairs = (value: Arbitrary = scalar) => list(fc.tuple(key, value));
export const arrayOf = (value: Arbitrary) => fc.oneof(list(value), fc.record({ map: pairs(value) }));
export const array = arrayOf(scalar);
export const nested = (depth: number): Arbitrary =>
  arrayOf(depth ? fc.oneof(scalar, scalar, nested(depth - 1)) : scalar);

/** An object of a built-in class or, one time in three, of a subclass that overrides some of `methods`. */
export function make(
  name: string,
  args: Arbitrary[],
  methods = PROTOCOL,
  then: Arbitrary<Action[]> = fc.constant([]),
): Arbitrary {
  const override = fc.oneof(fc.constant([]), fc.constant([]), fc.subarray(methods));
  return fc.record({ new: fc.constant(name), args: fc.tuple(...args), override, then });
}

const yielded = fc.oneof(call('yield', scalar), call('keyed', key, scalar));

/** Never empty, since an AppendIterator over an empty generator is a listed deviation. */
export const generator = fc.record({ generator: list(yielded, 4, 1) });

export const leaf = fc.oneof(
  make('ArrayIterator', [array], [...PROTOCOL, 'seek']),
  make('ArrayIterator', [array], []),
  make('UserIterator', [pairs()], []),
  make('UserSeekable', [pairs()], []),
  generator,
);

/** What a decorator wraps: an iterator, or plain data. */
const source = (inner: Arbitrary) => fc.oneof({ weight: 5, arbitrary: inner }, fc.record({ source: array }));

export const test = fc.record({ test: int(0, 2) });
export const cachingFlags = fc.tuple(oneOf(0, 1, 2, 4), oneOf(0, 256, 256)).map(([string, cache]) => string | cache);

/** Each decorator over `inner`, with the calls that only it has. */
export function decorators(inner: Arbitrary): Record<string, [Arbitrary, Arbitrary<Action>?]> {
  const over = source(inner);
  const attach = call('attachIterator', over, oneOf('p', 'q', 'r', 's', 't', null));
  // PHP's clone forgets the flags, which is a listed deviation.
  const copied = call(
    'clone',
    fc.tuple(call('setFlags', int(0, 3)), fc.oneof(calls(...PROTOCOL), attach), calls('countIterators')),
  );
  return {
    IteratorIterator: [make('IteratorIterator', [fc.oneof(over, make('UserAggregate', [inner], []))])],
    FilterIterator: [make('UserFilter', [over]), calls('accept')],
    CallbackFilterIterator: [make('CallbackFilterIterator', [over, test], [...PROTOCOL, 'accept']), calls('accept')],
    LimitIterator: [
      make('LimitIterator', [over, oneOf(0, 0, 1, 1, 2, 4), oneOf(-1, -1, 1, 2, 2, 3, 5, 0)], [...PROTOCOL, 'seek']),
      fc.oneof(call('seek', int(0, 4)), calls('getPosition')),
    ],
    NoRewindIterator: [make('ForwardingNoRewindIterator', [over], ['rewind', 'valid', 'next'])],
    CachingIterator: [
      make('CachingIterator', [over, cachingFlags], [...PROTOCOL, 'hasNext']),
      fc.oneof(
        calls('hasNext', 'hasNext', 'toString', 'getCache', 'count', 'getFlags'),
        call('setFlags', flagsOf(1, 2, 256)),
        ...offsets(oneOf('a', 'b')),
      ),
    ],
    AppendIterator: [
      make('AppendIterator', [], PROTOCOL, list(call('append', over), 3)),
      fc.oneof(
        calls('getIteratorIndex', 'getInnerIterator'),
        call('append', leaf),
        call('via', fc.constant('getArrayIterator'), calls('count', 'key')),
      ),
    ],
    MultipleIterator: [
      make('MultipleIterator', [int(0, 3)], PROTOCOL, list(attach, 3)),
      fc.oneof(calls('countIterators', 'getFlags'), call('setFlags', int(0, 3)), copied),
    ],
  };
}

export function offsets(keys: Arbitrary): Arbitrary<Action>[] {
  return [
    call('offsetExists', keys),
    call('offsetGet', keys),
    call('offsetSet', keys, scalar),
    call('offsetUnset', keys),
  ];
}

/** A finite iterator of up to `depth` layers, whose keys are scalars. */
export function chain(depth: number, bottom: Arbitrary = leaf): Arbitrary {
  if (!depth) return bottom;
  const inner = chain(depth - 1, bottom);
  const layers = Object.entries(decorators(inner)).filter(([name]) => name !== 'MultipleIterator');
  const cycled = make('LimitIterator', [make('InfiniteIterator', [inner]), int(0, 3), int(1, 8)]);
  return fc.oneof({ weight: 4, arbitrary: inner }, cycled, ...layers.map(([, [subject]]) => subject));
}

export const collecting = fc.oneof(
  call('iteratorToArray', fc.constant(false)),
  calls('iteratorCount'),
  call('iteratorApply', int(1, 4)),
);

/** Random calls and loops. `own` are the calls that only this class has. */
export function script(own: Arbitrary<Action> = calls('valid'), ...more: Arbitrary<Action>[]): Arbitrary<Action[]> {
  const single = fc.oneof(calls(...PROTOCOL, 'next', 'current'), calls(...PROTOCOL), own);
  const loop = call('foreach', oneOf(1, 2, 12, 12), fc.oneof(fc.constant([]), list(own, 2), list(single, 1)));
  return list(fc.oneof({ weight: 5, arbitrary: single }, { weight: 2, arbitrary: loop }, ...more), 8, 1);
}

/** Some of `actions`, played on a clone. */
export const cloned = (...actions: Arbitrary<Action>[]) => call('clone', list(fc.oneof(...actions), 3, 1));

/** In one case of five, a call into user code throws. */
export const failAt = fc.oneof({ weight: 4, arbitrary: fc.constant(0) }, int(1, 30));
