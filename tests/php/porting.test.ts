// Runs every row of the translation tables in docs/porting.md.

import { phpValue } from './php';
import { both, type Code, expectAlike, filled, joined, RESULT, rowsUnder } from './rows';

/** A program that sets `it`, and the keys to try on it. */
interface Subject extends Code {
  name: string;
  keys: string[];
}

function subject(name: string, args = '', setUp = '', keys = ['0', '1', '2', '3', '9']): Subject {
  return { name, keys, ...both(`$it = new ${name}(${args}); ${setUp}`) };
}

const VALUES = `['a', null, '0', 'd']`;
const FLAT = `new ArrayIterator(${VALUES})`;
const TREE = `new RecursiveArrayIterator(['a', ['b', 'c']])`;
const each = (method: string) => `$it->${method}('a'); $it->${method}(null); $it->${method}('0'); $it->${method}('d');`;
const FILL_CACHE = `iteratorCount($it); $it->offsetSet('x', 'a'); $it->offsetSet('y', null);`;

const SUBJECTS: Subject[] = [
  ...['ArrayIterator', 'RecursiveArrayIterator', 'ArrayObject'].map((name) => subject(name, VALUES)),
  ...['SplDoublyLinkedList', 'SplQueue', 'SplStack'].map((name) => subject(name, '', each('push'))),
  ...['SplMinHeap', 'SplMaxHeap'].map((name) => subject(name, '', '$it->insert(1); $it->insert(3); $it->insert(2);')),
  subject('SplPriorityQueue', '', `$it->insert('a', 1); $it->insert('b', 2);`),
  subject('SplFixedArray', '4', `$it->offsetSet(0, 'a'); $it->offsetSet(2, '0');`),
  subject('SplObjectStorage', '', `$it->attach($a, 'a'); $it->attach($b);`, ['$a', '$b', '$c']),
  subject('EmptyIterator'),
  ...['IteratorIterator', 'NoRewindIterator'].map((name) => subject(name, FLAT)),
  subject('LimitIterator', `${FLAT}, 1, 2`),
  subject('InfiniteIterator', 'new EmptyIterator()'),
  subject('CallbackFilterIterator', `${FLAT}, fn ($v) => $v !== null`),
  subject('RegexIterator', `new ArrayIterator(['a', 'b']), '/b/'`),
  subject('AppendIterator', '', `$it->append(${FLAT}); $it->append(new ArrayIterator(['e']));`),
  subject('MultipleIterator', '', `$it->attachIterator(${FLAT});`),
  ...['CachingIterator', 'RecursiveCachingIterator'].map((name) =>
    subject(name, `new RecursiveArrayIterator(${VALUES}), 257`, FILL_CACHE, [`'x'`, `'y'`, `'z'`]),
  ),
  ...['RecursiveIteratorIterator', 'ParentIterator'].map((name) => subject(name, TREE)),
  subject('RecursiveTreeIterator', `new RecursiveArrayIterator(['a', 'b'])`),
  subject('RecursiveCallbackFilterIterator', `${TREE}, fn ($v) => $v !== 'a'`),
  subject('RecursiveRegexIterator', `${TREE}, '/b/'`),
  ...['DirectoryIterator', 'FilesystemIterator'].map((name) => subject(name, `'site'`)),
  subject('RecursiveDirectoryIterator', `'site', FilesystemIterator::SKIP_DOTS`),
  subject('GlobIterator', `'site/*'`),
  ...['SplFileInfo', 'SplFileObject'].map((name) => subject(name, `'site/notes'`)),
  subject('SplTempFileObject', '', `$it->fwrite('one'); $it->rewind();`),
];

const OBJECTS = both('$a = new EmptyIterator(); $b = new EmptyIterator(); $c = new EmptyIterator();');

/** The subjects that PHP says are of one of these classes or interfaces. */
async function subjectsOf(types: string[]): Promise<Subject[]> {
  const fits: boolean[] = await phpValue(
    `return array_map(fn ($name) => array_any($input[1], fn ($type) => is_a($name, $type, true)), $input[0]);`,
    [SUBJECTS.map(({ name }) => name), types],
  );
  return SUBJECTS.filter((_, index) => fits[index]);
}

/** Rows that are tried on every class of a type: the type, and the code around the row. */
const ON_CLASSES: [RegExp, string, Code][] = [
  [
    /as \$v\)$/,
    'Traversable',
    { php: '$all = []; … $all[] = $v; return $all;', ts: 'const all = []; … all.push(v); return all;' },
  ],
  [
    /as \$k => \$v\)$/,
    'Traversable',
    { php: '$all = []; … $all[] = [$k, $v]; return $all;', ts: 'const all = []; … all.push([k, v]); return all;' },
  ],
  [/^iterator_|instanceof/, 'Traversable', RESULT],
  [/^count/, 'Countable', RESULT],
  [/^\(string\)/, 'Stringable', RESULT],
  [/^clone/, 'Traversable', both('$c = …; return [$c === $it, elements($c), elements($it)];')],
];

