import { execFileSync, spawn } from 'node:child_process';
import { appendFileSync, renameSync, writeFileSync } from 'node:fs';
import * as spl from 'spl-iterators';
import { SEEK_END, SplFileObject } from 'spl-iterators/fs';
import { descriptorsOn } from '../../support/descriptors';
import { runScript } from '../../support/processes';
import { errorOf, firstOf, restOf } from '../../support/sources';
import { inTree } from '../../support/trees';

const BLOCK = 64 * 1024;

function withFile<T>(content: string | Uint8Array, action: (file: SplFileObject) => T, encoding?: string): T {
  return inTree([['data.txt', content]], () => action(new SplFileObject('data.txt', 'r', { encoding })));
}
const lines = (file: SplFileObject) => (file.setFlags(7), file.toArray());
const rows = (file: SplFileObject) => file.readCsv().toArray();

const utf16 = (text: string) => Buffer.from(text, 'utf16le');
const SAVED_AS: Record<string, (text: string) => string | Uint8Array> = {
  'UTF-8': (text) => text,
  'UTF-8 with a BOM': (text) => `\ufeff${text}`,
  'UTF-16LE': (text) => utf16(`\ufeff${text}`),
  'UTF-16BE': (text) => utf16(`\ufeff${text}`).swap16(),
  CRLF: (text) => text.replaceAll('\n', '\r\n'),
  'CR only': (text) => text.replaceAll('\n', '\r'),
  'UTF-16 with CRLF': (text) => utf16(`\ufeff${text.replaceAll('\n', '\r\n')}`),
  'no final newline': (text) => text.trimEnd(),
};

describe.each(Object.entries(SAVED_AS))('a file saved as %s', (_, save) => {
  it('gives the same lines and rows', () => {
    const text = '"id",name\n\n1,"é, ""😀"""\n';
    expect(withFile(save(text), lines)).toEqual(['"id",name', '1,"é, ""😀"""']);
    expect(withFile(save(text), rows)).toEqual([
      ['id', 'name'],
      ['1', 'é, "😀"'],
    ]);
  });

  it('gives them wherever a block ends', () => {
    for (const block of [BLOCK, BLOCK / 2]) {
      for (let length = block - 22; length <= block; length++) {
        const padding = 'x'.repeat(length);
        const content = save(`${padding},"😀""é"\nb\n`);
        expect(
          withFile(content, (file) => [rows(file), (file.setFlags(2), [...file.keys()].slice(0, 2)), file.ftell()]),
        ).toEqual([[[padding, '😀"é'], ['b']], [0, 1], Buffer.byteLength(content)]);
      }
    }
  });

  it('can go back to a position in bytes', () =>
    withFile(save('é\n😀\nlast\n'), (file) => {
      file.setFlags(SplFileObject.DROP_NEW_LINE);
      file.fgets();
      const other = new SplFileObject('data.txt');
      other.setFlags(SplFileObject.DROP_NEW_LINE);
      expect([other.fseek(file.ftell()), other.fgetc(), other.fgets(), other.fgets()]).toEqual([0, '😀', '', 'last']);
    }));
});

test('a quoted field may run over many blocks and lines', () => {
  const field = 'some "words"\r\n'.repeat(20_000);
  expect(withFile(`a,"${field.replaceAll('"', '""')}",z\nnext`, rows)).toEqual([['a', field, 'z'], ['next']]);
});

test('rows that end in CR may hold LF in a quoted cell, and a lone CR is data in a file with LF', () => {
  expect(withFile('a,"b\nc"\rd\r', rows)).toEqual([['a', 'b\nc'], ['d']]);
  expect(withFile('50%\r100%\ndone\n', lines)).toEqual(['50%\r100%', 'done']);
});

