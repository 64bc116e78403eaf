import { AsyncPageIterator } from 'spl-iterators/async';

export { setImmediate as turn } from 'node:timers/promises';

export const never = () => new Promise<never>(() => {});

export async function all<T>(iterable: AsyncIterable<T>): Promise<T[]> {
  const values: T[] = [];
  for await (const value of iterable) values.push(value);
  return values;
}

/** An async generator that writes down what it yields, and that it was closed. */
export async function* logged<T>(values: Iterable<T>, log: unknown[] = []): AsyncGenerator<T> {
  try {
    for (const value of values) {
      log.push(value);
      yield value;
    }
  } finally {
    await null;
    log.push('closed');
  }
}

/** Pages of letters, and the requests made for them. Those numbered in `failing`, from 1, reject. */
export function paged(pages: string[], ...failing: number[]) {
  const requests: number[] = [];
  const letters = new AsyncPageIterator(async (page: number = 0) => {
    if (failing.includes(requests.push(page))) throw new Error('503');
    return { items: [...pages[page]], next: page + 1 < pages.length ? page + 1 : null };
  });
  return { letters, requests };
}

/** Waits for real I/O with the clock stopped, since the library gives a stream only 200 ms to close. */
export async function withoutTimeLimit<T>(work: () => Promise<T>): Promise<T> {
  jest.useFakeTimers({ doNotFake: ['nextTick', 'setImmediate', 'queueMicrotask'] });
  try {
    return await work();
  } finally {
    jest.useRealTimers();
  }
}