/** Listed deviations. PHP's `iterator_count` of a file never ends, as its `next()` alone does not move the line. */
const DEVIATES = [
  'clone $it on GlobIterator',
  'clone $it on MultipleIterator',
  'iterator_to_array($it) on MultipleIterator', // Its keys are arrays.
  'iterator_count($it) on SplFileObject',
  'iterator_count($it) on SplTempFileObject',
];

const steps = (self: string, method: string) =>
  [
    `rewind() { ${self}i = 0; }`,
    `valid() { return ${self}i < 2; }`,
    `current() { return 'x'; }`,
    `key() { return ${self}i; }`,
    `next() { ${self}i++; }`,
  ]
    .map((code) => method + code)
    .join(' ');
const GENERATOR: Code = {
  php: `$k = 'k'; $v = 'v'; $x = new ArrayIterator(['y' => 1]); return elements((function () use ($k, $v, $x) { yield 0; …; yield 2; })());`,
  ts: `k = 'k'; v = 'v'; const x = new ArrayIterator({ y: 1 }); return elements(new GeneratorIterator((function* () { yield 0; …; yield 2; })()));`,
};

/** Rows that are pieces of syntax, each with a program around it. */
const IN_PROGRAMS: Record<string, Code> = {
  'implements Iterator': {
    php: `return elements(new class … { public $i = 5; ${steps('$this->', 'function ')} });`,
    ts: `return elements(new (class … { i = 5; ${steps('this.', '')} })());`,
  },
  'implements IteratorAggregate': {
    php: `return elements(new class … { function getIterator() { return ${FLAT}; } });`,
    ts: `return elements(new (class … { getIterator() { return ${FLAT}; } })());`,
  },
  'parent::current()': {
    php: `return elements(new class (${FLAT}) extends IteratorIterator { function current() { return […]; } });`,
    ts: `return elements(new (class extends IteratorIterator { current() { return […]; } })(${FLAT}));`,
  },
  'yield $k => $v': GENERATOR,
  'yield from $x': GENERATOR,
  '$it = generate()': {
    php: `function generate() { yield 1; yield 2; return 3; } …; $it->next(); return [$it->key(), $it->current(), $it->send(0), $it->getReturn()];`,
    ts: `function* generate() { yield 1; yield 2; return 3; } …; it.next(); return [it.key(), it.current(), it.send(0), it.getReturn()];`,
  },
  'RecursiveArrayIterator::class': both(
    `$it = new ArrayObject([[1]], 0, …); return $it->getIterator()->hasChildren();`,
  ),
};

test.each(rowsUnder('porting.md', 'Loops and classes'))('$php is $ts', async (row) => {
  if (row.php in IN_PROGRAMS) return expectAlike({ [row.php]: filled(IN_PROGRAMS[row.php], row) });
  const [, type, frame] = ON_CLASSES.find(([pattern]) => pattern.test(row.php))!;
  const subjects = (await subjectsOf([type])).filter(({ name }) => !DEVIATES.includes(`${row.php} on ${name}`));
  await expectAlike(Object.fromEntries(subjects.map((it) => [it.name, joined(OBJECTS, it, filled(frame, row))])));
});

const offsetRows = rowsUnder('porting.md', 'Square brackets');

test.each(offsetRows)('$php is $ts', async (row) => {
  // A row that names no class is for those that no other row with the same PHP names.
  const taken = await subjectsOf(
    offsetRows.flatMap((other) => (other !== row && other.php === row.php ? other.classes : [])),
  );
  const subjects = await subjectsOf(row.classes.length ? row.classes : ['ArrayAccess']);
  const isWrite = / = |^unset/.test(row.php);
  const frame = isWrite
    ? both('…; return [$it->count(), $it->offsetExists($k) ? $it->offsetGet($k) : 0, elements($it)];')
    : RESULT;
  const programs = subjects
    .filter((it) => !taken.includes(it))
    .flatMap((it) =>
      it.keys.map((key) => [
        `${it.name} at ${key}`,
        joined(OBJECTS, it, both(`$k = ${key}; $v = 'new';`), filled(frame, row)),
      ]),
    );
  await expectAlike(Object.fromEntries(programs));
});

const OPERANDS = ['null', 'true', 'false', '0', '5', '1.5', `''`, `'0'`, `'5'`, `'05'`, `'10'`, `'1e1'`, `'a'`];

test.each(rowsUnder('porting.md', 'Operators'))('$php is $ts', async (row) => {
  const operands = row.php.includes('$b')
    ? OPERANDS.flatMap((a) => OPERANDS.map((b) => `$a = ${a}; $b = ${b};`))
    : OPERANDS.map((a) => `$a = ${a};`);
  await expectAlike(Object.fromEntries(operands.map((code) => [code, joined(both(code), filled(RESULT, row))])));
});

test.each(rowsUnder('porting.md', 'Object identity'))('$php is $ts', async (row) => {
  const frame = { php: '$id = fn ($x) => …;', ts: 'const id = (x) => …;' };
  await expectAlike({
    ids: joined(OBJECTS, filled(frame, row), both('return [$id($a) === $id($a), $id($a) === $id($b)];')),
  });
});
