import { mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { RecursiveIteratorIterator } from 'spl-iterators';
import { FilesystemIterator, GlobIterator, RecursiveDirectoryIterator, SplFileObject } from 'spl-iterators/fs';
import { inTree } from '../../support/trees';

const inLive = (action: (root: string) => void) =>
  inTree([['live', [['sub', [['mine', 'mine']]]]]], (root) => {
    process.chdir('live');
    // Node remembers this answer.
    process.cwd();
    action(root);
  });

function renameAndReplace() {
  renameSync('../live', '../old');
  mkdirSync('../live/sub', { recursive: true });
  for (const name of ['sub/mine', 'sub/other', 'other']) writeFileSync(`../live/${name}`, 'other');
}

describe('a relative path follows a working directory that is renamed', () => {
  describe.each<[string, () => Iterable<unknown>, string]>([
    ['SplFileObject', () => new SplFileObject('sub/mine'), 'mine'],
    ['FilesystemIterator', () => new FilesystemIterator('sub'), 'sub/mine'],
    ['GlobIterator', () => new GlobIterator('sub/*'), 'sub/mine'],
    [
      'a walk',
      () => new RecursiveIteratorIterator(new RecursiveDirectoryIterator('.', FilesystemIterator.SKIP_DOTS)),
      './sub/mine',
    ],
  ])('for %s', (_, open, expected) => {
    it('before it is opened', () =>
      inLive(() => {
        renameAndReplace();
        expect(Array.from(open(), String)).toEqual([expected]);
      }));

    it('between passes', () =>
      inLive(() => {
        const opened = open();
        Array.from(opened);
        renameAndReplace();
        expect(Array.from(opened, String)).toEqual([expected]);
      }));
  });

  it('for a writer that is opened again', () =>
    inLive(() => {
      const file = new SplFileObject('sub/mine', 'a');
      file.close();
      renameAndReplace();
      file.fwrite('!');
      file.close();
      expect(readFileSync('sub/mine', 'utf8')).toBe('mine!');
    }));
});

test('a relative path does not lead into the namesake of a removed working directory', () =>
  inLive((root) => {
    rmSync(`${root}/live`, { recursive: true });
    mkdirSync(`${root}/live`);
    writeFileSync(`${root}/live/x`, 'other');
    expect(() => new SplFileObject('x')).toThrow('Cannot open "x": ENOENT');
  }));
