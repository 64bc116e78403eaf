import { ACCEPT, type Offer, type Run } from '../../../core/conversion/internal/NativeSource';
import { type Delegate, Handover, DelegateStack } from './DelegationLink';
import { cycleError, type Pairs } from './pairs';

export type NativeResult = IteratorResult<unknown, unknown>;

/**
 * The first result of a `yieldFrom`. To a native reader it is an ordinary result. But `yield*` passes a result on
 * untouched, having read `done` once, so an adapter that receives this very object knows what its generator waits for.
 */
export class FirstResult extends Handover implements Offer {
  /** They are own properties, as in any result. */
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
        this.#readers++;
        return false;
      },
    },
  };

  declare readonly value: unknown;
  declare readonly done: false;
  readonly #pairs: Pairs;
  readonly #delegate: Delegate;
  /** Unset while the delegate is unstarted. */
  #start: NativeResult | { error: unknown } | undefined;
  #readers = 0;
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
    // With more readers, something stands between the generator and the relay, and must see each element.
    return this.#readers === 1 && (run.native as { [Symbol.toStringTag]?: string })[Symbol.toStringTag] === 'Generator'
      ? this.#delegate
      : undefined;
  }

  refuseCycle(): void {
    this.#start = { error: cycleError() };
  }

  isVoid(): boolean {
    const start = this.#begin();
    return 'error' in start || start.done === true;
  }

  /** Readies the relay for its second call. If the delegate proved void, gives the answer that is still owed. */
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
