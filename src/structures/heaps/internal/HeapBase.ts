import { encode } from '../../../core/internal/json';
import { active } from '../../../core/internal/activeLoop';
import { CONTENTS, DESCRIBE } from '../../../core/internal/description';
import { hasMethod } from '../../../core/guards';
import type { Countable } from '../../../core/interfaces';
import { IteratorBase } from '../../../core/IteratorBase';
import { recordMethods } from '../../../core/internal/overrides';
import type { Rewinding } from '../../../core/internal/rewinding';
import { makeShowable } from '../../../core/internal/showing';
import { REWINDING } from '../../../core/internal/symbols';
import type { HeapComparison, BinaryHeap } from './BinaryHeap';

/** The method that orders a heap, which is protected in some of the classes. */
export const compareOf = (heap: object): HeapComparison => (heap as { compare: HeapComparison }).compare;

/** The key of a method that gives the elements in a form whose order deep equality ignores. */
export const UNORDERED = Symbol('unordered');

/** An enumerable property through which deep equality sees the elements, which are otherwise private. */
const LIVE_CONTENTS = {
  enumerable: true,
  configurable: true,
  get(this: HeapBase<unknown>): object {
    return this[UNORDERED]();
  },
  // Without a setter, `Object.assign(heap, other)` would throw. It copies the other fields and leaves the elements.
  set(): void {},
};

/** What {@link SplHeap} and {@link SplPriorityQueue} have in common. A loop removes each element as it moves on. */
export abstract class HeapBase<V> extends IteratorBase<V, number> implements Countable {
  static {
    makeShowable(this.prototype);
    recordMethods(this.prototype);
  }

  readonly #heap: BinaryHeap;

  /** @internal */
  constructor(heap: BinaryHeap) {
    super();
    this.#heap = heap;
    Reflect.defineProperty(this, CONTENTS, LIVE_CONTENTS);
  }

  /** The number of elements. */
  count(): number {
    return this.#heap.size;
  }

  /** Whether there are no elements. */
  isEmpty(): boolean {
    return this.#heap.size === 0;
  }

  /** Whether `compare()` has thrown. Until {@link recoverFromCorruption}, the heap refuses `top()` and all changes. */
  isCorrupted(): boolean {
    return this.#heap.isCorrupted;
  }

  /** Allows further use after `compare()` has thrown. As in PHP, the order is not repaired. */
  recoverFromCorruption(): true {
    this.#heap.isCorrupted = false;
    return true;
  }

  /** Moves nothing: what has been removed is gone. */
  rewind(): void {
    // As in PHP, a loop refuses the top of a corrupted heap, although current() gives it.
    if (active.consumer && this.#heap.size > 0) this.#heap.requireTop();
  }

  /** Whether there is an element left. */
  valid(): boolean {
    return this.#heap.size > 0;
  }

  /** The number of elements below the top, so a loop's keys count down to 0. */
  key(): number {
    return this.#heap.size - 1;
  }

  /** Removes the top, if there is one. */
  next(): void {
    const heap = this.#heap;
    heap.requireChangeable();
    if (heap.size > 0) heap.removeTop(this, compareOf(this));
  }

  /** What `JSON.stringify` writes: an array of the elements as they are stored, with the top first. */
  toJSON(): unknown {
    return encode(hasMethod(this, 'jsonSerialize') ? this.jsonSerialize() : this[DESCRIBE](), this);
  }

  /** @internal */
  get [REWINDING](): Rewinding {
    return 'resumes';
  }

  /** @internal */
  abstract [DESCRIBE](): unknown[];

  /** @internal */
  abstract [UNORDERED](): object;
}
