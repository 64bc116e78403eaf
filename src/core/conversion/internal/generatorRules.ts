// PHP's rules for generators: which key an element gets, when a generator may be rewound, and what is thrown when it
// may not. `NativeSource` and `AsyncNativeCursor` both follow them.

import { ClosedGeneratorException } from '../../exceptions/ClosedGeneratorException';
import { Exception } from '../../exceptions/Exception';
import { KEYED } from '../../internal/symbols';
import type { Keyed } from '../../keyed';

/** How far a run has come: `'unstarted'`, then at its `'first'` element (or an end before any), then `'advanced'`. */
export type Progress = 'unstarted' | 'first' | 'advanced';

/** Whether a run is over, and why. `'closed'` is for one that was stopped early. */
export type RunStatus = 'open' | 'returned' | 'threw' | 'closed';

/** What the rules need to know of a run, which is one pass over a native iterator. */
export interface RunState {
  progress: Progress;
  status: RunStatus;
  /** The automatic key: the one for the next element that brings none of its own. */
  nextKey: number;
}

/** The words in which the synchronous and async refusals differ. */
export interface RefusalWords {
  /** What was refused, such as "a generator". */
  readonly subject: string;
  /** The way to go on after a loop that ends early. */
  readonly toContinue: string;
  /** The way to get a second pass. */
  readonly toReread: string;
}

/** Call whenever the native iterator is resumed. */
export function noteResumed(run: RunState): void {
  run.progress = run.progress === 'unstarted' ? 'first' : 'advanced';
}

/** Whether the run was cut short. It must not be read on, since it would look as if it had reached its end. */
export function isBroken({ status }: RunState): boolean {
  return status === 'threw' || status === 'closed';
}

/** A generator can be rewound until it has gone past its first element. Rewinding it then does nothing. */
export function mayRewind(run: RunState): boolean {
  return run.progress !== 'advanced' && !isBroken(run);
}

/** What was yielded, if that is a `keyed()` pair. */
export function pairOf(yielded: unknown): Keyed<unknown, unknown> | undefined {
  const pair = yielded as Keyed<unknown, unknown> | null;
  return typeof pair === 'object' && pair?.[KEYED] ? pair : undefined;
}

/**
 * The key of the element just yielded. Without a pair it is the automatic key. An integer key of the generator's own
 * raises that, as in a PHP array, but a key that comes through `yieldFrom` does not.
 */
export function takeKey(run: RunState, pair: Keyed<unknown, unknown> | undefined): unknown {
  if (!pair) return run.nextKey++;
  const { key } = pair;
  if (pair[KEYED] === 'own' && Number.isSafeInteger(key)) run.nextKey = Math.max(run.nextKey, (key as number) + 1);
  return key;
}

/** The error for a run that cannot be rewound or read. */
export function refusal({ status }: RunState, { subject, toContinue, toReread }: RefusalWords): Error {
  if (status === 'open')
    return new Exception(`Cannot rewind ${subject} that has gone past its first element; ${toReread}`);
  if (status === 'closed') return new ClosedGeneratorException(`Cannot read ${subject} that was closed; ${toContinue}`);
  const ending = status === 'threw' ? 'thrown an error' : 'already run to its end';
  return new ClosedGeneratorException(`Cannot traverse ${subject} that has ${ending}; ${toReread}`);
}
