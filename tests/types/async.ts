// The types that the async entry infers. It is compiled, and never run.

import { ArrayIterator, keyed, RecursiveArrayIterator } from 'spl-iterators';
import {
  AsyncCachingIterator,
  AsyncCallbackFilterIterator,
  AsyncClosureIteratorIterator,
  AsyncFilterIterator,
  AsyncIteratorAggregateBase,
  AsyncIteratorBase,
  AsyncIterators,
  AsyncLimitIterator,
  AsyncNoRewindIterator,
  AsyncPageIterator,
  AsyncRecursiveClosureIterator,
  AsyncRecursiveIteratorIterator,
  toAsyncIterator,
} from 'spl-iterators/async';

type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;

/** Compiles only if the entries of the source are exactly `[K, V]`. */
declare function has<V, K>(): <L, W>(
  source: { toArray(): Promise<W[]>; keys(): AsyncIterableIterator<L> },
  ...proof: [Same<L, K>, Same<W, V>] extends [true, true] ? [] : [never]
) => void;
declare function is<T>(): <U>(value: U, ...proof: Same<T, U> extends true ? [] : [never]) => void;

type User = { id: number; reports?: User[] };
declare function users(): AsyncGenerator<User>;
async function* ports() {
  yield keyed('http' as string, 80);
}
declare class Rows extends AsyncIteratorBase<User, string> {
  rewind(): Promise<void>;
  valid(): Promise<boolean>;
  current(): Promise<User>;
  key(): Promise<string>;
  next(): void;
}
class Team extends AsyncIteratorAggregateBase<User, number> {
  async getIterator() {
    return users();
  }
}
class Active extends AsyncFilterIterator<User, number> {
  async accept() {
    return this.current().id > 0;
  }
}
const { from } = AsyncIterators;

has<User, number>()(from(users()));
has<number, string>()(from(ports()));
has<User, string>()(from(new Rows()));
has<User, number>()(from(new Team()));
has<User, number>()(from({ getIterator: async () => users() }));
has<number, number>()(from([1, Promise.resolve(2)]));
has<string, number>()(from([Promise.resolve('a')]));
has<number, string>()(from(new Map([['a', 1]])));
has<number, string>()(from(new ArrayIterator({ a: 1 })));
has<User, number>()(toAsyncIterator(users()));
has<number, string>()(AsyncIterators.fromEntries(Object.entries({ a: 1 })));

const pages = new AsyncPageIterator(async (cursor?: string) => ({
  items: [{ id: 1 }] as User[],
  next: cursor ?? null,
}));
has<User, number>()(pages);
has<User, number>()(
  new AsyncCachingIterator(new AsyncLimitIterator(new AsyncNoRewindIterator(new Active(pages)), 0, 2)),
);
has<number, string>()(new AsyncLimitIterator(new AsyncClosureIteratorIterator(new Rows(), async (user) => user.id)));
has<User, number>()(new AsyncCallbackFilterIterator(users(), async (user) => user.id));
has<string, number>()(new AsyncCallbackFilterIterator([1, 'a'], (value): value is string => typeof value === 'string'));
has<User, number>()(
  new AsyncRecursiveIteratorIterator(new AsyncRecursiveClosureIterator(users(), async (user) => user.reports)),
);
is<Promise<number[]>>()(new AsyncRecursiveIteratorIterator(new RecursiveArrayIterator([1, [2]])).toArray());
is<User>()(new AsyncLimitIterator(new Rows()).current());

const ids = from(users()).map(async (user) => user.id, { concurrency: 2 });
has<number, number>()(ids);
has<number[], string>()(ids.groupBy(async (id) => `${id}`));
has<User, number>()(ids.flatMap(async () => users()));
has<User, number>()(ids.map(() => users()).flatten());
has<[number, User, User, User, number], number>()(ids.zip(users(), new Rows(), new Team(), [Promise.resolve(1)]));
has<number | User, number>()(ids.concat(users()));
has<number, number>()(ids.pipe((inner) => new AsyncLimitIterator(inner, 1)));
is<Promise<string>>()(ids.reduce(async (text, id) => text + id, ''));
is<Promise<number>>()(ids.sum());

// @ts-expect-error Users cannot be added up.
void from(users()).sum();
// @ts-expect-error A string is no source.
from('text');
