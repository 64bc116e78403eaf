import fs, { mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import fc from 'fast-check';
import { RecursiveIteratorIterator } from 'spl-iterators';
import {
  FilesystemIterator,
  GlobIterator,
  RecursiveDirectoryIterator,
  SplFileInfo,
  SplFileObject,
} from 'spl-iterators/fs';
import { decodeName, encodeName } from '../../../src/fs/paths/names';
import { inTree } from '../../support/trees';

const bytes = (text: string) => Buffer.from(text, 'latin1');
const inLatin1Tree = (action: (root: string) => void) =>
  inTree([['caf\ufffd', [['g', '']]]], (root) => {
    mkdirSync(bytes('caf\xe9'));
    writeFileSync(bytes('caf\xe9/f\xff'), 'text');
    symlinkSync(bytes('caf\xe9'), 'link');
    action(root);
  });

afterEach(() => jest.restoreAllMocks());

describe('a name that is not UTF-8', () => {
  it('keeps every byte', () => {
    const byte = fc.constantFrom(
      0x41,
      0x80,
      0x82,
      0x9f,
      0xa0,
      0xb2,
      0xbd,
      0xbf,
      0xc0,
      0xc3,
      0xe0,
      0xed,
      0xef,
      0xf0,
      0xff,
    );
    const name = fc.array(byte).map((list) => Buffer.from(list));
    fc.assert(
      fc.property(name, (given) => encodeName(decodeName(given)).equals(given)),
      { seed: 1, numRuns: 2000 },
    );
    expect(decodeName(Buffer.concat([Buffer.from('é💀'), bytes('\xe9a')]))).toBe('é💀\udce9a');
  });

  it('is walked, apart from a name with a real U+FFFD', () =>
    inLatin1Tree(() => {
      const { SKIP_DOTS, FOLLOW_SYMLINKS } = FilesystemIterator;
      const walk = new RecursiveIteratorIterator(new RecursiveDirectoryIterator('.', SKIP_DOTS | FOLLOW_SYMLINKS));
      expect([...walk.keys()]).toEqual(['./caf\udce9/f\udcff', './caf\ufffd/g', './link/f\udcff']);
    }));

  it('is globbed', () =>
    inLatin1Tree(() => {
      for (const pattern of ['caf?/f*', 'caf\udce9/*', 'caf[\udce0-\udcef]/f\udcff'])
        expect([...new GlobIterator(pattern).keys()]).toEqual(['caf\udce9/f\udcff']);
    }));

  it('may be in the working directory', () =>
    inLatin1Tree(() => {
      process.chdir('link');
      expect([...new FilesystemIterator('.').keys()]).toEqual(['./f\udcff']);
    }));

  it('is listed where Node has to look its type up', () =>
    inLatin1Tree(() => {
      jest.spyOn(fs, 'readdirSync').mockImplementationOnce(() => {
        throw Object.assign(new Error('ENOENT'), { syscall: 'lstat' });
      });
      expect(new FilesystemIterator('link').getFilename()).toBe('f\udcff');
    }));

  it('is examined and read by its pathname', () =>
    inLatin1Tree((root) => {
      const path = new FilesystemIterator('caf\udce9').getPathname();
      const info = new SplFileInfo(path);
      expect([info.getSize(), info.getType(), info.isFile(), info.isReadable()]).toEqual([4, 'file', true, true]);
      expect([info.getRealPath(), new SplFileInfo('link').getLinkTarget()]).toEqual([`${root}/${path}`, 'caf\udce9']);
      expect(new SplFileObject(path).fgets()).toBe('text');
    }));
});
