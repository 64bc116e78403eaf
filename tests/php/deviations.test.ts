// One test for each row of the table in docs/deviations.md. Each shows what PHP does, and what happens here instead.

import { renameSync } from 'node:fs';
import * as spl from 'spl-iterators';
import {
  DirectoryIterator,
  GlobIterator,
  RecursiveDirectoryIterator,
  SplFileInfo,
  SplFileObject,
  SplTempFileObject,
} from 'spl-iterators/fs';
import { descriptorsOn } from '../support/descriptors';
import { runScript } from '../support/processes';
import { errorOf, firstOf, once, restOf } from '../support/sources';
import { inTree } from '../support/trees';
import { phpValue } from './php';

/** What PHP returns, or the class of what it throws. It runs in an empty directory. */
const inPhp = (body: string) =>
  phpValue(
    `mkdir($dir = '/tmp/' . uniqid('', true)); chdir($dir); try { ${body} } catch (Throwable $e) { return get_class($e); }`,
  );

test('keys stay as given, and truth is that of JavaScript', async () => {
  expect(
    await inPhp(
      `return array_keys(iterator_to_array(new CallbackFilterIterator(new ArrayIterator(['1' => 'a', '2' => '0']), fn ($v) => $v)));`,
    ),
  ).toEqual([1]);
  expect([
    ...new spl.CallbackFilterIterator(new spl.ArrayIterator({ 1: 'a', 2: '0' }), (value) => value).keys(),
  ]).toEqual(['1', '2']);
});

test('intval() refuses an integer that a number cannot hold', async () => {
  expect(await inPhp(`return (string) (int) '9007199254740993';`)).toBe('9007199254740993');
  expect(spl.intval('-9007199254740991')).toBe(Number.MIN_SAFE_INTEGER);
  for (const large of ['9007199254740993', '-9007199254740992', '1e999', 1e20, 2n ** 53n]) {
    expect(() => spl.intval(large)).toThrow(spl.ValueError);
  }
});

test('a whole number is written as an integer', async () => {
  expect(await inPhp(`return [(string) -0.0, (string) 1e15];`)).toEqual(['-0', '1.0E+15']);
  expect([-0, 1e15].map(spl.strval)).toEqual(['0', '1000000000000000']);
});

test("an ArrayIterator reads the caller's data in place until its own first write", async () => {
  expect(await inPhp(`$a = [1]; $it = new ArrayIterator($a); $a[] = 2; return count($it);`)).toBe(1);
  const [array, map] = [[1], new Map([[0, 1]])];
  const iterators = [new spl.ArrayIterator(array), new spl.ArrayIterator(map)];
  array.push(2);
  map.set(1, 2);
  for (const iterator of iterators) iterator.append(3);
  expect([iterators.map((iterator) => iterator.toArray()), array, map.size]).toEqual([
    [
      [1, 2, 3],
      [1, 2, 3],
    ],
    [1, 2],
    2,
  ]);
});

test('unsetting the current element skips nothing', async () => {
  expect(
    await inPhp(
      `$it = new ArrayIterator([1, 2, 3, 4]); foreach ($it as $k => $v) { $seen[] = $v; unset($it[$k]); } return $seen;`,
    ),
  ).toEqual([1, 3]);
  const iterator = new spl.ArrayIterator([1, 2, 3, 4]);
  const seen: number[] = [];
  for (const [key, value] of iterator.entries()) iterator.offsetUnset(seen.push(value) && key);
  expect(seen).toEqual([1, 2, 3, 4]);
});

test('valid() after an unset moves on, so a loop by hand repeats nothing and a foreach skips as in PHP', async () => {
  const body = `$it = new ArrayIterator([1, 2, 3, 4]); foreach ($it as $k => $v) { $seen[] = $v; unset($it[$k]); $it->valid(); } return $seen;`;
  const [looped, byHand] = [0, 1].map(() => new spl.ArrayIterator([1, 2, 3, 4]));
  const seen: number[] = [];
  for (const [key, value] of looped.entries()) {
    seen.push(value);
    looped.offsetUnset(key);
    looped.valid();
  }
  expect(seen).toEqual(await inPhp(body));

  seen.length = 0;
  while (byHand.valid()) {
    seen.push(byHand.current());
    if (byHand.current() % 2) byHand.offsetUnset(byHand.key());
    else byHand.next();
  }
  expect(seen).toEqual([1, 2, 3, 4]);
});

