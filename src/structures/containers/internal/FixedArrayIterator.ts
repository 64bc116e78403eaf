import { noSuchOffset } from '../../../core/internal/checks';
import { IteratorBase } from '../../../core/IteratorBase';
import { recordMethods } from '../../../core/internal/overrides';
import type { PagedArray } from './PagedArray';

/** One loop over an `SplFixedArray`. It sees writes and changes of size, and calls no method of the array. */
export class FixedArrayIterator<V> extends IteratorBase<V | null, number> {
  static {
    recordMethods(this.prototype);
  }

  readonly #elements: PagedArray<V>;
  #index = 0;

  constructor(elements: PagedArray<V>) {
    super();
    this.#elements = elements;
  }

  rewind(): void {
    this.#index = 0;
  }

  valid(): boolean {
    return this.#index < this.#elements.size;
  }

  current(): V | null {
    const { size } = this.#elements;
    if (this.#index >= size) throw noSuchOffset('SplFixedArray: current()', this.#index, size);
    return this.#elements.get(this.#index);
  }

  key(): number {
    return this.#index;
  }

  next(): void {
    this.#index++;
  }
}
