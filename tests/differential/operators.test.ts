import fc from 'fast-check';
import * as spl from 'spl-iterators';
import { phpValue } from '../php/php';
import { SCALE, SEED } from '../support/seeds';

/** A value, with the PHP code that makes it. */
type Sample = [ours: any, php: string];

class Box {
  constructor(public value: unknown) {}
}
const BOX = '#[AllowDynamicProperties] class Box { function __construct(public $value) {} }';

const sample = <T>(arbitrary: fc.Arbitrary<T>, numRuns: number) =>
  fc.sample(arbitrary, { seed: SEED, numRuns: numRuns * SCALE });
const listOf = (items: Sample[]): Sample => [items.map(([ours]) => ours), `[${items.map(([, php]) => php)}]`];

const scalar = fc.oneof(
  fc.constantFrom<Sample>(
    [null, 'null'],
    [true, 'true'],
    [false, 'false'],
    [NaN, 'NAN'],
    [Infinity, 'INF'],
    [-0, '-0.0'],
  ),
  fc.integer({ min: -8, max: 44 }).map((quarters): Sample => [quarters / 4, `${quarters / 4}`]),
  fc.string({ unit: fc.constantFrom(...'00112-+.e a'), maxLength: 3 }).map((text): Sample => [text, `'${text}'`]),
);
// PHP takes one array that holds NAN for equal to itself, so only scalars are NAN.
const element = scalar.filter(([ours]) => !Number.isNaN(ours));
const list = fc.array(element, { maxLength: 2 }).map(listOf);
const value = fc.oneof(
  { arbitrary: scalar, weight: 5 },
  list,
  fc.array(list, { maxLength: 2 }).map(listOf),
  fc
    .tuple(fc.constantFrom('0', 'a'), element)
    .map(([key, [ours, php]]): Sample => [new Map([[key, ours]]), `['${key}' => ${php}]`]),
);
const box = element.map(([ours, php]): Sample => [new Box(ours), `new Box(${php})`]);
const arrayIterator = list.map(([ours, php]): Sample => [new spl.ArrayIterator(ours), `new ArrayIterator(${php})`]);
const container = list.map(([ours, php]): Sample => [new spl.ArrayObject(ours), `new ArrayObject(${php})`]);

/** Checks that each value equals that of its PHP expression. One that throws gives the name of the class. */
async function expectAsInPhp(cases: Sample[], declarations = ''): Promise<void> {
  const results = await phpValue(
    `${declarations}
    return array_map(function ($code) { try { return eval("return $code;"); } catch (Throwable $e) { return get_class($e); } }, $input);`,
    cases.map(([, php]) => php),
  );
  expect(cases.map(([ours, php]) => [php, ours])).toEqual(cases.map(([, php], index) => [php, results[index]]));
}

function outcome(run: () => unknown): unknown {
  try {
    return run();
  } catch (error) {
    return (error as Error).name;
  }
}

test('compare() and looseEquals() are <=> and ==', () => {
  const pairs = fc.oneof(
    { arbitrary: fc.tuple(value, value), weight: 6 },
    fc.tuple(box, box),
    fc.tuple(container, container),
    fc.tuple(container, arrayIterator),
  );
  // Beside a string, -0.0 may be compared as text, and its text is a listed deviation.
  const alike = pairs.filter(([[, left], [, right]]) => !/-0\.0.*'|'.*-0\.0/.test(left + right));
  const cases = sample(alike, 3000).map(([[a, left], [b, right]]): Sample => [
    [spl.compare(a, b), spl.looseEquals(a, b)],
    `[${left} <=> ${right}, ${left} == ${right}]`,
  ]);
  return expectAsInPhp(cases, BOX);
});

const bytes = fc
  .oneof(
    fc.string({ unit: fc.constantFrom(...'0019 aé'), maxLength: 2 }).map((text) => Buffer.from(text)),
    fc.uint8Array({ maxLength: 2 }),
  )
  .map((data): Sample => [data, `hex2bin('${Buffer.from(data).toString('hex')}')`]);

