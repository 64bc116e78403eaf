import { Iterators, LimitIterator } from 'spl-iterators';
import { AsyncIterators, AsyncLimitIterator } from 'spl-iterators/async';

test.each<[(source: any) => unknown]>([
  [(source) => Iterators.from(source)],
  [(source) => new LimitIterator(source)],
  [(source) => AsyncIterators.from(source)],
  [(source) => new AsyncLimitIterator(source)],
])('%s refuses an Observable and a Subject with advice, and sends nothing', (use) => {
  const observable = { subscribe: jest.fn(), pipe: jest.fn() };
  const subject = { ...observable, next: jest.fn(), error: jest.fn(), complete: jest.fn() };
  for (const source of [observable, subject]) {
    expect(() => use(source)).toThrow(TypeError);
    expect(() => use(source)).toThrow(/Observable an async iterable/);
  }
  expect(subject.next).not.toHaveBeenCalled();
});

test('an iterator that also has a subscribe() is still a source', () => {
  const letters = ['a'].values();
  const source: any = { next: () => letters.next(), subscribe() {} };
  expect(Iterators.from(source).toArray()).toEqual(['a']);
});
