// Reads the translation tables of docs/porting.md, and runs both sides of each row: one on PHP, and one here.

import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import * as spl from 'spl-iterators';
import * as files from 'spl-iterators/fs';
import ts from 'typescript';
import { ROOT } from '../support/processes';
import { inTree } from '../support/trees';
import { phpValue } from './php';

/** The same code in the two languages. */
interface Code {
  php: string;
  ts: string;
}

/** A program that sets `it`, and the keys to try on it. */
interface Subject extends Code {
  name: string;
  keys: string[];
}

const guide = readFileSync(join(ROOT, 'docs', 'porting.md'), 'utf8');

/** The rows of the table under a heading. `classes` are those that a third column names. */
function rowsUnder(heading: string): (Code & { classes: string[] })[] {
  const section = guide.split(/^#+ /m).find((text) => text.startsWith(`${heading}\n`))!;
  return Array.from(section.matchAll(/^\| `(.+?)` +\| `(.+?)`(.*)/gm), ([, php, ts, rest]) => ({
    php,
    ts,
    classes: Array.from((rest.split('|')[1] ?? '').matchAll(/`(\w+)`/g), ([, name]) => name),
  }));
}

/** The subjects are written in the little that the two languages share, with PHP's punctuation. */
const both = (php: string): Code => ({ php, ts: php.replace(/\$/g, '').replace(/->|::/g, '.').replace(/fn /g, '') });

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

/** Results as JSON: an array or a Map is a list of pairs, and any other object is just that. */
const PHP_SET_UP = `
  function iteratorCount($it) { return iterator_count($it); }
  function plain($x) { return is_array($x) ? array_map(fn ($k) => [$k, plain($x[$k])], array_keys($x)) : (is_object($x) ? 'object' : $x); }
  function elements($it) { $all = []; foreach ($it as $k => $v) $all[] = [$k, $v]; return $all; }
  function outcome($run) { try { return plain($run()); } catch (Throwable $e) { return 'throws ' . get_class($e); } }
  mkdir($dir = '/tmp/' . uniqid('', true)); chdir($dir); mkdir('site'); file_put_contents('site/notes', "one\\ntwo");`;

function plain(x: unknown): unknown {
  if (Array.isArray(x) || x instanceof Map) return [...x.entries()].map(([key, value]) => [key, plain(value)]);
  return typeof x === 'object' && x !== null ? 'object' : x;
}

function outcome(body: string): unknown {
  const scope = { ...spl, ...files, elements: (it: spl.Traversable<unknown>) => [...it.entries()] };
  const code = ts.transpile(`function run() { let it, a, b, c, k, v; ${body} }`, { target: ts.ScriptTarget.ES2022 });
  const run = new Function(...Object.keys(scope), `${code}; return run;`)(...Object.values(scope));
  try {
    return plain(run());
  } catch (error) {
    return `throws ${(error as Error).name}`;
  }
}

/** Runs named function bodies in both languages, and expects the same of each. */
async function expectAlike(programs: Record<string, Code>): Promise<void> {
  const named = Object.entries(programs);
  const calls = named.map(([, { php }]) => `outcome(function () { ${php} })`);
  const there: unknown[] = await phpValue(`${PHP_SET_UP} return [${calls.join(', ')}];`);
  expect(there.some((result) => !String(result).startsWith('throws'))).toBe(true);
  await inTree([['site', [['notes', 'one\ntwo']]]], () => {
    const results = named.map(([name, code], index) => ({ name, here: outcome(code.ts), php: there[index] }));
    expect(results.filter(({ here, php }) => JSON.stringify(here) !== JSON.stringify(php))).toEqual([]);
  });
}

const joined = (...parts: Code[]): Code => ({
  php: parts.map((part) => part.php).join(' '),
  ts: parts.map((part) => part.ts).join(' '),
});

/** Puts each side of a row in the place of `…`. */
const filled = (frame: Code, row: Code): Code => ({
  php: frame.php.replace('…', () => row.php),
  ts: frame.ts.replace('…', () => row.ts),
});

const OBJECTS = both('$a = new EmptyIterator(); $b = new EmptyIterator(); $c = new EmptyIterator();');
const RESULT = both('return …;');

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

test.each(rowsUnder('Loops and classes'))('$php is $ts', async (row) => {
  if (row.php in IN_PROGRAMS) return expectAlike({ [row.php]: filled(IN_PROGRAMS[row.php], row) });
  const [, type, frame] = ON_CLASSES.find(([pattern]) => pattern.test(row.php))!;
  const subjects = (await subjectsOf([type])).filter(({ name }) => !DEVIATES.includes(`${row.php} on ${name}`));
  await expectAlike(Object.fromEntries(subjects.map((it) => [it.name, joined(OBJECTS, it, filled(frame, row))])));
});

const offsetRows = rowsUnder('Square brackets');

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

test.each(rowsUnder('Operators'))('$php is $ts', async (row) => {
  const operands = row.php.includes('$b')
    ? OPERANDS.flatMap((a) => OPERANDS.map((b) => `$a = ${a}; $b = ${b};`))
    : OPERANDS.map((a) => `$a = ${a};`);
  await expectAlike(Object.fromEntries(operands.map((code) => [code, joined(both(code), filled(RESULT, row))])));
});

test.each(rowsUnder('Object identity'))('$php is $ts', async (row) => {
  const frame = { php: '$id = fn ($x) => …;', ts: 'const id = (x) => …;' };
  await expectAlike({
    ids: joined(OBJECTS, filled(frame, row), both('return [$id($a) === $id($a), $id($a) === $id($b)];')),
  });
});
