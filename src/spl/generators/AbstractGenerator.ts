import { mustBe, requireMethod } from '../../core/internal/checks';
import { keyed, type Keyed } from '../../core/keyed';
import { DESCRIBE, type Description } from '../../core/internal/showing';
import { GeneratorIterator } from './GeneratorIterator';

/**
 * A generator written as a class. Write `resume()`; from outside it is a {@link GeneratorIterator}.
 *
 * @example
 * ```ts
 * class Squares extends AbstractGenerator<number> {
 *   protected resume(position: number): [number] | null {
 *     return position < 3 ? [position ** 2] : null;
 *   }
 * }
 * console.log([...new Squares()]); // → [ 0, 1, 4 ]
 * ```
 * @category Generators
 */
export abstract class AbstractGenerator<V, K = unknown, S = unknown> extends GeneratorIterator<V, K, S, null> {
  #position = 0;
  #sent: S | null = null;
  #yielded: V | null = null;

  constructor() {
    super({
      next: (sent?: S) => this.#advance(sent),
      throw: (error: unknown) => {
        this.onExceptionThrownIn(error, this.#position - 1);
        return this.#advance();
      },
    });
  }

  /** Gives element 0, 1, …: `[key, value]`, or `[value]` with the position as its key, or `null` to finish. */
  protected abstract resume(position: number): readonly [key: K, value: V] | readonly [value: V] | null;

  /** What `send()` passed for this step; `null` after `next()`. */
  protected getLastValueSentIn(): S | null {
    return this.#sent;
  }

  /** The value of the latest element that `resume()` gave; `null` before the first. */
  protected getLastYieldedValue(): V | null {
    return this.#yielded;
  }

  /**
   * Hears of `throw()` at the element number `position`. If it returns, the generator resumes; by default it throws the
   * error on.
   */
  protected onExceptionThrownIn(error: unknown, position?: number): void;
  protected onExceptionThrownIn(error: unknown): void {
    throw error;
  }

  /** @internal */
  [DESCRIBE](): Description {
    return {};
  }

  #advance(sent: S | null = null): IteratorResult<Keyed<V, K>, null> {
    this.#sent = sent;
    const position = this.#position++;
    if (!position) requireMethod(this, 'resume');
    const step = this.resume(position);
    if (step === null) return { done: true, value: null };
    const isArray: boolean = Array.isArray(step);
    if (isArray && step.length === 1) return { done: false, value: keyed(position as K, (this.#yielded = step[0])) };
    if (isArray && step.length === 2) return { done: false, value: keyed(step[0], (this.#yielded = step[1])) };
    throw new TypeError(mustBe('AbstractGenerator: the result of resume()', '[key, value], [value] or null', step));
  }
}