test('valid() after a detach moves a storage on to its next object', () => {
  const storage = new spl.SplObjectStorage<{ n: number }>();
  for (const n of [1, 2, 3]) storage.attach({ n });
  storage.rewind();
  storage.detach(storage.current());
  storage.valid();
  storage.next();
  expect(storage.current()).toEqual({ n: 3 });
});

test('the clone of a container shares the elements that are arrays', async () => {
  expect(await inPhp(`$a = new ArrayObject([[1]]); $b = clone $a; $b[0][] = 2; return $a[0];`)).toEqual([1]);
  const original = new spl.ArrayObject([[1]]);
  spl.clone(original).offsetGet(0)!.push(2);
  expect(original.offsetGet(0)).toEqual([1, 2]);
});

test('a callback that gives only 1 or 0 sorts fully, and keeps ties in order', async () => {
  const inPhpSorted = (values: number[]) =>
    inPhp(`$it = new ArrayObject([${values}]); $it->uasort(fn ($a, $b) => $a > $b ? 1 : 0); return [...$it];`);
  expect([await inPhpSorted([3, 1, 2]), await inPhpSorted([9, 7, 5, 2, 0])]).toEqual([
    [1, 2, 3],
    [0, 2, 7, 5, 9],
  ]);
  for (const callback of [(a: number, b: number) => (a > b ? 1 : 0), (a: number, b: number) => (a < b ? -1 : 0)]) {
    const sorted = new spl.ArrayObject([9, 7, 5, 7, 2, 0]);
    sorted.uasort(callback);
    expect([...sorted.keys()]).toEqual([5, 4, 2, 1, 3, 0]);
  }
});

test('a callback that has given a negative number is asked only once about a tie', () => {
  const ties: number[] = [];
  new spl.ArrayObject([3, 1, 2, 2]).uasort((a, b) => (a === b && ties.push(a), a - b));
  expect(ties).toEqual([2]);
});

test("only the sign of a sort callback's answer counts", async () => {
  expect(
    await inPhp(`$it = new ArrayObject([0.3, 0.1]); $it->uasort(fn ($a, $b) => $a - $b); return [...$it];`),
  ).toEqual([0.3, 0.1]);
  const fractions = new spl.ArrayObject([0.3, 0.1]);
  fractions.uasort((a, b) => a - b);
  expect([...fractions]).toEqual([0.1, 0.3]);
});

test('an object can be a key', async () => {
  expect(await inPhp(`return iterator_to_array((fn () => yield new stdClass() => 1)());`)).toBe('TypeError');
  const key = new Date(0);
  expect(spl.iteratorToArray(new Map([[key, 1]])).get(key)).toBe(1);
});

test('a sort leaves the cursor at its position', async () => {
  expect(
    await inPhp(
      `$it = new ArrayIterator([1 => 'a']); $it->rewind(); $it->append('b'); $it->asort(); return $it->current();`,
    ),
  ).toBe('b');
  const iterator = new spl.ArrayIterator(new Map([[1, 'a']]));
  iterator.append('b');
  iterator.asort();
  expect(iterator.current()).toBe('a');
});

test('a write through a child shows in its parent', async () => {
  expect(
    await inPhp(`$it = new RecursiveArrayIterator([[1]]); $it->getChildren()[0] = 2; return $it->current();`),
  ).toEqual([1]);
  const iterator = new spl.RecursiveArrayIterator([[1]]);
  iterator.getChildren().offsetSet(0, 2);
  expect(iterator.current()).toEqual([2]);
});

test('a MultipleIterator has its own cursor on a list', async () => {
  expect(
    await inPhp(
      `$list = new SplQueue(); $list[] = 'a'; $it = new MultipleIterator(); $it->attachIterator($list); $it->rewind(); return $list->current();`,
    ),
  ).toBe('a');
  const list = new spl.SplQueue<string>();
  list.push('a');
  const rows = new spl.MultipleIterator();
  rows.attachIterator(list);
  rows.rewind();
  expect([rows.current(), list.current()]).toEqual([['a'], null]);
});

