import { execFileSync, spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { LogicException } from 'spl-iterators';
import { Finder } from '../../docs/examples/finder/Finder';
import { ROOT } from '../support/processes';
import { type Entries, inTree } from '../support/trees';

const run = (program: string, args: string[], cwd = ROOT) =>
  spawnSync(process.execPath, [join(ROOT, 'build', 'examples', `${program}.js`), ...args], {
    cwd,
    encoding: 'utf8',
    env: { ...process.env, INIT_CWD: cwd },
  });

const bytes = (size: number) => 'x'.repeat(size);
const TREE: Entries = [
  [
    'app',
    [
      ['.env', bytes(900)],
      ['main.ts', bytes(300)],
      ['link.ts', { link: 'main.ts' }],
      [
        'src',
        [
          ['a b.ts', bytes(20)],
          ['vendor', [['lib.ts', bytes(500)]]],
        ],
      ],
    ],
  ],
  [
    'docs',
    [
      ['guide (1).md', bytes(100)],
      ['vendor', bytes(7)],
    ],
  ],
];

describe('pager', () => {
  it('pages through the sample log', () => {
    expect(run('pager', []).stdout.split('\n').slice(0, 5)).toEqual([
      'Page 1',
      '├ 2: 08:00:01 INFO  server listening on port 8080',
      '├ 3: 08:00:04 INFO  cache warmed with 1200 entries',
      '└ 5: 08:03:17 WARN  slow query took 2.4 s',
      'Page 2',
    ]);
  });

  it('goes on through several files, and names a missing one', () =>
    inTree(
      [
        ['a', '# note\r\none\r\ntwo'],
        ['empty', ''],
        ['b', 'three\n\nfour\n'],
      ],
      (root) => {
        expect(run('pager', ['a', 'empty', 'b'], root).stdout).toBe(
          'Page 1\n├ 2: one\n├ 3: two\n└ 1: three\nPage 2\n└ 3: four\n',
        );
        expect(run('pager', ['none'], root)).toMatchObject({
          status: 1,
          stderr: expect.stringMatching(/^Cannot open ".*none"/),
        });
      },
    ));
});

test('largest lists files by size', () =>
  inTree(TREE, (root) =>
    expect(run('largest', ['app', '2'], root).stdout).toBe('500\tapp/src/vendor/lib.ts\n300\tapp/main.ts\n'),
  ));

test('tree draws a directory', () =>
  inTree(TREE, (root) =>
    expect(run('tree', ['app/src'], root).stdout).toBe('app/src\n├─ a b.ts\n└─ vendor\n   └─ lib.ts\n'),
  ));

describe('Finder', () => {
  it.each<[string, (finder: Finder) => Finder]>([
    ['', (finder) => finder],
    ['-type d', (finder) => finder.only('dir')],
    ['( -name *.ts -o -name ?uide*(1).md )', (finder) => finder.name('*.ts', '?uide*(1).md')],
    ['-type f -size +19c -size -301c', (finder) => finder.only('file').size({ min: 20, max: 300 })],
    ['-mindepth 2 -maxdepth 2', (finder) => finder.depth({ min: 1, max: 1 })],
    ['-type d -name vendor -prune -o -print', (finder) => finder.exclude('vendor')],
  ])('finds what find finds with %p', (expression, configure) =>
    inTree(TREE, (root) => {
      const args = ['app', 'docs', '-mindepth', '1', ...expression.split(' ').filter(Boolean)];
      const expected = execFileSync('find', args, { cwd: root, encoding: 'utf8' }).trim().split('\n');
      const finder = configure(new Finder().in('app', 'docs'));
      expect([[...finder.keys()].sort(), finder.count()]).toEqual([expected.sort(), expected.length]);
    }),
  );

  it('sorts across its roots', () =>
    inTree(TREE, () => {
      const finder = new Finder()
        .in('app', 'docs')
        .only('file')
        .sort((a, b) => a.getSize() - b.getSize());
      expect(finder.toArray().map((file) => file.getSize())).toEqual([7, 20, 100, 300, 500, 900]);
    }));

  it('needs a root', () => expect(() => [...new Finder()]).toThrow(LogicException));
});

test('the orders program fetches only the pages that it needs', () => {
  expect(run('orders', []).stdout).toMatch(/^order 4: 60 from customer 0\n(order .*\n){3}2 of 100 pages fetched\n$/);
});

test('the upload program answers a gzipped upload with CSV, and a bad one with an error', () => {
  expect(run('upload', []).stdout).toMatch(/^200 item,2026,2025\ntea,120,80\nrice,300,310\n400 .*looks like data/);
});
