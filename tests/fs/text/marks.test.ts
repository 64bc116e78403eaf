import { readFileSync } from 'node:fs';
import { SplFileObject, SplTempFileObject } from 'spl-iterators/fs';
import { fileOf } from '../../support/files';
import { runScript } from '../../support/processes';
import { inTree } from '../../support/trees';

describe('utf-8-sig', () => {
  const written = (before: string, mode: string, write: (file: SplFileObject) => unknown, encoding = 'utf-8-sig') =>
    inTree([['f', before]], () => {
      const file = new SplFileObject('f', mode, { encoding });
      write(file);
      file.close();
      return readFileSync('f', 'utf8');
    });
  const twice = (file: SplFileObject) => [file.fwrite('a'), file.fputcsv(['b'])];

  it.each(['w', 'w+', 'a', 'a+', 'c', 'r+'])('marks an empty file once in the mode %s', (mode) =>
    expect(written('', mode, twice)).toBe('\ufeffab\n'),
  );

  it.each(['UTF_8_SIG', 'utf8-bom'])('is also spelt %s', (label) =>
    expect(written('', 'w', twice, label)).toBe('\ufeffab\n'),
  );

  it.each<[string, string, string, (file: SplFileObject) => unknown, string]>([
    ['appending', 'x', 'a', twice, 'xab\n'],
    ['a mark written by hand', '', 'w', (file) => [file.fwrite('\ufeff'), file.fwrite('a')], '\ufeffa'],
    ['bytes', '', 'w', (file) => [file.fwrite(Buffer.from('a')), file.fwrite('b')], 'ab'],
    ['records', '', 'w', (file) => file.writeRecords([{ a: 1 }, { a: 2 }]), '\ufeffa\n1\n2\n'],
    ['a rewind', '', 'w', (file) => [file.fwrite('ab'), file.fseek(0), file.fwrite('c')], '\ufeffcb'],
    ['overwriting', '\ufeffab', 'r+', (file) => file.fwrite('c'), '\ufeffcb'],
    ['emptying', 'x', 'a', (file) => [file.fwrite('a'), file.ftruncate(0), file.fwrite('b')], '\ufeffb'],
  ])('is right after %s', (_, before, mode, write, after) => expect(written(before, mode, write)).toBe(after));

  it('counts the mark in the position only, and reads back without it', () => {
    const file = new SplTempFileObject(-1, { encoding: 'utf-8-sig' });
    expect([file.fwrite('abc', 2), file.ftell(), [...file]]).toEqual([2, 5, ['ab']]);
  });

  it('marks a pipe once', () => {
    const script = `const out = new files.SplFileObject('php://stdout', 'w', { encoding: 'utf-8-sig' });
      out.fwrite('a'); out.fwrite('b');`;
    expect(runScript(script)).toBe('\ufeffab');
  });

  it('marks the standard output once, under whichever name writeRecordsAsync() is given it', () => {
    const script = `(async () => {
      for (const out of ['php://output', 'php://output', '/dev/stdout', process.stdout])
        await files.writeRecordsAsync(out, [{ n: 1 }], { encoding: 'utf-8-sig', writeHeader: false });
    })()`;
    expect(runScript(script)).toBe('\ufeff1\n1\n1\n1\n');
  });
});

test.each(['efbbbf610ae90a', 'fffe610000dc0a00', 'fffe000061000000'])(
  'the error for %s advises no option, which its mark would overrule',
  (hex) => {
    const file = fileOf(Buffer.from(hex, 'hex'));
    expect(() => [...file]).toThrow(/^(?!.*encoding:).*(remove the mark|Convert it)/);
  },
);

test('an encoding can be named without a global TextDecoder', () => {
  const script = `delete globalThis.TextDecoder;
    console.log(new files.SplTempFileObject(-1, { encoding: 'latin1' }).fwrite('é'));`;
  expect(runScript(script)).toBe('1\n');
});