test('AppendIterator skips an empty generator', async () => {
  expect(
    await inPhp(
      `$it = new AppendIterator(); $it->append((function () { yield from []; })()); return iterator_to_array($it);`,
    ),
  ).toBe('Exception');
  const all = new spl.AppendIterator();
  for (const source of [once([]), once([1]), once([])]) all.append(source);
  expect([...all]).toEqual([1]);
});

test('NoRewindIterator plainly forwards', async () => {
  const setUp = `$inner = new IteratorIterator(new ArrayIterator([1, 2])); $inner->rewind(); $it = new NoRewindIterator($inner);`;
  expect(await inPhp(`${setUp} $it->current(); $inner->next(); return $it->current();`)).toBe(1);
  const inner = new spl.GeneratorIterator(once([1, 2]));
  const outer = new spl.NoRewindIterator(inner);
  outer.current();
  inner.next();
  expect([restOf(outer), outer.key()]).toEqual([[2], null]);
});

test('CachingIterator makes a string only when asked', async () => {
  expect(await inPhp(`return iterator_count(new CachingIterator(new ArrayIterator([new stdClass()])));`)).toBe('Error');
  const iterator = new spl.CachingIterator([new (class Thing {})()]);
  expect(firstOf(iterator, 1)).toHaveLength(1);
  expect(() => iterator.toString()).toThrow(/Thing.*toString/);
});

test('cyclic data overflows past 100,000 levels', () => {
  const cycle: unknown[] = [];
  const walk = new spl.RecursiveIteratorIterator(new spl.RecursiveArrayIterator((cycle.push(cycle), cycle)));
  expect([errorOf(() => walk.rewind()).name, walk.getDepth()]).toEqual(['OverflowException', 100_000]);
});

test('a walk keeps its place after a break', async () => {
  expect(
    await inPhp(
      `$it = new RecursiveIteratorIterator(new RecursiveArrayIterator([[1, 2], 3])); foreach ($it as $v) break; return $it->getDepth();`,
    ),
  ).toBe(0);
  const walk = new spl.RecursiveIteratorIterator(new spl.RecursiveArrayIterator([[1, 2], 3]));
  firstOf(walk, 1);
  expect([walk.getDepth(), restOf(walk)]).toEqual([1, [1, 2, 3]]);
});

test("CATCH_GET_CHILD treats an error of a child's rewind() alike in every pass", async () => {
  const secondPass = `
    $fails = false;
    $accept = function ($v) use (&$fails) { return $fails && $v === 1 ? throw new DomainException() : true; };
    $it = new RecursiveIteratorIterator(new RecursiveCallbackFilterIterator(new RecursiveArrayIterator([[1]]), $accept), 0, 16);
    if ($input) $it->rewind();
    $fails = true;
    $it->rewind();
    return 'dropped';`;
  expect([await inPhp(secondPass), await inPhp(`$input = true; ${secondPass}`)]).toEqual([
    'DomainException',
    'dropped',
  ]);
  let fails = false;
  const filter = new spl.RecursiveCallbackFilterIterator(new spl.RecursiveArrayIterator([[1]]), (value) => {
    if (fails && value === 1) throw new spl.DomainException();
    return true;
  });
  const walk = new spl.RecursiveIteratorIterator(filter, 0, 16);
  walk.rewind();
  fails = true;
  expect(() => walk.rewind()).toThrow(spl.DomainException);
});

test('regex offsets count UTF-16 units, and half a character is refused', async () => {
  expect(
    await inPhp(`return iterator_to_array(new RegexIterator(new ArrayIterator(['é😀x']), '/x/', 1, 0, 256));`),
  ).toEqual([[['x', 6]]]);
  expect([...new spl.RegexIterator(['é😀x'], '/x/', 1, 0, spl.PREG_OFFSET_CAPTURE)]).toEqual([[['x', 3]]]);
  expect(() => [...new spl.RegexIterator(['é'], '/./', 1)]).toThrow(/add the u modifier/);
});

