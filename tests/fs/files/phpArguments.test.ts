import { SplFileInfo, SplFileObject } from 'spl-iterators/fs';

test.each([false, true])('useIncludePath may be %p, with a null context', (useIncludePath) => {
  const files = [
    new SplFileObject(__filename, 'r', useIncludePath),
    new SplFileObject(__filename, 'r', useIncludePath, null),
    new SplFileInfo(__filename).openFile('r', useIncludePath),
    new SplFileInfo(__filename).openFile('r', useIncludePath, null),
  ];
  for (const file of files) expect([...file][0]).toMatch(/^import/);
});

test('a stream context is refused', () => {
  expect(() => new SplFileObject(__filename, 'r', false, {} as never)).toThrow('SplFileObject: context');
  expect(() => new SplFileInfo(__filename).openFile('r', false, {} as never)).toThrow('openFile: context');
});
