// A simulation of Windows: Node's own `path.win32` over a disk in memory.

import { win32 } from 'node:path';

/** `synced` is a directory and `placeholder` a file, each with a reparse point that is no link. */
export type Item = 'file' | 'dir' | 'synced' | 'placeholder' | { link: string };

/** The library as it loads on Windows. `disk` is keyed by absolute paths. The drives are in `C:\work` and `D:\data`. */
export function onWindows(disk: Record<string, Item>) {
  const resolve = (...paths: string[]) => win32.resolve('D:\\data', 'C:\\work', ...paths);
  const paths = Object.keys(disk);

  function find(given: string, follows: boolean): string {
    // Node resolves a path before it calls the system.
    const plain = resolve(given)
      .replace(/^\\\\\?\\UNC\\/, '\\\\')
      .replace(/^\\\\\?\\(?=\w:\\)/, '');
    const full = resolve(plain);
    const path =
      full in disk || full === win32.dirname(full)
        ? full
        : win32.join(find(win32.dirname(full), true), win32.basename(full));
    const item = disk[path];
    if (!item) throw Object.assign(new Error(`ENOENT: no such file or directory, '${given}'`), { code: 'ENOENT' });
    return follows && typeof item === 'object' ? find(item.link, true) : path;
  }

  function examine(path: string, isListed = false) {
    const item = disk[path];
    const isLink = typeof item === 'object' || (isListed && (item === 'synced' || item === 'placeholder'));
    return {
      ino: paths.indexOf(path),
      isSymbolicLink: () => isLink,
      isDirectory: () => !isLink && (item === 'dir' || item === 'synced'),
      isFile: () => !isLink && (item === 'file' || item === 'placeholder'),
    };
  }

  const fs = {
    ...jest.requireActual('node:fs'),
    existsSync: (path: string) => resolve(path) in disk,
    statSync: (path: string) => examine(find(path, true)),
    lstatSync: (path: string) => examine(find(path, false)),
    realpathSync: {
      native: (path: string, encoding?: string) =>
        encoding === 'buffer' ? Buffer.from(find(path, true)) : find(path, true),
    },
    readdirSync(given: string) {
      const directory = find(given, true);
      if (!examine(directory).isDirectory()) throw new Error('ENOTDIR: not a directory');
      return paths
        .filter((path) => path !== directory && win32.dirname(path) === directory)
        .map((path) => ({ ...examine(path, true), name: win32.basename(path) }));
    },
  };

  let library!: typeof import('spl-iterators') & typeof import('spl-iterators/fs');
  jest.isolateModules(() => {
    jest.doMock('node:path', () => ({ ...win32, resolve }));
    jest.doMock('node:fs', () => fs);
    library = { ...jest.requireActual('spl-iterators'), ...jest.requireActual('spl-iterators/fs') };
  });
  return library;
}