test('a pattern that cannot be translated is refused', async () => {
  expect(
    await inPhp(String.raw`return iterator_count(new RegexIterator(new ArrayIterator(['(())']), '/\((?R)?\)/'));`),
  ).toBe(1);
  expect(() => new spl.RegexIterator([], String.raw`/\((?R)?\)/`)).toThrow(spl.InvalidArgumentException);
});

test('a directory is sorted and listed in one go, and an entry remembers its type', () =>
  inTree(
    [
      ['b', ''],
      ['#', ''],
      ['B', ''],
      ['a', []],
    ],
    () => {
      const entries = [...new DirectoryIterator('.')];
      expect([entries.map(String), descriptorsOn('.')]).toEqual([['#', '.', '..', 'B', 'a', 'b'], 0]);
      process.chdir('a');
      expect([entries[4].isDir(), entries[5].isFile()]).toEqual([true, true]);
    },
  ));

test('DirectoryIterator.current() is a clone that stays at its entry', async () => {
  expect(await inPhp(`$it = new DirectoryIterator('.'); return $it->current() === $it;`)).toBe(true);
  inTree([], () => {
    const iterator = new DirectoryIterator('.');
    const first = iterator.current();
    iterator.next();
    expect([first instanceof DirectoryIterator, first.getFilename(), iterator.getFilename()]).toEqual([
      true,
      '.',
      '..',
    ]);
  });
});

test('a link to an ancestor has no children', () =>
  inTree(
    [
      [
        'top',
        [
          ['up', { link: '..' }],
          ['self', { link: '.' }],
          ['out', { link: '../side' }],
        ],
      ],
      ['side', [['back', { link: '../top' }]]],
    ],
    () => {
      const walk = new spl.RecursiveIteratorIterator(
        new RecursiveDirectoryIterator(
          'top',
          RecursiveDirectoryIterator.SKIP_DOTS | RecursiveDirectoryIterator.FOLLOW_SYMLINKS,
        ),
      );
      expect([...walk.keys()]).toEqual(['top/out/back', 'top/self', 'top/up']);
    },
  ));

test('a glob that ends in a slash yields the directories', async () => {
  expect(await inPhp(`mkdir('d'); $it = new GlobIterator('*/'); return [count($it), iterator_count($it)];`)).toEqual([
    1, 0,
  ]);
  inTree(
    [
      ['d', []],
      ['f', ''],
    ],
    () => expect([...new GlobIterator('*/').keys()]).toEqual(['d']),
  );
});

test('lines are decoded text, without the BOM, and may end in CR alone', async () => {
  expect(
    await inPhp(String.raw`file_put_contents('f', "\u{feff}a\rb"); return iterator_to_array(new SplFileObject('f'));`),
  ).toEqual(['\ufeffa\rb']);
  inTree([['f', '\ufeffa\rb']], () => expect([...new SplFileObject('f')]).toEqual(['a\r', 'b']));
});

test('CSV has no escape character unless one is set', async () => {
  expect(
    await inPhp(String.raw`file_put_contents('f', '"C:\\dir\\",x'); return (new SplFileObject('f'))->fgetcsv();`),
  ).toEqual(['C:\\dir\\",x']);
  inTree([['f', '"C:\\dir\\",x']], () => {
    expect([new SplFileObject('f').fgetcsv(), new SplFileObject('f').fgetcsv(',', '"', '\\')]).toEqual([
      ['C:\\dir\\', 'x'],
      ['C:\\dir\\",x'],
    ]);
  });
});

test('a read or write that the mode forbids throws', async () => {
  expect(
    await inPhp(`return [(new SplFileObject('f', 'w'))->fread(1), (new SplFileObject('f'))->fwrite('a')];`),
  ).toEqual([false, false]);
  inTree([], () => {
    expect(() => new SplFileObject('f', 'w').fread(1)).toThrow(/"f".*only writes/);
    expect(() => new SplFileObject('f').fwrite('a')).toThrow(/"f".*only reads/);
  });
});

test('what ftruncate() has cut off is not read', async () => {
  expect(
    await inPhp(
      `file_put_contents('f', 'abc'); $f = new SplFileObject('f', 'r+'); $f->fgetc(); $f->ftruncate(1); return $f->fgetc();`,
    ),
  ).toBe('b');
  inTree([['f', 'abc']], () => {
    const file = new SplFileObject('f', 'r+');
    expect([file.fgetc(), file.ftruncate(1), file.fgetc()]).toEqual(['a', true, false]);
  });
});

