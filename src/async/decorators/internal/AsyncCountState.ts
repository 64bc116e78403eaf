import { methodOutsideLoop } from '../../../extensions/counting/internal/policy';
import { isBufferKept } from '../../../extensions/counting/internal/sources';
import type { PassPhase } from '../../../core/internal/Cursor';
import { ClosedGeneratorException } from '../../../core/exceptions/ClosedGeneratorException';
import { type Closing, pull } from '../../core/internal/AsyncCursor';
import { AsyncOuterCursor } from '../../core/internal/AsyncOuterCursor';
import { ignore, type Poll, settle, type Task, until, Wait } from '../../core/internal/Wait';
import { type Link, AsyncSharedBuffer } from './AsyncSharedBuffer';
import type { ReleaseReason } from '../../core/internal/ownership';

/** The cursor of a countable async iterator. It passes elements on, and counts by the same `policy.ts` as its twin. */
export class AsyncCountState extends AsyncOuterCursor {
  phase: PassPhase = 'unstarted';
  /** The elements served in this pass. */
  #served = 0;
  /** What a count has read ahead, and the link of the current element. */
  #buffer: AsyncSharedBuffer | undefined;
  #link: Link | undefined;
  /** The start of a pass that a count has begun, and that the next loop takes over. */
  #nextPass: Link | undefined;
  /** The elements to pass over before a `next()`, since a count has rewound the source. */
  #behind = 0;
  /** Whether the pass began with a `rewind()`, and no move of it has thrown. */
  #isWhole = false;
  /** The length of the latest pass that was whole. */
  #total: number | undefined;

  override restart(isByHand?: boolean): void {
    if (this.#nextPass) this.#link = this.#nextPass;
    else {
      super.restart(isByHand);
      this.#buffer = this.#link = undefined;
    }
    this.#nextPass = undefined;
    this.#served = this.#behind = 0;
    this.#isWhole = true;
  }

  override read(): Poll {
    const isWhole = this.#isWhole;
    this.valid = this.#isWhole = false;
    this.phase = 'failed';
    const found = this.#buffer === undefined && this.#behind === 0 ? this.#readSource() : this.#readKept();
    this.#isWhole = isWhole;
    if (found === true) this.#served++;
    if (!isWhole) return found;
    this.phase = found === false ? 'ended' : 'running';
    if (found === false) this.#total = this.#served;
    return found;
  }

  override setUnread(isUnread: boolean): void {
    if (!this.#buffer) super.setUnread(isUnread);
  }

  override release(reason: ReleaseReason): Closing {
    if (this.phase === 'running') this.phase = 'left';
    return super.release(reason);
  }

  /** Lets go of what was read ahead. */
  close(): void {
    if (this.phase !== 'ended') this.phase = 'failed';
    this.#buffer = this.#link = this.#nextPass = undefined;
  }

  /** The length of a whole loop. */
  *count(): Task<number> {
    if (this.phase === 'running') return yield* this.#readAhead();
    const rewinding = this.rewinding();
    const hasFailed = !!this.#buffer?.failure;
    if (this.#nextPass && isBufferKept(rewinding, hasFailed)) return yield* this.#readAhead();
    const method = methodOutsideLoop(this.phase, rewinding, hasFailed);
    if (method === 'separate pass') return yield* this.#countSeparately();
    if (method === 'this pass') return this.phase === 'ended' ? this.#served : yield* this.#readAhead();
    this.bufferNextPass();
    try {
      const total = yield* this.#readAhead();
      yield* settle(this.source.release('run ended'));
      return total;
    } catch (error) {
      yield* settle(this.source.release('run ended')?.catch(ignore));
      // A user's iterator over a generator has one pass. Any other error may be a failed request.
      const isRefused = this.#buffer!.length === 0 && error instanceof ClosedGeneratorException;
      if (rewinding === 'unknown' && isRefused && this.#total !== undefined) return this.#total;
      throw error;
    }
  }

  /** Begins the pass of the next loop in a buffer, unless that has been done. Gives the way to come back to its start. */
  bufferNextPass(): () => void {
    if (!this.#nextPass || this.#buffer!.failure) {
      this.reconnect().restart();
      this.#buffer = new AsyncSharedBuffer(this.source);
      this.#link = this.#nextPass = this.#buffer.last;
      this.#behind = this.#served;
    }
    const [buffer, start] = [this.#buffer, this.#nextPass];
    return () => {
      this.#buffer = buffer;
      this.#link = this.#nextPass = start;
      this.#served = this.#behind = 0;
      this.phase = 'unstarted';
    };
  }

  *#readAhead(): Task<number> {
    const buffer = (this.#buffer ??= new AsyncSharedBuffer(this.source, this.#served));
    this.#link ??= buffer.last;
    while (yield* until(() => buffer.after(buffer.last)));
    return buffer.length;
  }

  *#countSeparately(): Task<number> {
    const source = this.reconnect();
    let total = 0;
    this.#buffer = this.#link = this.#nextPass = undefined;
    source.restart();
    while (yield* pull(source, false)) total++;
    source.restart();
    this.#behind = this.#served;
    return total;
  }

  #readSource(): Poll {
    const { source } = this;
    const found = this.sourceRead.call(source, true);
    if (found !== true) return found !== false && (this.wait = found);
    this.element.value = this.sourceElement.value;
    this.element.key = this.sourceElement.key;
    return (this.valid = true);
  }

  #readKept(): Poll {
    for (; ; this.#behind--) {
      const found = this.#buffer ? this.#readBuffer(this.#buffer) : this.#readSource();
      if (found !== true || this.#behind === 0) return found;
      this.valid = false;
    }
  }

  #readBuffer(buffer: AsyncSharedBuffer): Poll {
    this.#nextPass = undefined;
    // A failure is reported once, so that `next()` can try a page again.
    if (buffer.failure && !this.#link!.next) this.#buffer = undefined;
    const link = buffer.after(this.#link!);
    if (link === false || link instanceof Wait) return this.miss(link);
    this.#link = link;
    return this.hold(link.value, link.key);
  }
}
