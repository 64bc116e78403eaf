import fc from 'fast-check';
import type { Entries } from '../support/trees';
import { call, calls, cloned, collecting, flagsOf, int, joined, list, make, oneOf, script } from './arbitraries';
import { expectSameTraces } from './compare';

const always = fc.constant;

const NAMES = ['getPathname', 'getPath', 'getFilename', 'getBasename', 'getExtension', 'toString'];
const TYPES = ['isFile', 'isDir', 'isLink', 'getType'];

const name = oneOf('a', 'b.txt', 'c.tar.gz', '.hidden', 'two words', 'new\nline', 'é', '#', 'a-b', '[a]', 'B');
const tree = (depth: number): fc.Arbitrary<Entries> =>
  fc.uniqueArray(
    fc.tuple(
      name,
      fc.oneof(oneOf('', 'text'), always({ link: 'nowhere' }), ...(depth ? [tree(depth - 1), tree(depth - 1)] : [])),
    ),
    { maxLength: 4, selector: ([first]) => first },
  );
const files = tree(2).map((entries): Entries => [
  ['side', [['s.txt', 's']]],
  ['top', [...entries, ['to dir', { link: '../side' }], ['to file', { link: '../side/s.txt' }]]],
]);

test('SplFileInfo splits paths as PHP does', () => {
  const subject = make('SplFileInfo', [joined(oneOf('/', '/', 'a', 'b.c', '.', ' '), 6)], []);
  const action = fc.oneof(calls(...NAMES, 'getPathInfo', 'getFileInfo'), call('getBasename', oneOf('.c', 'a', 'b.c')));
  return expectSameTraces(fc.record({ subject, script: list(fc.oneof(action, action, cloned(action)), 6, 3) }), 600);
});

test('SplFileInfo tells of files as PHP does', () => {
  const subject = make(
    'SplFileInfo',
    [oneOf('top/a', 'top/b.txt', 'top/to file', 'top/to dir', 'top/to dir/', 'none')],
    [],
  );
  return expectSameTraces(
    fc.record({ files, subject, script: list(calls(...TYPES, 'isReadable', 'getLinkTarget'), 4, 1) }),
    100,
  );
});