test('a temporary file that was cut has no gap where it moves to disk', async () => {
  expect(
    await inPhp(`$f = new SplTempFileObject(4); $f->fwrite('abc'); $f->ftruncate(0); $f->fwrite('d'); return [...$f];`),
  ).toEqual(['\0\0\0d']);
  const file = new SplTempFileObject(4);
  expect([file.fwrite('abc'), file.ftruncate(0), file.fwrite('d'), ...file]).toEqual([3, true, 1, 'd']);
});

test('a file that is replaced between passes is read anew', async () => {
  expect(
    await inPhp(
      `file_put_contents('f', 'old'); file_put_contents('g', 'new'); $f = new SplFileObject('f'); $first = [...$f]; rename('g', 'f'); return [...$first, ...$f];`,
    ),
  ).toEqual(['old', 'old']);
  inTree(
    [
      ['f', 'old'],
      ['g', 'new'],
    ],
    () => {
      const file = new SplFileObject('f');
      const first = [...file];
      renameSync('g', 'f');
      expect([...first, ...file]).toEqual(['old', 'new']);
    },
  );
});

test('SplFileObject.next() moves the line with the key, and stops at the end', async () => {
  expect(
    await inPhp(
      String.raw`file_put_contents('f', "a\nb"); $f = new SplFileObject('f'); $f->next(); return [$f->key(), $f->current()];`,
    ),
  ).toEqual([1, 'a\n']);
  inTree([['f', 'a\nb']], () => {
    const file = new SplFileObject('f');
    file.next();
    expect([file.key(), file.current()]).toEqual([1, 'b']);
    for (let extra = 0; extra < 5; extra++) file.next();
    expect(file.key()).toBe(2);
  });
});

test("an ArrayObject runs its iterator class's constructor, which has no say in the elements", async () => {
  expect(
    await inPhp(
      `class Own extends ArrayIterator { public $ran = false; function __construct() { parent::__construct([9]); $this->ran = true; } }
      $it = (new ArrayObject([5, 6], 2, 'Own'))->getIterator(); return [$it->ran, $it->getFlags(), [...$it]];`,
    ),
  ).toEqual([false, 2, [5, 6]]);
  class Own extends spl.ArrayIterator<number> {
    ran = true;
    constructor() {
      super([9]);
    }
  }
  const iterator = new spl.ArrayObject([5, 6], 2, Own).getIterator() as Own;
  expect([iterator.ran, iterator.getFlags(), [...iterator]]).toEqual([true, 2, [5, 6]]);
});

test('a clone keeps the flags of a MultipleIterator, and the paths of a directory', async () => {
  expect(
    await inPhp(
      `mkdir('d/e', 0777, true); $top = new RecursiveDirectoryIterator('d//', 4096);
      return [(clone new MultipleIterator(3))->getFlags(), (clone $top)->key(), (clone $top->getChildren())->getSubPath()];`,
    ),
  ).toEqual([0, 'd/e', '']);
  inTree([['d', [['e', []]]]], () => {
    const top = new RecursiveDirectoryIterator('d//', 4096);
    expect([
      new spl.MultipleIterator(3).clone().getFlags(),
      top.clone().key(),
      top.getChildren().clone().getSubPath(),
    ]).toEqual([3, 'd//e', 'e']);
  });
});

test('a GlobIterator can be cloned', async () => {
  expect(await inPhp(`touch('f'); return clone new GlobIterator('*');`)).toBe('Error');
  inTree([['f', '']], () => expect([...new GlobIterator('*').clone().keys()]).toEqual(['f']));
});

test('an error has the class that PHP gives it, and words of its own', async () => {
  const [name, message] = await inPhp(
    `try { (new ArrayIterator([1]))->seek(4); } catch (Exception $e) { return [get_class($e), $e->getMessage()]; }`,
  );
  const seek = () => new spl.ArrayIterator([1]).seek(4);
  expect(seek).toThrow(spl[name]);
  expect(seek).toThrow('the offsets are 0 to 0');
  expect(seek).not.toThrow(message);
});

