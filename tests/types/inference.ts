// Never run: each line compiles only if the value and key types are exactly those named.

import * as spl from 'spl-iterators';
import * as fs from 'spl-iterators/fs';

type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
type Check<A, B> = Same<A, B> extends true ? unknown : { expected: A; actual: B };

type ValueOf<T> = T extends { entries(): Iterable<[unknown, infer V]> } ? V : never;
type KeyOf<T> = T extends { entries(): Iterable<[infer K, unknown]> } ? K : never;

declare function loop<T>(subject: T): { is<V, K>(this: Check<V, ValueOf<T>> & Check<K, KeyOf<T>>): void };
declare function value<T>(subject: T): { is<E>(this: Check<E, T>): void };

// @ts-expect-error -- the checks can fail
loop(new spl.LimitIterator([1])).is<number, unknown>();
// @ts-expect-error -- on values too
loop(new spl.LimitIterator([1])).is<string, number>();

const map = new Map([['a', true]]);
declare const mixed: (string | number | null)[];
function* words() {
  yield 'a';
}
function* ports() {
  yield spl.keyed('http' as string, 80 as number);
}

// Sources
loop(new spl.LimitIterator([1])).is<number, number>();
loop(new spl.LimitIterator(map)).is<boolean, string>();
loop(new spl.LimitIterator(new Set(['a']))).is<string, number>();
loop(new spl.LimitIterator(words())).is<string, number>();
loop(new spl.LimitIterator(ports())).is<number, string>();
loop(new spl.LimitIterator(new Uint8Array())).is<number, number>();
loop(new spl.LimitIterator(new spl.ArrayObject(map))).is<boolean, string>();
loop(new spl.LimitIterator(spl.Iterators.from(map))).is<boolean, string>();
loop(new spl.ArrayIterator([1])).is<number, number>();
loop(new spl.ArrayIterator(map)).is<boolean, string>();
loop(new spl.ArrayIterator({ a: 1, b: 2 })).is<number, string>();
declare const point: Point;
interface Point {
  x: number;
  y: number;
}
loop(new spl.ArrayIterator(point)).is<number, 'x' | 'y'>();
loop(new spl.LimitIterator(new Set([{ key: 'a', value: 1 }]))).is<{ key: string; value: number }, number>();
loop(new spl.ArrayIterator({} as Record<string, Date>)).is<Date, string>();
loop(new spl.ArrayIterator(new spl.ArrayObject(map))).is<boolean, string>();
loop(new spl.GeneratorIterator(ports())).is<number, string>();
loop(new spl.GeneratorRewindableIterator(ports)).is<number, string>();
value(spl.iteratorToArray(map)).is<Map<string, boolean>>();
value(spl.iteratorToArray(map, false)).is<boolean[]>();
value(new spl.IteratorReader([1]).read()).is<number | typeof spl.END>();
// @ts-expect-error -- a string is no source
new spl.LimitIterator('abc');
// @ts-expect-error -- nor is a plain object
new spl.LimitIterator({ a: 1 });

// Compositions
class Even extends spl.FilterIterator<number> {
  accept() {
    return this.current() % 2 === 0;
  }
}
class Truthy<V, K> extends spl.FilterIterator<V, K> {
  accept() {
    return Boolean(this.current());
  }
}
loop(new spl.LimitIterator(new Even([1]))).is<number, unknown>();
loop(new spl.CachingIterator(new spl.NoRewindIterator(new spl.InfiniteIterator(new Truthy(map))))).is<
  boolean,
  string
