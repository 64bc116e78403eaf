import { requireType } from '../../core/internal/checks';
import { IteratorBase } from '../../core/IteratorBase';
import { makeShowable, SETTINGS } from '../../core/internal/showing';

/**
 * An endless source with keys 0, 1, …. The callback runs when a value is first asked for, once for each element.
 *
 * @example
 * ```ts
 * console.log([...new LimitIterator(new CallbackGeneratorIterator((n) => 2 ** n), 0, 4)]); // → [ 1, 2, 4, 8 ]
 * ```
 * @category Sources
 */
export class CallbackGeneratorIterator<V> extends IteratorBase<V, number> {
  static {
    makeShowable(this.prototype);
  }

  /** @internal */
  declare [SETTINGS]: Record<string, unknown>;

  readonly #callback: (key: number) => V;
  #key = 0;
  #isMade = false;
  #value = null as V;

  constructor(callback: (key: number) => V) {
    super();
    this.#callback = requireType('CallbackGeneratorIterator: callback', callback, 'function');
    this[SETTINGS] = { callback };
  }

  rewind(): void {
    this.#key = 0;
    this.#isMade = false;
  }

  valid(): boolean {
    return true;
  }

  current(): V {
    const callback = this.#callback;
    if (!this.#isMade) this.#value = callback(this.#key);
    this.#isMade = true;
    return this.#value;
  }

  key(): number {
    return this.#key;
  }

  next(): void {
    this.#key++;
    this.#isMade = false;
  }
}