test('after a plain next(), yield gives undefined', async () => {
  expect(await inPhp(`$it = (function () { return [yield 1]; })(); $it->next(); return $it->getReturn();`)).toEqual([
    null,
  ]);
  const iterator = new spl.GeneratorIterator(
    (function* (): Generator<number, unknown[], unknown> {
      return [yield 1];
    })(),
  );
  iterator.next();
  expect(iterator.getReturn()).toStrictEqual([undefined]);
});

test.each(['ArrayIterator', 'ArrayObject'])('a plain object in an %s is a snapshot', async (name) => {
  expect(
    await inPhp(`$o = (object) ['a' => 1]; $it = new ${name}($o); $o->a = 2; $it['b'] = 3; return [$it['a'], $o];`),
  ).toEqual([2, { a: 2, b: 3 }]);
  const object = { a: 1 };
  const wrapper = new spl[name](object);
  object.a = 2;
  wrapper.offsetSet('b', 3);
  expect([wrapper.offsetGet('a'), object]).toEqual([1, { a: 2 }]);
});

test('integer names come first in a MIT_KEYS_ASSOC row', async () => {
  expect(
    await inPhp(
      `$it = new MultipleIterator(2); foreach (['a', 7] as $name) $it->attachIterator(new ArrayIterator([1]), $name); return array_keys($it->current());`,
    ),
  ).toEqual(['a', 7]);
  const iterator = new spl.MultipleIterator(2);
  for (const name of ['a', 7]) iterator.attachIterator([1], name);
  expect(Object.keys(iterator.current())).toEqual(['7', 'a']);
});

test('fread() gives bytes', async () => {
  expect(await inPhp(`file_put_contents('f', 'abc'); return (new SplFileObject('f'))->fread(2);`)).toBe('ab');
  inTree([['f', 'abc']], () => expect([...new SplFileObject('f').fread(2)]).toEqual([97, 98]));
});

test('fstat() has names only', async () => {
  const keys: unknown[] = await inPhp(`touch('f'); return array_keys((new SplFileObject('f'))->fstat());`);
  const names = keys.filter((key) => typeof key === 'string');
  expect(keys).toHaveLength(2 * names.length);
  inTree([['f', '']], () => expect(Object.keys(new SplFileObject('f').fstat())).toEqual(names));
});

test('php://output is the standard output in every way', async () => {
  const opened = `$out = new SplFileObject('php://output', 'w');`;
  expect(await inPhp(`${opened} return [$out->fstat(), $out->fgets()];`)).toEqual([false, '']);
  expect(await inPhp(`${opened} @$out->rewind();`)).toBe('RuntimeException');
  const script = `
    const out = new files.SplFileObject('php://output', 'w');
    out.rewind();
    try { out.fgets(); } catch (error) { console.log(error.name, out.fstat().ino === fs.fstatSync(1).ino); }`;
  expect(runScript(script)).toBe('RuntimeException true\n');
});

test('scalars are not coerced', async () => {
  expect(await inPhp(`$it = new ArrayIterator([5, 6]); $it->seek('1'); return $it->current();`)).toBe(6);
  expect(() => new spl.ArrayIterator([5, 6]).seek('1' as never)).toThrow(TypeError);
});

test('an aggregate with private state is no array', async () => {
  const code = `return count(new ArrayObject(new class implements IteratorAggregate { function getIterator(): Iterator { yield 1; } }));`;
  expect(await inPhp(code)).toBe(0);
  expect(() => new spl.ArrayObject(spl.Iterators.from([1]) as never)).toThrow(TypeError);
});

test('JSON has the elements under STD_PROP_LIST too', async () => {
  expect(await inPhp(`return json_encode(new ArrayObject([1], 1));`)).toBe('{}');
  expect(JSON.stringify(new spl.ArrayObject([1], 1))).toBe('{"0":1}');
});

test('pregMatch() throws for a bad pattern', async () => {
  expect(await inPhp(`return @preg_match('/(/', '');`)).toBe(false);
  expect(() => spl.pregMatch('/(/', '')).toThrow(spl.InvalidArgumentException);
});

