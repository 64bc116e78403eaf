// What must compile with and without `exactOptionalPropertyTypes` and `noUncheckedIndexedAccess`. It is never run.

import { FunctionalIterator, Iterators } from 'spl-iterators';
import { AsyncDecoratorBase, AsyncIteratorIterator, AsyncLimitIterator, AsyncPageIterator } from 'spl-iterators/async';
import { type FileOptions, type ReadRecordsOptions, SplFileObject, type WriteRecordsOptions } from 'spl-iterators/fs';

type Unset<T> = Record<keyof T, undefined>;
declare const unset: Unset<FileOptions> & Unset<ReadRecordsOptions> & Unset<WriteRecordsOptions>;
const file = new SplFileObject('a.csv', 'r+', unset);
file.writeRecords(file.readRecords(unset), unset);

declare const saved: string | undefined;
const fetchPage = async (cursor?: string) => ({ items: [1], next: cursor });
export const pages: AsyncPageIterator<number, string> = new AsyncPageIterator(fetchPage, {
  start: saved,
  allowRepeats: undefined,
});
// @ts-expect-error -- the cursors are strings
new AsyncPageIterator(fetchPage, { start: 1 });

type Numbers = FunctionalIterator<number>;
const chain = Iterators.from([1]);
const [a, b] = chain.tee();
const [, , c] = chain.tee(3);
const [d] = chain.tee(5000);
export const outlets: Numbers[] = [a, b, c, d];
export const lists: Numbers[][] = [chain.tee(), chain.tee(outlets.length), chain.tee(undefined)];
export const wider: FunctionalIterator<number | string> = chain;
chain.tee().push(chain);
export class OwnTee extends FunctionalIterator<number> {
  override tee(count = 2): Numbers[] {
    return super.tee(count).reverse();
  }
}

class Waiting extends AsyncDecoratorBase<string> {
  override async valid() {
    return (await super.valid()) && (await super.current()) !== '';
  }
  override async current() {
    return (await super.current()).trim();
  }
}
export const words: Promise<string[]> = new AsyncLimitIterator(new Waiting(['a']), 1).toArray();
export const atOnce: string = new AsyncIteratorIterator(['a']).current();
// @ts-expect-error -- it may be a promise
export const notAtOnce: number = new Waiting(['a']).key();
