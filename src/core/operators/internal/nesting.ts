// What is nested in a value that `clone()` copies: which parts stand for PHP arrays, and how much they hold.

import { OverflowException } from '../../exceptions/OverflowException';
import { isPhpArray, isTagged } from '../../guards';
import { prototypesOf } from './hiddenState';

/** How many values a copy may gain because arrays are held more than once. Such sharing can double them at each level. */
const MAX_REPEATED = 10_000_000;

/** An instance of a subclass of `Array` or `Map` is an object like any other. */
export const isCopiedByValue = (value: unknown): value is object =>
  isPhpArray(value) && prototypesOf(value).length <= 1;

/** Getters are not run. */
function valuesIn(array: object): unknown[] {
  const fields = Reflect.ownKeys(array).map((key): unknown => Object.getOwnPropertyDescriptor(array, key)!.value);
  return isTagged(array, 'Map') ? [...fields, ...Map.prototype.values.call(array)] : fields;
}

/** Finds the cycles among nested arrays. It looks at each array once, and has no recursion. */
export class Nesting {
  /** How many values each array holds at all levels. It is `NaN` during the visit, so a cycle makes the sums `NaN`. */
  readonly #sizes = new Map<object, number>();
  #valuesSeen = 0;

  /** @throws `OverflowException` if the array is too large to copy, once its shared parts are repeated. */
  leadsToCycle(array: object): boolean {
    const work: [array: object, values?: unknown[]][] = [[array]];
    for (let step = work.pop(); step; step = work.pop()) {
      const [current, visited] = step;
      if (visited) this.#sum(current, visited);
      else if (!this.#sizes.has(current)) {
        const values = valuesIn(current);
        this.#sizes.set(current, NaN);
        work.push([current, values]);
        for (const value of values) if (isCopiedByValue(value)) work.push([value]);
      }
    }
    return Number.isNaN(this.#sizes.get(array));
  }

  #sum(array: object, values: unknown[]): void {
    const size = values.reduce((sum: number, value) => sum + (this.#sizes.get(value as object) ?? 0), values.length);
    this.#sizes.set(array, size);
    this.#valuesSeen += values.length;
    if (size - this.#valuesSeen > MAX_REPEATED) {
      throw new OverflowException(
        'clone: the same arrays or plain objects are held in so many places that their copies would fill the memory; ' +
          'make the shared parts instances of a class, which are not copied',
      );
    }
  }
}