describe('encodings', () => {
  it.each([
    ['a Latin-1 byte', Buffer.from('a\nb\ncaf\xe9 x\nd\n', 'latin1'), 'line 3'],
    ['a character cut off by the end', Buffer.from('a\nb\n€').subarray(0, -1), 'line 3'],
    ['a lone surrogate', utf16('\ufeffa\nb\n\ud800x\n'), 'line 3'],
    ['a bad byte in a later block', Buffer.from(`${'a\nb\n'.repeat(BLOCK)}\xff`, 'latin1'), `line ${2 * BLOCK + 1}`],
  ])('%s is an error at its line, after the lines before it', (_, content, line) =>
    withFile(content, (file) => {
      expect(firstOf(file, 2)).toEqual(['a\n', 'b\n']);
      expect(errorOf(() => lines(file))).toMatchObject({
        name: 'UnexpectedValueException',
        message: expect.stringMatching(`"data.txt", ${line}:.*encoding`),
      });
    }),
  );

  it('goes on with the next character after a jump into the middle of one', () =>
    withFile('aé, and more', (file) => expect([file.fseek(2), file.fgets()]).toEqual([0, ', and more'])));

  it('reads windows-1252 with its euro sign, unless a BOM says otherwise', () => {
    expect(withFile(Uint8Array.of(0x80, 0x93, 0xe9), lines, 'windows-1252')).toEqual(['€“é']);
    expect(withFile('\ufeff€', lines, 'windows-1252')).toEqual(['€']);
  });

  it('tells positions in a multi-byte code page', () =>
    withFile(
      Uint8Array.of(0x82, 0xa0, 10, 0x41),
      (file) => expect([file.fgets(), file.ftell()]).toEqual(['あ\n', 3]),
      'shift_jis',
    ));

  it('does not take UTF-16 without a BOM, or UTF-32, for something else', () => {
    expect(() => withFile(utf16('name\n'), lines)).toThrow(/encoding: 'utf-16le'/);
    expect(() => withFile(utf16('name\n').swap16(), lines)).toThrow(/encoding: 'utf-16be'/);
    expect(withFile(utf16('name\n'), lines, 'utf-16le')).toEqual(['name']);
    expect(() => withFile(Uint8Array.of(0xff, 0xfe, 0, 0, 65, 0, 0, 0), lines)).toThrow(/UTF-32/);
  });

  it('gives raw bytes to fread(), and keeps characters whole under a line limit', () => {
    expect(withFile(Uint8Array.of(0xef, 0xbb, 0xbf, 0xff), (file) => [...file.fread(2 ** 40)])).toEqual([
      0xef, 0xbb, 0xbf, 0xff,
    ]);
    expect(withFile('a😀b', (file) => (file.setMaxLineLen(2), [file.getMaxLineLen(), lines(file)]))).toEqual([
      2,
      ['a😀', 'b'],
    ]);
  });
});

describe('descriptors', () => {
  it('none is held after a pass, and the object goes on', () =>
    withFile('a\n'.repeat(BLOCK), (file) => {
      const path = file.getRealPath() as string;
      const descriptors = () => descriptorsOn(path);
      expect(descriptors()).toBe(1);
      firstOf(file, 3);
      file.close();
      process.chdir('..');
      expect([descriptors(), restOf(file).length, file.toArray().length, descriptors()]).toEqual([
        0,
        BLOCK - 1,
        BLOCK + 1,
        0,
      ]);
    }));

  it('a file that is replaced after a broken loop is an error, until a rewind', () =>
    withFile('a\n'.repeat(BLOCK), (file) => {
      firstOf(file, 1);
      writeFileSync('new.txt', 'new');
      renameSync('new.txt', 'data.txt');
      expect(() => restOf(file)).toThrow(/replaced/);
      expect([...file]).toEqual(['new']);
    }));
});