test('bytes compare as the string that they are in PHP', () => {
  const other = fc.oneof(bytes, value, fc.constant<Sample>(['é', `'é'`]));
  return expectAsInPhp(
    sample(fc.tuple(bytes, other), 1000).map(([[a, left], [b, right]]) => [
      [spl.compare(a, b), spl.compare([b], [a])],
      `[${left} <=> ${right}, [${right}] <=> [${left}]]`,
    ]),
  );
});

test('a long string of digits compares with a float as a float', () => {
  const numerals = ['100000000000000000000000', '1e23', '9007199254740993', '9007199254740992', '9007199254740992.0'];
  expect(spl.compare(2 ** 53, '9007199254740993')).toBe(-1);
  return expectAsInPhp(numerals.flatMap((a) => numerals.map((b): Sample => [spl.compare(a, b), `'${a}' <=> '${b}'`])));
});

test('boolval() is (bool)', () =>
  expectAsInPhp(
    sample(fc.oneof(value, box, container), 800).map(([ours, php]) => [spl.boolval(ours), `(bool) (${php})`]),
    BOX,
  ));

const numeral = fc
  .string({ unit: fc.constantFrom(...'00119-+.eEx_ \t\n\v\0\xa0'), maxLength: 6 })
  .filter((text) => !/e[+-]?\d\d/i.test(text))
  .map((text): Sample => [text, `hex2bin('${Buffer.from(text).toString('hex')}')`]);
const castable = fc.oneof({ arbitrary: numeral, weight: 4 }, { arbitrary: value, weight: 2 }, box, bytes);

test('intval() is (int), and isNumeric() is is_numeric()', () =>
  expectAsInPhp(
    sample(castable, 2000).map(([ours, php]) => [
      [spl.intval(ours), spl.isNumeric(ours)],
      `[(int) (${php}), is_numeric(${php})]`,
    ]),
    BOX,
  ));

test('floatval() is (float)', () => {
  // JSON has no NaN, infinity or -0, so the bits are compared.
  const bitsOf = (number: number) => Buffer.from(Float64Array.of(number).buffer).toString('hex');
  return expectAsInPhp(
    sample(castable, 2000).map(([ours, php]) => [bitsOf(spl.floatval(ours)), `bin2hex(pack('d', (float) (${php})))`]),
    BOX,
  );
});

test('strval() is (string)', () => {
  const fraction = fc
    .double({ noNaN: true, noDefaultInfinity: true })
    .filter((number) => !Number.isSafeInteger(number))
    .map((number): Sample => [number, number.toExponential()]);
  const special = fc.constantFrom<Sample>(
    [() => 1, 'fn () => 1'],
    [Buffer.from('\uFEFFé'), '"\\u{FEFF}é"'],
    [{ toString: () => 'text' }, `new class { function __toString() { return 'text'; } }`],
  );
  // -0 is a listed deviation.
  const values = fc.oneof(value, box, container, fraction, special).filter(([ours]) => !Object.is(ours, -0));
  return expectAsInPhp(
    sample(values, 1000).map(([ours, php]) => [outcome(() => spl.strval(ours)), `(string) (${php})`]),
    BOX,
  );
});

test('arrayKey() is the key of an array', () =>
  expectAsInPhp(
    sample(value, 1500).map(([ours, php]) => [
      outcome(() => spl.arrayKey(ours)),
      `(fn ($key) => array_key_first([$key => 1]))(${php})`,
    ]),
  ));

