/**
 * The leaves of a tree, from left to right. It lays nested concatenations flat. A loop that calls `concat()` makes a tree
 * as deep as it has turns, so this does not recurse.
 *
 * @param partsOf - Gives the children of a node, or `undefined` for a leaf. Parents are asked before their children.
 */
export function leavesOf<T>(root: T, partsOf: (node: T) => readonly T[] | undefined): T[] {
  const leaves: T[] = [];
  for (const pending = [root]; pending.length;) {
    const node = pending.pop()!;
    const parts = partsOf(node);
    if (!parts) leaves.push(node);
    else for (let index = parts.length; index--;) pending.push(parts[index]);
  }
  return leaves;
}