>();
loop(new spl.CallbackFilterIterator(map, (flag, key) => flag && key.length)).is<boolean, string>();
class Narrowing<V> extends spl.CallbackFilterIterator<V> {}
loop(new Narrowing(mixed, (item): item is string => typeof item === 'string')).is<string, number>();
loop(new spl.CallbackFilterIterator<string>(['a'], (word: string) => word.length > 0)).is<string, number>();
loop(new spl.CallbackFilterIterator(mixed, (item): item is string => typeof item === 'string')).is<string, number>();
loop(new spl.LimitIterator(new spl.ClosureIteratorIterator(map, (_, key) => key.length))).is<number, string>();
loop(new spl.ChunkedIteratorAggregate(map, 2)).is<boolean[], number>();
loop(new spl.GroupByIteratorIterator(map, (_, key) => key)).is<boolean[], string>();
loop(new spl.ZipIteratorIterator([1], map, words())).is<[number, boolean, string], number>();
loop(new spl.ChainIterableIterator([1], words())).is<string | number, number>();
loop(new spl.ChainIterableIterator<number>([1], new Set([2]))).is<number, number>();
loop(new spl.InterleaveIteratorIterator([1], map)).is<number | boolean, string | number>();
value(new spl.LookaheadIterator([1]).lookAhead()).is<number | null>();
value(new spl.LookaheadIterator([1]).lookAhead(2)).is<number[] | null>();

loop(new spl.ZipIteratorIterator<[number, string]>([1], words())).is<[number, string], number>();
loop(new spl.LimitIterator(new spl.ZipIteratorIterator(ports(), new spl.ArrayObject(map)))).is<
  [number, boolean],
  number
>();

// Annotations take what inference gives
export const filtered: spl.CallbackFilterIterator<number> = new spl.CallbackFilterIterator([1], (n) => n > 0);
export const chained: spl.SplIterator<number> = new spl.ChainIterableIterator([1], [2]);
export const zipped: spl.ZipIteratorIterator<[number, string]> = new spl.ZipIteratorIterator([1], ['a']);
export const walked: spl.RecursiveIteratorIterator<number> = new spl.RecursiveIteratorIterator(
  new spl.RecursiveArrayIterator([[1]]),
);

// Overrides of overloaded methods
export class Narrowed extends spl.IteratorIterator<number> {
  getInnerIterator() {
    return new spl.ArrayIterator([1]);
  }
}

export class OwnChildren extends spl.RecursiveArrayIterator<unknown, unknown> {
  getChildren() {
    return new OwnChildren([]);
  }
}
export class OwnDirectories extends fs.RecursiveDirectoryIterator {
  getChildren() {
    return new OwnDirectories(this.getPathname());
  }
}

// Recursive
const { RecursiveArrayIterator, RecursiveIteratorIterator } = spl;
type Nested = number | Nested[];
declare const nested: Nested[];
declare const grid: number[][];
loop(new RecursiveIteratorIterator(new RecursiveArrayIterator([1, [2, [3]]]))).is<number, number>();
loop(new RecursiveIteratorIterator(new RecursiveArrayIterator(nested))).is<number, number>();
loop(new RecursiveIteratorIterator(new RecursiveArrayIterator(grid), RecursiveIteratorIterator.SELF_FIRST)).is<
  number | number[],
  number
>();
loop(new RecursiveIteratorIterator(new RecursiveArrayIterator({ a: { b: [new Date()] } }))).is<Date, string | number>();
loop(
  new RecursiveIteratorIterator(
    new spl.RecursiveCallbackFilterIterator(new RecursiveArrayIterator(nested), () => true),
  ),
).is<number, number>();
loop(new RecursiveIteratorIterator(new spl.RecursiveClosureIterator([{ id: 1 }], () => null))).is<
  { id: number },
  number
>();
loop(new spl.RecursiveTreeIterator(new RecursiveArrayIterator([[1]]))).is<string, number>();

// Regular expressions
loop(new spl.RegexIterator([1], /a/)).is<number, number>();
loop(new spl.RegexIterator(map, /a/, spl.RegexIterator.GET_MATCH)).is<spl.RegexGroups, string>();
loop(new spl.RegexIterator(['a'], /a/, spl.RegexIterator.ALL_MATCHES)).is<spl.RegexGroups<string[]>, number>();
loop(new spl.RegexIterator(['a'], /a/, spl.RegexIterator.SPLIT, 0, spl.PREG_SPLIT_OFFSET_CAPTURE)).is<
  [string, number][],
  number
