import fs from 'node:fs';
import { win32 } from 'node:path';
import { SplFileObject } from 'spl-iterators/fs';
import { inTree } from '../support/trees';
import { onWindows } from '../support/windows';

const { FilesystemIterator, GlobIterator, RecursiveDirectoryIterator, RecursiveIteratorIterator, SplFileInfo } =
  onWindows({
    'C:\\': 'dir',
    'C:\\work': 'dir',
    'C:\\work\\[id].ts': 'file',
    'C:\\work\\cloud': 'synced',
    'C:\\work\\cloud\\a.txt': 'placeholder',
    'C:\\work\\data': { link: 'D:\\data' },
    'C:\\work\\up': { link: 'C:\\' },
    'D:\\': 'dir',
    'D:\\data': 'dir',
    'D:\\data\\x.txt': 'file',
    '\\\\server\\share\\': 'dir',
    '\\\\server\\share\\s.txt': 'file',
  });
const { SKIP_DOTS, FOLLOW_SYMLINKS, UNIX_PATHS } = FilesystemIterator;
const walk = (path: string, flags = 0) =>
  new RecursiveIteratorIterator(new RecursiveDirectoryIterator(path, SKIP_DOTS | flags));

describe('on a simulated Windows', () => {
  it.each([
    ['C:\\', 'C:\\work'],
    ['C:/', 'C:/work'],
    ['\\', '\\work'],
    ['D:', 'D:x.txt'],
    ['D:.', 'D:.\\x.txt'],
    ['D:\\data\\', 'D:\\data\\x.txt'],
    ['\\\\server\\share', '\\\\server\\share\\s.txt'],
    ['\\\\server\\share\\', '\\\\server\\share\\s.txt'],
    ['\\\\?\\C:\\', '\\\\?\\C:\\work'],
    ['\\\\?\\UNC\\server\\share\\', '\\\\?\\UNC\\server\\share\\s.txt'],
  ])('%s lists %s', (directory, path) => {
    expect([...new FilesystemIterator(directory).keys()]).toEqual([path]);
    expect(new SplFileInfo(path).getRealPath()).not.toBe(false);
  });

  it.each([
    ['C:\\', '', 'C:\\', 'C:\\'],
    ['C:\\work\\', 'C:\\', 'work', 'C:\\work'],
    ['D:x.txt', 'D:', 'x.txt', 'D:\\data\\x.txt'],
    ['\\\\server\\share\\s.txt', '\\\\server\\share\\', 's.txt', '\\\\server\\share\\s.txt'],
    ['\\\\?\\C:\\', '', '\\\\?\\C:\\', 'C:\\'],
  ])('%s is split and resolved', (path, ...expected) => {
    const info = new SplFileInfo(path);
    expect([info.getPath(), info.getFilename(), info.getRealPath()]).toEqual(expected);
  });

  it('the parent of a top directory is the root of its drive', () =>
    expect(new SplFileInfo('C:\\work').getPathInfo()!.getRealPath()).toBe('C:\\'));

  it.each([
    [win32.join('C:\\work', '*', '?.txt'), ['C:\\work\\cloud\\a.txt', 'C:\\work\\data\\x.txt']],
    ['cloud/*', ['cloud/a.txt']],
    ['.\\[[]id].ts', ['.\\[id].ts']],
    ['*\\', ['cloud', 'data', 'up']],
    ['C:\\w*', ['C:\\work']],
    ['\\w*', ['\\work']],
    ['D:*.txt', ['D:x.txt']],
    ['\\\\server\\share\\*', ['\\\\server\\share\\s.txt']],
    ['\\\\?\\D:\\*\\*', ['\\\\?\\D:\\data\\x.txt']],
  ])('the glob %s matches', (pattern, paths) => expect([...new GlobIterator(pattern).keys()]).toEqual(paths));

  it('a walk enters a synced folder, and no link', () =>
    expect(Array.from(walk('C:\\'), (file) => `${file} ${file.getType()}`)).toEqual([
      'C:\\work\\[id].ts file',
      'C:\\work\\cloud\\a.txt file',
      'C:\\work\\data link',
      'C:\\work\\up link',
    ]));

  it('a walk that follows links does not return to the root', () =>
    expect([...walk('.', FOLLOW_SYMLINKS | UNIX_PATHS).keys()]).toEqual([
      './[id].ts',
      './cloud/a.txt',
      './data/x.txt',
      './up',
    ]));
});

describe.each(['a', 'a+'])('where, as on Windows, a descriptor in the mode %s may not truncate', (mode) => {
  beforeEach(() => {
    const { openSync, ftruncateSync } = fs;
    const appends = new Map<number, boolean>();
    jest.spyOn(fs, 'openSync').mockImplementation((path, flags, permissions) => {
      const descriptor = openSync(path, flags, permissions);
      appends.set(descriptor, (Number(flags) & fs.constants.O_APPEND) !== 0);
      return descriptor;
    });
    jest.spyOn(fs, 'ftruncateSync').mockImplementation((descriptor, size) => {
      if (appends.get(descriptor)) throw Object.assign(new Error('EPERM: operation not permitted'), { code: 'EPERM' });
      ftruncateSync(descriptor, size);
    });
  });
  afterEach(() => jest.restoreAllMocks());

  it('ftruncate() cuts the file, and writes still go to its end', () =>
    inTree([['log', 'abcdef']], () => {
      const file = new SplFileObject('log', mode);
      expect(file.ftruncate(2)).toBe(true);
      file.fwrite('X');
      file.close();
      expect(fs.readFileSync('log', 'utf8')).toBe('abX');
    }));

  it('ftruncate() leaves alone a file that has taken the path', () =>
    inTree([['log', 'mine']], () => {
      const file = new SplFileObject('log', mode);
      fs.renameSync('log', 'old');
      fs.writeFileSync('log', 'theirs');
      expect(() => file.ftruncate(0)).toThrow('replaced');
      file.close();
      expect(fs.readFileSync('log', 'utf8')).toBe('theirs');
    }));
});
