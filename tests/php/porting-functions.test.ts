// Runs every row of the tables in docs/porting-functions.md.

import { both, type Code, expectAlike, filled, functionOn, joined, RESULT, rowsUnder } from './rows';

const rows = (heading: string) => rowsUnder('porting-functions.md', heading);

/** Every way to take one piece of code from each list. */
function combinations(...lists: Code[][]): Code[] {
  return lists.reduce((starts, list) => starts.flatMap((start) => list.map((code) => joined(start, code))));
}

/** Runs the row in its frame, after each of the set-ups. */
const expectRow = (row: Code, frame: Code, setUps: Code[]) =>
  expectAlike(Object.fromEntries(setUps.map((setUp) => [setUp.php, joined(setUp, filled(frame, row))])));

const values = (name: string, literals: string[]): Code[] =>
  literals.map((literal) => ({ php: `$${name} = ${literal};`, ts: `var ${name} = ${literal};` }));

const KEYED: Code[] = [
  { php: '[]', ts: 'new Map()' },
  {
    php: `['b' => '10', 7 => null, 'a' => '9', 0 => '0', 10 => 10, 'c' => '']`,
    ts: `new Map([['b', '10'], [7, null], ['a', '9'], [0, '0'], [10, 10], ['c', '']])`,
  },
  { php: `[10 => 'x', 7 => '1e1', 9 => 'x']`, ts: `new Map([[10, 'x'], [7, '1e1'], [9, 'x']])` },
];
const keyed = (name: string, wrap = (code: string) => code, arrays = KEYED): Code[] =>
  arrays.map(({ php, ts }) => ({ php: `$${name} = ${php};`, ts: `let ${name} = ${wrap(ts)};` }));

// `k` and `v` are declared already.
const KEYS = [`'7'`, '7', `'07'`, `'a'`, 'null'].map((key) => both(`$k = ${key};`));
const SOUGHT = [`'1e1'`, '0', 'null', `'x'`].map((value) => both(`$v = ${value};`));

const RANGES = combinations(values('start', ['0', '1', '5', '-2', '20']), values('length', ['null', '0', '2', '-1']));

/** The guide's functions, which stand in for PHP's own. */
const copied = (page: string, ...names: string[]): Code[] => [
  { php: '', ts: names.map((name) => functionOn(page, name)).join('\n') },
];

test.each(rows('Tests of type'))('$php is $ts', (row) => {
  const arrays = [both('$v = [];'), both(`$v = ['a'];`), { php: `$v = ['7' => 1];`, ts: 'v = { 7: 1 };' }];
  const scalars = ['null', 'false', '0', '-7', '1.5', '1e30', `''`, `'7'`].map((value) => both(`$v = ${value};`));
  const objects = [
    ...['ArrayObject', 'EmptyIterator', 'Exception'].map((name) => both(`$v = new ${name}();`)),
    both('$v = fn () => 1;'),
    { php: '$v = (function () { yield 1; })();', ts: 'v = (function* () { yield 1; })();' },
  ];
  const samples = [...arrays, ...keyed('map').map((map) => joined(map, both('$v = $map;'))), ...scalars];
  const all = row.php.startsWith('(array)') ? samples : [...samples, ...objects];
  return expectRow(row, RESULT, combinations(copied('porting.md', 'isArray', 'toMap'), all));
});

test.each(rows('Functions that renumber'))('$php is $ts', (row) => {
  const last = row.php.includes('$start') ? combinations(RANGES, SOUGHT) : combinations(keyed('other'), SOUGHT);
  const setUps = combinations(copied('porting-functions.md', 'renumber'), keyed('map'), last);
  return expectRow(row, row.ts.startsWith('map =') ? both('…; return $map;') : RESULT, setUps);
});

test.each(rows('Arrays with keys'))('$php is $ts', (row) => {
  if (row.php.startsWith('array_flip')) {
    return expectRow(row, RESULT, [
      { php: `$map = ['7', 'a', 7, '07'];`, ts: `const map = new Map(['7', 'a', 7, '07'].entries());` },
    ]);
  }
  if (row.php.includes('===')) {
    const pairs = [
      { php: `['a' => 1, 'b' => [2]]`, ts: `new Map([['a', 1], ['b', [2]]])` },
      { php: `['b' => [2], 'a' => 1]`, ts: `new Map([['b', [2]], ['a', 1]])` },
      { php: `['a' => '1', 'b' => [2]]`, ts: `new Map([['a', '1'], ['b', [2]]])` },
    ];
    return expectRow(row, RESULT, combinations(keyed('map', undefined, pairs), keyed('other', undefined, pairs)));
  }
  const isWrite = / = |^unset|sort/.test(row.php);
  const setUps = combinations(keyed('map'), keyed('other'), KEYS, SOUGHT);
  return expectRow(row, isWrite ? both('…; return $map;') : RESULT, setUps);
});

