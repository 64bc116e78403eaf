import { appendFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { execFileSync } from 'node:child_process';
import fc from 'fast-check';
import { SplFileObject } from 'spl-iterators/fs';
import { TextFile } from '../../../src/fs/text/TextFile';
import { ROOT, runScript } from '../../support/processes';
import { inTree } from '../../support/trees';

test.each([
  ['5" nail\r"p\nq"\rz\r', [['5" nail'], ['p\nq'], ['z']]],
  [
    '"a\nb",5"\rc, "d""\n"\r',
    [
      ['a\nb', '5"'],
      ['c', 'd"\n'],
    ],
  ],
  ['5"\rx\ny\n', [['5"\rx'], ['y']]],
])('the line ends of %j are found', (text, rows) =>
  inTree([['data.csv', text]], () => expect(new SplFileObject('data.csv').readCsv().toArray()).toEqual(rows)),
);

describe('a pipe', () => {
  /** A pipe whose reads give these pieces, and then call `atEnd`. */
  function pipeOf(pieces: Buffer[], atEnd = () => 0) {
    const read = (buffer: Uint8Array) => pieces.shift()?.copy(buffer) ?? atEnd();
    return new TextFile({ path: 'data', isSeekable: false, read } as any, undefined);
  }

  function fileOf(bytes: Buffer) {
    const read = (buffer: Uint8Array, position: number) => bytes.subarray(position).copy(buffer);
    return new TextFile({ path: 'data', isSeekable: true, read } as any, undefined);
  }

  function outcome(text: TextFile, skipped: number) {
    const lines: string[] = [];
    try {
      if (skipped) text.readBytes(skipped);
      for (let line; (line = text.readLine(0));) lines.push(line);
      return lines;
    } catch (error) {
      return (error as Error).name;
    }
  }

  it('gives what a file gives, however its bytes arrive', () => {
    const texts = fc.string({ unit: fc.constantFrom(...'\r\r\n\n"",a é上😀\0\ufeff'), maxLength: 14 });
    const sizes = fc.array(fc.integer({ min: 1, max: 6 }), { minLength: 1 });
    const encodings = fc.constantFrom<BufferEncoding>('utf8', 'utf8', 'utf16le');
    const property = fc.property(texts, sizes, encodings, fc.nat(2), (text, sizes, encoding, skipped) => {
      const bytes = Buffer.from(text, encoding);
      const pieces: Buffer[] = [];
      for (let at = 0; at < bytes.length;) pieces.push(bytes.subarray(at, (at += sizes[pieces.length % sizes.length])));
      expect(outcome(pipeOf(pieces), skipped)).toEqual(outcome(fileOf(bytes), skipped));
    });
    fc.assert(property, { seed: 1, numRuns: 4000 });
  });

  it('keeps a progress bar in one line', () =>
    expect(outcome(pipeOf(['10%\r', '50%\r', '100%\n'].map((piece) => Buffer.from(piece))), 0)).toEqual([
      '10%\r50%\r100%\n',
    ]));

  it.each(['\n', 'y\n', 'y\r\n', '"open\n', '"open\r\n', '1%\r2%\n', 'a\0b\n'])('gives %j without waiting', (line) => {
    const wait = () => {
      throw new Error('It waits');
    };
    expect(pipeOf([Buffer.from(line)], wait).readLine(0)).toBe(line);
  });
});

describe('memory', () => {
  it.each([
    ['lines', '', 'value'],
    ['plain fields', '.readCsv()', 'value[0]'],
    ['long fields', '.readCsv()', 'value[1]'],
    ['quoted fields', '.readCsv()', 'value[2]'],
  ])('%s that are kept do not keep their blocks', (_, reading, kept) =>
    inTree([], (root) => {
      const row = `${'a'.repeat(20)},${'b'.repeat(900)},"${'c'.repeat(30)}""${'d'.repeat(30)}"\n`;
      for (let part = 0; part < 8; part++) appendFileSync('big.csv', row.repeat(10_000));
      const script = `
        const kept = [];
        let index = 0;
        for (const value of new files.SplFileObject('big.csv')${reading}) if (++index % 50 === 0) kept.push(${kept});
        console.log(kept.length);`;
      expect(runScript(script, 32, { cwd: root })).toBe('1600\n');
    }),
  );

  const firstField = (content: string) =>
    inTree([['big.csv', content]], (root) => {
      const script = `
        try {
          const [field] = new files.SplFileObject('big.csv').fgetcsv();
          console.log(field.length, /[^"]/.test(field));
        } catch (error) {
          console.log(error.name);
        }`;
      return runScript(script, 256, { cwd: root });
    });

  it('is enough to refuse an unclosed quote before short rows', () =>
    expect(firstField(`"${'12,3\n'.repeat(20e6)}`)).toBe('OverflowException\n'));

  it('is enough for a field of 25 million doubled quotes', () =>
    expect(firstField(`"${'""'.repeat(25e6)}"\n`)).toBe('25000000 false\n'));
});

describe('iconv-lite', () => {
  const READ = `new files.SplFileObject('data.txt', 'r', { encoding: 'cp949' }).fgets()`;
  const inFolder = (action: (root: string) => void) => inTree([['data.txt', Uint8Array.of(0x8c, 0x63)]], action);

  it('is loaded only when it is needed', () =>
    inFolder((root) => {
      const script = `
        const isLoaded = () => Object.keys(require.cache).some((path) => path.includes('iconv-lite'));
        new files.SplFileObject('data.txt', 'r', { encoding: 'utf16le' }).fgets();
        console.log(isLoaded(), ${READ}, isLoaded());`;
      expect(runScript(script, 64, { cwd: root })).toBe('false 똠 true\n');
    }));

  // The quick run makes no build.
  (process.env.TRANSPILED_SOURCE ? it.skip : it)('is found by the ES build, and by bundles of it', () =>
    inFolder(() => {
      const entry = JSON.stringify(join(ROOT, 'dist/esm/fs.mjs'));
      writeFileSync('main.mjs', `import * as files from ${entry}; console.log(${READ});`);
      const esbuild = join(ROOT, 'node_modules/.bin/esbuild');
      for (const output of [['--outfile=bundle.cjs'], ['--outfile=bundle.mjs', '--format=esm']]) {
        execFileSync(esbuild, ['main.mjs', '--bundle', '--platform=node', '--log-level=error', ...output]);
      }
      const outputs = ['main.mjs', 'bundle.cjs', 'bundle.mjs'].map(
        (file) => `${execFileSync(process.execPath, [file])}`,
      );
      expect(outputs).toEqual(['똠\n', '똠\n', '똠\n']);
    }),
  );
});
