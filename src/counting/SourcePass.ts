import { countSteps } from '../core/recount';
import { hasMethod } from '../core/guards';
import type { Iterator } from '../core/interfaces';
import { InterceptedPass } from './InterceptedPass';
import { count } from './policy';
import type { Rewinding } from '../core/rewinding';

/** The pass of a user's `CountableIterator`. Whether its `rewind()` starts it again is found out once, by trying. */
export class SourcePass<V, K> extends InterceptedPass<V, K> {
  #found: Rewinding = 'unknown';
  /** Whether every move of this pass has come through here, so that the index is right. */
  #hasSeenAll: boolean | undefined;
  /** What a clone has counted in this pass. */
  #cloneCount: number | undefined;

  constructor(iterator: Iterator<V, K>) {
    super(iterator);
    // Unlike a decorator, a source may show its first element without a rewind.
    this.cursor.index = 0;
  }

  /** Stands in front of the methods. Ask again for each loop: class fields and spies come after the constructor. */
  watch(): void {
    // Before the subclass's fields are in place, the iterator is known to be new.
    const isNew = this.#hasSeenAll === undefined;
    const isInPlace = this.intercept();
    this.#hasSeenAll = isNew || (isInPlace && this.#hasSeenAll);
  }

  override rewind(): void {
    this.#hasSeenAll = true;
    this.#cloneCount = undefined;
    super.rewind();
  }

  /** The length of a loop. */
  count(): number {
    const { iterator } = this;
    if (hasMethod(iterator, 'clone')) {
      if (this.phase !== 'running' || this.isMoving) return countSteps(iterator.clone() as Iterator<V, K>);
      return (this.#cloneCount ??= countSteps(iterator.clone() as Iterator<V, K>));
    }
    if (this.isMoving) return count(this);
    if (!this.intercept()) this.#hasSeenAll = false;
    if (!this.#hasSeenAll && !this.tape && this.#isOnElement()) return this.#countFromUnknownPlace();
    return this.phase === 'unstarted' && this.#found === 'unknown' ? this.#countFirstPass() : count(this);
  }

  override rewinding(): Rewinding {
    // Trying moves the iterator, so whatever it has left is read first.
    if (this.#found === 'unknown' && (this.phase !== 'failed' || this.tape)) {
      const tape = this.record();
      tape.fill();
      if (tape.length) this.#found = this.#tryToRewind();
    }
    return this.#found;
  }

  #countFirstPass(): number {
    try {
      this.rewind();
    } catch (error) {
      // One that has an element, and throws again, is no failure: it cannot rewind even at its start.
      if (!this.#isOnElement() || this.#tryToRewind() !== 'refuses') throw error;
      this.reset('running', 0);
    }
    try {
      return this.readAhead(Infinity);
    } finally {
      const rewinding = this.rewinding();
      if (rewinding === 'restarts' || rewinding === 'unknown') this.reset('unstarted', 0);
    }
  }

  /** Class fields have replaced the stand-ins, and may have been called since. */
  #countFromUnknownPlace(): number {
    this.reset('running', 0);
    const rest = this.readAhead(Infinity);
    if (this.rewinding() !== 'restarts') return rest;
    const total = this.moving(() => countSteps(this.iterator));
    this.rewind();
    while (this.cursor.index < total - rest) this.next();
    if (total === rest) this.reset('unstarted', 0);
    return total;
  }

  #tryToRewind(): Rewinding {
    const { iterator, tape } = this;
    return this.moving(() => {
      try {
        iterator.rewind();
        if (!iterator.valid()) return 'resumes';
        // After a failure it is on an element either way, but only at the start on the first key.
        const first = tape?.hasFailed ? tape.key(0) : undefined;
        return first === undefined || typeof first === 'object' || first === iterator.key() ? 'restarts' : 'resumes';
      } catch {
        return 'refuses';
      }
    });
  }

  #isOnElement(): boolean {
    try {
      return this.moving(() => this.iterator.valid());
    } catch {
      // Many an iterator has nothing to look at before its first rewind.
      return false;
    }
  }
}
