// A `yieldFrom` runs its delegate to the first element at once. That works under any loop, but nested delegates use up the
// call stack. When little is left, it offers the delegate unstarted, which works only if a `NativeSource` accepts it.

/** Up to this many starts inside each other, the call stack is trusted to have room. */
const SAFE_DEPTH = 400;

/** How many small calls must still fit, for one more start and the user's code in it. */
const RESERVE = 1000;

let depth = 0;
/** The depth at which the stack was found short, so that it is not probed at each later start. */
let limit = Infinity;

function descend(calls: number): number {
  return calls && 1 + descend(calls - 1);
}

/** Whether the call stack has room to start one more delegate. */
export function hasRoomToStart(): boolean {
  if (depth < SAFE_DEPTH) return true;
  if (depth >= limit) return false;
  try {
    return descend(RESERVE) > 0;
  } catch {
    limit = depth;
    return false;
  }
}

/** Call before a delegate is run to its first element. A function around that would itself take stack at each level. */
export function enterStart(): void {
  depth++;
}

/** Call after it, however it ends. */
export function leaveStart(): void {
  if (--depth === 0) limit = Infinity;
}
