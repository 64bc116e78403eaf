import { LogicException } from '../../../core/exceptions/LogicException';
import { countSteps } from '../../../core/internal/recount';
import { hasMethod } from '../../../core/guards';
import type { Iterator } from '../../../core/interfaces';
import type { Method } from '../../../core/internal/overrides';
import type { Rewinding } from '../../../core/internal/rewinding';
import { InterceptedCountState } from './InterceptedCountState';
import { PassTotal } from './PassTotal';
import { goBackWithFields } from './secondPass';
import { Snapshot } from './Snapshot';
import { count } from './policy';

/** The count state of a user's `CountableIterator`. Whether its `rewind()` starts it again is found out by trying. */
export class SourceCountState<V, K> extends InterceptedCountState<V, K> {
  #found: Rewinding = 'unknown';
  /** Whether every move of this pass has come through here. */
  #hasSeenAll: boolean | undefined;

  constructor(iterator: Iterator<V, K>) {
    // Unlike a decorator, a source may show its first element without a rewind.
    super(iterator, new PassTotal(iterator), 0);
  }

  /** Puts stand-ins in front of the methods. Call it again for each loop: class fields and spies come after the constructor. */
  interceptMoves(): void {
    // Before the subclass's fields are in place, the iterator is known to be new.
    const isNew = this.#hasSeenAll === undefined;
    const isInPlace = this.intercept(true);
    this.#hasSeenAll = isNew || (isInPlace && this.#hasSeenAll);
  }

  override rewind(): void {
    this.#hasSeenAll = true;
    super.rewind();
  }

  count(): number {
    const { iterator } = this;
    if (hasMethod(iterator, 'clone')) return this.#onceInPass(() => countSteps(iterator.clone() as Iterator<V, K>))!;
    if (this.isMoving) return count(this);
    if (!this.intercept(true)) this.#hasSeenAll = false;
    const total = this.buffer ? count(this) : this.#countLive();
    if (this.buffer && !this.isIntercepted) this.#dropBuffer();
    return total;
  }

  /** Whether a pass has ended and `rewind()` does nothing, so that the next loop is empty. */
  get isUsedUp(): boolean {
    return this.#found === 'resumes' && this.phase === 'ended';
  }

  rewinding(): Rewinding {
    // Trying moves the iterator, so whatever it has left is read first.
    if (this.#found === 'unknown' && (this.phase !== 'failed' || this.buffer)) {
      const buffer = this.ensureBuffer();
      buffer.fill();
      const found = buffer.length ? this.#tryToRewind() : 'unknown';
      // A source that has failed may fail in its rewind() too, and recover later.
      if (found !== 'restarts' && buffer.hasFailed) return found;
      this.#found = found;
    }
    return this.#found;
  }

  protected noteState(): undefined {
    // The fields of a source may hold a resource that its moves have closed, so they are not set back.
    return undefined;
  }

  protected callPastBuffer(name: Method): never {
    throw new LogicException(
      `${this.iterator.constructor.name}.${name}() cannot take arguments now: count() has read this iterator to its ` +
        'end, and rewind() did not bring it back. Give the class a count() or a clone() of its own',
    );
  }

  /** The count while the five methods are the user's, and not served from a buffer. */
  #countLive(): number {
    const isNew = this.phase === 'unstarted';
    if (isNew && this.#hasSeenAll) return this.#countBeforeRewind();
    if (this.phase === 'failed' || this.#found === 'refuses') return count(this);
    if (!this.#isOnElement()) return isNew ? this.#countBeforeRewind() : (this.#countFromEnd() ?? count(this));
    if (this.#found === 'resumes') return count(this);
    // A move that did not come through here may have started the pass, or gone back from its end.
    if (isNew || this.phase === 'ended') this.reset('running', 0);
    const total = this.#onceInPass(() => this.#countFromElement());
    if (total !== undefined) return total;
    if (!isNew || this.rewinding() !== 'restarts') return count(this);
    this.reset('unstarted', 0);
    return this.#countBeforeRewind();
  }

  #countFromElement(): number | undefined {
    const before = new Snapshot(this.iterator);
    const trackedIndex = this.#hasSeenAll ? this.cursor.index : undefined;
    return this.countAndGoBack((rest) => goBackWithFields(this.iterator, rest, before, trackedIndex));
  }

  /** A new pass ends where the iterator is. It gives `undefined` if there is no such pass. */
  #countFromEnd(): number | undefined {
    if (this.#tryToRewind() !== 'restarts') return undefined;
    this.#found = 'restarts';
    this.reset('running', 0);
    do this.next();
    while (this.moving(() => this.load(false)));
    this.end();
    return this.cursor.index;
  }

  #onceInPass(find: () => number | undefined): number | undefined {
    return this.phase === 'running' && !this.isMoving ? this.knownTotal.at(this.cursor.index, find) : find();
  }

  /** Nothing may be read before the first `rewind()`. If a move of the user's own has come first, its key tells where to. */
  #countBeforeRewind(): number {
    const key = this.#ifPossible(() => (this.iterator.valid() ? this.iterator.key() : undefined));
    const total = this.#found === 'unknown' ? this.#countFirstPass() : count(this);
    if (!this.buffer && key !== undefined && key !== null && typeof key !== 'object')
      this.moving(() => this.#stepToKey(key));
    return total;
  }

  #stepToKey(key: K): void {
    const { iterator } = this;
    for (; iterator.valid(); iterator.next()) if (iterator.key() === key) return;
    iterator.rewind();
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

  /** A frozen object whose methods are fields cannot be served from a buffer. */
  #dropBuffer(): void {
    const isAhead = this.cursor.index < this.buffer!.length;
    this.reset(this.phase, this.cursor.index);
    if (!isAhead) return;
    throw new LogicException(
      `${this.iterator.constructor.name}.count() has read elements that it cannot give back, since the object is ` +
        'frozen and rewind() did not bring it back. Give the class a count() or a clone() of its own',
    );
  }

  #tryToRewind(): Rewinding {
    const { iterator, buffer } = this;
    return this.moving(() => {
      try {
        iterator.rewind();
        if (!iterator.valid()) return 'resumes';
        // After a failure it is on an element either way, but only at the start on the first key.
        const first = buffer?.hasFailed ? buffer.key(0) : undefined;
        return first === undefined || typeof first === 'object' || first === iterator.key() ? 'restarts' : 'resumes';
      } catch {
        return 'refuses';
      }
    });
  }

  #isOnElement(): boolean {
    return this.#ifPossible(() => this.iterator.valid()) ?? false;
  }

  #ifPossible<R>(look: () => R): R | undefined {
    try {
      return this.moving(look);
    } catch (error) {
      // Many an iterator has nothing to look at before its first rewind. An error that does not repeat was a failed read.
      if (!throws(() => this.moving(look))) throw error;
      return undefined;
    }
  }
}

function throws(run: () => unknown): boolean {
  try {
    run();
    return false;
  } catch {
    return true;
  }
}
