// How a run of a chain gets at its sources, any of which another part of it may be reading.

import { LogicException } from '../../../core/exceptions/LogicException';
import { branchOf } from '../../../fluent/internal/sharing/branching';
import { canFork } from '../../../fluent/internal/sharing/forks';
import type { AsyncCursor, Closing } from '../../core/internal/AsyncCursor';
import { AsyncOuterCursor } from '../../core/internal/AsyncOuterCursor';
import { type AnyIterator, asyncCursorOf } from '../../core/internal/AsyncMethodCursor';
import type { Poll } from '../../core/internal/Wait';
import { hasCursor, openAsync } from '../../sources/toAsyncIterator';
import { AsyncTee } from './tee';
import { countReader, type ReleaseReason } from '../../core/internal/ownership';

/** Gives the cursor of one use of a source. */
export type Opener = (source: object) => AsyncCursor;

/** The use that has last rewound each iterator. */
const lastRewinders = new WeakMap<object, ExclusiveCursor>();

/** One use of an iterator that has one cursor. It fails if another use has rewound that meanwhile. */
class ExclusiveCursor extends AsyncOuterCursor {
  #isLost = false;
  /** Whether it is counted among the readers of the iterator. */
  #isReader = true;
  /** As in the synchronous chains, a source that has ended is not moved again. */
  #hasEnded = false;

  constructor(private readonly iterator: AnyIterator) {
    super(iterator);
    countReader(iterator);
  }

  override restart(): void {
    super.restart();
    if (!this.#isReader) countReader(this.iterator);
    this.#isReader = true;
    this.liveCursors?.add(this);
    const rival = lastRewinders.get(this.iterator);
    if (rival && this.rewinding() !== 'continues') rival.#isLost = true;
    lastRewinders.set(this.iterator, this);
    this.#isLost = this.#hasEnded = false;
  }

  override read(isWanted = true): Poll {
    const { source } = this;
    if (this.#isLost) {
      throw new LogicException(
        'Two loops are using one iterator, and the second has rewound it; use tee(), or an aggregate that gives each loop its own',
      );
    }
    this.valid = false;
    const found = !this.#hasEnded && this.sourceRead.call(source, isWanted);
    this.#hasEnded = found === false;
    if (found !== true) return found !== false && (this.wait = found);
    this.element.value = this.sourceElement.value;
    this.element.key = this.sourceElement.key;
    return (this.valid = true);
  }

  override release(reason: ReleaseReason): Closing {
    const wasReader = this.#isReader;
    // An earlier call has left the iterator to its other readers.
    if (!wasReader && reason === 'part ended') return undefined;
    this.#isReader = false;
    this.liveCursors?.delete(this);
    try {
      return super.release(reason);
    } finally {
      if (wasReader) countReader(this.iterator, -1);
    }
  }

  override fetch(): Poll {
    const found = this.source.fetch();
    return found === true ? this.hold(this.sourceElement.value, this.sourceElement.key) : this.miss(found);
  }
}

/**
 * Opens a source for one use. An array iterator or a range is read as the synchronous chains read it, so it can fork.
 */
export const openRoot: Opener = (source) =>
  canFork(source) ? asyncCursorOf(branchOf(source)) : new ExclusiveCursor(openAsync(source));

/** An opener for sides that are read in step. They share one pass over each source that they have in common. */
export function sharing(sides: object[][], open: Opener): Opener {
  const seen = new Set<object>();
  const tees = new Map<object, AsyncTee>();
  for (const side of sides) {
    for (const source of new Set(side)) {
      if (seen.has(source) && !tees.has(source) && hasCursor(source) && !canFork(source)) {
        const cursor = open(source);
        tees.set(source, new AsyncTee(() => cursor));
      }
      seen.add(source);
    }
  }
  return (source) => tees.get(source)?.outlet() ?? open(source);
}
