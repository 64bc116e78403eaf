import { type Cursor, hold, type PassPhase } from '../../../core/internal/Cursor';
import type { Reader } from '../../../core/internal/SourceReader';
import type { Rewinding } from '../../../core/internal/rewinding';
import { beginPass, trackMove, endPass, leavePass } from './tracking';
import { isBufferKept } from './sources';
import { ElementBuffer } from './ElementBuffer';

/**
 * What a countable iterator knows of its latest pass: where it is, and what has been read ahead of it.
 *
 * The iterator's `rewind()` and `next()` come through here. Usually there is no buffer, and they go straight to the real
 * moves, `start()` and `move()`. Once a count or a look ahead has made a buffer, the real moves only fill that, and the
 * iterator shows its elements one by one. `policy.ts` decides when to make one.
 */
export abstract class CountState<V, K> {
  buffer: ElementBuffer<V, K> | undefined;
  /** How many elements before the current one stay in the buffer. */
  history = 0;
  /** Whether the buffer holds the next pass, which no `rewind()` has asked for yet. */
  #holdsNextPass = false;
  readonly #move = (): boolean => this.move();

  /** @param cursor - Holds the element that the user sees. Its `index` is -1 before the first, and the length after the last. */
  constructor(readonly cursor: Cursor<V, K>) {}

  /** What a new pass would give. */
  abstract rewinding(): Rewinding;
  /** Rewinds the source. It gives `false` if there is known to be no element. */
  protected abstract start(): boolean;
  /** Moves the source on. It gives `false` if there is known to be no element. */
  protected abstract move(): boolean;
  /** Whether the source is on an element. If `isWanted`, it puts that on the cursor; a mere count does not want it. */
  protected abstract load(isWanted: boolean): boolean;
  /** Runs an extra pass, and then puts the source back where it was and closes what the pass has opened. */
  abstract withSourceRestored(run: () => number): number;

