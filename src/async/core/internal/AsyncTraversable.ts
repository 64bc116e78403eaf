import { hasMethod } from '../../../core/guards';
import { honourJsonSerialize } from '../../../core/internal/json';
import type { LoopView } from '../../../core/internal/Loop';
import { ASYNC, INNERS } from '../../../core/internal/symbols';
import { recordMethods } from '../../../core/internal/overrides';
import type { AsyncLoopIterator } from '../interfaces';
import { AsyncLoop, startLoop } from './AsyncLoop';
import { dispose, forAll } from './closing';
import type { AsyncCursor } from './AsyncCursor';
import { consume } from './moves';
import { ASYNC_DISPOSE, OPEN_CURSOR } from './symbols';
import { adviceFor, type Refuser } from './twins';
import type { Task } from './Wait';

/**
 * An {@link AsyncLoopIterator} for a caller, and a plain async iterator for an override. The compiler takes the type
 * parameters of an overloaded method for `any` when it checks an override, and `Erased` tells when that has happened.
 */
type LoopOf<T, Erased> = [Erased] extends [never] ? AsyncLoopIterator<T> : AsyncIterableIterator<T>;

/**
 * What async iterators and aggregates have in common. Every loop is PHP's `foreach`: it rewinds first. When it ends,
 * breaks or throws, the native sources in the chain are closed before its promise settles, and SPL iterators stay open.
 */
export abstract class AsyncTraversable<V, K = unknown> implements AsyncIterable<V> {
  constructor() {
    honourJsonSerialize(this);
  }

  /** `foreach ($it as $value)`. */
  [Symbol.asyncIterator]<Erased = never>(): LoopOf<V, Erased>;
  /** The same as a plain async iterator, which is all that an override has to give. */
  [Symbol.asyncIterator](): AsyncIterableIterator<V>;
  [Symbol.asyncIterator](): AsyncIterableIterator<V> {
    return loop(this, 'values');
  }

  /** `foreach ($it as $key => $value)`. */
  entries<Erased = never>(): LoopOf<[K, V], Erased>;
  /** The same as a plain async iterator, which is all that an override has to give. */
  entries(): AsyncIterableIterator<[K, V]>;
  entries(): AsyncIterableIterator<[K, V]> {
    return loop(this, 'entries');
  }

  /** A loop over the keys. */
  keys<Erased = never>(): LoopOf<K, Erased>;
  /** The same as a plain async iterator, which is all that an override has to give. */
  keys(): AsyncIterableIterator<K>;
  keys(): AsyncIterableIterator<K> {
    return loop(this, 'keys');
  }

  /** A loop over the values. */
  values<Erased = never>(): LoopOf<V, Erased>;
  /** The same as a plain async iterator, which is all that an override has to give. */
  values(): AsyncIterableIterator<V>;
  values(): AsyncIterableIterator<V> {
    return loop(this, 'values');
  }

  /** Every value, whatever its key. */
  async toArray(): Promise<V[]> {
    const cursor = this[OPEN_CURSOR]();
    return (await consume(cursor, collect(cursor))) as V[];
  }

  /** Closes the whole chain: each inner iterator once, and all of them even if one fails. */
  async close(): Promise<void> {
    await closeAll(this[INNERS]());
  }

  /** Calls {@link close}, for `await using`. */
  [Symbol.asyncDispose](): Promise<void>;
  // The declarations show the signature above, since a user's own declarations could not name `ASYNC_DISPOSE`.
  async [ASYNC_DISPOSE](): Promise<void> {
    await this.close();
  }

  /** @internal */
  [ASYNC](refuser: Refuser): string {
    return adviceFor(refuser);
  }

  /** @internal */
  [INNERS](): object[] {
    return [];
  }

  /** @internal */
  abstract [OPEN_CURSOR](): AsyncCursor;
}

const BUILT = recordMethods(AsyncTraversable.prototype, 'close');

function loop<T>(traversable: AsyncTraversable<unknown>, view: LoopView): AsyncIterableIterator<T> {
  return new AsyncLoop(() => traversable[OPEN_CURSOR](), view) as AsyncIterableIterator<T>;
}

function* collect(cursor: AsyncCursor): Task<unknown[]> {
  const values: unknown[] = [];
  startLoop(cursor, 'values');
  for (let found = cursor.read(true); found; found = cursor.read(true)) {
    if (found === true) values.push(cursor.value);
    else yield found;
  }
  return values;
}

/** Closes each iterator once, though two branches of a chain may share it. */
export function closeAll(iterators: object[]): Promise<void> {
  const reached = new Set<object>();
  const closers: object[] = [];
  for (const pending = [...iterators].reverse(); pending.length;) {
    const iterator = pending.pop()!;
    if (reached.has(iterator)) continue;
    reached.add(iterator);
    if (!hasMethod(iterator, 'close') || iterator.close !== BUILT.close) closers.push(iterator);
    else for (const inner of [...(iterator as AsyncTraversable<unknown>)[INNERS]()].reverse()) pending.push(inner);
  }
  return forAll(closers, closeOnce);
}

/** The objects whose `close()` is being called. One that closes a chain made of itself must not be called again. */
const beingClosed = new WeakSet<object>();

function closeOnce(iterator: object): unknown {
  if (beingClosed.has(iterator)) return undefined;
  beingClosed.add(iterator);
  try {
    return dispose(iterator);
  } finally {
    beingClosed.delete(iterator);
  }
}