test.each(rows('Lists'))('$php is $ts', (row) => {
  const filledLists = [`['10', '9', 2.5]`, `[true, 'x', null]`];
  const lists = values('list', row.php.startsWith('max') ? filledLists : ['[]', ...filledLists]);
  const frame = both(row.php.startsWith('sort') ? '…; return $list;' : 'return […, $list];');
  return expectRow(row, frame, combinations(lists, row.php.includes('$start') ? RANGES : SOUGHT));
});

test.each(rows('The array pointer'))('$php is $ts', (row) => {
  const steps: Code[] = [
    both(''),
    { php: 'next($items);', ts: 'if (items.valid()) items.next();' },
    { php: 'unset($items[key($items)]);', ts: 'if (items.valid()) items.offsetUnset(items.key());' },
    { php: `$items['new'] = 1;`, ts: `items.offsetSet('new', 1);` },
  ];
  const key = { php: 'key($items)', ts: 'items.valid() ? items.key() : null' };
  const isMove = /^(reset|next|end)/.test(row.php);
  const frame = joined(both(isMove ? '…; return [' : 'return […,'), key, both('];'));
  const arrays = keyed('items', (map) => `new ArrayIterator(${map})`);
  return expectRow(row, frame, combinations(arrays, steps, steps, steps));
});

test.each(rows('Strings'))('$php is $ts', (row) => {
  if (row.php.startsWith('substr')) {
    return expectRow(row, RESULT, combinations(values('s', [`''`, `'a'`, `'abcéde'`, `'abcdef'`]), RANGES));
  }
  const texts = values('s', ['""', '"Ab,É,éß"', `"b'é(*)!~,\\nb, ,"`, '" \\t\\0a b\\v\\n"', '"\\fa\u00a0"']);
  return expectRow(row, RESULT, combinations(texts, values('t', [`''`, `'$&'`, `'b'`, `'C'`, `'7.5'`])));
});

test.each(rows('Files'))('$php is $ts', (row) => {
  const paths = row.php.startsWith('file_get') ? [`'site/notes'`] : [`'site/notes'`, `'site/../site'`, `'none'`, `''`];
  // The two run in different directories, so of a real path only the end is compared.
  const ends = {
    php: `$found = …; return is_string($found) && $path !== '' ? substr($found, -5) : (bool) $found;`,
    ts: `const found = …; return typeof found === 'string' && path !== '' ? found.slice(-5) : Boolean(found);`,
  };
  return expectRow(row, ends, values('path', paths));
});

test.each(rows('Paths and globs'))('$php is $ts', (row) => {
  const paths = ['', '/', 'a', 'a/', '/a', '//a', 'a//b//', 'a/b.txt', 'a/..', './.b'];
  const patterns = ['*', 'site/*', './s?te/n[a-z]*', 'site/notes', 'none/*'];
  const quoted = (texts: string[]) => texts.map((text) => `'${text}'`);
  return expectRow(row, RESULT, combinations(values('path', quoted(paths)), values('pattern', quoted(patterns))));
});

test.each(rows('Regular expressions'))('$php is $ts', (row) => {
  const ascii = {
    php: `$s = implode(array_map('chr', range(0, 127)));`,
    ts: 'const s = String.fromCharCode(...Array(128).keys());',
  };
  const texts = [ascii, ...values('s', [`''`, `'plain'`, `'a, b,,é,'`])];
  const patterns = values('pattern', [`'/, ?/'`, `'/(a)|b/'`, `'/|l/u'`, `'/./su'`]);
  return expectRow(row, RESULT, combinations(texts, patterns));
});

test("the guide's jsonEncode() is json_encode()", () => {
  const wrapper = {
    php: '$wrap = fn ($data) => new class ($data) implements JsonSerializable { function __construct(private $data) {} function jsonSerialize(): mixed { return $this->data; } };',
    ts: 'const wrap = (data) => new (class { data = data; jsonSerialize() { return this.data; } })();',
  };
  const plain = ['null', `'a/é😀'`, '[1.5, [null]]', `new ArrayObject(['a'])`, 'SplFixedArray::fromArray([1, 2])'];
  const data = [...plain.map(both), ...KEYED].map((value) => filled(both('$a = …;'), value));
  const holders = ['$a', '[$a]', '$wrap($a)', '[$wrap($wrap($a))]', 'new ArrayObject([$wrap($a)])'];
  const setUps = combinations(
    copied('porting-traps.md', 'jsonEncode'),
    [wrapper],
    data,
    holders.map((holder) => both(`$v = ${holder};`)),
  );
  return expectRow({ php: 'json_encode($v)', ts: 'jsonEncode(v)' }, RESULT, setUps);
});

test("the guide's operand() converts as arithmetic does", () => {
  const texts = ['', ' ', 'title', '5px', ' 5', '5 ', '-.5', '+', '.', '-x', '1e2', 'e2', '0x1A', '\u00a05'];
  const operands = [...texts.map((text) => `'${text}'`), 'null', 'true', '2.5'].map((value) => both(`$v = ${value};`));
  const setUps = combinations(copied('porting-traps.md', 'operand'), operands);
  return expectRow({ php: '$v + 1', ts: 'operand(v) + 1' }, RESULT, setUps);
});
