import type { Callback } from '../../../core/internal/Cursor';
import { Ring } from '../../../structures/lists/internal/Ring';
import type { Closing, AsyncCursor } from '../../core/internal/AsyncCursor';
import { AsyncOuterCursor } from '../../core/internal/AsyncOuterCursor';
import { forAll } from '../../core/internal/closing';
import type { ReleaseReason } from '../../core/internal/ownership';
import { ignore, isThenable, overlap, type Poll, Wait } from '../../core/internal/Wait';
import { suspendUntilRead } from '../../sources/internal/suspension';
import type { PoolSettings } from './concurrency';
import { releaseLate, WaitingElements } from './WaitingElements';

/** One call of the callback, or a failure of the source. */
interface PoolCall {
  state: 'running' | 'done' | 'failed';
  result: unknown;
  readonly key: unknown;
  /** How many calls came before it. */
  readonly index: number;
}

/** The state of one pass. A callback that outlives its pass writes to the old state, and so cannot disturb the next. */
class PoolState {
  /** The calls whose outcome has yet to be given, in the order in which it will be. */
  readonly queue = new Ring<PoolCall>();
  readonly running = new Set<PoolCall>();
  readonly results = new WaitingElements();
  started = 0;
  /** The failures that have yet to be reported. Until they have, no call starts. */
  failures = 0;
  hasEnded = false;
  /** Whether reading ahead is stopped until the next read. */
  isHalted = false;
  isReleased = false;
  isReading = false;
  wake: (() => void) | undefined;
  /** Those who wait for the running calls to settle. */
  readonly onIdle: (() => void)[] = [];
}

/** Maps with several callbacks running at once. */
export class AsyncPoolCursor extends AsyncOuterCursor {
  /**
   * How many calls may be running or finished but unread. It exceeds the concurrency so that one slow call does not hold
   * up the rest.
   */
  readonly #room: number;
  #pass = new PoolState();
  /** How deep a later step opens the results as sources. If it does, those that are dropped must be released. */
  #depth = 0;
  /** Lets the last result flow, if no step has taken it. */
  #resumeResult = ignore;

  /** @param keepsResults - Without it there are no elements, and only a call that has failed is queued. */
  constructor(
    source: AsyncCursor,
    private readonly callback: Callback,
    private readonly settings: PoolSettings,
    private readonly keepsResults = true,
  ) {
    super(source);
    this.#room = settings.concurrency === 1 ? 1 : Math.max(32, 8 * settings.concurrency);
  }

  override restart(): void {
    this.#pass.isHalted = true;
    super.restart();
    this.liveCursors?.add(this);
    this.#pass = new PoolState();
  }

