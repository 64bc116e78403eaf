import fs, { mkdirSync, renameSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import fc from 'fast-check';
import { RecursiveIteratorIterator, UnexpectedValueException, ValueError } from 'spl-iterators';
import {
  AsyncCallbackFilterIterator,
  AsyncIterators,
  AsyncNoRewindIterator,
  AsyncRecursiveIteratorIterator as Walk,
} from 'spl-iterators/async';
import {
  AsyncRecursiveDirectoryIterator as Directory,
  FilesystemIterator,
  RecursiveDirectoryIterator,
  SplFileInfo,
} from 'spl-iterators/fs';
import { blockingCallsOf } from '../../support/blocking';
import { descriptorsOn } from '../../support/descriptors';
import { SCALE, SEED } from '../../support/seeds';
import { errorOf } from '../../support/sources';
import { type Entries, type Entry, inTree } from '../../support/trees';

const { SKIP_DOTS, FOLLOW_SYMLINKS, CURRENT_AS_PATHNAME, CURRENT_AS_SELF, KEY_AS_FILENAME } = Directory;
const TREE: Entries = [
  ['a', [['x', '']]],
  ['b', [['node_modules', [['y', '']]]]],
  ['c', ''],
];

/** Runs `action` with these entries in `top`, in the working directory. */
const withTree = (entries: Entries, action: () => Promise<void>) => inTree([['top', entries]], action);

afterEach(() => jest.restoreAllMocks());

const walk = (flags = 0, walkFlags = 0) =>
  new Walk(new Directory('top', SKIP_DOTS | flags), Walk.SELF_FIRST, walkFlags);
const paths = async (source: AsyncIterable<unknown>, each: (path: string) => void = () => {}) => {
  const found: string[] = [];
  for await (const entry of source) each(found[found.push(String(entry)) - 1]);
  return found;
};

const names = fc.constantFrom('a', 'b', 'B', '!', '.hidden', 'é', '\ufffd', '😀', 'a b');
const links = fc.constantFrom('.', '..', 'a', 'b', '../a', '../b', 'a/b', 'nowhere').map((link) => ({ link }));
const trees = (depth: number): fc.Arbitrary<Entries> =>
  fc.uniqueArray(fc.tuple(names, fc.oneof(fc.constant<Entry>(''), links, ...(depth ? [trees(depth - 1)] : []))), {
    selector: ([name]) => name,
    maxLength: 5,
  });

/** All that a user can see of one step. */
function describeStep(walker: any, key: string, value: any) {
  const inner = walker.getInnerIterator();
  const file = typeof value === 'string' ? inner : value;
  return [
    [key, String(value), value === inner, walker.getDepth()],
    [inner.getSubPath(), inner.getSubPathname(), inner.getFlags(), inner.isDot(), inner.hasChildren(true)],
    [file.getPathname(), file.getPath(), file.getType(), file.isDir(), file.isFile(), file.isLink()],
  ];
}

test('on seeded trees, a walk shows what its twin does, and makes no blocking call', async () => {
  const bits = fc.subarray([SKIP_DOTS, FOLLOW_SYMLINKS, CURRENT_AS_PATHNAME, CURRENT_AS_SELF, KEY_AS_FILENAME]);
  const depths = fc.constantFrom(-1, -1, 0, 1);
  const tops = fc.constantFrom('top', 'top/', './top', 'absolute');
  const property = (tree: Entries, chosen: number[], mode: number, maxDepth: number, top: string) =>
    withTree(tree, async () => {
      const latin1 = Buffer.from('top/caf\xe9', 'latin1');
      mkdirSync(latin1);
      writeFileSync(Buffer.from('top/caf\xe9/f\xff', 'latin1'), '');
      symlinkSync(latin1.subarray(4), 'top/latin');
      const path = top === 'absolute' ? `${process.cwd()}/top` : top;
      const flags = chosen.reduce((all, bit) => all | bit, 0);
      const twin = new RecursiveIteratorIterator(new RecursiveDirectoryIterator(path, flags), mode);
      twin.setMaxDepth(maxDepth);
      const expected = Array.from(twin.entries(), ([key, value]) => describeStep(twin, key, value));
      const level = [...new RecursiveDirectoryIterator(path, flags).keys()];

      const seen: unknown[] = [];
      let alone;
      const called = await blockingCallsOf(async () => {
        const walker = new Walk(new Directory(path, flags), mode);
        walker.setMaxDepth(maxDepth);
        for await (const [key, value] of walker.entries()) seen.push(describeStep(walker, key, value));
        alone = await paths(new Directory(path, flags).keys());
      });
      expect({ seen, alone, called }).toEqual({ seen: expected, alone: level, called: [] });
    });
  await fc.assert(fc.asyncProperty(trees(3), bits, fc.nat(2), depths, tops, property), {
    seed: SEED,
    numRuns: 80 * SCALE,
  });
});

test('it has the constants and the default flags of its twin', () => {
  expect({ ...Directory }).toEqual({ ...FilesystemIterator });
  expect(new Directory('.').getFlags()).toBe(new RecursiveDirectoryIterator('.').getFlags());
});

test('bad arguments are refused at once', () => {
  expect(() => new Directory('')).toThrow(ValueError);
  expect(() => new Directory('.', 'x' as never)).toThrow('AsyncRecursiveDirectoryIterator: flags');
  expect(() => new RecursiveIteratorIterator(new Directory('.') as never)).toThrow(
    'use AsyncRecursiveIteratorIterator',
  );
});

test.each(['missing', 'top/c'])('%s rejects the loop with the error of its twin', (path) =>
  withTree(TREE, async () => {
    const { message, cause } = errorOf(() => new RecursiveDirectoryIterator(path));
    for (const source of [new Directory(path), new Walk(new Directory(path), 0, Walk.CATCH_GET_CHILD)]) {
      const error = await source.toArray().catch((thrown) => thrown);
      expect(error).toBeInstanceOf(UnexpectedValueException);
      expect([error.message, error.cause.code]).toEqual([message, cause.code]);
    }
  }),
);

test('a subdirectory that has gone is an error, which CATCH_GET_CHILD skips', () =>
  withTree(TREE, async () => {
    const remove = (gone: string) => (path: string) => void (path === gone && rmSync(gone, { recursive: true }));
    await expect(paths(walk(), remove('top/b'))).rejects.toThrow('Cannot open the directory "top/b": ENOENT');
    expect(await paths(walk(0, Walk.CATCH_GET_CHILD), remove('top/a'))).toEqual(['top/a', 'top/c']);
  }));

test.each([3, 70])('a top that is replaced at the last of %i subdirectories is an error', (count) => {
  const many: Entries = Array.from({ length: count }, (_, n) => [`d${100 + n}`, []]);
  return withTree(many, async () => {
    const replace = (path: string) => {
      if (path !== `top/d${99 + count}`) return;
      renameSync('top', 'old');
      mkdirSync(path, { recursive: true });
    };
    await expect(paths(walk(), replace)).rejects.toThrow('another has taken its place');
  });
});

test('a relative path stays with the working directory that it was given in', () =>
  withTree(TREE, async () => {
    const [level, walker] = [new Directory('top', SKIP_DOTS), walk()];
    mkdirSync('other/top/a', { recursive: true });
    process.chdir('other');
    expect(await paths(level)).toEqual(['top/a', 'top/b', 'top/c']);
    await expect(walker.toArray()).rejects.toThrow('the working directory has changed');
  }));

test('each loop lists the directory again', () =>
  withTree(TREE, async () => {
    const level = new Directory('top/a', SKIP_DOTS);
    expect(await paths(level)).toEqual(['top/a/x']);
    writeFileSync('top/a/w', '');
    expect(await paths(level)).toEqual(['top/a/w', 'top/a/x']);
  }));

test('a subclass prunes at every level, and what it leaves out is not read', () =>
  withTree(TREE, async () => {
    class Sources extends Directory {
      override async hasChildren() {
        return this.getFilename() !== 'node_modules' && super.hasChildren();
      }
    }
    const readdir = jest.spyOn(fs.promises, 'readdir');
    const files = new AsyncCallbackFilterIterator(new Walk(new Sources('top', SKIP_DOTS)), (file) => file.isFile());
    expect(await paths(files)).toEqual(['top/a/x', 'top/c']);
    expect(readdir.mock.calls.map(([path]) => String(path).split('/').pop())).toEqual(['top', 'a', 'b']);
  }));

test('by hand, children are on their first entry, with the flags and classes of their parent', () =>
  withTree(TREE, async () => {
    class Info extends SplFileInfo {}
    const top = new Directory('top', SKIP_DOTS);
    await top.rewind();
    top.setInfoClass(Info);
    expect(top.current()).toBeInstanceOf(Info);
    top.setFlags(SKIP_DOTS | KEY_AS_FILENAME);
    const child = await top.getChildren();
    expect([top.key(), child.valid(), child.key(), child.getSubPathname()]).toEqual(['a', true, 'x', 'a/x']);
    expect(child.current()).toBeInstanceOf(Info);
    await child.next();
    expect([child.valid(), child.current(), child.hasChildren()]).toEqual([false, null, false]);
  }));

test('without a rewind, no entry is lost', () =>
  withTree(TREE, async () => {
    const top = new Directory('top', SKIP_DOTS);
    expect(await paths(new AsyncNoRewindIterator(top))).toEqual(['top/a', 'top/b', 'top/c']);
    await top.rewind();
    expect(await paths(new AsyncNoRewindIterator(await top.getChildren()))).toEqual(['top/a/x']);
  }));

test('an abort does not wait for a listing that hangs', () =>
  withTree(TREE, async () => {
    for (const source of [walk(), new Directory('top')]) {
      const controller = new AbortController();
      jest
        .spyOn(fs.promises, 'readdir')
        .mockImplementation(() => new Promise(() => controller.abort(new Error('stop'))));
      await expect(AsyncIterators.from(source, { signal: controller.signal }).toArray()).rejects.toThrow('stop');
    }
  }));

(process.platform === 'linux' ? test : test.skip)('no descriptor is open in mid-walk, or after a break', () =>
  withTree(TREE, async () => {
    const open = () => descriptorsOn('top', 'top/a', 'top/b', 'top/b/node_modules');
    const walker = walk();
    for await (const entry of walker) {
      expect(open()).toBe(0);
      if (entry.getFilename() === 'y') break;
    }
    expect(open()).toBe(0);
    expect(await walker.toArray()).toHaveLength(6);
  }),
);