describe('directory iterators', () => {
  const path = oneOf('top', 'top', 'top/', './top//', 'top/a', '');
  const root = fc.oneof(path, path, make('SplFileInfo', [path], []));
  const flags = fc.tuple(oneOf(0, 16, 32), flagsOf(256, 4096, 8192, 16384)).map(([current, rest]) => current | rest);
  const entry = calls(...NAMES, ...TYPES, 'isDot', 'getFileInfo', 'getPathInfo');
  const afterwards = fc.oneof(
    calls('valid', 'key', 'getPath', 'getFilename', 'getPathname', 'iteratorCount'),
    call('seek', oneOf(20)),
  );

  test('list what PHP lists', () => {
    const subject = fc.oneof(
      make('DirectoryIterator', [root], []),
      make('FilesystemIterator', [root], []),
      make('FilesystemIterator', [root, flags], []),
      make('RecursiveDirectoryIterator', [root], []),
    );
    return expectSameTraces(
      fc.record({ files, subject, script: fc.tuple(call('sorted', list(entry, 3)), afterwards) }),
      250,
    );
  });

  test('are cloned as in PHP', () => {
    // PHP's clone drops one more slash from the end of the path, which is a listed deviation.
    const root = oneOf('top', 'top/', './top');
    const listing = fc.oneof(entry, calls('valid', 'current'));
    const flagged = fc.oneof(listing, calls('key', 'getFlags'));
    const recursive = fc.oneof(flagged, calls('hasChildren', 'getSubPath', 'getSubPathname'));
    const clones = (subject: fc.Arbitrary<unknown>, action: fc.Arbitrary<any>) =>
      fc.record({
        files,
        subject,
        script: fc.tuple(call('sorted', list(cloned(action), 2, 1)), cloned(call('sorted', list(action, 2)))),
      });
    return expectSameTraces(
      fc.oneof(
        clones(make('DirectoryIterator', [root], []), listing),
        clones(make('FilesystemIterator', [root, flags], []), flagged),
        clones(make('RecursiveDirectoryIterator', [root, flags], []), recursive),
      ),
      200,
    );
  });

  test('walk as PHP walks', () => {
    const subject = make(
      'RecursiveIteratorIterator',
      [make('RecursiveDirectoryIterator', [root, flags], []), int(0, 1)],
      [],
    );
    const inner = call(
      'via',
      always('getInnerIterator'),
      fc.oneof(
        entry,
        calls('getSubPath', 'getSubPathname', 'getFlags', 'hasChildren'),
        call('hasChildren', always(true)),
      ),
    );
    return expectSameTraces(fc.record({ files, subject, script: fc.tuple(call('sorted', list(inner, 4))) }), 250);
  });

  test('glob as PHP globs', () => {
    const segment = joined(
      oneOf(
        '*',
        '*',
        '*',
        '?',
        'a',
        'b',
        '.',
        '.txt',
        '[a-c]',
        '[!a]',
        '[^.]',
        '[[:upper:]]',
        '[]a]',
        '[[]',
        '[[]a]',
        ']',
        '\\[',
        '[',
        '{a,b}',
        '(a|b)',
        '-',
      ),
      3,
      1,
    ).filter((text) => !/^\.[*?.[]|^\.$/.test(text));
    const pattern = list(fc.oneof(segment, always('*')), 2, 1).map((segments) => ['top', ...segments].join('/'));
    const subject = make('GlobIterator', [pattern, oneOf(0, 32, 256)], []);
    return expectSameTraces(
      fc.record({
        files,
        subject,
        script: fc.tuple(calls('count'), call('foreach', always(99), list(calls(...NAMES), 2))),
      }),
      400,
    );
  });
});

describe('SplFileObject', () => {
  // Each text has an LF before any lone CR: a file without one is read as CR-only, which is a listed deviation.
  const file = (parts: string[]) =>
    joined(oneOf(...parts), 14).map((text): Entries => [['f', /\r(?!\n)/.test(text) ? `\n${text}` : text]]);
  const setUp = (flags: fc.Arbitrary<number>, ...more: fc.Arbitrary<any>[]) =>
    fc.tuple(call('setFlags', flags), ...more);

  test('reads lines as PHP does, under every combination of flags', () => {
    const limit = call('setMaxLineLen', oneOf(0, 0, 0, 1, 3));
    const subject = make('SteppingSplFileObject', [always('f')], ['getCurrentLine', 'fgets'], setUp(int(0, 15), limit));
    const own = fc.oneof(
      calls('eof', 'fgets', 'fgetc', 'fgetcsv', 'ftell', 'toString', 'key', 'hasChildren'),
      call('seek', int(0, 5)),
      call('fread', int(1, 5)),
      call('fseek', int(0, 6), int(0, 2)),
    );
    return expectSameTraces(
      fc.record({
        files: file(['a', 'bc', ',', '\n', '\n', '\r\n', '\r', ' ']),
        subject,
        script: script(own, collecting),
      }),
      2500,
    );
  });

  test('pages under a LimitIterator as PHP does', () => {
    const subject = make(
      'LimitIterator',
      [make('SteppingSplFileObject', [always('f')], [], setUp(int(0, 15))), int(0, 4), int(1, 3)],
      [],
    );
    return expectSameTraces(fc.record({ files: file(['a', '\n']), subject, script: script() }), 300);
  });

  test('reads CSV as PHP does', () => {
    const control = call(
      'setCsvControl',
      oneOf(',', ',', ';', '\t', ' '),
      oneOf('"', '"', "'"),
      oneOf('', '', '\\', '"'),
    );
    const subject = make('SteppingSplFileObject', [always('f')], [], setUp(int(8, 15), control));
    const text = file(['a', 'é', ',', ',', '"', '"', '""', '\n', '\r\n', '\r', ' ', '\t', '\\', ';', "'", ',"x"']);
    return expectSameTraces(
      fc.record({ files: text, subject, script: always([['foreach', 99, [['ftell']]], ['key']] as any) }),
      2500,
    );
  });
});