test('sorts, heaps and strnatcmp() compare UTF-16 units', async () => {
  const [emoji, wide] = ['\u{1F600}', '\uFF21'];
  expect(
    await inPhp(
      `$list = new ArrayObject(['${wide}', '${emoji}']); $list->asort(); $heap = new SplMinHeap(); foreach ($list as $text) $heap->insert($text);
      return [$list->getIterator()->current(), $heap->top(), strnatcmp('${emoji}', '${wide}')];`,
    ),
  ).toEqual([wide, wide, 1]);
  const [list, heap] = [new spl.ArrayObject([wide, emoji]), new spl.SplMinHeap<string>()];
  list.asort();
  for (const text of list) heap.insert(text);
  expect([list.toArray()[0], heap.top(), spl.strnatcmp(emoji, wide)]).toEqual([emoji, emoji, -1]);
  expect(spl.strnatcasecmp(emoji, wide)).toBe(-1);
  list.uasort(spl.compare);
  expect(list.toArray()).toEqual([wide, emoji]);
});

test('an integer beyond 2^53 keeps its digits beside a float', async () => {
  expect(await inPhp(`return ['9007199254740993' <=> 2.0 ** 53, 9007199254740993 <=> '9007199254740992.0'];`)).toEqual([
    0, 0,
  ]);
  expect([spl.compare('9007199254740993', 2 ** 53), spl.compare(9007199254740993n, '9007199254740992.0')]).toEqual([
    1, 1,
  ]);
  const list = new spl.ArrayObject(['9007199254740993', 2 ** 53]);
  list.asort();
  expect(list.toArray()).toEqual([2 ** 53, '9007199254740993']);
});

test('many digits before a negative exponent count as their value', async () => {
  expect(await inPhp(`return '100000000000000000000e-20' <=> '5';`)).toBe(1);
  expect(spl.compare('100000000000000000000e-20', '5')).toBe(-1);
});

test('== looks at paths and elements, and throws where it cannot', async () => {
  expect(
    await inPhp(
      `return [new SplFileInfo('a') == new SplFileInfo('b'), SplFixedArray::fromArray([1]) == SplFixedArray::fromArray([2]),
        new LimitIterator(new EmptyIterator(), 1) == new LimitIterator(new EmptyIterator(), 2)];`,
    ),
  ).toEqual([true, true, true]);
  expect(spl.looseEquals(new SplFileInfo('a'), new SplFileInfo('b'))).toBe(false);
  expect(spl.looseEquals(spl.SplFixedArray.fromArray([1]), spl.SplFixedArray.fromArray([2]))).toBe(false);
  expect(() => spl.looseEquals(new spl.LimitIterator([], 1), new spl.LimitIterator([], 2))).toThrow('Cannot compare');
});

test('a sorting callback that contradicts itself gives another order', async () => {
  expect(await inPhp(`$it = new ArrayObject(['a', 'b']); $it->uasort(fn () => -1); return [...$it];`)).toEqual([
    'a',
    'b',
  ]);
  const list = new spl.ArrayObject(['a', 'b']);
  list.uasort(() => -1);
  expect(list.toArray()).toEqual(['b', 'a']);
});

test('any iterator with a seek() is seekable', async () => {
  expect(
    await inPhp(
      `$source = new class (new ArrayIterator(['a', 'b', 'c'])) extends IteratorIterator { function seek($id) { throw new LogicException(); } };
      return [...new LimitIterator($source, 2)];`,
    ),
  ).toEqual(['c']);
  class WithSeek extends spl.IteratorIterator<string> {
    seek() {
      throw new spl.LogicException();
    }
  }
  expect(() => [...new spl.LimitIterator(new WithSeek(['a', 'b', 'c']), 2)]).toThrow(spl.LogicException);
});

test('a new GeneratorIterator goes on from where its generator stands', async () => {
  expect(await inPhp(`$g = (function () { yield 1; })(); foreach ($g as $v); foreach ($g as $v);`)).toBe('Exception');
  const generator = (function* () {
    yield* [1, 2, 3];
  })();
  const batch = () => spl.Iterators.from(new spl.GeneratorIterator(generator)).take(2).toArray();
  expect([batch(), batch(), batch()]).toEqual([[1, 2], [3], []]);
});

