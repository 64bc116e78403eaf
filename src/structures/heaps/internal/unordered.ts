// Elements in a form that deep equality compares without regard to their order.

const isPrimitive = (value: unknown): boolean => Object(value) !== value;

/** Primitives are counted. Each object gets a wrapper, so that the `Set` can hold it twice. */
export function unorderedValues(values: unknown[]): object {
  const counts = new Map<unknown, number>();
  const objects = new Set<unknown>();
  for (const value of values) {
    if (isPrimitive(value)) counts.set(value, (counts.get(value) ?? 0) + 1);
    else objects.add([value]);
  }
  return { counts, objects };
}

/** Grouped by priority where that is a primitive, since matching the objects of two Sets takes quadratic time. */
export function unorderedByPriority(elements: { data: unknown; priority: unknown }[]): object {
  const groups = new Map<unknown, unknown[]>();
  const others = new Set<unknown>();
  for (const element of elements) {
    const { data, priority } = element;
    if (!isPrimitive(priority)) others.add(element);
    else if (groups.has(priority)) groups.get(priority)!.push(data);
    else groups.set(priority, [data]);
  }
  return { groups: new Map(Array.from(groups, ([priority, data]) => [priority, unorderedValues(data)])), others };
}