describe('pipes', () => {
  const withPipe = (command: string, action: (file: SplFileObject) => void) =>
    inTree([], () => {
      execFileSync('mkfifo', ['pipe']);
      const writer = spawn('sh', ['-c', `(${command}) > pipe`], { stdio: 'ignore' });
      try {
        action(new SplFileObject('pipe'));
      } finally {
        writer.kill();
      }
    });

  it('allow one pass, however the bytes trickle in', () =>
    withPipe(
      String.raw`for part in '\357' '\273\277a\r' '\n\303' '\251\r\n'; do printf "$part"; sleep 0.05; done`,
      (file) => {
        file.setFlags(7);
        file.rewind();
        expect([file.toArray(), descriptorsOn('pipe'), file.fseek(0)]).toEqual([['a', 'é'], 0, -1]);
        expect(() => file.rewind()).toThrow(/pipe/);
      },
    ));

  it('can be read as bytes and as text, and closed', () =>
    withPipe(String.raw`printf 'ab\nc'`, (file) => {
      expect(descriptorsOn('pipe')).toBe(0);
      expect([[...file.fread(1)], file.fgets(), descriptorsOn('pipe')]).toEqual([[97], 'b\n', 1]);
      file.close();
      expect([descriptorsOn('pipe'), errorOf(() => file.fgets()).message]).toEqual([
        0,
        expect.stringContaining('closed'),
      ]);
    }));

  it('are replayed by a repeater', () =>
    withPipe('printf a', (file) => expect([...new spl.RepeaterIterator(file, 2)]).toEqual(['a', 'a'])));

  it.each(['php://stdin', '/dev/stdin'])('include %s', (path) => {
    expect(
      runScript(
        `process.stdin; console.log(JSON.stringify(new files.SplFileObject('${path}').readCsv().toArray()))`,
        64,
        { input: 'a,b\nc' },
      ),
    ).toBe('[["a","b"],["c"]]\n');
  });
});

test('a file of 200 MB streams through a 32 MB heap', () =>
  inTree([], (root) => {
    for (let part = 0; part < 20; part++) appendFileSync('big.csv', `1,"${'é'.repeat(47)}"\r\n`.repeat(100_000));
    expect(
      runScript(`console.log(new spl.IterableIterator(new files.SplFileObject('big.csv').readCsv()).count())`, 32, {
        cwd: root,
      }),
    ).toBe('2000000\n');
  }));

test.each([
  ['a line', () => `ok\n${'x'.repeat(2 ** 26 + 1)}`],
  ['an unclosed quote', () => `ok\n"${`${'é'.repeat(999)}\n`.repeat(34_000)}`],
])('%s of over 64 MiB is refused', (_, content) => {
  expect(errorOf(() => withFile(content(), rows))).toMatchObject({
    name: 'OverflowException',
    message: expect.stringMatching(/"data.txt", line 2: .*64 MiB/),
  });
});

test('it tells of its file and settings', () =>
  withFile('abc', (file) => {
    file.readCsv(';', "'", '\\');
    expect([
      file.getCsvControl(),
      file.getFlags(),
      file.fstat().size,
      file.getChildren(),
      file.fseek(-1, SEEK_END),
      file.fseek(-9, SEEK_END),
      file.fseek(0, 7),
    ]).toEqual([[';', "'", '\\'], 15, 3, null, 0, -1, -1]);
    file.setCsvControl();
    expect([file.getCsvControl(), new spl.IterableIterator(file).count()]).toEqual([[',', '"', ''], 1]);
  }));

test.each<[string, (file: SplFileObject) => unknown, object]>([
  [
    'a missing file',
    () => new SplFileObject('none'),
    { name: 'RuntimeException', message: expect.stringContaining('"none"'), cause: { code: 'ENOENT' } },
  ],
  ['a directory', () => new SplFileObject('.'), { name: 'LogicException' }],
  ['an empty path', () => new SplFileObject(''), { name: 'ValueError' }],
  ['an unknown mode', (file) => file.openFile('z'), { name: 'RuntimeException' }],
  ['an unknown encoding', (file) => file.openFile('r', { encoding: 'klingon' }), { name: 'ValueError' }],
  ["PHP's third argument", (file) => file.openFile('r', true as any), { name: 'TypeError' }],
  ['a long separator', (file) => file.setCsvControl(';;'), { name: 'ValueError' }],
  ['a long escape', (file) => file.fgetcsv(',', '"', 'ab'), { name: 'ValueError' }],
  ['a negative line', (file) => file.seek(-1), { name: 'ValueError' }],
  ['a read of nothing', (file) => file.fread(0), { name: 'ValueError' }],
  ['a clone', (file) => file.clone(), { name: 'Error' }],
])('%s is refused', (_, action, error) =>
  withFile('', (file) => expect(errorOf(() => action(file))).toMatchObject(error)),
);
