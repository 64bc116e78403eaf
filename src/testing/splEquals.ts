import { hasMethod } from '../core/guards';
import { DESCRIBE } from '../core/internal/description';
import { HeapBase } from '../structures/heaps/internal/HeapBase';
import { type Equals, plainEquals, type Tester } from './internal/plainEquals';
import { sameInAnyOrder } from './internal/sameInAnyOrder';
import { isBuiltIn, isUsedUpByReading, stateOf } from './internal/state';

/**
 * An equality tester for Jest and Vitest: `expect.addEqualityTesters([splEquals])`. Two objects of this package are equal
 * if they have the same class, public fields, and elements with their keys, priorities or infos. Decorators are compared
 * by their arguments and sources, and files by their paths. Nothing is moved or drained, so a generator or a stream
 * inside equals only itself. It can also be called directly.
 *
 * @param testers - The test runner's other testers, which it passes itself.
 * @returns `undefined` unless both values are of built-in classes or their subclasses. The runner then decides.
 *
 * @example
 * ```ts
 * console.log(splEquals(new ArrayObject({ a: 1 }), new ArrayObject({ b: 1 }))); // → false
 * ```
 * @category Functions
 */
export function splEquals(
  this: unknown,
  a: unknown,
  b: unknown,
  testers: readonly unknown[] = [],
): boolean | undefined {
  if (!isBuiltIn(a) || !isBuiltIn(b)) return undefined;
  const equals = hasMethod(this, 'equals') ? (this.equals as Equals) : plainEquals;
  /** The pairs that are being compared, since a container may hold itself. */
  const open: [object, object][] = [];
  // It comes first, so that the runner never gets to loop over an iterator that it meets inside.
  const nested: Tester = (left, right) => {
    if (isBuiltIn(left) && isBuiltIn(right)) return compare(left, right);
    return isUsedUpByReading(left) && isUsedUpByReading(right) ? compare(left, right) : undefined;
  };
  const all = [nested, ...(testers as Tester[])];
  const same = (left: unknown, right: unknown): boolean => equals(left, right, all);

  function compare(left: object, right: object): boolean {
    if (left === right || open.some((pair) => pair[0] === left && pair[1] === right)) return true;
    if (left.constructor !== right.constructor) return false;
    const [leftState, rightState] = [stateOf(left), stateOf(right)];
    if (!leftState || !rightState) return false;
    open.push([left, right]);
    const isEqual =
      same(leftState, rightState) &&
      (!(left instanceof HeapBase) || sameInAnyOrder(left[DESCRIBE](), (right as typeof left)[DESCRIBE](), same));
    open.pop();
    return isEqual;
  }

  return compare(a, b);
}
