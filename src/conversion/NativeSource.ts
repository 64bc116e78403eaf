import { Cursor, hold, protocolOf } from '../core/Cursor';
import { ClosedGeneratorException } from '../core/exceptions/ClosedGeneratorException';
import { Exception } from '../core/exceptions/Exception';
import { hasMethod } from '../core/guards';
import type { Iterator as SplIterator } from '../core/interfaces';
import { IteratorBase } from '../core/IteratorBase';
import type { Keyed } from '../core/keyed';
import { CURSOR, KEYED, NATIVE, OPEN, RELEASE, RUN } from '../core/symbols';

/** One pass over a native iterator. */
export interface Run {
  readonly native: Iterator<unknown, unknown, unknown>;
  /** How often it has been resumed. */
  turns: number;
  nextKey: number;
  /** How it came to its end. `'closed'` is for one that was stopped early. */
  ending?: 'returned' | 'threw' | 'closed';
  result?: unknown;
}

/** Resumes the native iterator, and puts what it yields on the cursor. `cursor.state` is the {@link Run}. */
export function resume<V, K>(cursor: Cursor<V, K>, method: 'next' | 'throw', argument?: unknown): boolean {
  const run = cursor.state as Run;
  let result: IteratorResult<unknown, unknown>;
  run.turns++;
  try {
    result = run.native[method]!(argument);
  } catch (error) {
    run.ending = 'threw';
    cursor.valid = false;
    throw error;
  }
  const pair = result.value as Keyed<V, K> | null;
  if (result.done) {
    run.ending = 'returned';
    run.result = pair;
    return (cursor.valid = false);
  }
  const kind = typeof pair === 'object' && pair?.[KEYED];
  if (!kind) return hold(cursor, pair as V, run.nextKey++ as K);
  if (kind === 'own' && Number.isSafeInteger(pair.key)) run.nextKey = Math.max(run.nextKey, (pair.key as number) + 1);
  return hold(cursor, pair.value, pair.key);
}

function refuse({ ending }: Run): never {
  throw new (ending ? ClosedGeneratorException : Exception)(
    ending === 'closed'
      ? 'The source was closed; use GeneratorIterator to resume after a loop'
      : 'Cannot rewind a used generator; use GeneratorRewindableIterator',
  );
}

/**
 * Adapts a native iterable, and closes it when a loop ends as `for…of` would. Each pass asks the iterable for an
 * iterator. If that is the one it had before, as with a generator object, PHP's rules for generators apply.
 */
export class NativeSource<V, K> extends IteratorBase<V, K> {
  /** @internal */
  declare readonly [CURSOR]: Cursor<V, K>;
  /** @internal */
  declare readonly [NATIVE]: Iterable<unknown> | Iterator<unknown>;

  /** @internal */
  constructor(source: Iterable<unknown> | Iterator<unknown>) {
    super();
    this[NATIVE] = source;
    this[CURSOR] = new Cursor<V, K>(this, (cursor) => this[RUN]().valid && resume(cursor, 'next'), PROTOCOL);
    if (hasMethod(source, 'next')) this.#open();
  }

  /**
   * Runs to the first `yield`.
   *
   * @throws {@link Exception} if a generator has gone past it.
   */
  rewind(): void {
    const run = this.#open();
    this[RUN]();
    if (run.turns > 1 || (run.ending && run.ending !== 'returned')) refuse(run);
  }

  valid(): boolean {
    return this[RUN]().valid;
  }

  current(): V {
    return this[RUN]().valid ? this[CURSOR].value : (null as V);
  }

  key(): K {
    return this[RUN]().valid ? this[CURSOR].key : (null as K);
  }

  next(): void {
    const cursor = this[CURSOR];
    cursor.step(cursor);
  }

  override close(): void {
    const run = this[CURSOR].state as Run | undefined;
    // An iterator without `return` holds nothing, and stays readable as it does after `for…of`.
    if (!run?.native.return || run.ending) return;
    run.ending = 'closed';
    this[CURSOR].valid = false;
    run.native.return();
  }

  /** @internal Starts the pass if it has not started, and gives the cursor. */
  [RUN](): Cursor<V, K> {
    const cursor = this[CURSOR];
    const run = (cursor.state as Run | undefined) ?? this.#open();
    if (run.ending === 'closed') refuse(run);
    if (!run.turns) resume(cursor, 'next');
    return cursor;
  }

  /** @internal */
  override [OPEN](): SplIterator<V, K> {
    const run = this[CURSOR].state as Run | undefined;
    if (run?.ending && run.native === this[NATIVE]) refuse(run);
    return this;
  }

  /** @internal */
  override [RELEASE](): void {
    this.close();
  }

  #open(): Run {
    const cursor = this[CURSOR];
    const source = this[NATIVE];
    const native = Symbol.iterator in source ? source[Symbol.iterator]() : source;
    if (native !== (cursor.state as Run | undefined)?.native) {
      if (cursor.state) this.close();
      cursor.state = { native, turns: 0, nextKey: 0 };
    }
    return cursor.state as Run;
  }
}

const PROTOCOL = protocolOf(NativeSource.prototype);