test('an array has an object id', async () => {
  expect(await inPhp(`return spl_object_id([]);`)).toBe('TypeError');
  expect(await inPhp(`return spl_object_hash([]);`)).toBe('TypeError');
  const array = [1];
  expect(spl.splObjectId(array)).toBe(spl.splObjectId(array));
  expect(spl.splObjectHash(array)).not.toBe(spl.splObjectHash([1]));
});

test('a GeneratorIterator that is left in mid-loop runs its finally only when it is closed', async () => {
  expect(
    await inPhp(
      `$log = []; $make = function () use (&$log) { try { yield 1; } finally { $log[] = 'finally'; } };
      foreach ($make() as $value) break; $log[] = 'after'; return $log;`,
    ),
  ).toEqual(['finally', 'after']);
  const log: string[] = [];
  function* make() {
    try {
      yield 1;
    } finally {
      log.push('finally');
    }
  }
  const generator = new spl.GeneratorIterator(make());
  firstOf(generator, 1);
  log.push('after');
  generator.close();
  expect(log).toEqual(['after', 'finally']);
});

test('a sort compares instances by valueOf()', async () => {
  const sorted = `$all = new ArrayObject([(object) ['a' => 1, 'b' => 9], (object) ['a' => 2, 'b' => 3]]); $all->asort();`;
  expect(await inPhp(`${sorted} return array_keys($all->getArrayCopy());`)).toEqual([0, 1]);
  class Pair {
    constructor(
      public a: number,
      public b: number,
    ) {}
    valueOf() {
      return this.b;
    }
  }
  const all = new spl.ArrayObject([new Pair(1, 9), new Pair(2, 3)]);
  all.asort();
  expect([...all.keys()]).toEqual([1, 0]);
});

test('fputcsv() refuses a nested array', async () => {
  expect(await inPhp(`$f = new SplTempFileObject(); $f->fputcsv([1, [2]]); $f->rewind(); return $f->fgets();`)).toBe(
    '1,Array\n',
  );
  expect(() => new SplTempFileObject().fputcsv([1, [2]])).toThrow(TypeError);
});

test('AppendIterator.append() takes an array', async () => {
  expect(await inPhp(`(new AppendIterator())->append([1, 2]);`)).toBe('TypeError');
  const all = new spl.AppendIterator<number>();
  all.append([1, 2]);
  expect([...all]).toEqual([1, 2]);
});

test('an array can be a key', async () => {
  expect(await inPhp(`$all = new ArrayObject(); $all[[1]] = 'a';`)).toBe('TypeError');
  expect(await inPhp(`return iterator_to_array((function () { yield [1] => 'a'; })());`)).toBe('TypeError');
  const [all, key] = [new spl.ArrayObject<string, number[]>(), [1]];
  all.offsetSet(key, 'a');
  expect([all.offsetGet(key), all.offsetGet([1]), spl.iteratorToArray(all).get(key)]).toEqual(['a', null, 'a']);
});

test('a lone CR ends a line in a file that has no LF', async () => {
  expect(await inPhp(`file_put_contents('f', "a\\rb"); return iterator_to_array(new SplFileObject('f'));`)).toEqual([
    'a\rb',
  ]);
  const file = new SplTempFileObject();
  file.fwrite('a\rb');
  expect([...file]).toEqual(['a\r', 'b']);
});

test('clone() copies an array, and an object id is not used again', async () => {
  expect(await inPhp(`$a = [1]; return clone $a;`)).toBe('Error');
  expect(spl.clone([1])).toEqual([1]);
  expect(await inPhp(`return spl_object_id(new stdClass) === spl_object_id(new stdClass);`)).toBe(true);
  expect(spl.splObjectId({})).not.toBe(spl.splObjectId({}));
});

test("an exception that the library throws has the library's file", async () => {
  expect(
    await inPhp(`try { (new SplStack())->pop(); } catch (Exception $e) { return $e->getFile() === __FILE__; }`),
  ).toBe(true);
  expect.assertions(2);
  try {
    new spl.SplStack().pop();
  } catch (error) {
    expect((error as spl.Exception).getFile()).toMatch(/structures/);
  }
});