  /** The length of this pass, if it is known. */
  get total(): number | undefined {
    if (this.phase === 'failed' && !this.#holdsNextPass) return undefined;
    if (this.buffer?.ended) return this.buffer.hasFailed ? undefined : this.buffer.length;
    return this.phase === 'ended' ? this.cursor.index : undefined;
  }

  get phase(): PassPhase {
    return this.cursor.phase;
  }

  set phase(phase: PassPhase) {
    this.cursor.phase = phase;
  }

  /** Whether `start()` or `move()` is running, and with it perhaps a user's code. */
  get isMoving(): boolean {
    return this.cursor.isMoving;
  }

  get holdsNextPass(): boolean {
    return this.#holdsNextPass;
  }

  rewind(): void {
    const { cursor } = this;
    const rewinding = this.buffer && this.rewinding();
    // If a generator refuses the rewind, this throws before the buffer is dropped. Its elements exist nowhere else.
    if (rewinding === 'refuses') this.bufferNextPass(rewinding);
    const isServed = rewinding !== undefined && (this.#reuseBuffer(rewinding) || this.#retry(rewinding));
    // If the cursor is on the first element already, it stays: loading it again would run a mapping callback twice.
    const isShown = isServed && !this.#holdsNextPass && cursor.index === 0;
    this.#holdsNextPass = false;
    this.phase = 'running';
    if (isShown) return;
    beginPass(cursor);
    if (!isServed) this.buffer = undefined;
    if (isServed) this.goTo(0);
    else trackMove(cursor, () => this.start());
  }

  next(): boolean {
    if (this.phase !== 'running' && !this.#resume()) return false;
    return this.buffer === undefined ? trackMove(this.cursor, this.#move) : this.goTo(this.cursor.index + 1);
  }

  /** Notes that the loop is over. */
  leave(): void {
    leavePass(this.cursor);
  }

  /** Notes that the source has been closed, so that an unfinished pass can give no total. */
  close(): void {
    if (this.phase !== 'unstarted' && this.total === undefined) this.phase = 'failed';
  }

  /** Notes that there is no element at the cursor's index. */
  end(): false {
    return endPass(this.cursor);
  }

  /** Forgets the pass. */
  reset(phase: PassPhase, index: number): void {
    this.phase = phase;
    this.buffer = undefined;
    this.#holdsNextPass = false;
    this.cursor.index = index;
  }

  /** The buffer of this pass, which begins at the current element if there is none yet. */
  ensureBuffer(): ElementBuffer<V, K> {
    if (this.buffer) return this.buffer;
    if (this.phase === 'unstarted') return this.#holdNextPass(new ElementBuffer(this.#newReader(true)));
    const { cursor } = this;
    if (this.phase === 'ended' || !this.moving(() => this.load(true))) {
      this.end();
      return (this.buffer = new ElementBuffer<V, K>(undefined, Math.max(0, cursor.index)));
    }
    this.buffer = new ElementBuffer(this.#newReader(false), cursor.index);
    this.buffer.push(cursor.value, cursor.key);
    return this.buffer;
  }

  /** Shows the element at `index` of the buffer, if there is one. */
  goTo(index: number): boolean {
    const { cursor } = this;
    const buffer = this.ensureBuffer();
    cursor.valid = false;
    try {
      if (!buffer.reach(index)) {
        cursor.index = buffer.length;
        return this.end();
      }
    } catch (error) {
      this.phase = 'failed';
      throw error;
    }
    if (this.phase === 'ended') this.phase = 'running';
    buffer.forget(index - this.history);
    cursor.index = index;
    return hold(cursor, buffer.value(index), buffer.key(index));
  }

  /** Reads to the end of the buffer, or to `enough` elements, and gives its length. */
  readAhead(enough: number): number {
    const buffer = this.ensureBuffer();
    buffer.reach(enough - 1);
    return Math.min(buffer.length, enough);
  }

  /** Puts the next pass in the buffer, and leaves the cursor as it is. If that pass cannot start, the buffer stays too. */
  bufferNextPass(rewinding: Rewinding): void {
    if (this.#reuseBuffer(rewinding)) return;
    const buffer = new ElementBuffer(this.#newReader(true));
    try {
      if (this.phase !== 'unstarted' || this.buffer) buffer.reach(0);
    } catch (error) {
      // The attempt has disturbed what was left of this pass.
      this.close();
      this.buffer?.fail(error);
      throw error;
    }
    this.#holdNextPass(buffer);
    // Renumber the current element: it becomes 0 if the next pass repeats it, and -1 if that begins just after it.
    if (this.phase === 'unstarted' || (rewinding !== 'resumes' && rewinding !== 'continues')) return;
    const shift = this.cursor.index - (rewinding === 'resumes' ? 0 : -1);
    this.cursor.index -= shift;
    this.cursor.seen -= shift;
  }

  /** Counts a pass of its own, and brings the source back to where a `next()` would expect it. */
  countSeparately(enough: number): number {
    if (this.phase === 'unstarted') this.reset('unstarted', this.cursor.index);
    const isResumable = this.phase !== 'unstarted' && this.phase !== 'ended' && !this.buffer?.ended;
    const reached = this.buffer?.length ?? this.cursor.index + 1;
    return this.#keepingElement(() =>
      this.withSourceRestored(() => {
        try {
          return this.#walk(enough);
        } finally {
          if (isResumable && reached) this.#walk(reached);
        }
      }),
    );
  }

  /** Goes from the start to the element number `limit`, or to the end, and tells how many there were. */
  #walk(limit: number): number {
    let count = 0;
    let found = this.start() && this.load(false);
    while (found && ++count < limit) found = this.move() && this.load(false);
    return count;
  }

  /** Handles a `next()` outside a running pass, as after a `break`. It tells whether there can be an element. */
  #resume(): boolean {
    if (this.phase === 'ended') {
      if (this.buffer) return false;
      // As in PHP the source is asked again: it may have grown.
      this.cursor.index--;
    }
    // A `next()` before any `rewind()` misses the first element, so such a pass gives no total.
    const skipsFirst = this.phase === 'unstarted' && this.cursor.index < 0 && !this.buffer;
    this.phase = this.phase === 'failed' || skipsFirst ? 'failed' : 'running';
    this.#holdsNextPass = false;
    return true;
  }

  /** Lets a new pass begin in the buffer, if that holds elements that the source would not give again. */
  #reuseBuffer(rewinding: Rewinding): boolean {
    const { buffer, cursor } = this;
    if (!buffer || rewinding === 'restarts' || !isBufferKept(rewinding, buffer.hasFailed)) return false;
    if (this.#holdsNextPass) return true;

    const isAhead = cursor.valid && (buffer.ended || buffer.length > cursor.index + 1);
    if (rewinding === 'resumes' || rewinding === 'continues') {
      if (!isAhead) return false;
      const first = cursor.index + Number(rewinding === 'continues' && this.phase === 'left');
      buffer.renumber(first);
      cursor.index -= first;
      cursor.seen -= first;
      return true;
    }
    // Any other source starts over, so the buffer serves only while the cursor is still on the first element.
    return isAhead && cursor.index <= 0 && (rewinding === 'refuses' || this.phase === 'running');
  }

  /** After a count that failed, tries a user's iterator again. If that refuses, the loop gets what the count had read. */
  #retry(rewinding: Rewinding): boolean {
    if (rewinding !== 'unknown' || !this.#holdsNextPass || !this.buffer?.length) return false;
    try {
      this.bufferNextPass(rewinding);
    } catch {
      // The loop will come to the first error in its place.
    }
    return true;
  }

  #holdNextPass(buffer: ElementBuffer<V, K>): ElementBuffer<V, K> {
    this.#holdsNextPass = true;
    return (this.buffer = buffer);
  }

  /** Reads the source for a buffer: from a rewind if it `starts`, and else from the element after the cursor. */
  #newReader(starts: boolean): Reader<V, K> {
    const reader = {
      value: null as V,
      key: null as K,
      read: () =>
        this.#keepingElement(() => {
          const found = (starts ? this.start() : this.move()) && this.load(true);
          starts = false;
          reader.value = this.cursor.value;
          reader.key = this.cursor.key;
          return found;
        }),
    };
    return reader;
  }

  /** Runs moves of the source, which overwrite the cursor, and then puts the user's element back on it. */
  #keepingElement<R>(run: () => R): R {
    const { cursor } = this;
    const { valid, value, key } = cursor;
    try {
      return this.moving(run);
    } finally {
      hold(cursor, value, key);
      cursor.valid = valid;
    }
  }

  /** Runs a user's code as part of a move. Its own calls of `next()` and the like then pass by the stand-ins. */
  protected moving<R>(run: () => R): R {
    const wasMoving = this.isMoving;
    this.cursor.isMoving = true;
    try {
      return run();
    } finally {
      this.cursor.isMoving = wasMoving;
    }
  }
}
