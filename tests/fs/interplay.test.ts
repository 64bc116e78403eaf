import { IteratorAggregateBase, IteratorBase, ArrayIterator, Traversable } from 'spl-iterators';
import {
  DirectoryIterator,
  FilesystemIterator,
  GlobIterator,
  RecursiveDirectoryIterator,
  SplFileInfo,
  SplFileObject,
} from 'spl-iterators/fs';
import { type Entries, inTree } from '../support/trees';

const TREE: Entries = [['d', [['f', 'text']]]];

test.each([(path: string) => new SplFileInfo(path), (path: string) => ({ toString: () => path })])(
  'a stringable is taken wherever a path is (%#)',
  (wrap) =>
    inTree(TREE, () => {
      expect(new SplFileInfo(wrap('d/f')).getSize()).toBe(4);
      expect([...new SplFileObject(wrap('d/f'))]).toEqual(['text']);
      expect([...new DirectoryIterator(wrap('d'))].map(String)).toEqual(['.', '..', 'f']);
      expect([...new RecursiveDirectoryIterator(wrap('d'), 4096).keys()]).toEqual(['d/f']);
      const paths: string[] = [...new FilesystemIterator(wrap('d'), 32), ...new GlobIterator(wrap('d/*'), 32)];
      expect(paths).toEqual(['d/.', 'd/..', 'd/f', 'd/f']);
    }),
);

test.each([[{}], [['d']], [Buffer.from('d')], [Promise.resolve('d')], [Object.create(null)], [() => 'd'], [null]])(
  'what has no string of its own is no path (%#)',
  (path) => expect(() => new SplFileInfo(path)).toThrow(/filename must be a string/),
);

test('a file iterator is a Traversable, and no instance of its subclasses', () =>
  inTree(TREE, () => {
    const kinds = (value: unknown) =>
      [Traversable, IteratorBase, IteratorAggregateBase].map((kind) => value instanceof kind);
    for (const iterator of [new DirectoryIterator('d'), new GlobIterator('*'), new SplFileObject('d/f')]) {
      expect(kinds(iterator)).toEqual([true, false, false]);
    }
    expect(kinds(new ArrayIterator([]))).toEqual([true, true, false]);
    for (const other of [new SplFileInfo('d'), [], null, 5]) expect(kinds(other)).toEqual([false, false, false]);
  }));
