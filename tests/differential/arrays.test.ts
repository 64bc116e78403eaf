import fc from 'fast-check';
import { ArrayIterator, CachingIterator } from 'spl-iterators';
import {
  array,
  arrayOf,
  call,
  calls,
  cloned,
  collecting,
  int,
  joined,
  key,
  list,
  make,
  offsets,
  oneOf,
  PROTOCOL,
  scalar,
  script,
} from './arbitraries';
import { expectSameResults, expectSameTraces } from './compare';

const [exists, get, set, unset] = offsets(fc.oneof(key, int(-2, -1)));
const compare = fc.record({ compare: int(0, 2) });
const reads = fc.oneof(exists, get, calls('count', 'getArrayCopy', 'getFlags'));
const writes = fc.oneof(
  set,
  call('append', scalar),
  call('offsetSet', fc.constant(null), scalar),
  call('setFlags', int(0, 3)),
);
const sorts = fc.oneof(call('uasort', compare), call('uksort', compare));

test('ArrayIterator reads, writes and seeks as in PHP', () => {
  const subject = make('ArrayIterator', [array], [...PROTOCOL, 'offsetSet', 'offsetGet', 'count']);
  return expectSameTraces(
    fc.record({
      subject,
      script: script(
        fc.oneof(reads, writes, call('seek', int(-1, 4))),
        collecting,
        cloned(reads, writes, calls(...PROTOCOL), call('seek', int(-1, 4)), collecting),
      ),
    }),
    1000,
  );
});

// Where the keys have gaps, PHP's cursor may jump in a sort. That is a listed deviation.
test('a sort leaves the cursor of a list where PHP leaves it', () =>
  expectSameTraces(fc.record({ subject: make('ArrayIterator', [list(scalar)]), script: script(sorts) }), 200));

test('ArrayObject behaves as in PHP', () => {
  // A loop comes only between the changes: unsetting within one is a listed deviation.
  const loop = call('foreach', int(1, 9), list(fc.oneof(reads, writes), 2));
  const action = fc.oneof(
    reads,
    writes,
    sorts,
    unset,
    loop,
    collecting,
    call('exchangeArray', array),
    cloned(reads, writes, sorts, unset, loop, collecting),
    call('via', fc.constant('getIterator'), fc.oneof(reads, writes, unset, cloned(reads, writes, calls(...PROTOCOL)))),
  );
  const subject = make(
    'ArrayObject',
    [fc.oneof(array, make('ArrayObject', [array, int(0, 3)], []))],
    ['offsetSet', 'getIterator'],
  );
  return expectSameTraces(fc.record({ subject, script: list(action, 8, 1) }), 800);
});

describe('sorting', () => {
  const sorted = (values: fc.Arbitrary<unknown>, sort: fc.Arbitrary<any>) =>
    fc.record({ subject: make(oneClass(), [values], []), script: fc.tuple(sort, calls('getArrayCopy')) });
  let turn = 0;
  const oneClass = () => ['ArrayIterator', 'ArrayObject'][turn++ % 2];
  const text = (...parts: string[]) => joined(oneOf(...parts), 5);

  // PHP's comparison is not transitive across types, so the order of a longer mixed list depends on the algorithm.
  test('any two scalars compare as in PHP', () => {
    const value = fc.oneof(
      scalar,
      oneOf<unknown[]>(1.5, -1, 10, '10', '9', '1e1', ' 1', '1 ', '0', '0.0', 'A', '1a', '-'),
    );
    return expectSameTraces(sorted(list(value, 2, 2), call('asort', oneOf(0, 0, 1, 2, 10, 6, 14))), 1500);
  });

  // Floats travel as text, since JSON has no infinity. A whole number stands for an int, and is left out.
  const float = fc
    .oneof(
      fc.double({ noNaN: true }),
      fc.double({ min: -1e16, max: 1e16, noNaN: true }),
      fc.tuple(int(1, 99), int(-20, 22)).map(([digits, exponent]) => Number(`${digits}e${exponent}`)),
      int(0, 999).map((n) => 12345678901000.5 + n),
      oneOf(0.1 + 0.2, 0.3, 99999999999999.9, 0.00009999999999999999, 2 ** -21, 5e-324, Infinity, -Infinity),
    )
    .filter((value) => !Number.isSafeInteger(value))
    .map((value) => `${value}`.replace('Infinity', '1e999'));

  test('a float has the string that PHP gives it', () =>
    expectSameResults(float, 2000, `echo json_encode(array_map(fn ($x) => (string) (float) $x, $input));`, (x) => {
      const iterator = new CachingIterator(new ArrayIterator([Number(x)]));
      iterator.rewind();
      return iterator.toString();
    }));

  test('a float compares with floats and strings as in PHP, under every flag', () => {
    const pairs = float.chain((x) => {
      const near = oneOf(x, Number(x).toPrecision(14), Number(x).toPrecision(15), `${x}a`, 'INF', 'Infinity', '1.0F');
      return fc.tuple(fc.constant(x), fc.oneof(near, float), fc.boolean(), fc.boolean(), oneOf(0, 1, 2, 10, 6, 14));
    });
    return expectSameResults(
      pairs.filter(([, y, isText]) => isText || (/^-?\d/.test(y) && !!Number(y) && !Number.isSafeInteger(Number(y)))),
      3000,
      `echo json_encode(array_map(function ($case) {
        [$x, $y, $isText, $swap, $flags] = $case;
        $pair = [(float) $x, $isText ? $y : (float) $y];
        $it = new ArrayIterator($swap ? array_reverse($pair) : $pair);
        $it->asort($flags);
        return array_keys($it->getArrayCopy());
      }, $input));`,
      ([x, y, isText, swap, flags]) => {
        const pair = [Number(x), isText ? y : Number(y)];
        const iterator = new ArrayIterator(swap ? pair.reverse() : pair);
        iterator.asort(flags);
        return [...iterator.keys()];
      },
    );
  });

  test('sorts are stable', () => expectSameTraces(sorted(arrayOf(int(0, 3)), calls('asort', 'ksort')), 200));

  test.each([0, 1])('natural order is that of PHP (%#)', () =>
    expectSameTraces(
      sorted(list(text('0', '1', '2', '10', 'a', 'B', ' ', '.', '_'), 2, 2), calls('natsort', 'natcasesort')),
      1500,
    ),
  );
});
