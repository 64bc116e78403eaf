import { requireType } from '../../core/internal/checks';
import type { Keyed } from '../../core/keyed';
import { RELEASE } from '../../core/internal/symbols';
import { GeneratorIterator } from './GeneratorIterator';

/**
 * What a {@link GeneratorPlus} hands its generator, to tell listeners of an event without yielding.
 *
 * @category Generators
 */
export interface EventDispatcher {
  /** Calls the listeners for the event's class and its parents, at once and in the order attached. */
  dispatch(event: object): void;
}

/**
 * A {@link GeneratorIterator} that can be sent values from within a loop, and can raise events.
 *
 * @example
 * ```ts
 * const asker = GeneratorPlus.createFromCallable(function* (): Generator<string, string, string> {
 *   return `${yield 'name?'} from ${yield 'town?'}`;
 * });
 * for (const question of asker) asker.sendInForeach(question === 'name?' ? 'a cat' : 'Oslo');
 * console.log(asker.getReturn()); // → a cat from Oslo
 * ```
 * @category Generators
 */
export class GeneratorPlus<V, K = number, S = unknown, R = unknown> extends GeneratorIterator<V, K, S, R> {
  readonly #listeners: ((event: object) => void)[];
  #pending: [S] | undefined;
  /** Whether the end of a loop has moved it to an element that nobody has read yet. */
  #isAhead = false;

  constructor(factory: (dispatcher: EventDispatcher) => Iterator<V | Keyed<V, K>, R, S>) {
    const listeners: ((event: object) => void)[] = [];
    const dispatch = (event: object): void => listeners.forEach((listener) => listener(event));
    super(requireType('GeneratorPlus: factory', factory, 'function')({ dispatch }));
    this.#listeners = listeners;
  }

  /** Calls `factory` with a dispatcher, and wraps the generator object that it returns. */
  static createFromCallable<V, K = number, S = unknown, R = unknown>(
    factory: (dispatcher: EventDispatcher) => Iterator<V | Keyed<V, K>, R, S>,
  ): GeneratorPlus<V, K, S, R> {
    return new this(factory);
  }

  /**
   * Like `send()`, but the value is delivered by the loop's own next step. A later call replaces it. If the loop ends
   * early or the generator is closed, it is delivered then; a `next()` does not skip the unread element that this gives.
   */
  sendInForeach(value: S): void {
    this.#pending = [value];
  }

  /** Has `listener` hear each event that is an instance of `eventClass`. */
  attachEvent<E extends object>(eventClass: abstract new (...args: never) => E, listener: (event: E) => void): void {
    requireType('GeneratorPlus.attachEvent: eventClass', eventClass, 'function');
    requireType('GeneratorPlus.attachEvent: listener', listener, 'function');
    this.#listeners.push((event) => event instanceof eventClass && listener(event));
  }

  override current(): V {
    this.#isAhead = false;
    return super.current();
  }

  override next(): void {
    if (this.#pending) this.send(this.#pending[0]);
    else if (this.#isAhead) this.#isAhead = false;
    else super.next();
  }

  override send(value: S): V {
    this.#pending = undefined;
    this.#isAhead = false;
    return super.send(value);
  }

  override throw(error: unknown): V {
    this.#pending = undefined;
    this.#isAhead = false;
    return super.throw(error);
  }

  override close(): void {
    try {
      this.#deliver();
    } finally {
      super.close();
    }
  }

  /** @internal */
  override [RELEASE](): void {
    this.#deliver();
    super[RELEASE]();
  }

  #deliver(): void {
    if (!this.#pending) return;
    this.send(this.#pending[0]);
    this.#isAhead = true;
  }
}