>();
loop(new spl.RegexIterator(['a'], /a/, spl.RegexIterator.REPLACE)).is<string, number>();

// Fluent chains
const chain = spl.Iterators.from(map);
loop(chain.mapKeys((_, key) => key.length)).is<boolean, number>();
loop(chain.flip()).is<string, boolean>();
loop(chain.scan((count, flag) => count + Number(flag), 0)).is<number, string>();
loop(chain.groupBy((_, key) => key.length)).is<boolean[], number>();
loop(chain.product([1], new Set(['a']))).is<[boolean, number, string], number>();
loop(chain.uniqueBy(String).tee()[0]).is<boolean, string>();
loop(spl.Iterators.fromEntries(Object.entries({ a: 1 }))).is<number, string>();
loop(spl.Iterators.fromEntries(map)).is<boolean, string>();
declare const deep: (string | Set<number[]>)[];
loop(spl.Iterators.from(deep).flatten()).is<string | number[], number>();
loop(spl.Iterators.from(deep).flatten(Infinity)).is<string | number, number>();
loop(spl.Iterators.from([[[1]]]).flatten(mixed.length ? 2 : 1)).is<number | number[], number>();
value(chain.max()).is<boolean | undefined>();
value(chain.map(Number).sum()).is<number>();
// @ts-expect-error -- only numbers have a sum
chain.sum();
loop(chain.map(Number).pipe((iterator) => new Truthy(iterator))).is<number, string>();
loop(spl.Iterators.from(mixed).filter((item): item is number => typeof item === 'number')).is<number, number>();
loop(chain.zip([1], words())).is<[boolean, number, string], number>();
loop(chain.flatMap(words).concat([1])).is<string | number, number>();
value(chain.reduce((text, _, key) => text + key, '')).is<string>();

// Files
export const entries: fs.DirectoryIterator[] = [...new fs.DirectoryIterator('.')];
const walk = new RecursiveIteratorIterator(
  new fs.RecursiveDirectoryIterator('.', fs.FilesystemIterator.SKIP_DOTS | fs.FilesystemIterator.FOLLOW_SYMLINKS),
);
loop(walk).is<fs.SplFileInfo, string>();
value(walk.getSubIterator().getSubPathname()).is<string>();
loop(new fs.FilesystemIterator('.', fs.FilesystemIterator.CURRENT_AS_PATHNAME)).is<string, string>();
loop(new fs.FileExtensionFilterIterator(new fs.GlobIterator('*'), 'ts')).is<fs.SplFileInfo, string>();
loop(new spl.LimitIterator(new fs.SplFileObject('a'))).is<string, number>();
loop(new fs.SplFileObject('a').readCsv()).is<string[], number>();
loop(new fs.SplFileInfo(new URL('file:///a')).openFile<fs.CsvRow>()).is<fs.CsvRow, number>();
new spl.RecursiveCallbackFilterIterator(
  new fs.RecursiveDirectoryIterator('.'),
  (file, _, iterator) => file.isDir() && iterator.getSubPath(),
);

// Guards keep the elements
declare const some: spl.SplIterator<string, number>;
declare const source: spl.Source<Date, string>;
declare const anything: unknown;
if (spl.isRecursive(some)) value(some.getChildren()).is<spl.RecursiveIterator<string, number> | null>();
if (spl.isRecursive(source)) value(source.getChildren()!.current()).is<Date>();
if (spl.isSeekable(some)) value(some).is<spl.SeekableIterator<string, number>>();
if (spl.isRecursive(anything)) value(anything).is<spl.RecursiveIterator<unknown>>();
value([anything].filter(spl.isRecursive)).is<spl.RecursiveIterator<unknown>[]>();

