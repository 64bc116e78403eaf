// Run by a real Jest and a real Vitest, each with its own `test` and `expect`, on the built package.
const assert = require('node:assert');
const { mkdirSync, mkdtempSync, rmSync, writeFileSync } = require('node:fs');
const { tmpdir } = require('node:os');
const { join } = require('node:path');
const spl = require('../../dist/cjs/index.cjs');
const waiting = require('../../dist/cjs/async.cjs');
const files = require('../../dist/cjs/fs.cjs');

const { ArrayIterator, ArrayObject, LimitIterator, splEquals } = spl;

/** Calls a method once for each list of arguments, and gives the object. */
function calling(object, method, ...calls) {
  for (const args of calls) object[method](...[args].flat());
  return object;
}
const heap = (...values) => calling(new spl.SplMinHeap(), 'insert', ...values);
const queue = (...pairs) => calling(new spl.SplPriorityQueue(), 'insert', ...pairs);
const tree = (data) => new spl.RecursiveArrayIterator(data);

function* numbers() {
  yield* [1, 2];
}

class Tagged extends ArrayObject {
  constructor(tag) {
    super([1]);
    this.tag = tag;
  }
}

class Countdown extends spl.IteratorBase {
  constructor(from) {
    super();
    this.from = from;
  }
  rewind() {
    throw new Error('moved');
  }
  valid() {}
  current() {}
  key() {}
  next() {}
}

