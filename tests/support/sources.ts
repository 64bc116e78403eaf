import { CountableIterator, IteratorBase, type SplIterator } from 'spl-iterators';

/** A one-shot native source that reports how far it was read and how often it was closed. */
export function probe<V = number>(values: Iterable<V> = naturals() as any, failure?: Error) {
  const log = { reads: 0, closes: 0 };
  const inner = values[Symbol.iterator]();
  const source: IterableIterator<V> = {
    next() {
      const result = inner.next();
      if (result.done && failure) throw failure;
      if (!result.done) log.reads++;
      return result;
    },
    return() {
      log.closes++;
      return { done: true, value: undefined };
    },
    [Symbol.iterator]: () => source,
  };
  return Object.assign(log, { source });
}

export function* naturals() {
  for (let n = 0; ; n++) yield n;
}

export function* once<V>(values: Iterable<V>) {
  yield* values;
}

/** An iterator as a user would write it, with neither `count()` nor `clone()`. */
export class Pairs<V, K> extends IteratorBase<V, K> {
  index = 0;
  constructor(public pairs: [K, V][]) {
    super();
  }
  rewind() {
    this.index = 0;
  }
  valid() {
    return this.index < this.pairs.length;
  }
  current() {
    return this.pairs[this.index]?.[1];
  }
  key() {
    return this.pairs[this.index]?.[0];
  }
  next() {
    this.index++;
  }
}

/** The first `count` values of a loop, which is then left with `break`. */
export function firstOf<V>(iterable: Iterable<V>, count: number): V[] {
  const values: V[] = [];
  for (const value of iterable) if (values.push(value) === count) break;
  return values;
}

/** The values from where the iterator is, without rewinding. */
export function restOf<V>(iterator: SplIterator<V>): V[] {
  const values: V[] = [];
  for (; iterator.valid(); iterator.next()) values.push(iterator.current());
  return values;
}

export function errorOf(action: () => unknown): any {
  try {
    action();
  } catch (error) {
    return error;
  }
  throw new Error('Nothing was thrown');
}

/** A user's `CountableIterator`, which passes each call on. */
export class Over extends CountableIterator<number> {
  constructor(public inner: SplIterator<number>) {
    super();
  }
  rewind() {
    this.inner.rewind();
  }
  valid() {
    return this.inner.valid();
  }
  current() {
    return this.inner.current();
  }
  key() {
    return this.inner.key();
  }
  next() {
    this.inner.next();
  }
}
