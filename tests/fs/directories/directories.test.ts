import fs, { chmodSync, mkdirSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import * as spl from 'spl-iterators';
import {
  DirectoryIterator,
  FileExtensionFilterIterator,
  FilesystemIterator,
  GlobIterator,
  RecursiveDirectoryIterator,
  SplFileInfo,
  SplFileObject,
} from 'spl-iterators/fs';
import { runScript } from '../../support/processes';
import { errorOf } from '../../support/sources';
import { type Entries, inTree } from '../../support/trees';

const { SKIP_DOTS, FOLLOW_SYMLINKS, CURRENT_AS_PATHNAME } = FilesystemIterator;
const TREE: Entries = [
  ['a.ts', 'abc'],
  [
    'lib.ts',
    [
      ['b.tar.gz', ''],
      ['c.TS', ''],
      ['d.ts', ''],
    ],
  ],
  ['z', []],
];
const walk = (flags: number = SKIP_DOTS, walkFlags = 0) =>
  new spl.RecursiveIteratorIterator(new RecursiveDirectoryIterator('.', flags), 1, walkFlags);

afterEach(() => jest.restoreAllMocks());

describe('SplFileInfo', () => {
  it('reports what stat reports', () =>
    inTree(TREE, (root) => {
      chmodSync('a.ts', 0o640);
      fs.utimesSync('a.ts', 1000.7, 2000.7);
      const [info, { ino, uid, gid, ctimeMs }] = [new SplFileInfo('a.ts'), statSync('a.ts')];
      expect([info.getSize(), info.getPerms(), info.getATime(), info.getMTime(), info.getCTime()]).toEqual([
        3,
        0o100640,
        1000,
        2000,
        Math.floor(ctimeMs / 1000),
      ]);
      expect([info.getInode(), info.getOwner(), info.getGroup(), info.isWritable(), info.isExecutable()]).toEqual([
        ino,
        uid,
        gid,
        true,
        false,
      ]);
      expect([info.getRealPath(), new SplFileInfo('').getRealPath(), new SplFileInfo('none').getRealPath()]).toEqual([
        `${root}/a.ts`,
        root,
        false,
      ]);
      expect([new SplFileInfo('/dev/null').getType(), String(info.clone())]).toEqual(['char', 'a.ts']);
    }));

  it('takes a file: URL, and nothing else that is not a path', () => {
    for (const url of [pathToFileURL('/a b/é.txt'), pathToFileURL('/a b/é.txt').href])
      expect(new SplFileInfo(url).getPathname()).toBe('/a b/é.txt');
    for (const bad of [new URL('about:blank'), null, 1]) expect(() => new SplFileInfo(bad as any)).toThrow(TypeError);
    expect(() => new SplFileInfo('a\0')).toThrow(spl.ValueError);
  });

  it('hands its classes on, through a walk too', () =>
    inTree(TREE, () => {
      class Info extends SplFileInfo {}
      class File extends SplFileObject {}
      const root = new RecursiveDirectoryIterator('.', SKIP_DOTS);
      root.setInfoClass(Info);
      root.setFileClass(File);
      const deepest = new spl.RecursiveIteratorIterator(root).toArray().at(-1)!;
      expect(
        [deepest, deepest.getPathInfo()!, deepest.openFile(), deepest.getFileInfo(SplFileInfo)].map(
          (made) => made.constructor,
        ),
      ).toEqual([Info, Info, File, SplFileInfo]);
      deepest.setInfoClass();
      deepest.setFileClass();
      expect([deepest.getFileInfo().constructor, deepest.openFile().constructor]).toEqual([SplFileInfo, SplFileObject]);
      expect(() => root.setInfoClass(Date as any)).toThrow(TypeError);
      expect(() => root.setFileClass(Info as any)).toThrow(TypeError);
    }));
});

describe('a walk', () => {
  it('lists each directory once, and makes no stat call but for its top', () =>
    inTree(TREE, () => {
      const subject = walk();
      const spies = (['statSync', 'lstatSync', 'openSync', 'opendirSync', 'readdirSync'] as const).map((name) =>
        jest.spyOn(fs, name),
      );
      expect(
        Array.from(subject, (file) => [file.isDir(), file.isFile(), file.isLink(), file.getType()].join()).slice(0, 2),
      ).toEqual(['false,true,false,file', 'true,false,false,dir']);
      expect(spies.map((spy) => spy.mock.calls.length)).toEqual([3, 0, 0, 0, 3]);
      expect(new Set(spies[0].mock.calls.map(([path]) => path)).size).toBe(1);
    }));

  it('takes names with spaces, newlines and other letters', () =>
    inTree([['a b', [['c\nd', [['é😀', 'x']]]]]], () => expect(walk().toArray().at(-1)!.openFile().fgets()).toBe('x')));

  it('yields dangling and looping links as leaves', () =>
    inTree(
      [
        ['dangling', { link: 'none' }],
        ['loop', { link: 'loop' }],
      ],
      () => {
        const links = walk(SKIP_DOTS | FOLLOW_SYMLINKS).toArray();
        expect(links.map((link) => [link.isLink(), link.isDir(), link.getLinkTarget()])).toEqual([
          [true, false, 'none'],
          [true, false, 'loop'],
        ]);
        expect(errorOf(() => links[1].getSize())).toMatchObject({ name: 'RuntimeException', cause: { code: 'ELOOP' } });
      },
    ));

  it('names an entry that vanishes, or skips its children under CATCH_GET_CHILD', () => {
    const run = (flags: number) =>
      inTree(TREE, () =>
        Array.from(walk(SKIP_DOTS, flags).keys(), (path) => (rmSync('lib.ts', { recursive: true, force: true }), path)),
      );
    expect(run(spl.RecursiveIteratorIterator.CATCH_GET_CHILD)).toEqual(['./a.ts', './lib.ts', './z']);
    expect(errorOf(() => run(0))).toMatchObject({
      name: 'UnexpectedValueException',
      message: expect.stringContaining('"./lib.ts"'),
      cause: { code: 'ENOENT' },
    });
  });

  it('treats an unreadable directory likewise', () =>
    inTree(TREE, (root) => {
      chmodSync(root, 0o755);
      chmodSync('z', 0);
      // No mode keeps root out.
      const script = `
        if (process.getuid() === 0) process.setuid(65534);
        const walk = (flags) => new spl.RecursiveIteratorIterator(new files.RecursiveDirectoryIterator('.', 4096), 0, flags).toArray();
        try { walk(0); } catch (error) { console.log(error.name, error.cause.code, walk(16).length); }`;
      const output = runScript(script, 64, { cwd: root });
      chmodSync('z', 0o755);
      expect(output).toBe('UnexpectedValueException EACCES 4\n');
    }));
});

describe('DirectoryIterator', () => {
  it('sees changes at each rewind, and refuses a directory that has been removed', () =>
    inTree(TREE, () => {
      const listing = new FilesystemIterator('z');
      writeFileSync('z/new', '');
      expect([...listing.keys()]).toEqual(['z/new']);
      rmSync('z', { recursive: true });
      expect(errorOf(() => [...listing])).toMatchObject({
        name: 'UnexpectedValueException',
        cause: { code: 'ENOENT' },
      });
      writeFileSync('z', '');
      expect(() => listing.rewind()).toThrow(spl.UnexpectedValueException);
    }));

  it('lists the same directory after the working directory has changed', () =>
    inTree(TREE, () => {
      const listing = new DirectoryIterator('z');
      process.chdir('lib.ts');
      expect(listing.toArray()).toHaveLength(2);
    }));

  it('seeks both ways, and is counted without moving', () =>
    inTree(TREE, () => {
      const listing = new DirectoryIterator('.');
      expect([4, 2].map((offset) => (listing.seek(offset), `${listing.key()} ${listing}`))).toEqual(['4 z', '2 a.ts']);
      expect([new spl.CountableIteratorIterator(listing).count(), listing.key()]).toEqual([5, 2]);
      expect(new spl.RepeaterIterator(listing, 2).toArray()).toHaveLength(10);
    }));

  it('follows setFlags(), and has no entry off the end', () =>
    inTree(TREE, () => {
      const listing = new RecursiveDirectoryIterator('z');
      listing.setFlags(CURRENT_AS_PATHNAME);
      expect([[...listing], listing.hasChildren()]).toEqual([['z/.', 'z/..'], false]);
      expect(() => new FilesystemIterator('z').current()).toThrow(spl.RuntimeException);
    }));
});

describe('a directory that does not stay in place', () => {
  const release = (file: string): Entries => [
    [
      'a',
      [
        ['b', [[file, '']]],
        ['c', [[file, '']]],
      ],
    ],
  ];
  const RELEASES: Entries = [
    ['top', release('old')],
    ['next', release('new')],
  ];
  const swap = () => (renameSync('top', 'gone'), renameSync('next', 'top'));
  const walkWith = (at: string, change: () => void) => {
    const paths = new spl.RecursiveIteratorIterator(new RecursiveDirectoryIterator('top', SKIP_DOTS), 1).keys();
    return Array.from(paths, (path) => (path === at && change(), path));
  };

  const remove = () => renameSync('top', 'gone');
  const CLASSES = [DirectoryIterator, FilesystemIterator, RecursiveDirectoryIterator] as (typeof DirectoryIterator)[];

  it.each(CLASSES)('is an error when renamed before a pass of %p', (Class) =>
    inTree(RELEASES, () => {
      const listing = new Class('top');
      remove();
      expect(() => [...listing]).toThrow(/"[^"]*top": ENOENT/);
      expect(() => new spl.CountableIteratorIterator(listing).count()).toThrow(/"[^"]*top": ENOENT/);
    }),
  );

  it.each([remove, swap])('is an error in mid-walk after %p', (change) => {
    for (const at of ['top/a', 'top/a/b/old'])
      inTree(RELEASES, () => expect(() => walkWith(at, change)).toThrow(spl.UnexpectedValueException));
  });

  it.each(CLASSES)('is listed anew by a pass of %p after it was replaced', (Class) =>
    inTree(RELEASES, () => {
      const listing = new Class('top');
      const before = [...listing].length;
      swap();
      writeFileSync('top/z', '');
      expect(new spl.CountableIteratorIterator(listing).count()).toBe(before + 1);
      expect([...listing].at(-1)!.getFilename()).toBe('z');
    }),
  );

  it('is walked anew after it was replaced', () =>
    inTree(RELEASES, () => {
      const walk = new spl.RecursiveIteratorIterator(new RecursiveDirectoryIterator('top', SKIP_DOTS));
      expect([...walk.keys()]).toEqual(['top/a/b/old', 'top/a/c/old']);
      swap();
      expect([...walk.keys()]).toEqual(['top/a/b/new', 'top/a/c/new']);
    }));

  it('is still an error in mid-walk when a clone has begun a pass over the new one', () =>
    inTree(RELEASES, () => {
      const listing = new RecursiveDirectoryIterator('top', SKIP_DOTS);
      swap();
      listing.clone().rewind();
      expect(() => listing.getChildren()).toThrow('another has taken its place');
    }));

  it('may be replaced once the walk has entered its last subdirectory', () =>
    inTree(RELEASES, () => expect(walkWith('top/a/c/old', swap)).toHaveLength(5)));

  it('may be walked on from a working directory where its path leads to the same place', () =>
    inTree([...RELEASES, ['other', [['top', { link: '../top' }]]]], () =>
      expect(walkWith('top/a/b', () => process.chdir('other'))).toHaveLength(5),
    ));

  it('is noticed late in a long walk', () => {
    const wide = Array.from({ length: 70 }, (_, index): Entries[0] => [`d${index + 10}`, []]);
    inTree(
      [
        ['top', wide],
        ['next', wide],
      ],
      () => expect(() => walkWith('top/d78', swap)).toThrow('another has taken its place'),
    );
  });

  it('is told from a new one with the same inode number', () =>
    inTree(RELEASES, () => {
      const listing = new RecursiveDirectoryIterator('top', SKIP_DOTS);
      const stats = statSync('top');
      const reborn = { ...stats, birthtimeMs: stats.birthtimeMs + 5 };
      jest
        .spyOn(fs, 'statSync')
        .mockImplementation((path) => (path === '/' ? { birthtimeMs: 0, ctimeMs: 1 } : reborn) as any);
      expect(() => listing.getChildren()).toThrow('another has taken its place');
    }));

  it.each([
    ['the system tells no birth times', { birthtimeMs: 1, ctimeMs: 1 }, 0],
    ['a container has copied it from its image', { birthtimeMs: 6, ctimeMs: 7 }, 0x794c7630],
  ])('is the same in spite of its birth time if %s', (_, root, type) =>
    inTree(RELEASES, () => {
      let time = 0;
      jest.spyOn(fs, 'statfsSync').mockReturnValue({ type } as any);
      jest
        .spyOn(fs, 'statSync')
        .mockImplementation((path) => (path === '/' ? root : { ino: 1, birthtimeMs: ++time, ctimeMs: time }) as any);
      expect([...new RecursiveDirectoryIterator('top', SKIP_DOTS).getChildren().keys()]).toEqual([
        'top/a/b',
        'top/a/c',
      ]);
    }),
  );

  it('is not mistaken for its namesake in a new working directory', () =>
    inTree([...RELEASES, ['other', [['top', release('new')]]]], () =>
      expect(() => walkWith('top/a/b', () => process.chdir('other'))).toThrow('the working directory has changed'),
    ));

  it('may be emptied and removed by its own walk', () =>
    inTree(RELEASES, () => expect(walkWith('top/a/c/old', () => rmSync('top', { recursive: true }))).toHaveLength(5)));
});

describe('GlobIterator', () => {
  const matches = (pattern: string) => [...new GlobIterator(pattern).keys()];

  it('has no braces and no globstar', () =>
    inTree(TREE, (root) => {
      expect([matches('**/*.ts'), matches('{a,b}.ts'), matches(`glob://${root}/?.ts`), matches('none/*')]).toEqual([
        ['lib.ts/d.ts'],
        [],
        [`${root}/a.ts`],
        [],
      ]);
    }));

  it('matches the dot entries only when asked, and counts what a loop yields', () =>
    inTree(TREE, () => {
      expect([matches('z/.*'), matches('z/*'), new GlobIterator('z/.*', SKIP_DOTS).count()]).toEqual([
        ['z/.', 'z/..'],
        [],
        0,
      ]);
    }));

  it('does not backtrack without end', () =>
    inTree([['a'.repeat(200), '']], () => expect(matches(`${'*a'.repeat(30)}*b`)).toEqual([])));

  it.each(['[z-a]', '[[:foo:]]', '[!a[:foo:]]'])('refuses %s, which can match nothing', (pattern) =>
    expect(() => matches(pattern)).toThrow(spl.InvalidArgumentException),
  );

  // The results are those of PHP with glibc.
  it.each([
    ['[[]id].tsx', '[id].tsx'],
    ['[[:a]', '[ a'],
    ['[[:]]', ':]'],
    ['[]-a]', '] ^ a'],
    ['[\\]]', ']'],
    ['[a-\\z]', 'a b d'],
    ['[z-ab]', 'b'],
    ['[a[:foo:]]', 'a'],
    ['[[.a.]-b]', 'a b'],
    ['[[=a=]]', 'a'],
    ['[[:alpha:]]', 'a b d é'],
    ['[a', '[a'],
    ['[!]', ''],
    ['[.]*', ''],
    ['a\\', ''],
    ['a\\\\', 'a\\'],
    ['d\\/f', 'd/f'],
    ['[d/]f', ''],
    ['*//f', 'd//f'],
  ])('reads %s as PHP does', (pattern, expected) => {
    const names = '[id].tsx [ ] ^ a b é :] [a a\\'.split(' ');
    inTree([...names.map((name): Entries[0] => [name, '']), ['d', [['f', '']]]], () =>
      expect(matches(pattern).join(' ')).toBe(expected),
    );
  });

  it('splits a match in the root as PHP does', () => {
    const found = new GlobIterator('/de[v]', FilesystemIterator.KEY_AS_FILENAME);
    expect([found.key(), found.getPath(), found.current().getFilename(), matches('/de[v]')]).toEqual([
      'dev',
      '/',
      'dev',
      ['//dev'],
    ]);
  });
});

describe('FileExtensionFilterIterator', () => {
  const paths = (source: any, ...extensions: string[]) => [
    ...new FileExtensionFilterIterator(source, ...extensions).keys(),
  ];

  it('keeps files, and descends only if the iterator is recursive', () =>
    inTree(TREE, () => {
      expect(paths(new RecursiveDirectoryIterator('.'), 'ts', '.tar.gz')).toEqual([
        './a.ts',
        './lib.ts/b.tar.gz',
        './lib.ts/d.ts',
      ]);
      expect([
        paths(new FilesystemIterator('.', CURRENT_AS_PATHNAME), 'ts'),
        paths(new DirectoryIterator('.'), 's'),
      ]).toEqual([['./a.ts'], []]);
    }));

  it('counts in mid-loop', () =>
    inTree(TREE, () => {
      mkdirSync('z/empty.ts');
      const sources = new FileExtensionFilterIterator(new RecursiveDirectoryIterator('.'), 'ts');
      expect(Array.from(sources, (file) => `${file.getFilename()} of ${sources.count()}`)).toEqual([
        'a.ts of 2',
        'd.ts of 2',
      ]);
    }));

  it('needs an extension', () => expect(() => paths([])).toThrow(spl.InvalidArgumentException));
});