module.exports = ({ test, expect, beforeAll, afterAll }, runner) => {
  let root;
  beforeAll(() => {
    root = mkdtempSync(join(tmpdir(), 'spl-equals-'));
    for (const name of ['d1', 'd2']) mkdirSync(join(root, name));
    for (const name of ['d1/a', 'd1/b', 'd1/c', 'd2/a']) writeFileSync(join(root, name), 'text');
  });
  afterAll(() => rmSync(root, { recursive: true }));

  const passes = (check) => {
    try {
      check();
      return true;
    } catch {
      return false;
    }
  };

  // Each makes equal objects from one number, and different ones from 1 and 2. Then come the checks that, without the
  // tester, take the different ones for equal: the table in docs/testing.md.
  const [V, L] = ['vitest', 'loose'];
  // prettier-ignore
  const MAKERS = {
    'values': [(n) => new ArrayObject([n]), L],
    'keys': [(n) => new ArrayObject({ [`k${n}`]: 1 }), V, L],
    'keys of an iterator': [(n) => new ArrayIterator({ [`k${n}`]: 1 }), V, L],
    'nested keys': [(n) => new ArrayObject([{ map: new Map([[1, new ArrayObject({ [`k${n}`]: 1 })]]) }]), V, L],
    'fields': [(n) => new Tagged(n)],
    'lists': [(n) => calling(new spl.SplQueue(), 'push', n), L],
    'fixed arrays': [(n) => new spl.SplFixedArray(n), L],
    'heaps': [(n) => heap(1, n, 2), L],
    'priorities': [(n) => queue(['a', n]), V, L, 'jest'],
    'infos': [(n) => calling(new spl.SplObjectStorage(), 'attach', [{}, n]), V, L],
    'sources': [(n) => new LimitIterator([n]), L],
    'arguments': [(n) => new LimitIterator([1], 0, n), V, L],
    'paths': [(n) => new files.SplFileInfo(`d${n}`), L],
    'open files': [(n) => new files.SplFileObject(join(root, `d${n}/a`)), V, L],
    'directory entries': [(n) => calling(new files.DirectoryIterator(join(root, 'd1')), 'seek', n + 1).current(), L],
  };
  // prettier-ignore
  const MORE = {
    'classes': (n) => (n > 1 ? new spl.SplQueue() : new spl.SplStack()),
    'list modes': (n) => calling(new spl.SplDoublyLinkedList(), 'setIteratorMode', n),
    'extract flags': (n) => calling(queue(['a', 1]), 'setExtractFlags', n),
    'repeated objects in a heap': (n) => queue([{ n: 1 }, 0], [{ n }, 0], [{ n: 2 }, 0]),
    'dates': (n) => new ArrayObject([new Date(n)]),
    'ranges': (n) => new spl.RangeIterator(n, 9),
    'chains': (n) => spl.Iterators.from([1]).map(String).take(n),
    'concatenations': (n) => spl.Iterators.from([1]).concat([n]),
    'appended sources': (n) => calling(new spl.AppendIterator(), 'append', [[n]], new spl.EmptyIterator()),
    'infos of columns': (n) => calling(new spl.MultipleIterator(), 'attachIterator', [[1], n]),
    'zips': (n) => new spl.ZipIteratorIterator([1], [n]),
    'walks': (n) => new spl.RecursiveIteratorIterator(tree([[n]])),
    'tree prefixes': (n) => calling(new spl.RecursiveTreeIterator(tree([1])), 'setPostfix', `${n}`),
    'decorated heaps': (n) => new LimitIterator(heap(n)),
    'decorated lists': (n) => new LimitIterator(calling(new spl.SplQueue(), 'push', n)),
    "a user's source": (n) => new LimitIterator(new Countdown(n)),
    'patterns': (n) => new files.GlobIterator(join(root, n > 1 ? 'd1/*' : 'd1/[ab]')),
    'file flags': (n) => calling(new files.SplFileObject(join(root, 'd1/a')), 'setFlags', n),
    'async sources': (n) => waiting.toAsyncIterator([n]),
    'async arguments': (n) => new waiting.AsyncLimitIterator([1], 0, n),
    'async flags': (n) => new waiting.AsyncCachingIterator([1], n),
    'async infos': (n) => calling(new waiting.AsyncMultipleIterator(), 'attachIterator', [[1], n]),
    'async walks': (n) => new waiting.AsyncRecursiveIteratorIterator(tree([1]), n),
    'async chains': (n) => waiting.AsyncIterators.from([n]),
    'async directories': (n) => new files.AsyncRecursiveDirectoryIterator(join(root, `d${n}`)),
  };

  for (const [name, [make, ...blind]] of Object.entries(MAKERS)) {
    test(`without the tester: ${name}`, () => {
      expect(make(1)).toEqual(make(1));
      assert.notDeepStrictEqual(make(1), make(2));
      assert.equal(
        passes(() => expect(make(1)).toEqual(make(2))),
        blind.includes(runner),
      );
      assert.equal(
        passes(() => assert.deepEqual(make(1), make(2))),
        blind.includes(L),
      );
    });
  }

  // A tester cannot be taken away again, so every test from here on has it.
  test('with the tester, a heap equals itself', () => {
    expect.addEqualityTesters([splEquals]);
    const one = heap(1, 2);
    expect(one).toEqual(one);
  });

  for (const [name, row] of Object.entries({ ...MAKERS, ...MORE })) {
    const [make] = [row].flat();
    test(`with the tester: ${name}`, () => {
      expect(make(1)).toEqual(make(1));
      expect(make(1)).toStrictEqual(make(1));
      expect(make(1)).not.toEqual(make(2));
      expect([{ inside: make(1) }]).not.toStrictEqual([{ inside: make(2) }]);
      assert.deepStrictEqual([splEquals(make(1), make(1)), splEquals(make(1), make(2))], [true, false]);
    });
  }

  test('nothing is moved or drained, even by a failure', () => {
    const [a, b] = [heap(3, 1, 2), heap(1, 2, 3)];
    expect(a).toEqual(b);
    expect(() => expect(a).toEqual(heap(4))).toThrow();
    expect([a.count(), b.count()]).toEqual([3, 3]);
    const moved = calling(new ArrayIterator([1, 2]), 'seek', 1);
    expect(moved).toEqual(new ArrayIterator([1, 2]));
    expect(moved.key()).toBe(1);
  });

  test('what only reading could tell equals only itself, and stays unread', () => {
    const [a, b] = [numbers(), numbers()];
    expect(new LimitIterator(a)).toEqual(new LimitIterator(a));
    expect(new LimitIterator(a)).not.toEqual(new LimitIterator(b));
    expect(new ArrayObject([a])).not.toEqual(new ArrayObject([b]));
    expect([...a, ...b]).toEqual([1, 2, 1, 2]);
    const stream = async function* () {};
    expect(waiting.toAsyncIterator(stream())).not.toEqual(waiting.toAsyncIterator(stream()));
    expect(new files.AsyncLineIterator(stream())).not.toEqual(new files.AsyncLineIterator(stream()));
    expect(waiting.AsyncIterators.from([1]).take(1)).not.toEqual(waiting.AsyncIterators.from([1]).take(2));
    expect(calling(new files.SplTempFileObject(), 'fwrite', 'a')).not.toEqual(new files.SplTempFileObject());
  });

  test('asymmetric matchers work inside', () => {
    expect(new ArrayObject({ a: 1 })).toEqual(new ArrayObject({ a: expect.any(Number) }));
    expect(new ArrayObject({ a: 1 })).not.toEqual(new ArrayObject({ a: expect.any(String) }));
    expect(queue([{ n: 1 }, 0], [{ n: 2 }, 0])).toEqual(queue([expect.anything(), 0], [{ n: 1 }, 0]));
    expect(new Tagged(1)).toMatchObject({ tag: 1 });
  });

  test('cycles end', () => {
    const cyclic = (n) => {
      const object = new ArrayObject();
      object.offsetSet('self', { object });
      object.offsetSet('n', n);
      return object;
    };
    expect(cyclic(1)).toEqual(cyclic(1));
    expect(cyclic(1)).not.toEqual(cyclic(2));
    expect(splEquals(cyclic(1), cyclic(1))).toBe(true);
  });

  test('other values are left to the runner', () => {
    for (const other of [null, 1, [], new Map(), { ...new ArrayObject() }, new Countdown(1)]) {
      expect(splEquals(other, other)).toBeUndefined();
      expect(splEquals(new ArrayObject(), other)).toBeUndefined();
    }
  });
};
