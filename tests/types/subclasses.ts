// Types that say what happens at run time, and still allow the overrides that users have written. It is never run.

import { type IteratorBase, Iterators, LimitIterator, type Source, type SplIterator, toIterator } from 'spl-iterators';
import { AsyncIteratorIterator, AsyncIterators, type AsyncLoopIterator } from 'spl-iterators/async';
import { type ReadRecordsOptions, type RecordIterator, SplFileObject, SplTempFileObject } from 'spl-iterators/fs';

type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
declare function is<T>(): <U>(value: U, ...proof: Same<T, U> extends true ? [] : [never]) => void;

// toIterator() gives the library's own iterator for a native source, and may give any other back as it is.
declare const own: SplIterator<string, symbol>;
declare function letters(): Generator<string, void, undefined>;
is<IteratorBase<number, number>>()(toIterator([1]));
is<IteratorBase<number, string>>()(toIterator(new Map([['a', 1]])));
is<IteratorBase<string, number>>()(toIterator(new Set('ab')));
is<IteratorBase<string, number>>()(toIterator(letters()));
is<SplIterator<string, symbol>>()(toIterator(own));
is<SplIterator<string, symbol>>()(toIterator({ getIterator: () => own }));
is<SplIterator<number, number>>()(toIterator<number>([1]));
is<SplIterator<unknown, number>>()(toIterator(JSON.parse('[]')));
export const ofEach: SplIterator<number>[] = [[1], [2]].map(toIterator);
export const ofAny = <V, K>(source: Source<V, K>): SplIterator<V, K> => toIterator(source);
export function ofArray<V>(source: V[]): V[] {
  return toIterator(source).toArray();
}
export const ofSome = <S extends Source<string>>(source: S): string => toIterator(source).current();
export let wrapped = toIterator([1]);
wrapped = new LimitIterator(wrapped, 0, 1);

// The iterator of an async loop.
export async function loops() {
  const chain = AsyncIterators.from(['a']);
  await using values = chain.values();
  await using loop = chain[Symbol.asyncIterator]();
  is<AsyncLoopIterator<string>>()(values);
  is<AsyncLoopIterator<[number, string]>>()(chain.entries());
  await loop.return();
  await chain.keys().throw(new Error());
  for await (const value of chain) is<string>()(value);
  for await (const value of values) is<string>()(value);
  is<string[]>()(await AsyncIterators.from(chain.values()).toArray());
}
export class OwnLoops extends AsyncIteratorIterator<string> {
  override async *[Symbol.asyncIterator]() {
    yield 'a';
  }
  override values(): AsyncIterableIterator<string> {
    return super.values();
  }
  // @ts-expect-error The keys are numbers.
  override async *keys() {
    yield 'a';
  }
}

// readRecords() has getHeader(), which an override need not have.
is<RecordIterator>()(new SplFileObject('a.csv').readRecords());
export class FirstRecords extends SplFileObject {
  override readRecords(options?: ReadRecordsOptions): IteratorBase<Record<string, string>, number> {
    return new LimitIterator(super.readRecords(options), 0, 10);
  }
}
export const file: SplFileObject = new FirstRecords('a.csv');
export class NoRecords extends SplFileObject {
  // @ts-expect-error An override still has to give records.
  override readRecords(): string[] {
    return [];
  }
}

// A file may yield any type, and yields strings unless one is named.
class Lengths extends SplTempFileObject<number> {
  override current() {
    return super.toString().length;
  }
}
is<number[]>()([...new Lengths()]);
is<[number, string][]>()(Iterators.from([1]).zip(new SplFileObject('a.txt')).toArray());