// Subclasses that change the type
class Lengths extends spl.MappingIterator<number, unknown, string> {
  transform(word: string) {
    return word.length;
  }
}
loop(new spl.LimitIterator(new Lengths(new Map([['a', 'b']])))).is<number, unknown>();
// @ts-expect-error -- the source is checked
new Lengths([1]);
class Labels extends spl.MultipleIterator<string, unknown[], [string, number]> {
  current() {
    return this.sourceCurrent()[0].repeat(this.sourceCurrent()[1]);
  }
}
loop(new spl.LimitIterator(new Labels())).is<string, unknown[]>();
export const labels: spl.MultipleIterator<string, unknown[]> = new Labels();
class AnyKeys extends spl.IteratorIterator<boolean, unknown> {}
loop(new AnyKeys(map)).is<boolean, unknown>();

// pregMatch
const groups: spl.RegexGroups = [];
const places: [string, number][] = [];
value(spl.pregMatch('/a/', 'a', groups)).is<0 | 1 | false>();
spl.pregMatch('/a/', 'a', groups, 0, 1);
spl.pregMatch(/a/, 'a', places, spl.PREG_OFFSET_CAPTURE);
spl.pregMatch('/a/', 'a', [], spl.PREG_OFFSET_CAPTURE | spl.PREG_UNMATCHED_AS_NULL);
// @ts-expect-error -- the flags decide what a group is
spl.pregMatch('/a/', 'a', groups, spl.PREG_OFFSET_CAPTURE);
// @ts-expect-error -- and so does their absence
spl.pregMatch('/a/', 'a', places);

// Walks: of either of two trees, and subclasses that change the type
declare const skip: boolean;
const directory = new fs.RecursiveDirectoryIterator('.');
const numbers = new RecursiveArrayIterator(nested);
loop(
  new RecursiveIteratorIterator(
    skip ? new spl.RecursiveCallbackFilterIterator(directory, (file) => file.isDir()) : directory,
  ),
).is<fs.SplFileInfo, string>();
loop(
  new RecursiveIteratorIterator(skip ? new spl.RecursiveCallbackFilterIterator(directory, () => true) : directory, 1),
).is<fs.SplFileInfo, string>();
loop(new RecursiveIteratorIterator(skip ? new spl.RecursiveCallbackFilterIterator(numbers, () => true) : numbers)).is<
  number,
  number
>();
loop(new RecursiveIteratorIterator(skip ? new spl.ParentIterator(numbers) : numbers, 1)).is<Nested, number>();
const either = skip ? new spl.RecursiveCallbackFilterIterator(directory, () => true) : directory;
loop(new spl.RecursiveTreeIterator(either)).is<string, string>();
loop(new RecursiveIteratorIterator(new spl.ParentIterator(either), 1)).is<fs.SplFileInfo, string>();
loop(new spl.LimitIterator(either)).is<fs.SplFileInfo, string>();
class Names extends RecursiveIteratorIterator<string, string, fs.RecursiveDirectoryIterator> {
  current() {
    return this.sourceCurrent().getFilename();
  }
}
class Prices extends RecursiveIteratorIterator<string, number, spl.RecursiveIterator<unknown, number>, number> {
  current() {
    return this.sourceCurrent().toFixed(2);
  }
}
loop(new spl.LimitIterator(new Names(directory, RecursiveIteratorIterator.SELF_FIRST))).is<string, string>();
loop(new Prices(numbers)).is<string, number>();
export const names: spl.RecursiveIteratorIterator<string> = new Names(directory);
export const drawn: spl.RecursiveIteratorIterator<string> = new spl.RecursiveTreeIterator(numbers);
// @ts-expect-error -- parents are not numbers
new Prices(numbers, RecursiveIteratorIterator.SELF_FIRST);
// @ts-expect-error -- a plain walk yields what its tree holds
export const mistaken: spl.RecursiveIteratorIterator<string> = new RecursiveIteratorIterator(numbers);
// @ts-expect-error -- likewise
new RecursiveIteratorIterator<string>(numbers);

// The keys of a Map are not taken for values.
const mixedKeys = new Map<string | number, string>();
export const mixedValues: string[][] = [
  new spl.ArrayIterator(mixedKeys).toArray(),
  new spl.ArrayObject(mixedKeys).toArray(),
  new spl.RecursiveArrayIterator(mixedKeys).toArray(),
];