test('clone() copies arrays, shares objects and calls __clone()', () => {
  class Owner extends spl.ArrayObject<unknown> {
    box = new Box(0);
    constructor(public rows: unknown[][]) {
      super([0]);
    }
    __clone() {
      this.rows[0].push('cloned');
    }
  }
  const declarations = `${BOX}
    class Owner extends ArrayObject {
      public $box;
      function __construct(public $rows) { parent::__construct([0]); $this->box = new Box(0); }
      function __clone() { $this->rows[0][] = 'cloned'; }
    }
    function play($steps) {
      $all = [new Owner([[]])];
      foreach ($steps as $n => [$kind, $which]) {
        $it = $all[$which % count($all)];
        match ($kind) { 0 => $all[] = clone $it, 1 => $it->rows[0][] = $n, 2 => $it->box->value = $n, 3 => $it[] = $n };
      }
      return array_map(fn ($it) => [$it->rows, $it->box->value, $it->getArrayCopy()], $all);
    }`;
  const cases = sample(fc.array(fc.tuple(fc.nat(3), fc.nat(5))), 200).map((steps): Sample => {
    const all = [new Owner([[]])];
    steps.forEach(([kind, which], n) => {
      const it = all[which % all.length];
      [() => all.push(spl.clone(it)), () => it.rows[0].push(n), () => (it.box.value = n), () => it.append(n)][kind]();
    });
    return [all.map((it) => [it.rows, it.box.value, it.toArray()]), `play(${JSON.stringify(steps)})`];
  });
  return expectAsInPhp(cases, declarations);
});

test('splObjectHash() spells the id as PHP does', () => {
  const spell = (id: number) => id.toString(16).padStart(16, '0') + '0'.repeat(16);
  const object = {};
  expect(spl.splObjectHash(object)).toBe(spell(spl.splObjectId(object)));
  return expectAsInPhp([[spell(0), `str_replace(dechex(spl_object_id($o = new stdClass)), '0', spl_object_hash($o))`]]);
});

test('isOuter() is instanceof OuterIterator', () => {
  const wrappers = [
    'LimitIterator',
    'CachingIterator',
    'NoRewindIterator',
    'RecursiveIteratorIterator',
    'ArrayIterator',
    'ArrayObject',
  ];
  return expectAsInPhp([
    ...wrappers.map((name): Sample => [
      spl.isOuter(new (spl as any)[name](new spl.RecursiveArrayIterator([]))),
      `new ${name}(new RecursiveArrayIterator([])) instanceof OuterIterator`,
    ]),
    ...['AppendIterator', 'MultipleIterator', 'SplStack'].map((name): Sample => [
      spl.isOuter(new (spl as any)[name]()),
      `new ${name}() instanceof OuterIterator`,
    ]),
  ]);
});

test('a comparison that gives a boolean sorts as in PHP', () =>
  expectAsInPhp(
    sample(fc.array(fc.nat(9), { maxLength: 40, size: 'max' }), 100).map((values) => {
      const [byValue, byKey] = [new spl.ArrayIterator(values), new spl.ArrayObject(values)];
      byValue.uasort((a, b) => a > b);
      byKey.uksort((a, b) => a % 3 < b % 3);
      return [
        [[...byValue.keys()], [...byKey.keys()]],
        `[($a = new ArrayIterator([${values}]))->uasort(fn ($a, $b) => $a > $b) ? array_keys($a->getArrayCopy()) : 0,
          ($b = new ArrayObject([${values}]))->uksort(fn ($a, $b) => $a % 3 < $b % 3) ? array_keys($b->getArrayCopy()) : 0]`,
      ];
    }),
  ));

test('long numeric strings compare as in PHP, also if they differ only at the end', () => {
  const cases = [16, 19, 20, 99, 100, 150, 400].flatMap((length) => {
    const [low, high] = ['1', '2'].map((last) => last.padStart(length, '7'));
    return [
      [low, high],
      [high, low],
      [low, low],
      [low, `9${low}`.slice(0, -2)],
      [low.padStart(500, '0'), high.padStart(500, '0')],
      [`${low}.0`, high],
      [`${low}.1`, `${low}.2`],
      [`-${low}`, `-${high}`],
      [`0${high}`, low],
      [`+${low}`, low],
    ];
  });
  return expectAsInPhp(cases.map(([a, b]) => [spl.compare(a, b), `'${a}' <=> '${b}'`]));
});

