// Limits how many descriptors all file objects hold together. PHP closes a file when its last reference goes, so ported
// code never calls `close()`, and would run out of descriptors before the garbage collector ran.

import { readFileSync } from 'node:fs';
import { orFalse } from '../paths/paths';

/** What holds a descriptor. */
export interface Holder {
  /** Closes the descriptor if the file can be opened again, and calls {@link strand} or {@link pin} if not. */
  park(): void;
  /** Closes the descriptor in any case. */
  close(): void;
}

const MAX_RECENT = 128;
/** Taken for the process's limit where the system does not tell it. It is the lowest default in common use. */
const ASSUMED_LIMIT = 256;

/** Holders whose files can be opened again, least recently used first. */
const recent = new Set<Holder>();
/** Holders whose files were renamed, deleted or replaced. They are closed last, since any use after that throws. */
const stranded = new Set<Holder>();
/** Holders that the pool never closes: pipes, and temporary files without a name. */
const pinned = new Set<Holder>();

/** The holder that was used last, which `touch()` need not move. */
let newest: Holder | undefined;
let processLimit: number | undefined;
/** A lower limit for `recent`, set when the process runs out of descriptors and lifted once `recent` is empty. */
let shortage = Infinity;

/** How many descriptors each of the three sets may hold: an eighth of the process's limit. */
function share(): number {
  if (processLimit === undefined) {
    const limits = orFalse(() => readFileSync('/proc/self/limits', 'latin1')) || '';
    processLimit = Number(/^Max open files +(\d+)/m.exec(limits)?.[1] ?? ASSUMED_LIMIT);
  }
  return Math.max(1, processLimit >> 3);
}

function shrinkTo(size: number): void {
  for (const holder of recent) {
    if (recent.size <= size) return;
    holder.park();
  }
}

/** Runs a call that opens a descriptor, after making room for it. */
export function withRoom(open: () => number): number {
  if (!recent.size) shortage = Infinity;
  shrinkTo(Math.min(MAX_RECENT, share(), shortage) - 1);
  for (;;) {
    try {
      return open();
    } catch (error) {
      const { code } = error as { code?: string };
      if ((code !== 'EMFILE' && code !== 'ENFILE') || !recent.size) throw error;
      shrinkTo((shortage = recent.size >> 1));
    }
  }
}

/** Notes a use of a descriptor. */
export function touch(holder: Holder): void {
  if (holder === newest || pinned.has(holder)) return;
  const kind = stranded.has(holder) ? stranded : recent;
  kind.delete(holder);
  kind.add((newest = holder));
}

/** Notes that a descriptor is the only way left to its file. */
export function strand(holder: Holder): void {
  recent.delete(holder);
  stranded.add(holder);
  for (const oldest of stranded) {
    if (stranded.size <= share()) return;
    oldest.close();
  }
}

/** Exempts a descriptor from being closed to make room. */
export function pin(holder: Holder): void {
  forget(holder);
  pinned.add(holder);
}

/** Whether a caller that can do without a pinned descriptor may have one. */
export function mayPin(): boolean {
  return pinned.size < share();
}

/** Notes that a descriptor is closed. */
export function forget(holder: Holder): void {
  if (holder === newest) newest = undefined;
  for (const kind of [recent, stranded, pinned]) kind.delete(holder);
}
