import { mustBe } from '../../core/internal/checks';
import type { Cursor } from '../../core/internal/Cursor';
import { Exception } from '../../core/exceptions/Exception';
import { hasMethod } from '../../core/guards';
import type { Keyed } from '../../core/keyed';
import { CURSOR, RELEASE, RUN } from '../../core/internal/symbols';
import { runOf, NativeSource, resume } from '../../core/conversion/internal/NativeSource';

/**
 * PHP's `Generator`, around a JavaScript generator object. It starts on first use, and unlike a bare generator it stays
 * open after `break`. `close()` runs its `finally` blocks, and leaves it finished.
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
export class GeneratorIterator<V, K = number, S = unknown, R = unknown> extends NativeSource<V, K> {
  constructor(generator: Iterator<V | Keyed<V, K>, R, S>) {
    if (!hasMethod(generator, 'next') || Symbol.asyncIterator in generator || hasMethod(generator, 'rewind')) {
      throw new TypeError(
        mustBe(`${new.target.name}: the generator`, 'the result of calling a function* that is not async', generator),
      );
    }
    super(generator as Iterator<unknown>);
    // A closed generator answers `valid()` with false, but does not let a loop that is under way end in silence.
    this[CURSOR].step = stepGenerator;
  }

  /** Makes `value` the result of the current `yield`, and gives the next value, or `null` at the end. */
  send(value: S): V {
    return super[RUN]().valid && resume(runOf(this)!, 'next', value) ? this[CURSOR].value : (null as V);
  }

  /** Throws `error` at the current `yield`, and gives the next value if the generator catches it. */
  throw(error: unknown): V {
    try {
      this[RUN]();
    } catch (cause) {
      // As in PHP, `error` wins over one raised on the way to the `yield`, if it can carry that as its cause.
      if (!(error instanceof Error) || error === cause || error.cause !== undefined) throw cause;
      throw Reflect.defineProperty(error, 'cause', { value: cause, writable: true, configurable: true })
        ? error
        : cause;
    }
    if (!this[CURSOR].valid || !runOf(this)!.native.throw) throw error;
    return resume(runOf(this)!, 'throw', error) ? this[CURSOR].value : (null as V);
  }

  /**
   * What the generator returned.
   *
   * @throws {@link Exception} if it has not returned.
   */
  getReturn(): R {
    if (runOf(this)!.progress === 'unstarted') this[RUN]();
    if (runOf(this)!.status !== 'returned')
      throw new Exception('getReturn: the generator has not returned; loop to its end first');
    return runOf(this)!.result as R;
  }

  /** Stops the generator, which runs its `finally` blocks. */
  override close(): void {
    super.close();
    if (runOf(this)!.status === 'open') runOf(this)!.status = 'closed';
    this[CURSOR].valid = false;
  }

  /** @internal */
  override [RUN](): Cursor<V, K> {
    return runOf(this)!.status === 'open' ? super[RUN]() : this[CURSOR];
  }

  /** @internal */
  override [RELEASE](): void {
    runOf(this)!.delegation?.release();
  }
}

function stepGenerator<V, K>({ owner }: Cursor<V, K>): boolean {
  const generator = owner as GeneratorIterator<V, K>;
  return NativeSource.prototype[RUN].call(generator).valid && resume(runOf(generator)!, 'next');
}
