import { SplFileInfo, SplFileObject } from 'spl-iterators/fs';

test('useIncludePath may be false, with a null context', () => {
  const files = [
    new SplFileObject(__filename, 'r', false),
    new SplFileObject(__filename, 'r', false, null),
    new SplFileInfo(__filename).openFile('r', false),
    new SplFileInfo(__filename).openFile('r', false, null),
  ];
  for (const file of files) expect([...file][0]).toMatch(/^import/);
});

test('a stream context is refused', () => {
  expect(() => new SplFileObject(__filename, 'r', false, {} as never)).toThrow('SplFileObject: context');
  expect(() => new SplFileInfo(__filename).openFile('r', false, {} as never)).toThrow('openFile: context');
});