test('a string of digits is an integer up to 64 bits, and a float beyond', () => {
  const near = (edge: bigint) => [-1n, 0n, 1n].flatMap((step) => ['', '+', '-'].map((sign) => sign + (edge + step)));
  const texts = [2n ** 63n, 10n ** 19n, 10n ** 23n, 10n ** 100n].flatMap(near);
  const values = [
    ...texts.map((text): Sample => [text, `'${text}'`]),
    ...['1e19', '1e23', '-1e23', '1e100'].map((float): Sample => [Number(float), float]),
  ];
  const tiny = `1${'0'.repeat(19)}e-999`;
  return expectAsInPhp([
    ...values.flatMap(([a, left]) => values.map(([b, right]): Sample => [spl.compare(a, b), `${left} <=> ${right}`])),
    [spl.compare(`-${tiny}`, tiny), `'-${tiny}' <=> '${tiny}'`],
  ]);
});

test('beside a bigint, a string keeps all its digits', () => {
  const big = 10n ** 23n;
  expect([-1n, 0n, 1n].map((step) => spl.compare(big, `${big + step}`))).toEqual([1, 0, -1]);
});

test('compare() orders strings by their UTF-8 bytes, also those in an array or from toString()', () => {
  class Text {
    constructor(public text: string) {}
    toString() {
      return this.text;
    }
  }
  const text = fc.string({ unit: fc.constantFrom(...'1aé\uff5e\u{1f600}\u{1f601}\u{20000}'), maxLength: 3 });
  return expectAsInPhp(
    sample(fc.tuple(text, text), 400).map(([a, b]) => [
      [spl.compare(a, b), spl.compare([a], [b]), spl.compare(new Text(a), b), spl.compare(a, new Text(b))],
      `['${a}' <=> '${b}', ['${a}'] <=> ['${b}'], new Text('${a}') <=> '${b}', '${a}' <=> new Text('${b}')]`,
    ]),
    'class Text { function __construct(public $text) {} function __toString() { return $this->text; } }',
  );
});

test('SORT_NUMERIC reads a number after ASCII white space only', () =>
  expectAsInPhp(
    [...' \t\n\v\f\r\u00a0\u2003\u2028\ufeff'].map((space) => {
      const sorted = new spl.ArrayObject([`${space}5`, '2']);
      sorted.asort(spl.SORT_NUMERIC);
      return [[...sorted.getIterator().keys()], `keysSorted(["\\u{${space.charCodeAt(0).toString(16)}}5", '2'])`];
    }),
    'function keysSorted($array) { asort($array, SORT_NUMERIC); return array_keys($array); }',
  ));

test('ksort(SORT_NUMERIC) keeps all the digits of keys that PHP holds as integers', () => {
  const [float, integer] = [2n ** 53n, 2n ** 63n];
  const large = [float, float + 1n, -float, -float - 1n, integer - 2n, integer - 1n, integer, integer + 1n, -integer];
  const keys = [...large.map(String), `0${float + 1n}`, `${float + 1n}.0`, '7', 'x'];
  const pairs = keys.flatMap((a) => keys.filter((b) => b !== a).map((b) => [a, b]));
  return expectAsInPhp(
    pairs.map(([a, b]) => {
      const sorted = new spl.ArrayObject(new Map([a, b].map((key, index) => [spl.arrayKey(key), index])));
      sorted.ksort(spl.SORT_NUMERIC);
      return [sorted.toArray(), `sortedByKey(['${a}' => 0, '${b}' => 1])`];
    }),
    'function sortedByKey($array) { ksort($array, SORT_NUMERIC); return array_values($array); }',
  );
});

test('a getArrayCopy() of its own does not make a queue compare as an ArrayObject', () => {
  class Jobs extends spl.SplQueue<number> {
    getArrayCopy() {
      return this.toArray();
    }
  }
  return expectAsInPhp(
    [[spl.compare(new Jobs(), new spl.ArrayObject([2])), 'new Jobs() <=> new ArrayObject([2])']],
    'class Jobs extends SplQueue { function getArrayCopy() { return [...$this]; } }',
  );
});
