export type Tester = (a: unknown, b: unknown) => boolean | undefined;

/** The deep equality that Jest and Vitest lend to a tester. */
export type Equals = (a: unknown, b: unknown, testers: Tester[]) => boolean;

/** What an object holds besides its fields. */
function contentsOf(value: object): unknown[] {
  if (Symbol.iterator in value) return [...(value as Iterable<unknown>)];
  if (value instanceof Date) return [value.getTime()];
  if (value instanceof ArrayBuffer) return [...new Uint8Array(value)];
  // A RegExp, an Error, a URL and a boxed value are told apart by their text.
  const isOrdinary = Object.prototype.toString.call(value) === '[object Object]';
  return isOrdinary ? [] : [(value as { toString?(): string }).toString?.()];
}

/** Stands in for a test runner's deep equality when `splEquals` is called directly. Maps and Sets are compared in order. */
export const plainEquals: Equals = (a, b, testers) => {
  const open: [object, object][] = [];

  function same(left: unknown, right: unknown): boolean {
    for (const tester of testers) {
      const answer = tester(left, right);
      if (answer !== undefined) return answer;
    }
    if (Object.is(left, right)) return true;
    if (typeof left !== 'object' || typeof right !== 'object' || !left || !right) return false;
    if (Object.getPrototypeOf(left) !== Object.getPrototypeOf(right)) return false;
    if (open.some((pair) => pair[0] === left && pair[1] === right)) return true;
    open.push([left, right]);
    const isEqual = sameList(contentsOf(left), contentsOf(right)) && (Array.isArray(left) || sameFields(left, right));
    open.pop();
    return isEqual;
  }

  function sameList(left: unknown[], right: unknown[]): boolean {
    return left.length === right.length && left.every((value, index) => same(value, right[index]));
  }

  function sameFields(left: object, right: object): boolean {
    const names = Object.keys(left);
    return (
      names.length === Object.keys(right).length &&
      names.every((name) => Object.hasOwn(right, name) && same(Reflect.get(left, name), Reflect.get(right, name)))
    );
  }

  return same(a, b);
};
