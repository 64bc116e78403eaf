/** A text that equal elements of a heap share: that of a plain value, or of a plain priority and value. */
function sortKey(element: unknown): string {
  const text = (value: unknown): string => (Object(value) === value ? '' : String(value));
  if (Object(element) !== element) return text(element);
  const { priority, data } = element as { priority?: unknown; data?: unknown };
  return `${text(priority)} ${text(data)}`;
}

function sorted(elements: unknown[]): unknown[] {
  return elements
    .map((element) => ({ element, key: sortKey(element) }))
    .sort((a, b) => Number(a.key > b.key) - Number(a.key < b.key))
    .map(({ element }) => element);
}

/** Whether the elements of two heaps can be paired off. Sorting only makes a partner quick to find. */
export function sameInAnyOrder(a: unknown[], b: unknown[], same: (a: unknown, b: unknown) => boolean): boolean {
  if (a.length !== b.length) return false;
  const [left, right] = [sorted(a), sorted(b)];
  /** For an index on the right, its partner on the left. */
  const partners = new Map<number, number>();

  function pair(index: number, tried: Set<number>): boolean {
    // A matcher such as `expect.any(Number)` fits several elements, so one that is taken may have to be given up.
    for (const wantsTaken of [false, true]) {
      for (let step = 0; step < right.length; step++) {
        const other = (index + step) % right.length;
        if (partners.has(other) !== wantsTaken || tried.has(other) || !same(left[index], right[other])) continue;
        tried.add(other);
        if (wantsTaken && !pair(partners.get(other)!, tried)) continue;
        partners.set(other, index);
        return true;
      }
    }
    return false;
  }

  return left.every((_, index) => pair(index, new Set()));
}
