import { noSuchOffset } from '../../../core/internal/checks';
import { IteratorBase } from '../../../core/IteratorBase';
import { recordMethods } from '../../../core/internal/overrides';
import type { Slots } from './Slots';

/** One loop over an `SplFixedArray`. It sees writes and changes of size, and calls no method of the array. */
export class FixedArrayIterator<V> extends IteratorBase<V | null, number> {
  static {
    recordMethods(this.prototype);
  }

  readonly #slots: Slots<V>;
  #index = 0;

  constructor(slots: Slots<V>) {
    super();
    this.#slots = slots;
  }

  rewind(): void {
    this.#index = 0;
  }

  valid(): boolean {
    return this.#index < this.#slots.size;
  }

  current(): V | null {
    const { size } = this.#slots;
    if (this.#index >= size) throw noSuchOffset('SplFixedArray: current()', this.#index, size);
    return this.#slots.get(this.#index);
  }

  key(): number {
    return this.#index;
  }

  next(): void {
    this.#index++;
  }
}
