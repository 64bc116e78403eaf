import { mustBe } from '../core/checks';
import { Cursor, hold, protocolOf } from '../core/Cursor';
import { hasMethod } from '../core/guards';
import type { Iterator as SplIterator } from '../core/interfaces';
import { IteratorBase } from '../core/IteratorBase';
import type { Keyed } from '../core/keyed';
import { CURSOR, ENDING, KEYED, ONE_SHOT, OPEN } from '../core/symbols';
import { ClosedGeneratorException } from '../core/exceptions/ClosedGeneratorException';
import { Exception } from '../core/exceptions/Exception';

/** How a generator came to its end. */
type Ending = 'returned' | 'threw' | 'closed';

/** The error for reading a source that was closed before its end. */
export function closedError(): Error {
  return new ClosedGeneratorException(
    'The source was closed, by close() or as a loop over it ended; wrap it in a GeneratorIterator to resume after a loop',
  );
}

/**
 * PHP's `Generator`, around a JavaScript generator object. It starts on first use, and unlike a bare generator it stays
 * open after `break`. `close()` runs its `finally` blocks.
 *
 * @typeParam S - What `send()` takes.
 * @typeParam R - What the generator returns.
 * @example
 * ```ts
 * function* total(): Generator<number, void, number> {
 *   for (let sum = 0; ; ) sum += yield sum;
 * }
 * const running = new GeneratorIterator(total());
 * console.log(running.send(5), running.send(2)); // → 5 7
 * ```
 * @category Generators
 */
export class GeneratorIterator<V, K = number, S = unknown, R = unknown> extends IteratorBase<V, K> {
  /** @internal */
  declare readonly [CURSOR]: Cursor<V, K>;
  readonly #generator: Iterator<V | Keyed<V, K>, R, S>;
  #resumptions = 0;
  #nextKey = 0;
  #ending: Ending | undefined;
  #result: R | undefined;

  constructor(generator: Iterator<V | Keyed<V, K>, R, S>) {
    super();
    if (!hasMethod(generator, 'next') || Symbol.asyncIterator in generator || hasMethod(generator, 'rewind')) {
      throw new TypeError(mustBe('GeneratorIterator: generator', 'the result of calling a function*', generator));
    }
    this.#generator = generator;
    this[CURSOR] = new Cursor<V, K>(this, () => this.#resume('next'), PROTOCOL);
  }

  /**
   * Runs to the first `yield`.
   *
   * @throws {@link Exception} if the generator has gone past it.
   */
  rewind(): void {
    this.#start();
    if (this.#ending === 'closed') throw closedError();
    if (this.#resumptions > 1 || this.#ending === 'threw') throw this.#usedUp();
  }

  valid(): boolean {
    return this.#start().valid;
  }

  current(): V {
    return this.#start().valid ? this[CURSOR].value : (null as V);
  }

  key(): K {
    return this.#start().valid ? this[CURSOR].key : (null as K);
  }

  next(): void {
    this.#resume('next');
  }

  /** Makes `value` the result of the current `yield`, and gives the next value, or `null` at the end. */
  send(value: S): V {
    return this.#resume('next', value) ? this[CURSOR].value : (null as V);
  }

  /** Throws `error` at the current `yield`, and gives the next value if the generator catches it. */
  throw(error: unknown): V {
    if (!this.#start().valid || !this.#generator.throw) throw error;
    return this.#resume('throw', error) ? this[CURSOR].value : (null as V);
  }

  /**
   * What the generator returned.
   *
   * @throws {@link Exception} if it has not returned.
   */
  getReturn(): R {
    this.#start();
    if (this.#ending !== 'returned') throw new Exception('getReturn: the generator has not returned; loop to its end first');
    return this.#result as R;
  }

  /** Stops the generator, which runs its `finally` blocks. */
  override close(): void {
    if (this.#ending) return;
    this.#ending = 'closed';
    this[CURSOR].valid = false;
    this.#generator.return?.();
  }

  /** @internal */
  get [ENDING](): Ending | undefined {
    return this.#ending;
  }

  /** @internal */
  get [ONE_SHOT](): boolean {
    return true;
  }

  /** @internal */
  override [OPEN](): SplIterator<V, K> {
    if (this.#ending) throw this.#ending === 'closed' ? closedError() : this.#usedUp();
    return this;
  }

  #usedUp(): Error {
    return new (this.#ending ? ClosedGeneratorException : Exception)(
      'Cannot rewind a generator that has already run; use NoRewindIterator to go on, or GeneratorRewindableIterator to replay',
    );
  }

  #start(): Cursor<V, K> {
    if (!this.#resumptions && !this.#ending) this.#run('next');
    return this[CURSOR];
  }

  #resume(method: 'next' | 'throw', argument?: unknown): boolean {
    if (this.#ending === 'closed') throw closedError();
    return this.#start().valid && this.#run(method, argument);
  }

  #run(method: 'next' | 'throw', argument?: unknown): boolean {
    const cursor = this[CURSOR];
    let result: IteratorResult<unknown, R>;
    this.#resumptions++;
    try {
      result = method === 'next' ? this.#generator.next(argument as S) : this.#generator.throw!(argument);
    } catch (error) {
      this.#ending = 'threw';
      cursor.valid = false;
      throw error;
    }
    if (result.done) {
      this.#ending = 'returned';
      this.#result = result.value;
      return (cursor.valid = false);
    }
    const pair = result.value as Keyed<V, K> | null;
    const kind = typeof pair === 'object' && pair?.[KEYED];
    if (!kind) return hold(cursor, result.value as V, this.#nextKey++ as K);
    if (kind === 'own' && Number.isSafeInteger(pair.key)) this.#nextKey = Math.max(this.#nextKey, (pair.key as number) + 1);
    return hold(cursor, pair.value, pair.key);
  }
}

const PROTOCOL = protocolOf(GeneratorIterator.prototype);
