import { ACCEPT, type Offer, type Run } from '../../../core/conversion/internal/NativeSource';
import { type Delegate, Handover, DelegateStack } from './DelegationLink';
import { cycleError, type NativeResult, type Pairs } from './pairs';

/**
 * The first result of a `yieldFrom`. To `for…of` it is an ordinary `{ value, done }`. But `yield*` passes a result on
 * untouched, so a `NativeSource` that receives this very object learns which delegate its generator waits for.
 *
 * `yield*` reads `done` exactly once. More reads mean that other code has handled the result on its way, and the offer
 * is then declined.
 */
export class FirstResult extends Handover implements Offer {
  /** `value` and `done`, which have to be own properties as in any other result. */
  static readonly #members: PropertyDescriptorMap = {
    value: {
      enumerable: true,
      get(this: FirstResult): unknown {
        return this.#element();
      },
      set(this: FirstResult, value: unknown): void {
        this.#start = { done: false, value };
      },
    },
    done: {
      enumerable: true,
      get(this: FirstResult): boolean {
        this.#doneReads++;
        return false;
      },
    },
  };

  declare readonly value: unknown;
  declare readonly done: false;
  readonly #pairs: Pairs;
  readonly #delegate: Delegate;
  /** What the delegate gave or threw first. Unset while it is unstarted. */
  #start: NativeResult | { error: unknown } | undefined;
  #doneReads = 0;
  #isAnswered = false;

  constructor(pairs: Pairs, delegate: Delegate, start: NativeResult | undefined) {
    super();
    this.#pairs = pairs;
    this.#delegate = delegate;
    this.#start = start;
    Object.defineProperties(this, FirstResult.#members);
  }

  [ACCEPT](run: Run): boolean {
    return new DelegateStack(run).drive('next', undefined, this);
  }

  claim(run: Run): Delegate | undefined {
    this.#isAnswered = true;
    // With more reads, something stands between the generator and the relay, and must see each element.
    return this.#doneReads === 1 &&
      (run.native as { [Symbol.toStringTag]?: string })[Symbol.toStringTag] === 'Generator'
      ? this.#delegate
      : undefined;
  }

  refuseCycle(): void {
    this.#start = { error: cycleError() };
  }

  hasNoElement(): boolean {
    const start = this.#begin();
    return 'error' in start || start.done === true;
  }

  /** Called before the relay's second result. If the delegate had no element, gives its return or throws its error. */
  settle(): NativeResult | undefined {
    if (!this.#isAnswered) this.#element();
    else if (this.#delegate.run.status === 'open') this.#begin();
    if (this.#start && 'error' in this.#start) throw this.#start.error;
    return this.#start?.done ? this.#start : undefined;
  }

  #begin(): NativeResult | { error: unknown } {
    try {
      return (this.#start ??= this.#pairs.next());
    } catch (error) {
      return (this.#start = { error });
    }
  }

  #element(): unknown {
    const start = this.#begin();
    if (!('error' in start) && !start.done) return start.value;
    throw new RangeError(
      'yieldFrom: with the call stack nearly full, a native loop cannot read past a delegate that ends ' +
        'or throws before its first element; wrap the generator that the loop reads in a GeneratorIterator',
      'error' in start ? { cause: start.error } : undefined,
    );
  }
}