  override read(): Poll {
    if (this.wait?.isPending) throw overlap();
    this.#resumeResult();
    const pass = this.#pass;
    this.valid = pass.isHalted = pass.isReleased = false;
    this.#fill(pass);
    if (!this.#hasAnswer(pass)) return this.miss(new Wait(new Promise<void>((wake) => (pass.wake = wake))));
    if (pass.queue.size === 0) return false;
    const { state, result, key } = pass.queue.shift();
    pass.results.handOver(result);
    if (this.#depth) this.#resumeResult = suspendUntilRead(result);
    if (state === 'done') return this.hold(result, key);
    pass.failures--;
    pass.isHalted = true;
    throw result;
  }

  override setUnread(): void {}

  override willOpenElements(depth: number): void {
    this.#depth = depth;
    super.willOpenElements(depth);
  }

  override halt(): void {
    this.#pass.isHalted = true;
    // A reader that waits would never be woken now. When it reads again, reading ahead goes on.
    this.#pass.wake?.();
    super.halt();
  }

  override release(reason: ReleaseReason): Closing {
    const pass = this.#pass;
    const settles = this.settings.settle && !pass.isReleased;
    this.halt();
    this.#resumeResult();
    this.liveCursors?.delete(this);
    this.wait = undefined;
    pass.isReleased = true;
    const releaseSource = (): Closing => super.release(reason);
    const releaseResults = (): Closing => (this.#depth ? pass.results.release(reason) : pass.results.handOverAll());
    // The calls may still need the source, as when a generator holds their transaction.
    const steps = settles ? [() => settled(pass), releaseSource, releaseResults] : [releaseSource, releaseResults];
    return forAll(steps, (step) => step());
  }

  /** Whether a read can be answered now, with a result, an error or the end. */
  #hasAnswer({ queue, running, hasEnded }: PoolState): boolean {
    if (queue.size === 0) return hasEnded && running.size === 0;
    if (this.keepsResults) return queue.get(0).state !== 'running';
    // The error to report is that of the earliest element, which may still be running.
    const [oldest] = running;
    return !oldest || oldest.index > queue.get(0).index;
  }

  /** Starts as many calls as may run. */
  #fill(pass: PoolState): void {
    const { source, settings } = this;
    const { queue, running } = pass;
    while (
      !(pass.hasEnded || pass.failures || pass.isHalted || pass.isReading) &&
      running.size < settings.concurrency &&
      queue.size + (this.#queuesAtStart ? 0 : running.size) < this.#room
    ) {
      try {
        const found = source.read(true);
        if (found === true) this.#call(pass);
        else if (found === false) pass.hasEnded = true;
        else {
          pass.isReading = true;
          found.listen(() => ((pass.isReading = false), this.#proceed(pass)));
        }
      } catch (error) {
        this.#finish(pass, this.#begin(pass, null), 'failed', error);
      }
    }
  }

  /** Whether a call takes its place in the queue when it starts, and not when it finishes. */
  get #queuesAtStart(): boolean {
    return this.keepsResults && this.settings.ordered;
  }

  #call(pass: PoolState): void {
    const { callback, source } = this;
    const result = callback(source.value, source.key);
    const call = this.#begin(pass, source.key);
    if (!isThenable(result)) return this.#finish(pass, call, 'done', result);
    pass.running.add(call);
    Promise.resolve(result).then(
      (value) => (this.#finish(pass, call, 'done', value), this.#proceed(pass)),
      (error) => (this.#finish(pass, call, 'failed', error), this.#proceed(pass)),
    );
  }

  #begin(pass: PoolState, key: unknown): PoolCall {
    const call: PoolCall = { state: 'running', result: undefined, key, index: pass.started++ };
    if (this.#queuesAtStart) pass.queue.push(call);
    return call;
  }

  #finish(pass: PoolState, call: PoolCall, state: 'done' | 'failed', result: unknown): void {
    pass.running.delete(call);
    call.state = state;
    call.result = result;
    const { queue } = pass;
    if (!this.keepsResults && state === 'failed')
      queue.insert(queue.size && queue.get(0).index < call.index ? queue.size : 0, call, false);
    else if (this.keepsResults && !this.settings.ordered) queue.push(call);
    if (state === 'failed') {
      pass.failures++;
      if (pass === this.#pass) this.source.halt?.();
    } else if (this.keepsResults && typeof result === 'object') {
      if (!pass.isReleased) pass.results.add(result, this.#depth - 1);
      else if (this.#depth) releaseLate(result, this.#depth - 1);
    }
  }

  /** After a call or a read has settled: starts more calls, and wakes those who wait. */
  #proceed(pass: PoolState): void {
    this.#fill(pass);
    if (this.#hasAnswer(pass)) pass.wake?.();
    if (pass.running.size === 0) for (const wake of pass.onIdle.splice(0)) wake();
  }
}

/** Waits for the running calls, and throws the first error that has not been reported. */
async function settled(pass: PoolState): Promise<void> {
  if (pass.running.size) await new Promise<void>((wake) => pass.onIdle.push(wake));
  const failed = pass.queue.toArray().find((call) => call.state === 'failed');
  if (failed) throw failed.result;
}
