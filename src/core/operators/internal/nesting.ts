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

/** Finds the cycles among nested arrays, and the size of their copies. It looks at each array once, and has no recursion. */
export class Nesting {
  /** How many values each array holds at all levels. It is `NaN` during the visit, so a cycle makes the sums `NaN`. */
  readonly #sizes = new Map<object, number>();
  #valuesSeen = 0;
  #valuesPlanned = 0;

  /**
   * Adds a copy of `array` to the plan. One that leads to a cycle is not added, since it has no size.
   *
   * @throws `OverflowException` if the planned copies repeat too many values.
   */
  plan(array: object): 'planned' | 'cyclic' {
    const size = this.#sizeOf(array);
    if (Number.isNaN(size)) return 'cyclic';
    this.#valuesPlanned += size;
    if (this.#valuesPlanned - this.#valuesSeen <= MAX_REPEATED) return 'planned';
    throw new OverflowException(
      'clone: the same arrays or plain objects are held in so many places that their copies would fill the memory; ' +
        'make the shared parts instances of a class, which are not copied',
    );
  }

  #sizeOf(array: object): number {
    const sizes = this.#sizes;
    const work: [array: object, values?: unknown[]][] = [[array]];
    for (let step = work.pop(); step; step = work.pop()) {
      const [current, visited] = step;
      if (visited) {
        const nested = visited.reduce((sum: number, value) => sum + (sizes.get(value as object) ?? 0), 0);
        sizes.set(current, visited.length + nested);
      } else if (!sizes.has(current)) {
        const values = valuesIn(current);
        this.#valuesSeen += values.length;
        sizes.set(current, NaN);
        work.push([current, values]);
        for (const value of values) if (isCopiedByValue(value)) work.push([value]);
      }
    }
    return sizes.get(array)!;
  }
}
